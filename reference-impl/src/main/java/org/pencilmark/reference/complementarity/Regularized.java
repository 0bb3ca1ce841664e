package org.pencilmark.reference.complementarity;

import java.util.Locale;
import java.util.OptionalLong;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.Vectors;

/**
 * The two stages of Ainsworth and Mihai (2006) for a singular M: solves the problem with M + epsilon I, and then runs
 * the primal-dual active set method on M itself from that point.
 *
 * <p>The final principal submatrix must be regular, as it is for a wall that stands.
 */
public final class Regularized extends LcpSolver {
    /** Relaxation stops at this relative change in x, which is the paper's rule. */
    private static final double SMALL_CHANGE = 1e-6;

    private static final NewtonMin ACTIVE_SET = NewtonMin.primalDualActiveSet();

    private final Options options;

    /** The method of the first stage. */
    public enum Method {
        PSOR,
        LSSNN,
        PDAS
    }

    /**
     * The parameters of the method.
     *
     * @param epsilon relative to the largest entry of M
     */
    public record Options(Method first, double epsilon) {
        public Options(Method first) {
            this(first, 1e-8);
        }
    }

    public Regularized(Method first) {
        this(new Options(first));
    }

    public Regularized(Options options) {
        super(
                options.first().name().toLowerCase(Locale.ROOT) + "-regularized",
                options.first() == Method.LSSNN ? "symmetric" : "all",
                "masonry & !infeasible");
        this.options = options;
    }

    /** How many of the iterations of {@link #solve} belong to the first stage; empty if that stage fails. */
    public OptionalLong firstStageIterations(Lcp problem) {
        return unlessItBreaksDown(() -> firstStage(problem)).iterations();
    }

    @Override
    Answer<Lcp.Solution> run(Workspace work) {
        Answer<Lcp.Solution> first = firstStage(work.problem());
        if (!first.isSolved()) {
            return first;
        }
        double[] x = first.orElseThrow().x();
        if (!Vectors.isFinite(x)) {
            return Answer.gaveUp("overflows in its first stage");
        }
        Answer<Lcp.Solution> second = ACTIVE_SET.solve(work.problem().withStart(x));
        return second.after(first.iterations().orElse(0) + second.iterations().orElse(0));
    }

    private Answer<Lcp.Solution> firstStage(Lcp problem) {
        Matrix shift = Matrices.sparseIdentity(problem.size())
                .times(options.epsilon() * problem.m().maxAbs());
        Matrix shifted = problem.m().plus(shift);
        if (!shifted.isFinite()) {
            return Answer.gaveUp("overflows as it shifts M");
        }
        Lcp regular = problem.withData(shifted, problem.q());
        Workspace work = new Workspace(problem.x0() == null ? regular : regular.withStart(problem.x0()));
        return switch (options.first()) {
            case PSOR -> new ProjectedSor().sweepUntil(work, SMALL_CHANGE, x -> true);
            case LSSNN -> CholeskyLeastSquares.minimize(work);
            case PDAS -> ACTIVE_SET.run(work);
        };
    }
}
