package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.List;

/**
 * An order that gathers sparse matrices near the diagonal: the levels of a breadth-first search from the rim of their
 * joint graph, after Cuthill and McKee (1969). Reversing it would not change the bandwidth.
 *
 * @param place the new index of each row and column
 * @param width the half-bandwidth in that order
 */
record BandOrder(int[] place, int width) {
    private static final int UNSEEN = -1;

    static BandOrder of(int n, List<CompressedColumns> patterns) {
        Graph graph = Graph.of(n, patterns);
        int[] place = new int[n];
        int[] queue = new int[n];
        Arrays.fill(place, UNSEEN);
        for (int root = 0, first = 0; root < n; root++) {
            if (place[root] == UNSEEN) {
                int end = graph.search(root, first, queue, place);
                for (int k = first; k < end; k++) {
                    place[queue[k]] = UNSEEN;
                }
                first = graph.search(queue[end - 1], first, queue, place);
            }
        }
        int width = 0;
        for (int v = 0; v < n; v++) {
            for (int p = graph.starts[v]; p < graph.starts[v + 1]; p++) {
                width = Math.max(width, place[v] - place[graph.neighbours[p]]);
            }
        }
        return new BandOrder(place, width);
    }

    /** Each edge is listed from both of its ends, and may be repeated. */
    private record Graph(int[] starts, int[] neighbours) {
        static Graph of(int n, List<CompressedColumns> patterns) {
            int[] starts = new int[n + 1];
            for (CompressedColumns pattern : patterns) {
                for (int j = 0; j < n; j++) {
                    starts[j + 1] += pattern.starts()[j + 1] - pattern.starts()[j];
                }
                for (int i : pattern.rows()) {
                    starts[i + 1]++;
                }
            }
            for (int v = 0; v < n; v++) {
                starts[v + 1] += starts[v];
            }
            int[] next = starts.clone();
            int[] neighbours = new int[starts[n]];
            for (CompressedColumns pattern : patterns) {
                for (int j = 0; j < n; j++) {
                    for (int p = pattern.starts()[j]; p < pattern.starts()[j + 1]; p++) {
                        neighbours[next[j]++] = pattern.rows()[p];
                        neighbours[next[pattern.rows()[p]]++] = j;
                    }
                }
            }
            return new Graph(starts, neighbours);
        }

        /** Numbers the component of a root from {@code first} on, and returns the next free number. */
        int search(int root, int first, int[] queue, int[] place) {
            int end = first;
            place[root] = end;
            queue[end++] = root;
            for (int k = first; k < end; k++) {
                for (int p = starts[queue[k]]; p < starts[queue[k] + 1]; p++) {
                    if (place[neighbours[p]] == UNSEEN) {
                        place[neighbours[p]] = end;
                        queue[end++] = neighbours[p];
                    }
                }
            }
            return end;
        }
    }
}
