package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;
import static org.pencilmark.linalg.Blas.adjointProduct;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Form;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark sets of {@code factorization}. */
final class FactorizationGenerators {
    private static final List<Form> FORMS = List.of(Form.values());
    private static final List<Form> GENERAL =
            FORMS.stream().filter(form -> form != Form.CHOLESKY).toList();

    private static final List<Generator<Factorization>> PLAIN = FORMS.stream()
            .map(form -> generator(
                    name(form),
                    ORDINARY,
                    "The form " + name(form) + " of a random matrix",
                    draw -> of(random(draw, form), form)))
            .toList();

    static final List<Generator<Factorization>> ALL = Stream.concat(
                    PLAIN.stream(),
                    Stream.of(
                            generator(
                                    "block-qr",
                                    ORDINARY,
                                    "A well-conditioned matrix, blocks of 1 to 3, and a tolerance",
                                    draw -> of(new Factorization(
                                                    Models.mild(draw, Models.complex(draw))
                                                            .columns(0, Models.side(draw)),
                                                    Form.QR)
                                            .withBlock(draw.integer(1, 3))
                                            .withTolerance(Models.TOLERANCE))),
                            generator(
                                    "dominant",
                                    ORDINARY,
                                    "LU of a diagonally dominant matrix",
                                    draw -> of(Models.dominant(draw), Form.LU)),
                            generator(
                                            "first-pivot",
                                            ORDINARY,
                                            "The first entry is 0 or 1e-18: catches missing exchanges, and sign(0) = 0",
                                            draw -> of(
                                                    Models.badFirstPivot(draw),
                                                    draw.oneOf(List.of(Form.LU, Form.QR, Form.BIDIAGONAL))))
                                    .sizes(2, 7),
                            generator(
                                    "hermitian",
                                    ORDINARY,
                                    "The Hessenberg or Schur form of a Hermitian matrix",
                                    draw -> of(
                                            Models.hermitian(draw, draw.gaussians(draw.size())),
                                            draw.coin() ? Form.HESSENBERG : Form.SCHUR)),
                            generator(
                                    "separated",
                                    ORDINARY,
                                    "The Schur form at distinct moduli, with a tolerance",
                                    FactorizationGenerators::separated),
                            generator(
                                    "reduced",
                                    ORDINARY,
                                    "Input that is triangular, Hessenberg or bidiagonal already",
                                    FactorizationGenerators::reduced),
                            generator(
                                    "permutation",
                                    HARD,
                                    "The Schur form of a permutation, on which plain shifts stand still",
                                    draw -> of(
                                                    Matrices.identity(draw.size())
                                                            .selectRows(draw.permutation(draw.size())),
                                                    Form.SCHUR)
                                            .tagged("diagonalizable")),
                            generator(
                                    "defective",
                                    HARD,
                                    "The Schur form of a hidden Jordan block",
                                    FactorizationGenerators::defective),
                            generator(
                                    "ill-conditioned",
                                    HARD,
                                    "A condition number up to 1e9: catches Gram-Schmidt",
                                    FactorizationGenerators::illConditioned),
                            generator(
                                    "low-rank",
                                    HARD,
                                    "An integer matrix of deficient rank",
                                    FactorizationGenerators::lowRank),
                            generator(
                                            "graded",
                                            HARD,
                                            "Columns scaled down to 2^-70: catches errors that hide behind a large column",
                                            FactorizationGenerators::graded)
                                    .sizes(2, 7),
                            generator(
                                    "scaled",
                                    HARD,
                                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                                    draw -> scaled(draw, HARD)),
                            generator(
                                    "near-overflow",
                                    EXTREME,
                                    "Entries near 2^-960 or 2^960",
                                    draw -> scaled(draw, EXTREME))))
            .toList();

    static final List<Benchmark<Factorization>> BENCHMARKS = Stream.concat(
                    Models.benchmarks(PLAIN, 10, 20, 40, 70, 100),
                    Stream.of(Form.QR, Form.LU, Form.CHOLESKY, Form.HESSENBERG, Form.SCHUR)
                            .map(FactorizationGenerators::large))
            .toList();

    private FactorizationGenerators() {}

    private static String name(Form form) {
        return form.name().toLowerCase(Locale.ROOT);
    }

    private static Benchmark<Factorization> large(Form form) {
        int n = 500;
        return Benchmark.of(name(form) + "-" + n, () -> {
                    Draw draw = new Draw(Recipe.of(n, 1));
                    return of(form == Form.CHOLESKY ? Models.definite(draw, 100) : draw.gaussian(n, n), form);
                })
                .in("speed");
    }

    private static Case<Factorization> of(Matrix a, Form form) {
        return of(new Factorization(a, form));
    }

    private static Case<Factorization> of(Factorization problem) {
        return Models.described(Case.of(Factorization.KIND, problem), problem.a());
    }

    private static Matrix random(Draw draw, Form form) {
        int n = draw.size();
        return switch (form) {
            case QR -> draw.eitherWay(draw.gaussian(n, Models.side(draw), Models.complex(draw)));
            case BIDIAGONAL -> draw.gaussian(n, Models.side(draw), Models.complex(draw));
            case CHOLESKY -> Models.definite(draw, draw.severity(2, 100));
            case LU, HESSENBERG, SCHUR -> draw.gaussian(n, n, Models.complex(draw));
        };
    }

    private static Case<Factorization> separated(Draw draw) {
        Matrix d = Models.withModuli(draw, Vectors.of(draw.size(), i -> StrictMath.pow(0.7, i)), 0.3, 2.8);
        return of(new Factorization(Models.similar(draw, d, false), Form.SCHUR).withTolerance(Models.TOLERANCE))
                .tagged("separated", "diagonalizable");
    }

    private static Case<Factorization> reduced(Draw draw) {
        int below = draw.integer(0, 1);
        int above = draw.oneOf(List.of(0, 1, draw.size()));
        Matrix a = Matrix.of(
                draw.size(), draw.size(), (i, j) -> i - j <= below && j - i <= above ? draw.integer(-3, 3) : 0);
        return of(a, draw.oneOf(GENERAL));
    }

    private static Case<Factorization> defective(Draw draw) {
        Draw.Unimodular s = draw.unimodular(draw.size());
        return of(s.similar(Gallery.jordanBlock(draw.size(), draw.integer(-2, 2))), Form.SCHUR);
    }

    private static Case<Factorization> illConditioned(Draw draw) {
        Form form = draw.coin() ? Form.QR : draw.oneOf(FORMS);
        if (draw.sometimes()) {
            return of(Gallery.hilbert(draw.size()), form);
        }
        double condition = Models.harsh(draw);
        return of(
                form == Form.CHOLESKY
                        ? Models.definite(draw, condition)
                        : draw.conditioned(draw.size(), condition, Models.complex(draw)),
                form);
    }

    private static Case<Factorization> lowRank(Draw draw) {
        int n = draw.size();
        Form form = draw.oneOf(FORMS);
        Matrix a = Models.ofRank(draw, n, n, draw.integer(0, n - 1));
        return of(form == Form.CHOLESKY ? adjointProduct(a, a) : a, form).tagged("rank-deficient");
    }

    private static Case<Factorization> graded(Draw draw) {
        Form form = draw.oneOf(List.of(Form.QR, Form.LU, Form.CHOLESKY));
        Matrix plain = random(draw, form);
        double[] factors = Models.grading(draw, plain.cols());
        Matrix a = plain.scaleColumns(factors);
        return of(form == Form.CHOLESKY ? a.scaleRows(factors) : a, form)
                .tagged("badly-scaled")
                .taggedIf(form == Form.CHOLESKY, "positive-definite");
    }

    private static Case<Factorization> scaled(Draw draw, Level level) {
        Form form = draw.oneOf(FORMS);
        return of(random(draw, form).scalb(Models.exponent(draw, level)), form);
    }
}
