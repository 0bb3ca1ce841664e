package org.pencilmark.datasets.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Orders;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.linalg.polynomial.SolventSpectra;

/**
 * A polynomial that was built from its factors or from its right solvents.
 *
 * @param parts those matrices
 * @param tags what is true of it
 */
record Planted(MatrixPolynomial p, List<Matrix> parts, List<String> tags) {
    static final List<String> SEPARATED = List.of("separated", "dominant-gap", "minimal-gap");

    /** Groups of latent vectors must be this far from dependent, for a tag to hold well within the tolerance. */
    private static final double INDEPENDENT = 0.02;

    /** d matrices whose eigenvalues lie in separate annuli, each of which is a factor smaller than the one before. */
    static List<Matrix> annuli(Draw draw, int degree, double factor, boolean complex) {
        int n = draw.size();
        return IntStream.range(0, degree)
                .mapToObj(k -> {
                    ComplexVector roots = ComplexVector.of(
                            n,
                            i -> (complex ? Complex.polar(1, draw.uniform(-3, 3)) : Complex.of(draw.sign()))
                                    .times(draw.uniform(1, 1.5) * Math.pow(factor, -k)));
                    Matrix s = draw.conditioned(n, 3, complex);
                    return Algebra.similar(s, Matrices.diagonal(roots));
                })
                .toList();
    }

    /** Factors from separate annuli, in dominant order or else in minimal order. */
    static Planted separatedFactors(Draw draw, boolean dominant) {
        boolean complex = draw.coin();
        List<Matrix> factors = new ArrayList<>(annuli(draw, degree(draw), 2, complex));
        if (!dominant) {
            Collections.reverse(factors);
        }
        return ofFactors(leading(draw, complex), factors).separated(draw);
    }

    /** Right solvents from separate annuli, the dominant one first. */
    static Planted separatedSolvents(Draw draw) {
        boolean complex = draw.coin();
        return ofSolvents(draw, leading(draw, complex), annuli(draw, degree(draw), 2, complex))
                .separated(draw);
    }

    static Planted ofFactors(Matrix leading, List<Matrix> factors) {
        return new Planted(MatrixPolynomial.ofFactors(leading, factors), factors, List.of());
    }

    static Planted ofSolvents(Draw draw, Matrix leading, List<Matrix> solvents) {
        int d = solvents.size();
        draw.assume(SolventSpectra.independence(solvents, d) > INDEPENDENT / draw.size());
        Matrix highest = Matrices.sideBySide(
                solvents.stream().map(x -> MatrixPolynomial.powers(x, d).get(d)).toList());
        Matrix lower = Lu.of(MatrixPolynomial.vandermonde(solvents))
                .solveFromRight(highest)
                .negate();
        return new Planted(
                MatrixPolynomial.ofBlockRow(Matrices.sideBySide(product(leading, lower), leading)),
                solvents,
                List.of());
    }

    static int degree(Draw draw) {
        return draw.size() > 5 ? 2 : draw.oneOf(List.of(1, 2, 2, 2, 3, 3, 4));
    }

    static Matrix leading(Draw draw, boolean complex) {
        return draw.coin() ? Matrices.identity(draw.size()) : draw.conditioned(draw.size(), 3, complex);
    }

    static MatrixPolynomial gaussian(Draw draw, int degree) {
        boolean complex = draw.coin();
        return MatrixPolynomial.of(
                degree, k -> k == degree ? leading(draw, complex) : draw.gaussian(draw.size(), draw.size(), complex));
    }

    /** The overdamped chain 5 T + 10 T z + z^2 I, with T = tridiag(-1, 3, -1). */
    static MatrixPolynomial chain(int n) {
        Matrix t = Gallery.tridiagonal(n, -1, 3, -1);
        return new MatrixPolynomial(List.of(t.times(5), t.times(10), Matrices.identity(n)));
    }

    /** U diag(p_1, ..., p_n) W, in which p_1 has the two largest roots. They share a vector, so no solvent has both. */
    static MatrixPolynomial withoutDominantSolvent(Draw draw) {
        int n = draw.size();
        double[] first = Vectors.of(n, i -> i == 0 ? 4 * n : 2 * i);
        double[] second = Vectors.of(n, i -> i == 0 ? -3 * n : 1 - 2 * i);
        Matrix u = draw.unimodular(n).matrix();
        Matrix w = draw.unimodular(n).matrix();
        return MatrixPolynomial.ofFactors(
                        Matrices.identity(n), List.of(Matrices.diagonal(first), Matrices.diagonal(second)))
                .map(c -> product(u, c, w));
    }

    /** 2^norm P(z / 2^variable), whose parts are 2^variable times these. */
    Planted scaled(int variable, int norm) {
        return new Planted(
                MatrixPolynomial.of(p.degree(), k -> p.coefficient(k).scalb(norm - k * variable)),
                parts.stream().map(x -> x.scalb(variable)).toList(),
                Stream.concat(tags.stream(), Stream.of("badly-scaled")).toList());
    }

    /** Scales the variable and the whole by up to 2^bound in all. */
    Planted scaled(Draw draw, int mild, int bound) {
        int reach = draw.severity(mild, bound);
        int variable = draw.sign() * reach / p.degree();
        return scaled(variable, variable * p.degree() / 2 + draw.integer(-reach, reach) / 2);
    }

    /** Makes sure of the factors in both orders, on both sides. Beyond the orders of a check, they are only almost sure. */
    private Planted separated(Draw draw) {
        draw.assume(draw.size() > 8 || (hasFactorsInBothOrders(p) && hasFactorsInBothOrders(p.map(Matrix::transpose))));
        List<Complex> roots = new BalancedPolynomial(p).roots();
        boolean distinct = IntStream.range(0, roots.size())
                .allMatch(i -> roots.stream()
                        .limit(i)
                        .allMatch(z -> z.minus(roots.get(i)).abs()
                                > 0.01 * roots.get(i).abs()));
        return new Planted(
                p,
                parts,
                Stream.concat(SEPARATED.stream(), distinct ? Stream.of("distinct-roots") : Stream.empty())
                        .toList());
    }

    /** k factors hold some k n roots if the first k blocks of their companion vectors are independent. */
    private static boolean hasFactorsInBothOrders(MatrixPolynomial p) {
        int n = p.order();
        int m = n * p.degree();
        Eigen eigen =
                Eigen.of(new BalancedPolynomial(p).scaled().monic().companion().a());
        int[] rising = Orders.ascending(Vectors.of(m, i -> eigen.values().get(i).abs()));
        Matrix vectors = eigen.vectors().selectColumns(rising);
        Predicate<Matrix> independent = block -> Svd.smallest(Norms.withUnitColumns(block))
                > Math.pow(INDEPENDENT, Math.sqrt((double) block.cols() / n));
        return IntStream.rangeClosed(1, p.degree())
                .allMatch(k -> independent.test(vectors.block(0, k * n, 0, k * n))
                        && independent.test(vectors.block(0, k * n, m - k * n, m))
                        && independent.test(vectors.block(0, n, (k - 1) * n, k * n)));
    }
}
