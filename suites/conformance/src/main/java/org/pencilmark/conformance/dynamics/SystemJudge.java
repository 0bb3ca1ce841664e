package org.pencilmark.conformance.dynamics;

import static java.util.Objects.requireNonNullElse;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;
import org.pencilmark.api.dynamics.ComplementaritySystem.Solution;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.conformance.dynamics.SampledSystem.Sizes;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.SystemExpected;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.LinearFlow;
import org.pencilmark.linalg.dynamics.Sampling;

/** Judges a complementarity system by how its residuals fall from grid to grid, so that any convergent scheme passes. */
final class SystemJudge implements Judge<ComplementaritySystem, Solution> {
    static final Check BOUNDARY = Check.of("boundary", "the initial or two-point condition must hold on every grid");
    static final Check COMPLEMENTARITY =
            Check.of("complementarity", "the mean of min(u, w) must be small, and fall as the grid is refined");
    static final Check NODAL = Check.of("nodal", "if that is claimed, min(u, w) must vanish at every node");
    static final Check INTEGRAL = Check.of(
            "integral",
            "the residual of the integrated differential equation must be small, and fall as the grid is refined");
    static final Check LEAST_ELEMENT =
            Check.of("least-element", "if that is asked for, u must tend to the least feasible vector");
    static final Check STATE = Check.of("state", "x must tend to the known solution");
    static final Check CONTROL = Check.of("control", "u must tend to the known solution in the mean");

    private static final double EXACT = 1e-8;
    private static final int EIGENVALUE_ORDER = 500;

    /** The growth over one step, as an exponent, beyond which the defect of a right answer need not be small. */
    private static final double RESOLVED_GROWTH = 0.5;

    @Override
    public List<Check> checks() {
        return List.of(
                Convergence.CLAIMS,
                BOUNDARY,
                COMPLEMENTARITY,
                NODAL,
                INTEGRAL,
                LEAST_ELEMENT,
                STATE,
                Convergence.ORDER,
                CONTROL);
    }

    @Override
    public List<Freedom> freedoms() {
        String coarse = "one node of a coarser grid may be off by as much as a first-order scheme is";
        return List.of(
                Freedom.of("floor", "any floor up to 1e-4 may be claimed", Damage.ONE_ENTRY_OFF),
                Freedom.of("x[]", coarse, Damage.REPEATED),
                Freedom.of(
                        "u[]",
                        "u converges only in the mean, which one node hardly moves",
                        Damage.REPEATED,
                        Damage.SIGN));
    }

    @Override
    public void judgeNoSolution(
            Case<ComplementaritySystem> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    @Override
    public void judge(Case<ComplementaritySystem> given, Solution solution, Findings findings) {
        ComplementaritySystem problem = given.problem();
        if (!Convergence.claimsAreValid(findings, solution.order(), solution.floor())
                || !wellFormed(problem, solution, findings)) {
            return;
        }
        List<SampledSystem> grids = IntStream.range(0, problem.steps().length)
                .mapToObj(l -> SampledSystem.of(
                        problem,
                        problem.grids().get(l),
                        solution.x().get(l),
                        solution.u().get(l)))
                .toList();
        int last = grids.size() - 1;
        Sizes sizes = grids.get(last).sizes();
        if (!findings.isFinite(
                "the size of a term", Stream.of(sizes.x(), sizes.u(), sizes.w()).allMatch(Vectors::isFinite))) {
            return;
        }
        SystemExpected known = given.expected(SystemExpected.class).orElse(SystemExpected.NOTHING);
        double finest = problem.steps()[last];
        double knownFloor = requireNonNullElse(known.floor(), 0.0);
        double jumpFloor = given.tags().contains("jumps") ? 5 / finest : 0;
        Convergence convergence = new Convergence(
                findings,
                problem.steps(),
                problem.grids().stream().mapToDouble(Axis::step).toArray(),
                problem.tolerance(),
                solution.order(),
                solution.floor(),
                knownFloor,
                jumpFloor);
        Examination examination = new Examination(grids, sizes, convergence, findings, 10 / (finest * finest));

        grids.forEach(examination::boundary);
        examination.complementarity(problem.freeIndices(), solution.nodal());
        if (problem.select() != null) {
            examination.residual(LEAST_ELEMENT, grid -> grid.mean(k -> grid.excess(k, sizes)));
        }
        Optional<double[]> stateErrors = examination.stateErrors(known);
        examination.control(known, stateErrors.map(errors -> errors[last]).orElse(0.0));
        examination.integral(problem, stateErrors.isPresent());
        stateErrors.ifPresentOrElse(
                errors -> convergence.error(STATE, errors, known.maxOrder(), examination.forcingRoughness()),
                () -> examination.selfConvergence(known.maxOrder()));

        convergence.plot();
        Axis axis = grids.get(last).grid();
        findings.plot(Curves.figure(
                "States on the finest grid", "t", Curves.of("x", solution.x().get(last), axis, 0)));
        findings.plot(Curves.figure(
                "Controls on the finest grid", "t", Curves.of("u", solution.u().get(last), axis, 1)));
    }

    private static boolean wellFormed(ComplementaritySystem problem, Solution solution, Findings findings) {
        int[] steps = problem.steps();
        return findings.hasLength("x", solution.x().size(), steps.length)
                && findings.hasLength("u", solution.u().size(), steps.length)
                && IntStream.range(0, steps.length)
                        .allMatch(l -> findings.wellFormedReal(
                                        "x[" + l + "]", solution.x().get(l), problem.size(), steps[l] + 1)
                                && findings.wellFormedReal(
                                        "u[" + l + "]", solution.u().get(l), problem.controls(), steps[l] + 1));
    }

    /** The largest real part of an eigenvalue, or for a large A Gershgorin's bound on it, but at least 0. */
    private static double growth(Matrix a) {
        if (a.rows() <= EIGENVALUE_ORDER) {
            return Vectors.maxAbs(
                    Vectors.positivePart(Eigen.valuesOf(a.toDense()).re()));
        }
        double[] sums = a.abs().times(Vectors.filled(a.rows(), 1));
        double[] diagonal = a.diagonal().re();
        return Vectors.max(a.rows(), i -> Math.max(0, sums[i] - Math.abs(diagonal[i]) + diagonal[i]));
    }

    /**
     * The checks of one answer.
     *
     * @param ownFloor the error of the judge's own quadrature, which on a coarse grid can vanish by luck
     */
    private record Examination(
            List<SampledSystem> grids, Sizes sizes, Convergence convergence, Findings findings, double ownFloor) {
        void boundary(SampledSystem grid) {
            ComplementaritySystem.Ends ends = grid.problem().ends();
            double[] miss = Compensated.affine(
                    ends.atStart(),
                    grid.x()[0],
                    Compensated.affine(ends.atEnd(), grid.x()[grid.grid().steps()], Vectors.times(ends.target(), -1)));
            // A solution that grows must not excuse a wrong start.
            double start = Vectors.maxAbs(ends.target());
            double[] units = grid.problem().x0() == null
                    ? sizes.x()
                    : Vectors.map(sizes.x(), size -> Math.min(size, Math.max(start, 1e-4 * size)));
            double[] rows = ends.atStart().abs().plus(ends.atEnd().abs()).times(units);
            for (int i = 0; i < miss.length; i++) {
                int row = i;
                findings.atMost(
                        BOUNDARY,
                        Math.abs(miss[i]) / (rows[i] + Math.abs(ends.target()[i])),
                        EXACT,
                        () -> "row " + row + " is off by " + miss[row] + " at N = "
                                + grid.grid().steps());
            }
        }

        void complementarity(BitSet free, boolean nodal) {
            residual(
                    COMPLEMENTARITY,
                    grid -> grid.mean(k -> {
                        double gap = grid.gap(k, sizes, free);
                        if (nodal) {
                            findings.atMost(
                                    NODAL,
                                    gap,
                                    EXACT,
                                    () -> "at node " + k + " of N = "
                                            + grid.grid().steps());
                        }
                        return gap;
                    }));
        }

        void integral(ComplementaritySystem problem, boolean stateIsKnown) {
            double growth = growth(problem.a());
            double finest = grids.get(grids.size() - 1).grid().step();
            String obstacle = growth * finest > RESOLVED_GROWTH
                    ? "a mode of A grows too fast for the finest grid"
                    : "A is too large and too stiff for its exponential";
            if (growth * finest <= RESOLVED_GROWTH
                    && LinearFlow.isAffordable(problem.a(), grids.get(0).grid().step())) {
                double[] errors = onEachGrid(grid -> grid.peak(grid.residuals(sizes, growth)));
                if (errors[errors.length - 1] > problem.tolerance()) {
                    // A u that stands for its whole step lags the node by half a step, which is no error of the scheme.
                    errors = onEachGrid(grid -> grid.peak(grid.centred().residuals(sizes, growth)));
                }
                convergence.residual(INTEGRAL, errors, ownFloor);
            } else if (stateIsKnown) {
                findings.inconclusive(INTEGRAL, obstacle);
            } else {
                findings.unverified(INTEGRAL, obstacle);
            }
        }

        /**
         * In a stiff loop u takes up the whole error of x. A pulse of u that is smaller than that is lost on every grid
         * alike, so the error of u need not fall while it is no larger.
         */
        void control(SystemExpected known, double stateError) {
            List<Expression> exact = known.u();
            if (exact != null) {
                double[] errors = onEachGrid(grid -> {
                    double[][] u = Sampling.of(exact, grid.grid());
                    return grid.mean(k -> Scales.distance(grid.u()[k], u[k], sizes.u()));
                });
                double takenUp = grids.get(grids.size() - 1).hasStiffLoop() ? 2 * stateError : 0;
                convergence.residual(CONTROL, errors, Math.max(ownFloor, takenUp));
            }
        }

        double forcingRoughness() {
            return grids.get(grids.size() - 1).forcingRoughness(sizes);
        }

        /** The error of x on each grid, if x is known. */
        Optional<double[]> stateErrors(SystemExpected known) {
            List<Expression> exact = known.x();
            Matrix samples = known.samples();
            double[] times = known.t();
            if (exact != null) {
                return Optional.of(onEachGrid(grid -> {
                    double[][] x = Sampling.of(exact, grid.grid());
                    return grid.peak(Vectors.of(x.length, k -> Scales.distance(grid.x()[k], x[k], sizes.x())));
                }));
            } else if (samples != null && times != null) {
                double[][] x = Sampling.columns(samples);
                return Optional.of(onEachGrid(grid -> Vectors.max(times.length, s -> {
                    int node = (int) Math.rint(times[s] / grid.grid().step());
                    return Scales.distance(grid.x()[node], x[s], sizes.x());
                })));
            }
            return Optional.empty();
        }

        void selfConvergence(@Nullable Double maxOrder) {
            int last = grids.size() - 1;
            double[] changes = Vectors.of(last, l -> grids.get(l).changeTo(grids.get(l + 1), sizes));
            SampledSystem coarsest = grids.get(0);
            convergence.selfConvergence(
                    new Refinement(
                            changes,
                            grids.get(last - 1).roughness(sizes),
                            List.of(coarsest.problem().steps())),
                    maxOrder,
                    () -> coarsest.isStiff() ? Optional.of("the system is stiff on these grids") : Optional.empty());
        }

        void residual(Check check, ToDoubleFunction<SampledSystem> measure) {
            convergence.residual(check, onEachGrid(measure), ownFloor);
        }

        private double[] onEachGrid(ToDoubleFunction<SampledSystem> measure) {
            return grids.stream().mapToDouble(measure).toArray();
        }
    }
}
