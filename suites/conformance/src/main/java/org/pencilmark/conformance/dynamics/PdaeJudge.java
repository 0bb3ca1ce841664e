package org.pencilmark.conformance.dynamics;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Certificate;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.api.dynamics.Pdae.Mesh;
import org.pencilmark.api.dynamics.Pdae.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Damage;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Freedom;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.dynamics.PdaeExpected;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.dynamics.Sampling;

/** Judges a partial differential-algebraic equation by how its residual, and the change between grids, fall. */
final class PdaeJudge implements Judge<Pdae, Solution> {
    static final Check BOUNDARY = Check.of("boundary", "the bottom and left edges must be those given, on every grid");
    static final Check INTEGRAL = Check.of(
            "integral",
            "the residual of each equation, summed over any rectangle from the corner, must be small, and fall as the grid is refined");
    static final Check SETTLING =
            Check.of("settling", "the change from one grid to the next must fall as they are refined");
    static final Check STATE = Check.of("state", "u must tend to the known solution");

    private static final double EXACT = 1e-8;

    /** The share of the size that its equations allow which an unknown is given even if it vanishes. */
    private static final double SHARE = 0.1;

    /** Roughness falls at order 1 or 2 where the first or the second derivative jumps. */
    private static final double SMOOTH_FALL = 2.5;

    /** A grid, and u at each of its nodes. */
    private record Values(Mesh mesh, double[][] u) {
        double[] at(int i, int j) {
            return u[mesh.column(i, j)];
        }

        /** How far u moves at the nodes of this grid when it is refined. */
        double changeTo(Values finer, double[] sizes) {
            int nx = mesh.x().steps();
            int nt = mesh.t().steps();
            int perX = finer.mesh.x().steps() / nx;
            int perT = finer.mesh.t().steps() / nt;
            return Vectors.max(
                    nt + 1,
                    j -> Vectors.max(nx + 1, i -> Scales.distance(at(i, j), finer.at(i * perX, j * perT), sizes)));
        }

        /** That of the roughest grid line. The edges count, since a scheme smears the kinks that start there. */
        double roughness(double[] sizes) {
            int nx = mesh.x().steps();
            int nt = mesh.t().steps();
            return Math.max(
                    Vectors.max(nt + 1, j -> Refinement.roughness(line(nx, i -> at(i, j)), sizes)),
                    Vectors.max(nx + 1, i -> Refinement.roughness(line(nt, j -> at(i, j)), sizes)));
        }

        private static List<double[]> line(int steps, IntFunction<double[]> node) {
            return IntStream.rangeClosed(0, steps).mapToObj(node).toList();
        }
    }

    @Override
    public List<Check> checks() {
        return List.of(Convergence.CLAIMS, BOUNDARY, INTEGRAL, SETTLING, STATE, Convergence.ORDER);
    }

    @Override
    public List<Freedom> freedoms() {
        return List.of(Freedom.of("floor", "any floor up to 1e-4 may be claimed", Damage.ONE_ENTRY_OFF));
    }

    @Override
    public void judgeNoSolution(Case<Pdae> given, Optional<Certificate> certificate, Findings findings) {
        Judge.takeOnExpectation(given, findings);
    }

    @Override
    public void judge(Case<Pdae> given, Solution solution, Findings findings) {
        Pdae problem = given.problem();
        List<Mesh> meshes = problem.meshes();
        int count = meshes.size();
        if (!Convergence.claimsAreValid(findings, solution.order(), solution.floor())
                || !findings.hasLength("u", solution.u().size(), count)
                || !IntStream.range(0, count)
                        .allMatch(l -> findings.wellFormedReal(
                                "u[" + l + "]",
                                solution.u().get(l),
                                problem.size(),
                                meshes.get(l).nodes()))) {
            return;
        }
        List<Values> grids = IntStream.range(0, count)
                .mapToObj(l ->
                        new Values(meshes.get(l), Sampling.columns(solution.u().get(l))))
                .toList();
        Mesh finest = meshes.get(count - 1);
        Matrix last = solution.u().get(count - 1);
        double[] sizes = sizes(problem, Norms.rowMaxima(last));
        Optional<PdaeExpected> known = given.expected(PdaeExpected.class);
        Convergence convergence =
                convergence(problem, solution, known.map(PdaeExpected::floor).orElse(0.0), findings);

        grids.forEach(grid -> boundary(problem, grid, sizes, findings));
        convergence.falls(SETTLING, Vectors.of(count - 1, l -> change(grids.get(l), grids.get(l + 1), sizes)), 0);
        double[] residuals = Vectors.of(count, l -> residual(problem, grids.get(l), sizes));
        if (Vectors.isFinite(residuals) || meshes.stream().allMatch(mesh -> isDefinedAtCentres(problem, mesh))) {
            convergence.residual(INTEGRAL, residuals, 0);
        } else {
            findings.unverified(INTEGRAL, "the data are not finite at the centre of a cell");
        }
        known.ifPresentOrElse(
                exact -> convergence.error(
                        STATE, Vectors.of(count, l -> error(grids.get(l), exact.u(), sizes)), exact.maxOrder()),
                () -> convergence.selfConvergence(refinement(grids, sizes), null, () -> excuse(given, grids, sizes)));

        convergence.plot();
        Matrix top = last.columns(finest.column(0, finest.t().steps()), finest.nodes());
        findings.plot(Curves.figure("The solution at the last time", "x", Curves.of("u", top, finest.x(), 0)));
    }

    /** Where x and t are refined by different factors, the error falls only as fast as the slower one allows. */
    private static Convergence convergence(Pdae problem, Solution solution, double knownFloor, Findings findings) {
        int[] finest = problem.grids().get(problem.grids().size() - 1);
        double[] widths = problem.grids().stream()
                .mapToDouble(grid -> Math.min((double) finest[0] / grid[0], (double) finest[1] / grid[1]))
                .map(ratio -> ratio * (problem.xRange()[1] - problem.xRange()[0]) / finest[0])
                .toArray();
        int[] counts = problem.grids().stream().mapToInt(grid -> grid[0]).toArray();
        return new Convergence(
                findings, counts, widths, problem.tolerance(), solution.order(), solution.floor(), knownFloor);
    }

    /** An unknown is given the size at which its term would matter in one of its equations. */
    private static double[] sizes(Pdae problem, double[] own) {
        int n = problem.size();
        Mesh mesh = problem.meshes().get(0);
        Matrix weights = Matrix.ofRows(IntStream.range(0, n)
                .mapToObj(r -> Norms.rowMaxima(Sampling.matrix(mesh.nodes(), node -> {
                    double x = mesh.x().at(node % (mesh.x().steps() + 1));
                    double t = mesh.t().at(Math.floorDiv(node, mesh.x().steps() + 1));
                    return Equation.at(problem, r, x, t).weights(mesh);
                })))
                .toArray(double[][]::new));
        return Scales.spread(own, Vectors.maxAbs(own), sizes -> {
            double[] terms = weights.times(sizes);
            return Vectors.of(
                    n, s -> Vectors.max(n, r -> weights.get(r, s) > 0 ? SHARE * terms[r] / weights.get(r, s) : 0));
        });
    }

    private static void boundary(Pdae problem, Values grid, double[] sizes, Findings findings) {
        Axis x = grid.mesh.x();
        Axis t = grid.mesh.t();
        IntToDoubleFunction bottom =
                i -> Scales.distance(grid.at(i, 0), Expression.valuesAt(problem.initial(), x.at(i), t.from()), sizes);
        IntToDoubleFunction left =
                j -> Scales.distance(grid.at(0, j), Expression.valuesAt(problem.boundary(), x.from(), t.at(j)), sizes);
        String where = " at nx = " + x.steps();
        findings.atMost(
                BOUNDARY,
                Vectors.max(x.steps(), i -> bottom.applyAsDouble(i + 1)),
                EXACT,
                () -> "the bottom edge" + where);
        findings.atMost(
                BOUNDARY, Vectors.max(t.steps(), j -> left.applyAsDouble(j + 1)), EXACT, () -> "the left edge" + where);
        // The two edges may differ a little at the corner, and either may be copied there.
        findings.atMost(
                BOUNDARY, Math.min(bottom.applyAsDouble(0), left.applyAsDouble(0)), EXACT, () -> "the corner" + where);
    }

    /** The worst equation's largest sum of box residuals over a rectangle from the corner, relative to its terms. */
    private static double residual(Pdae problem, Values grid, double[] sizes) {
        Mesh mesh = grid.mesh;
        return Vectors.max(problem.size(), r -> {
            double[] rectangles = new double[mesh.x().steps()];
            double largest = 0;
            double terms = Scales.TINY;
            for (int j = 0; j < mesh.t().steps(); j++) {
                double strip = 0;
                for (int i = 0; i < rectangles.length; i++) {
                    Equation equation = Equation.at(
                            problem, r, mesh.x().at(i + 0.5), mesh.t().at(j + 0.5));
                    strip += equation.residual(grid, i, j);
                    rectangles[i] += strip;
                    largest = Math.max(largest, Math.abs(rectangles[i]));
                    terms += Vectors.dot(equation.weights(mesh), sizes) + Math.abs(equation.f);
                }
            }
            return Double.isFinite(terms) ? largest / terms : Double.NaN;
        });
    }

    private static boolean isDefinedAtCentres(Pdae problem, Mesh mesh) {
        Mesh centres = new Mesh(centres(mesh.x()), centres(mesh.t()));
        return Stream.of(problem.a(), problem.b(), problem.c(), List.of(problem.f()))
                .flatMap(List::stream)
                .allMatch(row -> Sampling.of(row, centres).isFinite());
    }

    private static Axis centres(Axis axis) {
        return new Axis(axis.at(0.5), axis.at(axis.steps() - 0.5), axis.steps() - 1);
    }

    private static Refinement refinement(List<Values> grids, double[] sizes) {
        int last = grids.size() - 1;
        return new Refinement(
                Vectors.of(last, l -> grids.get(l).changeTo(grids.get(l + 1), sizes)),
                grids.get(last - 1).roughness(sizes),
                List.of(
                        grids.stream().mapToInt(grid -> grid.mesh.x().steps()).toArray(),
                        grids.stream().mapToInt(grid -> grid.mesh.t().steps()).toArray()));
    }

    /**
     * Where the two edges disagree in a derivative at the corner, a kink runs from there. Schemes smear it at once, so
     * that its roughness is small beside their error; but that roughness falls slowly.
     */
    private static Optional<String> excuse(Case<Pdae> given, List<Values> grids, double[] sizes) {
        if (given.tags().contains("nilpotent")) {
            return Optional.of("a nilpotent block differentiates the error");
        }
        Values coarse = grids.get(grids.size() - 2);
        Values fine = grids.get(grids.size() - 1);
        double ratio = Math.min(
                (double) fine.mesh.x().steps() / coarse.mesh.x().steps(),
                (double) fine.mesh.t().steps() / coarse.mesh.t().steps());
        return fine.roughness(sizes) > Math.max(EXACT, coarse.roughness(sizes) / Math.pow(ratio, SMOOTH_FALL))
                ? Optional.of("the solution has a kink")
                : Optional.empty();
    }

    /** How far a grid is from the bilinear interpolant of the one before. Unlike the residual, it sees a chequerboard. */
    private static double change(Values coarse, Values fine, double[] sizes) {
        int width = fine.mesh.x().steps() + 1;
        int perX = fine.mesh.x().steps() / coarse.mesh.x().steps();
        int perT = fine.mesh.t().steps() / coarse.mesh.t().steps();
        return Vectors.max(fine.u.length, node -> {
            int column = node % width;
            int row = node / width;
            int i = Math.min(column / perX, coarse.mesh.x().steps() - 1);
            int j = Math.min(row / perT, coarse.mesh.t().steps() - 1);
            double across = (double) column / perX - i;
            double[] below = between(coarse.at(i, j), coarse.at(i + 1, j), across);
            double[] above = between(coarse.at(i, j + 1), coarse.at(i + 1, j + 1), across);
            return Scales.distance(fine.u[node], between(below, above, (double) row / perT - j), sizes);
        });
    }

    private static double[] between(double[] from, double[] to, double share) {
        return Vectors.of(from.length, s -> (1 - share) * from[s] + share * to[s]);
    }

    private static double error(Values grid, List<Expression> exact, double[] sizes) {
        double[][] u = Sampling.columns(Sampling.of(exact, grid.mesh));
        return Vectors.max(u.length, node -> Scales.distance(grid.u[node], u[node], sizes));
    }

    /** One row of A, B, C and f at a point. */
    private record Equation(double[] a, double[] b, double[] c, double f) {
        static Equation at(Pdae problem, int r, double x, double t) {
            return new Equation(
                    Expression.valuesAt(problem.a().get(r), x, t),
                    Expression.valuesAt(problem.b().get(r), x, t),
                    Expression.valuesAt(problem.c().get(r), x, t),
                    problem.f().get(r).at(x, t));
        }

        /** The size of the terms that a unit of each unknown makes, if it varies once over the rectangle. */
        double[] weights(Mesh mesh) {
            double height = mesh.t().to() - mesh.t().from();
            double width = mesh.x().to() - mesh.x().from();
            return Vectors.of(a.length, s -> Math.abs(a[s]) / height + Math.abs(b[s]) / width + Math.abs(c[s]));
        }

        /** The residual of the box scheme in a cell. */
        double residual(Values grid, int i, int j) {
            double sum = -f;
            for (int s = 0; s < a.length; s++) {
                double rising = grid.at(i + 1, j + 1)[s] - grid.at(i, j)[s];
                double falling = grid.at(i, j + 1)[s] - grid.at(i + 1, j)[s];
                double mean =
                        (grid.at(i, j)[s] + grid.at(i + 1, j)[s] + grid.at(i, j + 1)[s] + grid.at(i + 1, j + 1)[s]) / 4;
                sum += a[s] * (rising + falling) / (2 * grid.mesh.t().step())
                        + b[s] * (rising - falling) / (2 * grid.mesh.x().step())
                        + c[s] * mean;
            }
            return sum;
        }
    }
}
