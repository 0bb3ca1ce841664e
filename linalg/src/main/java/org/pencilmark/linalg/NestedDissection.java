package org.pencilmark.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;

/**
 * A fill-reducing order: the automatic nested dissection of George and Liu (1978) on the graph of A + A'. The middle
 * level of a breadth-first search splits a component, and is numbered after both halves. Dense rows and columns come
 * last of all.
 */
final class NestedDissection {
    private static final int UNSEEN = -1;
    private static final int NUMBERED = -2;

    private final int[] starts;
    private final int[] neighbours;
    private final int[] level;
    private final int[] queue;
    private final int[] order;
    private int unnumbered;

    private NestedDissection(Matrix moduli) {
        CompressedColumns graph = CompressedColumns.of(moduli.plus(moduli.transpose()));
        starts = graph.starts();
        neighbours = graph.rows();
        unnumbered = moduli.rows();
        level = new int[unnumbered];
        queue = new int[unnumbered];
        order = new int[unnumbered];
        Arrays.fill(level, UNSEEN);
    }

    /** The indices in the order in which to eliminate them, given the moduli of the entries. */
    static int[] order(Matrix moduli) {
        return new NestedDissection(moduli).numberAll();
    }

    private int[] numberAll() {
        double dense = Math.max(10 * Math.sqrt(order.length), 10.0 * neighbours.length / Math.max(1, order.length));
        IntStream.range(0, order.length)
                .filter(v -> starts[v + 1] - starts[v] > dense)
                .forEach(this::number);
        for (int v = 0; v < order.length; v++) {
            while (level[v] != NUMBERED) {
                split(v);
            }
        }
        return order;
    }

    /** Numbers a separator of the component of a vertex, or the whole component if it has none. */
    private void split(int vertex) {
        int size = search(vertex);
        for (int pass = 0; pass < 2; pass++) { // the last vertex reached is near the rim, where levels are narrow
            forget(size);
            search(queue[size - 1]);
        }
        int depth = level[queue[size - 1]];
        int middle = Math.max(1, Math.min(level[queue[size / 2]], depth - 1));
        for (int k = 0; k < size; k++) {
            int v = queue[k];
            if (depth < 2 || (level[v] == middle && touches(v, middle + 1))) {
                number(v);
            }
        }
        forget(size);
    }

    /** Queues the component of a root by levels, and returns its size. */
    private int search(int root) {
        int size = 0;
        queue[size++] = root;
        level[root] = 0;
        for (int k = 0; k < size; k++) {
            int v = queue[k];
            for (int p = starts[v]; p < starts[v + 1]; p++) {
                if (level[neighbours[p]] == UNSEEN) {
                    level[neighbours[p]] = level[v] + 1;
                    queue[size++] = neighbours[p];
                }
            }
        }
        return size;
    }

    private boolean touches(int v, int otherLevel) {
        return Arrays.stream(neighbours, starts[v], starts[v + 1]).anyMatch(w -> level[w] == otherLevel);
    }

    private void forget(int size) {
        for (int k = 0; k < size; k++) {
            level[queue[k]] = Math.min(level[queue[k]], UNSEEN);
        }
    }

    private void number(int v) {
        level[v] = NUMBERED;
        order[--unnumbered] = v;
    }
}
