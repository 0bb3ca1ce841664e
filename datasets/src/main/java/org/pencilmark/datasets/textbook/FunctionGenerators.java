package org.pencilmark.datasets.textbook;

import static org.pencilmark.datasets.Level.EXTREME;
import static org.pencilmark.datasets.Level.HARD;
import static org.pencilmark.datasets.Level.ORDINARY;
import static org.pencilmark.datasets.textbook.Models.generator;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixFunction.Name;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The generators and the benchmark set of {@code matrix-function}. */
final class FunctionGenerators {
    private static final Generator<MatrixFunction> SIGN = generator(
            "sign",
            ORDINARY,
            "Chosen eigenvalues on both sides of the imaginary axis, with a tolerance at times",
            draw -> sign(draw, 1.2, draw.coin()));
    private static final Generator<MatrixFunction> ROOT = generator(
            "sqrt",
            ORDINARY,
            "The square of a matrix with its eigenvalues in the right half plane",
            draw -> root(draw, 0.1, 1.3));
    private static final Generator<MatrixFunction> DEFINITE = generator(
            "definite",
            ORDINARY,
            "The root of a Hermitian positive definite matrix",
            draw -> definite(draw, draw.severity(2, 100)));

    static final List<Generator<MatrixFunction>> ALL = List.of(
            SIGN,
            ROOT,
            DEFINITE,
            generator(
                            "defective",
                            HARD,
                            "Hidden Jordan blocks, on which a sum over eigenvectors fails",
                            FunctionGenerators::defective)
                    .sizes(2, 6),
            generator(
                    "near-cut",
                    HARD,
                    "Eigenvalues within an angle of 1e-2 to 1e-5 of where the function jumps",
                    FunctionGenerators::nearCut),
            generator(
                    "ill-conditioned",
                    HARD,
                    "The root of a definite matrix of condition up to 1e9",
                    draw -> definite(draw, Models.harsh(draw))),
            generator(
                            "on-cut",
                            HARD,
                            "An integer matrix with an eigenvalue at which the function is not defined",
                            FunctionGenerators::onCut)
                    .sizes(2, 6),
            generator(
                    "scaled",
                    HARD,
                    "Entries near 2^-100 or 2^100: catches absolute thresholds",
                    draw -> scaled(draw, HARD)),
            generator("near-overflow", EXTREME, "Entries near 2^-960 or 2^960", draw -> scaled(draw, EXTREME)));

    static final List<Benchmark<MatrixFunction>> BENCHMARKS = Models.benchmarks(
                    List.of(SIGN, ROOT, DEFINITE), 10, 15, 20, 30, 40, 50, 60, 80, 100, 150)
            .toList();

    private FunctionGenerators() {}

    private static Case<MatrixFunction> of(MatrixFunction problem) {
        return Models.described(Case.of(MatrixFunction.KIND, problem), problem.a());
    }

    private static Matrix rightHalfPlane(Draw draw, int n, double leastAngle, double mostAngle) {
        return n == 0
                ? Matrices.zeros(0, 0)
                : Models.withModuli(draw, Vectors.of(n, i -> draw.uniform(0.5, 3)), leastAngle, mostAngle);
    }

    /** A problem and its answer, under one similarity. */
    private static Case<MatrixFunction> hidden(
            Draw draw, Matrix form, Matrix value, UnaryOperator<MatrixFunction> asked, Name name) {
        Matrix s = draw.conditioned(form.rows(), 5, Models.complex(draw));
        Matrix inverse = Lu.of(s).inverse();
        return of(asked.apply(new MatrixFunction(product(s, form, inverse), name)))
                .expecting(new FunctionExpected(product(s, value, inverse)));
    }

    private static Case<MatrixFunction> sign(Draw draw, double angle, boolean tolerant) {
        int left = draw.integer(0, draw.size());
        double least = angle > 1.5 ? angle : 0.1;
        Matrix form = Matrices.blockDiagonal(
                rightHalfPlane(draw, left, least, angle).negate(),
                rightHalfPlane(draw, draw.size() - left, least, angle));
        Matrix signs = Matrices.diagonal(Vectors.of(draw.size(), i -> i < left ? -1 : 1));
        return hidden(
                draw, form, signs, problem -> tolerant ? problem.withTolerance(Models.TOLERANCE) : problem, Name.SIGN);
    }

    private static Case<MatrixFunction> root(Draw draw, double leastAngle, double mostAngle) {
        Matrix root = rightHalfPlane(draw, draw.size(), leastAngle, mostAngle);
        return hidden(draw, product(root, root), root, problem -> problem, Name.SQRT);
    }

    private static Case<MatrixFunction> definite(Draw draw, double condition) {
        return of(new MatrixFunction(Models.definite(draw, condition), Name.SQRT));
    }

    private static Case<MatrixFunction> nearCut(Draw draw) {
        double angle = Math.PI / 2 - Draw.powerOfTen(-draw.severity(2, 5));
        return draw.coin() ? sign(draw, angle, false) : root(draw, angle, angle);
    }

    private static Case<MatrixFunction> defective(Draw draw) {
        int n = draw.size();
        Draw.Unimodular s = draw.unimodular(n);

        if (draw.coin()) {
            Matrix root = s.similar(Gallery.jordanBlock(n, draw.integer(1, 3)));
            return of(new MatrixFunction(product(root, root), Name.SQRT)).expecting(new FunctionExpected(root));
        }
        int left = draw.integer(1, n - 1);
        Matrix form = Matrices.blockDiagonal(Gallery.jordanBlock(left, -2), Gallery.jordanBlock(n - left, 1));
        return of(new MatrixFunction(s.similar(form), Name.SIGN))
                .expecting(new FunctionExpected(s.similar(Matrices.diagonal(Vectors.of(n, i -> i < left ? -1 : 1)))));
    }

    private static Case<MatrixFunction> onCut(Draw draw) {
        Name name = draw.coin() ? Name.SIGN : Name.SQRT;
        double w = draw.integer(0, 2);
        Matrix block =
                name == Name.SIGN ? Matrix.ofRows(new double[] {0, w}, new double[] {-w, 0}) : Matrices.diagonal(-w, 1);
        Draw.Unimodular s = draw.unimodular(draw.size());
        Matrix form =
                Matrices.blockDiagonal(block, Matrices.identity(draw.size() - 2).times(2));
        return of(new MatrixFunction(s.similar(form), name))
                .tagged("unsolvable")
                .expecting(Status.NO_SOLUTION);
    }

    private static Case<MatrixFunction> scaled(Draw draw, Level level) {
        boolean sign = draw.coin();
        Case<MatrixFunction> plain = sign ? sign(draw, 1.2, false) : root(draw, 0.1, 1.3);
        int exponent = Models.exponent(draw, level);
        Matrix f = plain.expected(FunctionExpected.class).orElseThrow().f();
        return plain.withProblem(plain.problem().withMatrix(plain.problem().a().scalb(exponent)))
                .expecting(new FunctionExpected(sign ? f : f.scalb(exponent / 2)));
    }
}
