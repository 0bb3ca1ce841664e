package org.pencilmark.reference.invariant;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.ScaledPencil;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Newton's and the Gauss-Newton method for one eigenpair. The variants differ in how they normalize x and how they
 * solve for a step, which takes one factorization. Without x0 they begin with inverse iteration.
 *
 * <p>An answer's iterations are the Newton steps, and its evaluations those of GMRES.
 */
public final class EigenpairNewton extends ReferenceSolver<Eigenpair, Eigenpair.Solution> {
    private static final String LOCAL = "simple & good-start";
    private static final String DEFINITE = LOCAL + " & spd-b";
    private static final double LOOSEST_TAU = 0.6;

    private final Method method;
    private final Options options;

    /** The variants. Those after the first are from Akinola and others (2017, 2018). */
    public enum Method {
        /** Inverse iteration at the start, and then steps with c = x / |x|^2. */
        INVERSE_NEWTON("all", "simple & (decisive | good-start)"),
        /** c* x = 1, with the problem's c or else x0 / |x0|^2 (Ruhe). It fails if c is orthogonal to the eigenvector. */
        NEWTON_FIXED_VECTOR("all", LOCAL),
        /** The entry of x that is largest in x0 is held at 1 (Tisseur). */
        NEWTON_UNIT_ENTRY("all", LOCAL),
        /** x* B x = 1, in complex arithmetic. */
        NEWTON_TWO_NORM("all", DEFINITE),
        /** x* B x = 1, as an underdetermined real system, by dense QR. */
        GAUSS_NEWTON_QR("real & small", DEFINITE),
        /** That real system with one more row, by LU. */
        NEWTON_REAL_SQUARE("real", DEFINITE),
        /** The Gauss-Newton step by one solve with A - lambda B. */
        GAUSS_NEWTON_SPLIT("real", DEFINITE),
        /** That solve by GMRES, to a relative residual of 0.6. It has no guarantee of convergence. */
        INEXACT_GMRES_FIXED("real", "none"),
        /** That solve by GMRES, to a relative residual that falls with the outer one. */
        INEXACT_GMRES_DECREASING("real", DEFINITE);

        private final String accepts;
        private final String mustSolve;

        Method(String accepts, String mustSolve) {
            this.accepts = accepts;
            this.mustSolve = mustSolve;
        }
    }

    /**
     * When to stop.
     *
     * @param lastStep the last step must also be no longer than this, as in the papers; that costs one more step
     */
    public record Options(int maxSteps, double lastStep) {
        public static final Options DEFAULT = new Options(50, Double.POSITIVE_INFINITY);

        public Options {
            Require.positive("maxSteps", maxSteps);
            Require.that(lastStep > 0, "lastStep must be positive, but is " + lastStep);
        }
    }

    public EigenpairNewton(Method method) {
        this(method, Options.DEFAULT);
    }

    public EigenpairNewton(Method method, Options options) {
        super(Eigenpair.KIND, InvariantSolvers.idOf(method), method.accepts, method.mustSolve);
        this.method = method;
        this.options = options;
    }

    @Override
    protected Answer<Eigenpair.Solution> attempt(Eigenpair problem) {
        return ifAccepted(problem, this::iterate);
    }

    private Answer<Eigenpair.Solution> iterate(Eigenpair problem) {
        ScaledPencil pencil = ScaledPencil.of(problem);
        NewtonSteps steps = new NewtonSteps(pencil);
        Estimate estimate = start(problem, pencil);
        UnaryOperator<Estimate> step = stepOf(problem, pencil, steps, estimate.x());
        double error = estimate.error(pencil);
        double length = Double.POSITIVE_INFINITY;
        boolean wandered = false;
        int count = 0;
        for (; !(error <= problem.tolerance() / 2 && length <= options.lastStep()); count++) {
            if (count == options.maxSteps() || Double.isNaN(error)) {
                return Answer.gaveUp("no convergence in " + count + " steps");
            }
            Estimate next = step.apply(estimate);
            double nextError = next.error(pencil);
            wandered |= nextError > Math.max(error / 2, problem.tolerance());
            length = next.distanceTo(estimate);
            estimate = next;
            error = nextError;
        }
        if (wandered && hasStrayed(problem, pencil, estimate)) {
            return Answer.gaveUp("converges to an eigenvalue other than the one that the start points to");
        }
        Answer<Eigenpair.Solution> answer =
                Answer.solved(estimate.toSolution(pencil)).after(count);
        return steps.innerSteps() == 0 ? answer : answer.withEvaluations(steps.innerSteps());
    }

    private Estimate start(Eigenpair problem, ScaledPencil pencil) {
        ComplexVector x0 = problem.x0();
        Estimate start = new Estimate(pencil.start(), x0 == null ? ShiftedInverse.startOf(problem) : tamed(x0));
        if (x0 == null || (method == Method.INVERSE_NEWTON && start.error(pencil) > problem.tolerance() / 2)) {
            start = new ShiftedInverse(pencil).approach(start.x());
        }
        return method == Method.NEWTON_UNIT_ENTRY
                ? new Estimate(
                        start.lambda(),
                        start.x().times(Complex.ONE.dividedBy(start.x().at(largestPlace(start.x()), 0))))
                : start;
    }

    private UnaryOperator<Estimate> stepOf(Eigenpair problem, ScaledPencil pencil, NewtonSteps steps, Matrix x0) {
        return switch (method) {
            case INVERSE_NEWTON -> at -> steps.fixedVector(at, dual(at.x()));
            case NEWTON_FIXED_VECTOR -> {
                ComplexVector given = problem.c();
                Matrix c = given == null ? dual(x0) : tamed(given);
                yield at -> steps.fixedVector(at, c);
            }
            case NEWTON_UNIT_ENTRY -> {
                Matrix c = Matrix.columnOf(Vectors.unit(x0.rows(), largestPlace(x0)));
                yield at -> steps.fixedVector(at, c);
            }
            case NEWTON_TWO_NORM -> steps::twoNorm;
            case GAUSS_NEWTON_QR -> steps::gaussNewton;
            case NEWTON_REAL_SQUARE -> steps::realSquare;
            case GAUSS_NEWTON_SPLIT -> steps::splitExactly;
            case INEXACT_GMRES_FIXED -> at -> steps.splitInexactly(at, LOOSEST_TAU);
            case INEXACT_GMRES_DECREASING ->
                at -> steps.splitInexactly(
                        at,
                        LOOSEST_TAU * Math.min(1, Tall.norm(at.residual(pencil).realPart())));
        };
    }

    /** Whether inverse iteration finds a much nearer eigenvalue, with a vector like x0 if there is one. */
    private static boolean hasStrayed(Eigenpair problem, ScaledPencil pencil, Estimate found) {
        Matrix x0 = Tall.unit(ShiftedInverse.startOf(problem));
        Estimate nearest = new ShiftedInverse(pencil).approach(x0);
        return (problem.x0() == null || Tall.dot(x0, nearest.x()).abs() > 0.95)
                && found.lambda().minus(pencil.start()).abs()
                        > 5 * nearest.lambda().minus(pencil.start()).abs()
                && found.lambda().minus(nearest.lambda()).abs()
                        > Math.sqrt(EPS) * pencil.form().reach(found.lambda());
    }

    /** The vector as given, since step counts depend on its scale, unless that is far from 1. */
    private static Matrix tamed(ComplexVector vector) {
        Matrix x = vector.asColumn();
        double length = Tall.norm(x);
        return length > 1.0 / 16 && length < 16 ? x : Tall.unit(Tall.moderate(x));
    }

    /** x / |x|^2. */
    private static Matrix dual(Matrix x) {
        return x.dividedBy(Tall.dot(x, x).re());
    }

    private static int largestPlace(Matrix x) {
        return IntStream.range(0, x.rows())
                .reduce((i, k) -> x.at(k, 0).abs() > x.at(i, 0).abs() ? k : i)
                .orElseThrow();
    }
}
