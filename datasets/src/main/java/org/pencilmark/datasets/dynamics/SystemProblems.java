package org.pencilmark.datasets.dynamics;

import static org.pencilmark.linalg.Blas.product;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Vectors;

/** Complementarity systems that come in any size, and changes of their units. */
public final class SystemProblems {
    private SystemProblems() {}

    /** The parabolic Signorini problem of Wu and Chen (2017), section 4.2, with mesh width 1 / cells. A is sparse. */
    public static Case<ComplementaritySystem> signorini(int cells, int... steps) {
        int side = cells - 1;
        int n = side * side;
        double diffusion = 0.002 * cells * cells;
        SparseBuilder edge = new SparseBuilder(n, side);
        IntStream.range(0, side).forEach(q -> edge.add(q * side, q, 1));
        Matrix onEdge = edge.build();
        Matrix d = Gallery.tridiagonal(side, -1, 4, -1);
        List<Expression> psi = Formulas.list(
                side, q -> Expression.parse(Math.abs(4 * (q + 1) - 2 * cells) >= cells ? "4/(1 + t)" : "sin(2*pi*t)"));
        double[] arch = Vectors.of(side, p -> (p + 1.0) / cells * (1 - (p + 1.0) / cells));
        ComplementaritySystem problem = new ComplementaritySystem(
                        Gallery.fivePoint(side).times(-diffusion),
                        onEdge.times(diffusion),
                        onEdge.transpose().times(-2),
                        d,
                        4,
                        Vectors.of(n, k -> 2 * arch[k % side] * arch[k / side]),
                        steps)
                .withForcing(
                        Formulas.list(
                                n,
                                k -> k % side == 0
                                        ? Formulas.of("%s*%s", diffusion, psi.get(k / side))
                                        : Expression.ZERO),
                        Formulas.times(d, psi));
        return Case.of(ComplementaritySystem.KIND, problem).tagged("p-matrix", "sectorial");
    }

    /** The problem in the state S x. */
    public static ComplementaritySystem inBasis(ComplementaritySystem problem, Matrix s, Matrix inverse) {
        ComplementaritySystem changed = problem.withMatrices(
                        product(s, problem.a(), inverse),
                        product(s, problem.b()),
                        product(problem.c(), inverse),
                        problem.d())
                .withForcing(Formulas.times(s, problem.forcing()), problem.offset());
        ComplementaritySystem.Ends ends = problem.ends();
        return problem.x0() != null
                ? changed.withStart(s.times(ends.target()))
                : changed.withEnds(new ComplementaritySystem.Ends(
                        product(ends.atStart(), inverse), product(ends.atEnd(), inverse), ends.target()));
    }

    /** The problem in v, where u = R v and the slack is R'w, for a positive diagonal times a permutation R. */
    public static ComplementaritySystem inControls(ComplementaritySystem problem, Matrix r) {
        Matrix transposed = r.transpose();
        BitSet wasFree = problem.freeIndices();
        double[] marks = transposed.times(Vectors.of(r.rows(), i -> wasFree.get(i) ? 1 : 0));
        return problem.withMatrices(
                        problem.a(),
                        product(problem.b(), r),
                        product(transposed, problem.c()),
                        product(transposed, problem.d(), r))
                .withForcing(problem.forcing(), Formulas.times(transposed, problem.offset()))
                .withFree(IntStream.range(0, marks.length)
                        .filter(i -> marks[i] > 0)
                        .toArray());
    }
}
