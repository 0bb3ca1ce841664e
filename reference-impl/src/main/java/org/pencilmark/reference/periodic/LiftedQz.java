package org.pencilmark.reference.periodic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.BreakdownException;

/**
 * Calls ggev on the block-cyclic pencil of order p n, whose eigenvalues are the p-th roots of the product's. O(p^3 n^3).
 *
 * <p>It is accurate on graded products. But it is stable only for the pencil as a whole, not for each factor, which
 * costs digits on long products; and the roots of a zero or infinite eigenvalue cannot always be told from others.
 */
public final class LiftedQz extends ProductBaseline {
    private static final int MAX_ORDER = 1000;

    public LiftedQz() {
        super("lifted-qz");
    }

    @Override
    List<Wide> eigenvalues(List<Matrix> factors, int[] signatures) {
        int p = factors.size();
        int n = factors.get(0).rows();
        if (p * n > MAX_ORDER) {
            throw new BreakdownException("the lifted pencil has order " + p * n + ", above " + MAX_ORDER);
        }
        Matrix identity = Matrices.identity(n);
        Matrix f = Matrices.blockDiagonal(IntStream.range(0, p)
                .mapToObj(k -> signatures[k] > 0 ? factors.get(k) : identity)
                .toList());
        Matrix e = Matrices.blockDiagonal(IntStream.range(0, p)
                        .mapToObj(k -> signatures[k] > 0 ? identity : factors.get(k))
                        .toList())
                .selectColumns(IntStream.range(0, p * n)
                        .map(j -> Math.floorMod(j - n, p * n))
                        .toArray());
        List<Wide> roots = ofPencil(f, e);
        List<Wide> values = new ArrayList<>();
        roots.stream()
                .filter(root -> root.isOrdinary() && isInFirstSector(root, p))
                .forEach(
                        root -> values.add(Collections.nCopies(p, root).stream().reduce(Wide.ONE, Wide::times)));
        for (Wide special : List.of(Wide.ZERO, Wide.INFINITY)) {
            values.addAll(Collections.nCopies(Collections.frequency(roots, special) / p, special));
        }
        if (values.size() != n) {
            throw new BreakdownException("the roots do not fall into " + n + " groups");
        }
        return values;
    }

    /** The sector starts at the angle -1/p, so that the roots of real eigenvalues are not on its edge. */
    private static boolean isInFirstSector(Wide root, int p) {
        double turns = (root.mantissa().arg() + 1.0 / p) / (2 * Math.PI);
        return turns - Math.floor(turns) < 1.0 / p;
    }
}
