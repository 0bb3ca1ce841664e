package org.pencilmark.reference.periodic;

import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Rq;

/**
 * Splits off the zero and infinite eigenvalues that the shapes of rectangular factors force, and leaves square cores. No
 * rank is decided. Each space has a range of active indices, which shrinks to its core.
 */
final class Squaring {
    private final Chain chain;
    private final Factors factors;
    private final int[] starts;
    private final int[] sizes;

    Squaring(Chain chain, Factors factors) {
        this.chain = chain;
        this.factors = factors;
        starts = new int[chain.period()];
        sizes = IntStream.range(0, chain.period()).map(chain::dimension).toArray();
    }

    void run() {
        // The first round passes the smallest space, and the second spreads its size to the spaces before it.
        for (int k = 0; k < 2 * chain.period(); k++) {
            int surplus = size(k + 1) - size(k);
            if (surplus > 0 && chain.signature(k) > 0) {
                splitOffZeros(k, surplus);
            } else if (surplus > 0) {
                splitOffInfinities(k, surplus);
            }
        }
    }

    /** Factor k is tall. Its last d rows vanish, and the inverted factors after it pass those indices on. */
    private void splitOffZeros(int k, int d) {
        Matrix tall = active(k);
        factors.turn(
                k + 1,
                start(k + 1),
                tall.isEmpty() ? Matrices.identity(d) : Qr.of(tall).fullQ());
        factors.put(k, start(k + 1) + size(k), start(k), Matrices.zeros(d, size(k)));
        int j = k + 1;
        for (; chain.signature(j) < 0; j++) {
            factors.turn(j + 1, start(j + 1), Rq.basis(active(j).block(size(j) - d, size(j), 0, size(j + 1))));
            factors.put(j, start(j) + size(j) - d, start(j + 1), Matrices.zeros(d, size(j + 1) - d));
            sizes[chain.wrap(j)] -= d;
        }
        sizes[chain.wrap(j)] -= d;
    }

    /** The inverted factor k is wide. Its first d columns vanish, and the plain factors after it pass those indices on. */
    private void splitOffInfinities(int k, int d) {
        Matrix wide = active(k);
        factors.turn(k + 1, start(k + 1), wide.isEmpty() ? Matrices.identity(d) : Rq.basis(wide));
        factors.put(k, start(k), start(k + 1), Matrices.zeros(size(k), d));
        int j = k + 1;
        for (; chain.signature(j) > 0; j++) {
            factors.turn(j + 1, start(j + 1), Qr.of(active(j).columns(0, d)).fullQ());
            factors.put(j, start(j + 1) + d, start(j), Matrices.zeros(size(j + 1) - d, d));
            dropFirst(j, d);
        }
        dropFirst(j, d);
    }

    private void dropFirst(int space, int count) {
        starts[chain.wrap(space)] += count;
        sizes[chain.wrap(space)] -= count;
    }

    private Matrix active(int k) {
        int rows = chain.rowSpace(k);
        int columns = chain.columnSpace(k);
        return factors.factor(k)
                .block(start(rows), start(rows) + size(rows), start(columns), start(columns) + size(columns));
    }

    private int start(int space) {
        return starts[chain.wrap(space)];
    }

    private int size(int space) {
        return sizes[chain.wrap(space)];
    }
}
