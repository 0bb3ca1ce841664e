package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.function.BinaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.StructuredSingularValue;
import org.pencilmark.api.singular.StructuredSingularValue.Solution;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.singular.BlockStructure;

/**
 * The power method for a lower bound on mu with complex blocks (Packard and Doyle 1993). A step costs O(n^2).
 *
 * <p>It need not converge, and its growth factor beta is then no bound. So the bound always comes from an eigenvalue of
 * M times the last perturbation: valid, but poor if the message says that the iteration did not settle.
 */
public final class PackardDoylePower extends MuSolver {
    private static final double SETTLED = 1e-12;

    private final Options options;

    /** The parameters of the method. */
    public record Options(int maxSteps) {
        public static final Options DEFAULT = new Options(500);

        public Options {
            Parameters.atLeast("maxSteps", maxSteps, 1);
        }
    }

    public PackardDoylePower() {
        this(Options.DEFAULT);
    }

    public PackardDoylePower(Options options) {
        super("packard-doyle-power", "complex-blocks", "all");
        this.options = options;
    }

    @Override
    Answer<Solution> bound(StructuredSingularValue problem) {
        Matrix m = problem.m();
        UnitPerturbations set = new UnitPerturbations(BlockStructure.of(problem));
        BinaryOperator<Matrix> aligning = (a, w) -> set.extremeTowards(Frobenius.outer(Complex.ONE, w, a));
        Matrix b = Svd.thin(m).v().column(0);
        Matrix w = b;
        Matrix q;
        double lastBeta = 0;
        boolean settled;
        int steps = 0;
        do {
            Matrix forward = product(m, b);
            Matrix a = Frobenius.unit(forward);
            Matrix backward = adjointProduct(m, adjointProduct(aligning.apply(a, w), w));
            w = Frobenius.unit(backward);
            q = aligning.apply(a, w);
            b = product(q, a);
            double beta = Norms.frobenius(forward);
            double gamma = Norms.frobenius(backward);
            settled = Math.max(Math.abs(beta - lastBeta), Math.abs(beta - gamma)) <= SETTLED * beta;
            lastBeta = beta;
        } while (++steps < options.maxSteps() && !settled);
        Certificates found = new Certificates(problem);
        found.offer(q, Sensitivity.ofLargest(m, q).lambda());
        Answer<Solution> answer = found.answer().after(steps);
        return settled || !answer.isSolved() ? answer : answer.withMessage("the iteration did not settle");
    }
}
