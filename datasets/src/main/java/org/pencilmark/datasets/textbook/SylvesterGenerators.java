package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.api.textbook.SylvesterEquation.Form;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.SylvesterOperator;

/** The generators and the benchmark set of {@code sylvester}. Right sides are computed from a chosen X. */
final class SylvesterGenerators {
    private static final Generator<SylvesterEquation> CONTINUOUS = generator(
            "continuous",
            ORDINARY,
            "Gaussian A and B, whose real Schur forms have 2 x 2 blocks",
            draw -> gaussian(draw, Form.CONTINUOUS));
    private static final Generator<SylvesterEquation> DISCRETE =
            generator("discrete", ORDINARY, "The same for the discrete form", draw -> gaussian(draw, Form.DISCRETE));
    private static final Generator<SylvesterEquation> GENERALIZED = generator(
            "generalized",
            ORDINARY,
            "Four Gaussian coefficients, of which C is singular at times",
            SylvesterGenerators::generalized);
    private static final Generator<SylvesterEquation> LYAPUNOV = generator(
            "lyapunov",
            ORDINARY,
            "A stable Lyapunov equation, continuous or discrete, with a fine or coarse tolerance",
            SylvesterGenerators::lyapunov);
    private static final Generator<SylvesterEquation> SPLIT = generator(
            "split-moduli",
            ORDINARY,
            "One matrix has larger eigenvalues than the other, for the fixed-point iteration",
            SylvesterGenerators::split);

    static final List<Generator<SylvesterEquation>> ALL = Stream.of(
                    CONTINUOUS,
                    DISCRETE,
                    GENERALIZED,
                    LYAPUNOV,
                    SPLIT,
                    generator(
                            "defective",
                            HARD,
                            "A and B are hidden Jordan blocks",
                            draw -> jordan(draw, draw.integer(1, 3))),
                    generator(
                            "nearly-singular",
                            HARD,
                            "An eigenvalue of A is within 1e-4 to 1e-9 of one of -B",
                            SylvesterGenerators::nearlySingular),
                    generator(
                            "singular",
                            HARD,
                            "Integer matrices for which A and -B share an eigenvalue",
                            draw -> jordan(draw, 0)),
                    generator(
                            "scaled",
                            HARD,
                            "Entries near 2^-100 or 2^100: catches absolute thresholds",
                            draw -> scaled(draw, HARD)),
                    generator("near-overflow", EXTREME, "Entries near 2^-960 or 2^960", draw -> scaled(draw, EXTREME)))
            .map(generator -> generator.sizes(1, 5))
            .toList();

    static final List<Benchmark<SylvesterEquation>> BENCHMARKS = Models.benchmarks(
                    List.of(CONTINUOUS, DISCRETE, GENERALIZED, LYAPUNOV, SPLIT), 15, 20, 30, 45, 60, 100)
            .toList();

    private SylvesterGenerators() {}

    private static SylvesterEquation homogeneous(Matrix a, Matrix b, Form form) {
        return new SylvesterEquation(a, b, Matrices.zeros(a.rows(), b.rows()), form);
    }

    private static Case<SylvesterEquation> planted(Draw draw, SylvesterEquation equation) {
        Matrix x = draw.gaussian(equation.a().rows(), equation.b().rows(), !equation.isReal());
        return planted(draw, equation, x, SylvesterOperator.of(equation).apply(x));
    }

    private static Case<SylvesterEquation> planted(Draw draw, SylvesterEquation equation, Matrix x, Matrix side) {
        Case<SylvesterEquation> built = Case.of(SylvesterEquation.KIND, equation.map(a -> a, b -> b, zero -> side));
        SylvesterOperator operator = SylvesterOperator.of(equation);
        if (!operator.isSmall()) {
            return built;
        }
        double condition = operator.condition();
        draw.assume(condition < 1e11);
        return built.taggedIf(condition <= 200, "well-conditioned").expecting(new SylvesterExpected(x));
    }

    private static Case<SylvesterEquation> gaussian(Draw draw, Form form) {
        int n = draw.size();
        int m = Models.side(draw);
        boolean complex = Models.complex(draw);
        SylvesterEquation equation = homogeneous(draw.gaussian(n, n, complex), draw.gaussian(m, m, complex), form);
        return planted(draw, draw.coin() ? equation : equation.transposed());
    }

    private static Case<SylvesterEquation> generalized(Draw draw) {
        int n = draw.size();
        int m = Models.side(draw);
        boolean complex = Models.complex(draw);
        Matrix c = draw.coin() ? draw.gaussian(n, n, complex) : Models.ofRank(draw, n, n, n - 1);
        SylvesterEquation equation = SylvesterEquation.generalized(
                draw.gaussian(n, n, complex),
                draw.gaussian(m, m, complex),
                c,
                draw.gaussian(m, m, complex),
                Matrices.zeros(n, m));
        return planted(draw, draw.coin() ? equation : equation.withTolerance(Models.TOLERANCE));
    }

    private static Matrix withModuli(Draw draw, int n, double least, double most, double leastAngle, boolean complex) {
        double[] moduli = Vectors.of(n, i -> draw.uniform(least, most));
        return Models.similar(draw, Models.withModuli(draw, moduli, leastAngle, 3), complex);
    }

    private static Case<SylvesterEquation> lyapunov(Draw draw) {
        int n = draw.size();
        boolean complex = Models.complex(draw);
        boolean discrete = draw.coin();
        Matrix a = discrete ? withModuli(draw, n, 0.1, 0.9, 0.1, complex) : withModuli(draw, n, 0.5, 2, 2, complex);
        SylvesterEquation equation = homogeneous(a, a.adjoint(), discrete ? Form.DISCRETE : Form.CONTINUOUS)
                .withTolerance(discrete || draw.coin() ? Models.TOLERANCE : 0.01);
        Matrix x = Definiteness.hermitianPart(draw.gaussian(n, n, complex));
        Case<SylvesterEquation> built = planted(
                        draw,
                        equation,
                        x,
                        Definiteness.hermitianPart(
                                SylvesterOperator.of(equation).apply(x)))
                .tagged("stable");
        return equation.limit() < 0.01 ? built : built.withoutExpected();
    }

    private static Case<SylvesterEquation> split(Draw draw) {
        boolean complex = Models.complex(draw);
        SylvesterEquation equation = homogeneous(
                        withModuli(draw, draw.size(), 2, 4, 0.1, complex),
                        withModuli(draw, Models.side(draw), 0.2, 1.5, 0.1, complex),
                        Form.CONTINUOUS)
                .withTolerance(Models.TOLERANCE);
        return planted(draw, draw.coin() ? equation : equation.transposed()).tagged("split-moduli");
    }

    private static Matrix hiddenBlock(Draw draw, int n, int eigenvalue) {
        return draw.unimodular(n).similar(Gallery.jordanBlock(n, eigenvalue));
    }

    /** The eigenvalues of A and -B are a gap apart. */
    private static Case<SylvesterEquation> jordan(Draw draw, int gap) {
        int eigenvalue = draw.integer(-2, 2);
        Matrix a = hiddenBlock(draw, draw.size(), eigenvalue);
        Matrix b = hiddenBlock(draw, Models.side(draw), gap - eigenvalue);
        return gap != 0
                ? planted(draw, homogeneous(a, b, Form.CONTINUOUS))
                : Case.of(
                                SylvesterEquation.KIND,
                                new SylvesterEquation(a, b, draw.integers(a.rows(), b.rows(), 3), Form.CONTINUOUS))
                        .tagged("unsolvable")
                        .expecting(Status.NO_SOLUTION);
    }

    private static Case<SylvesterEquation> nearlySingular(Draw draw) {
        double gap = 1 / Models.harsh(draw);
        boolean complex = Models.complex(draw);
        Matrix a = Matrices.diagonal(Vectors.of(draw.size(), i -> i + 1));
        Matrix b = Matrices.diagonal(Vectors.of(Models.side(draw), i -> i == 0 ? gap - 1 : i));
        return planted(
                draw, homogeneous(Models.similar(draw, a, complex), Models.similar(draw, b, complex), Form.CONTINUOUS));
    }

    /** A discrete equation keeps its solution if A grows as B shrinks. */
    private static Case<SylvesterEquation> scaled(Draw draw, Level level) {
        Case<SylvesterEquation> plain =
                draw.oneOf(List.of(CONTINUOUS, DISCRETE, GENERALIZED)).builder().apply(draw);
        int exponent = Models.exponent(draw, level);
        Form form = plain.problem().form();
        int right = form == Form.CONTINUOUS ? exponent : form == Form.DISCRETE ? -exponent : 0;
        return plain.withProblem(plain.problem()
                        .map(
                                a -> a.scalb(exponent),
                                b -> b.scalb(right),
                                side -> side.scalb(form == Form.DISCRETE ? 0 : exponent)))
                .expecting(plain.expected().orElseThrow());
    }
}
