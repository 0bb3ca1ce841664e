package org.pencilmark.datasets.textbook;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.Benchmark;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Level;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Cholesky;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.textbook.Singularity;
import org.pencilmark.linalg.textbook.Truncation;

/** The random matrices of the textbook generators, and the tags that are true of them. A third are complex. */
final class Models {
    /** The tolerance of the cases that iterative methods are judged on. */
    static final double TOLERANCE = 1e-10;

    private Models() {}

    /** A generator of sizes 1 to 7 that takes a share of the tries. */
    static <P extends Problem> Generator<P> generator(
            String name, Level level, String description, Function<Draw, Case<P>> builder) {
        return Generator.of(name, level, description, builder).sizes(1, 7).costing(4);
    }

    /** The standard set: each generator at each size. */
    static <P extends Problem> Stream<Benchmark<P>> benchmarks(List<Generator<P>> generators, int... sizes) {
        return generators.stream().flatMap(generator -> generator.benchmarks(sizes).stream());
    }

    /** Large matrices are real, so that every library can be timed on them. */
    static boolean complex(Draw draw) {
        return draw.size() < 10 && draw.integer(0, 2) == 0;
    }

    /** A second size: from half of the size up to all of it. */
    static int side(Draw draw) {
        return draw.integer((draw.size() + 1) / 2, draw.size());
    }

    /** A square matrix whose condition number is between 2 and 100. */
    static Matrix mild(Draw draw, boolean complex) {
        return draw.conditioned(draw.size(), draw.severity(2, 100), complex);
    }

    /** A condition number from 1e4 to 1e9, which stays clear of the cut of the rank. */
    static double harsh(Draw draw) {
        return Draw.powerOfTen(draw.severity(4, 9));
    }

    /** U diag(s) V*, with values that fall geometrically from 1 to 1 / condition, and its pseudoinverse. */
    record Planted(Matrix a, Matrix pseudoinverse) {}

    static Planted planted(Draw draw, int rows, int cols, int rank, double condition) {
        boolean complex = complex(draw);
        Matrix u = draw.unitary(rows, complex).columns(0, rank);
        Matrix v = draw.unitary(cols, complex).columns(0, rank);
        double[] s = Draw.grading(rank, StrictMath.log10(condition));
        return new Planted(
                product(u.scaleColumns(s), v.adjoint()),
                product(v.scaleColumns(Vectors.map(s, value -> 1 / value)), u.adjoint()));
    }

    /** Q diag(values) Q*, exactly Hermitian. */
    static Matrix hermitian(Draw draw, double[] values) {
        Matrix q = draw.unitary(values.length, complex(draw));
        return Definiteness.hermitianPart(product(q.scaleColumns(values), q.adjoint()));
    }

    static Matrix definite(Draw draw, double condition) {
        return hermitian(draw, Draw.grading(draw.size(), StrictMath.log10(condition)));
    }

    /** Each diagonal entry is at least 1.25 times the rest of its row. */
    static Matrix dominant(Draw draw) {
        int n = draw.size();
        Matrix a = draw.gaussian(n, n, complex(draw));
        Matrix rest = a.minus(Matrices.diagonal(a.diagonal()));
        double[] sums = rest.abs().times(Vectors.filled(n, 1));
        return rest.plus(Matrices.diagonal(Vectors.map(sums, sum -> draw.sign() * (1.25 * sum + 1))));
    }

    /** Small integers, real or Gaussian. */
    static Matrix integers(Draw draw, int rows, int cols, boolean complex) {
        Matrix re = draw.integers(rows, cols, 3);
        return complex ? Matrix.complex(re, draw.integers(rows, cols, 3)) : re;
    }

    /** A product of thin integer matrices, whose rank is exactly the given one. */
    static Matrix ofRank(Draw draw, int rows, int cols, int rank) {
        boolean complex = complex(draw);
        Matrix a = product(integers(draw, rows, rank, complex), integers(draw, rank, cols, complex));
        draw.assume(Truncation.of(a).cutAt(1e-4).rank() == rank);
        return a;
    }

    /** A well-conditioned matrix whose first entry is 0 or 1e-18. */
    static Matrix badFirstPivot(Draw draw) {
        double first = draw.coin() ? 0 : 1e-18;
        Matrix a = Matrix.of(draw.size(), draw.size(), (i, j) -> i + j == 0 ? first : draw.gaussian());
        draw.assume(Singularity.reciprocalCondition(a) > 1e-4);
        return a;
    }

    /** Powers of two that fall to between 2^-30 and 2^-70, in a random order. */
    static double[] grading(Draw draw, int n) {
        int depth = draw.severity(30, 70);
        return Vectors.select(
                Vectors.of(n, i -> Math.scalb(1.0, -depth * i / Math.max(1, n - 1))), draw.permutation(n));
    }

    /** An even exponent of either sign: up to 100 at the level hard, and 960 at the level extreme. */
    static int exponent(Draw draw, Level level) {
        return 2 * draw.sign() * (level == Level.EXTREME ? draw.severity(300, 480) : draw.severity(20, 50));
    }

    /** A real block diagonal matrix with the given moduli, of which some neighbours become a conjugate pair. */
    static Matrix withModuli(Draw draw, double[] moduli, double leastAngle, double mostAngle) {
        List<Matrix> blocks = new ArrayList<>();
        int done = 0;
        while (done < moduli.length) {
            double angle = draw.uniform(leastAngle, mostAngle);
            double re = moduli[done] * StrictMath.cos(angle);
            double im = moduli[done] * StrictMath.sin(angle);
            Matrix block = done + 1 < moduli.length && draw.coin()
                    ? Matrix.ofRows(new double[] {re, im}, new double[] {-im, re})
                    : Matrix.columnOf(Math.copySign(moduli[done], re));
            blocks.add(block);
            done += block.rows();
        }
        return Matrices.blockDiagonal(blocks);
    }

    /** S D S^-1, for an S whose condition number is 3. */
    static Matrix similar(Draw draw, Matrix d, boolean complex) {
        return Algebra.similar(draw.conditioned(d.rows(), 3, complex), d);
    }

    /** The case with those of the kind's tags on rank and condition that are true of A. */
    static <P extends Problem> Case<P> described(Case<P> given, Matrix a) {
        Matrix unit = Scales.normalized(a);
        double[] s = Svd.values(unit);
        double least = s[s.length - 1];
        boolean full = least > 5 * Truncation.CUT * s[0];
        Stream<String> facts = Stream.of(
                full && a.rows() >= a.cols() ? "full-rank" : "",
                full && 200 * least >= s[0] ? "well-conditioned" : "",
                full && a.isHermitian() && Cholesky.of(unit).isPresent() ? "positive-definite" : "");
        return given.tagged(facts.filter(given.kind().tags().keySet()::contains).toList());
    }
}
