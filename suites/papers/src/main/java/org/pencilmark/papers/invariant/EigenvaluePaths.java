package org.pencilmark.papers.invariant;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.invariant.Pipe;
import org.pencilmark.datasets.invariant.Wave;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Tall;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.invariant.Continuation;
import org.pencilmark.reports.Figure;

/** The continuations of Beyn and Thümmler, with plots of the eigenvalues against s. */
final class EigenvaluePaths {
    private static final double[] WAVE_COLLISIONS = {0.5792844, 0.7755083, 0.9664967};
    private static final double FLUTTER = 9.18915;

    private EigenvaluePaths() {}

    /** The group at each station, from right to left. */
    private record Paths(double[] s, List<List<Complex>> groups, double[] collisions) {
        static Paths of(InvariantPairPath problem) {
            InvariantPairPath.Solution path = new Continuation(Continuation.Method.ARCLENGTH_BARTELS_STEWART)
                    .solve(problem)
                    .orElseThrow();
            return new Paths(
                    problem.s(),
                    path.lambda().stream()
                            .map(l -> Schur.valuesOf(l).stream()
                                    .sorted(Comparator.comparingDouble(z -> -z.re()))
                                    .toList())
                            .toList(),
                    requireNonNull(path.collisions()));
        }

        /** Where the rightmost member first crosses the imaginary axis, by interpolation between stations. */
        double onset() {
            int i = IntStream.range(1, s.length)
                    .filter(station -> rightmost(station) > 0)
                    .findFirst()
                    .orElseThrow();
            return s[i] - (s[i] - s[i - 1]) * rightmost(i) / (rightmost(i) - rightmost(i - 1));
        }

        private double rightmost(int station) {
            return groups.get(station).get(0).re();
        }

        long reals(int station) {
            return groups.get(station).stream().filter(Complex::isReal).count();
        }

        /** One part of every member, with the real eigenvalues and the complex ones as two series. */
        Figure figure(String title, String label, ToDoubleFunction<Complex> part) {
            return new Figure(
                    title,
                    Figure.Axis.linear("s"),
                    Figure.Axis.linear(label),
                    List.of(series("real", Complex::isReal, part), series("complex", z -> !z.isReal(), part)));
        }

        private Figure.Series series(String name, Predicate<Complex> chosen, ToDoubleFunction<Complex> part) {
            DoubleStream.Builder x = DoubleStream.builder();
            DoubleStream.Builder y = DoubleStream.builder();
            for (int i = 0; i < s.length; i++) {
                for (Complex z : groups.get(i).stream().filter(chosen).toList()) {
                    x.add(s[i]);
                    y.add(part.applyAsDouble(z));
                }
            }
            return Figure.Series.points(name, x.build().toArray(), y.build().toArray());
        }
    }

    static void pipe(Notebook notebook) {
        double[] s = Vectors.of(57, i -> i / 4.0);
        Paths paths = Paths.of(Pipe.of(100, s));
        double roughly = paths.onset();
        double onset = Paths.of(Pipe.of(
                        100,
                        DoubleStream.concat(
                                        DoubleStream.of(0),
                                        IntStream.rangeClosed(-8, 8).mapToDouble(i -> roughly + 0.004 * i))
                                .toArray()))
                .onset();
        notebook.compare("unstable from s", "about 9.2", onset, Math.abs(onset - 9.2) < 0.05);
        notebook.compare(
                "the same, to more digits",
                FLUTTER + " (*)",
                String.format(Locale.ROOT, "%.5f", onset),
                Math.abs(onset - FLUTTER) <= 1e-4);
        notebook.compare("collisions with outsiders", 0, paths.collisions.length, paths.collisions.length == 0);
        long turns = IntStream.range(1, s.length)
                .filter(i -> paths.reals(i) > paths.reals(i - 1))
                .count();
        notebook.compare("pairs that turn real inside the group", 2, turns, turns == 2);
        notebook.plot(
                "pipe-real-parts",
                paths.figure("The pipe's six smallest eigenvalues, 100 modes", "real part", Complex::re));
        notebook.plot(
                "pipe-imaginary-parts",
                paths.figure("The pipe's six smallest eigenvalues, 100 modes", "imaginary part", Complex::im));
        notebook.remark(
                "(*) From an independent program. The paper does not name the boundary conditions; these are clamped and free.");
    }

    static void wave(Notebook notebook) {
        Paths paths = Paths.of(Wave.of(200, Vectors.of(61, i -> i / 40.0)));
        notebook.compare("collisions", 3, paths.collisions.length, paths.collisions.length == 3);
        int rank = paths.groups.get(paths.groups.size() - 1).size();
        notebook.compare("final rank", 7, rank, rank == 7);
        for (int i = 0; i < Math.min(paths.collisions.length, WAVE_COLLISIONS.length); i++) {
            notebook.compare(
                    "collision " + (i + 1) + " at s",
                    WAVE_COLLISIONS[i] + " (*)",
                    String.format(Locale.ROOT, "%.7f", paths.collisions[i]),
                    Math.abs(paths.collisions[i] - WAVE_COLLISIONS[i]) <= 1e-6);
        }
        double gap = linearizationGap();
        notebook.compare(
                "Newton's step on the linearization is the same but for H D (Proposition 2.4)",
                "identity",
                gap,
                gap <= 1e-10);
        notebook.plot(
                "wave-real-parts", paths.figure("The wave's rightmost eigenvalues, m = 200", "real part", Complex::re));
        notebook.plot(
                "wave-imaginary-parts",
                paths.figure("The wave's rightmost eigenvalues, m = 200", "imaginary part", Complex::im));
        notebook.remark(
                "(*) From an independent program. The paper omits the parameter mu of the reaction; here it is 1/4.");
    }

    /**
     * Takes one Newton step on a random quadratic, and one on its linearization Y = X L, A Y L + B Y + C X = 0. The new X
     * and L must agree, and the new Y must fall short of the new X L by H D.
     */
    private static double linearizationGap() {
        int m = 4;
        int k = 2;
        Draw draw = new Draw(Recipe.of(m, 1));
        Matrix a = draw.gaussian(m, m);
        Matrix b = draw.gaussian(m, m);
        Matrix c = draw.gaussian(m, m);
        Matrix x = draw.gaussian(m, k);
        Matrix l = draw.gaussian(k, k);
        Matrix y = product(x, l);
        BinaryOperator<Matrix> normalization =
                (u, v) -> adjointProduct(x, u.minus(x)).plus(adjointProduct(y, v.minus(y)));
        Matrix direct = newtonStep(Matrices.stacked(x, l), unknown -> {
            Matrix u = Tall.rows(unknown, 0, m);
            Matrix w = Tall.rows(unknown, m, m + k);
            return Matrices.stacked(
                    product(a, u, w, w).plus(product(b, u, w)).plus(product(c, u)),
                    normalization.apply(u, product(u, w)));
        });
        Matrix linearized = newtonStep(Matrices.stacked(x, l, y), unknown -> {
            Matrix u = Tall.rows(unknown, 0, m);
            Matrix w = Tall.rows(unknown, m, m + k);
            Matrix v = Tall.rows(unknown, m + k, 2 * m + k);
            return Matrices.stacked(
                    product(a, v, w).plus(product(b, v)).plus(product(c, u)),
                    normalization.apply(u, v),
                    product(u, w).minus(v));
        });
        Matrix newX = Tall.rows(direct, 0, m);
        Matrix newL = Tall.rows(direct, m, m + k);
        return linearized
                        .minus(Matrices.stacked(
                                direct, product(newX, newL).minus(product(newX.minus(x), newL.minus(l)))))
                        .maxAbs()
                / direct.maxAbs();
    }

    /** The next iterate for a real polynomial equation, with the Jacobian by complex steps. */
    private static Matrix newtonStep(Matrix at, UnaryOperator<Matrix> equation) {
        double tiny = 0x1p-100;
        Matrix jacobian = Matrices.sideBySide(IntStream.range(0, at.rows() * at.cols())
                .mapToObj(entry -> Matrix.complex(
                        at, Matrix.of(at.rows(), at.cols(), (i, j) -> i + j * at.rows() == entry ? tiny : 0)))
                .map(moved -> Matrix.columnOf(
                        equation.apply(moved).imaginaryPart().dividedBy(tiny).toColumnMajor()))
                .toList());
        return at.minus(Matrix.ofColumnMajor(
                at.rows(), at.cols(), Lu.of(jacobian).solve(equation.apply(at).toColumnMajor())));
    }
}
