package org.pencilmark.linalg;

import java.util.Arrays;

/**
 * Predicts the nonzeros of a sparse triangular solve, by depth-first search in the graph of the columns of L so far.
 * The graph is pruned as by Eisenstat and Liu (1993), so that the search costs far less than the arithmetic.
 */
final class Reach {
    private final int[][] edges;
    private final boolean[] pruned;
    private final int[] seenIn;
    private final int[] path;
    private final int[] nextEdge;
    private final int[] finished;
    private int search;

    /** Pruning is valid only if the factors keep every entry. */
    Reach(int n, boolean prunes) {
        edges = new int[n][];
        pruned = new boolean[n];
        Arrays.fill(pruned, !prunes);
        seenIn = new int[n];
        path = new int[n];
        nextEdge = new int[n];
        finished = new int[n];
    }

    boolean isPivot(int row) {
        return edges[row] != null;
    }

    /** The rows that can be reached from some rows, each before those that it changes. */
    int[] from(int[] roots) {
        search++;
        int first = finished.length;
        for (int root : roots) {
            int depth = seenIn[root] == search ? -1 : enter(root, 0);
            while (depth >= 0) {
                int row = path[depth];
                if (isPivot(row) && nextEdge[depth] < edges[row].length) {
                    int next = edges[row][nextEdge[depth]++];
                    depth = seenIn[next] == search ? depth : enter(next, depth + 1);
                } else {
                    finished[--first] = row;
                    depth--;
                }
            }
        }
        return Arrays.copyOfRange(finished, first, finished.length);
    }

    private int enter(int row, int depth) {
        seenIn[row] = search;
        path[depth] = row;
        nextEdge[depth] = 0;
        return depth;
    }

    /** Records a pivot, with the rows of its column in L and in U. */
    void add(int pivot, int[] below, int[] above) {
        edges[pivot] = below;
        for (int row : above) {
            if (!pruned[row] && contains(edges[row], pivot)) { // its other rows are now reached through the pivot
                edges[row] = Arrays.stream(edges[row]).filter(this::isPivot).toArray();
                pruned[row] = true;
            }
        }
    }

    private static boolean contains(int[] rows, int wanted) {
        for (int row : rows) {
            if (row == wanted) {
                return true;
            }
        }
        return false;
    }
}
