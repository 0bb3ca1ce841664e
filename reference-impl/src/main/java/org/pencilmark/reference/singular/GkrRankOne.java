package org.pencilmark.reference.singular;

import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.singular.BlockStructure;
import org.pencilmark.linalg.singular.BlockStructure.Block;

/**
 * The flow of {@link GkrOde} for complex blocks, on the factors of full blocks of rank one. That loses nothing, since
 * the best perturbation has such blocks (Guglielmi, Rehman and Kressner 2016).
 */
public final class GkrRankOne extends MuSolver {
    private static final int MAX_STEPS = 1000;
    private static final double NO_GAIN = 1e-13;
    private static final double SHORTEST_STEP = 1e-12;

    private final Starts starts;

    /** A full block sigma p q*, or a scalar block sigma I, which leaves p and q alone. All three have length 1. */
    private record Factored(Block block, Complex sigma, Matrix p, Matrix q) {
        static Factored of(Block block, Matrix delta) {
            Svd svd = Svd.thin(block.of(delta));
            Complex sigma = block.type().isScalar() ? block.of(delta).at(0, 0) : Complex.ONE;
            return new Factored(block, sigma, svd.u().column(0), svd.v().column(0));
        }

        Matrix matrix() {
            return block.type().isScalar()
                    ? Matrices.identity(block.size()).times(sigma)
                    : Frobenius.outer(sigma, p, q);
        }

        /** An Euler step along the gradient z x*, given this block's rows of the two vectors. */
        Factored moved(Matrix z, Matrix x, double h) {
            if (block.type().isScalar()) {
                return new Factored(block, turned(Algebra.inner(x, z), h), p, q);
            }
            Complex alpha = Algebra.inner(p, z);
            Complex beta = Algebra.inner(q, x);
            Matrix dp = z.minus(p.times(alpha)).times(beta.conjugate().dividedBy(sigma));
            Matrix dq = x.minus(q.times(beta)).times(alpha.dividedBy(sigma).conjugate());
            return new Factored(
                    block,
                    turned(alpha.times(beta.conjugate()), h),
                    Frobenius.unit(p.plus(dp.times(h))),
                    Frobenius.unit(q.plus(dq.times(h))));
        }

        private Complex turned(Complex pull, double h) {
            Complex moved =
                    sigma.times(new Complex(1, h * pull.times(sigma.conjugate()).im()));
            return moved.dividedBy(moved.abs());
        }
    }

    public GkrRankOne() {
        this(Starts.DEFAULT);
    }

    public GkrRankOne(Starts starts) {
        super("gkr-ode-rank1", "complex-blocks", "all");
        this.starts = starts;
    }

    @Override
    Answer<Solution> bound(StructuredSingularValue problem) {
        BlockStructure structure = BlockStructure.of(problem);
        Certificates found = new Certificates(problem);
        long steps = 0;
        for (Matrix start : starts.of(problem.m(), new UnitPerturbations(structure))) {
            steps += climb(
                    problem.m(),
                    structure.blocks().stream()
                            .map(block -> Factored.of(block, start))
                            .toList(),
                    found);
        }
        return found.answer().after(steps);
    }

    /** Raises the logarithm of the spectral radius, offers the result, and returns the number of steps. */
    private static int climb(Matrix m, List<Factored> start, Certificates found) {
        List<Factored> parts = start;
        Sensitivity point = evaluate(m, parts);
        double h = 0.1;
        int steps = 0;
        while (steps < MAX_STEPS && h >= SHORTEST_STEP && !found.isNegligible(point.lambda())) {
            steps++;
            List<Factored> trial = moved(parts, point, h);
            Sensitivity next = evaluate(m, trial);
            double gain = next.lambda().abs() / point.lambda().abs() - 1;
            if (gain > 0) {
                parts = trial;
                point = next;
            }
            if (Math.abs(gain) < NO_GAIN) {
                break;
            }
            h *= gain > 0 ? 1.5 : 0.5;
        }
        found.offer(point.delta(), point.lambda());
        return steps;
    }

    private static List<Factored> moved(List<Factored> parts, Sensitivity point, double h) {
        Matrix z = point.z().times(Complex.ONE.dividedBy(point.lambda().conjugate()));
        return parts.stream()
                .map(part -> part.moved(part.block().rowsOf(z), part.block().rowsOf(point.x()), h))
                .toList();
    }

    private static Sensitivity evaluate(Matrix m, List<Factored> parts) {
        return Sensitivity.ofLargest(
                m, Matrices.blockDiagonal(parts.stream().map(Factored::matrix).toList()));
    }
}
