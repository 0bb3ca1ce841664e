package org.pencilmark.reference.polynomial;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Algebra;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.polynomial.BalancedPolynomial;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/**
 * Turns spectral factors, right solvents and left solvents into each other (Bekhiti 2020). The spectra must be disjoint.
 * Each method throws {@link org.pencilmark.linalg.BreakdownException} if a matrix that it must invert is singular.
 */
public final class Conversions {
    private Conversions() {}

    /** R_k = W F_k W^-1, where W solves sum of N_j W F_k^j = I for the product N of the earlier factors. O(d n^6). */
    public static List<Matrix> rightSolventsOfFactors(List<Matrix> factors) {
        Matrix identity = Matrices.identity(factors.get(0).rows());
        return IntStream.range(0, factors.size())
                .mapToObj(k -> similar(
                        Kronecker.solve(
                                MatrixPolynomial.ofFactors(identity, factors.subList(0, k))
                                        .coefficients(),
                                MatrixPolynomial.powers(factors.get(k), k),
                                identity),
                        factors.get(k)))
                .toList();
    }

    public static List<Matrix> leftSolventsOfFactors(Matrix leading, List<Matrix> factors) {
        return mirrored(rightSolventsOfFactors(mirrored(factors))).stream()
                .map(l -> similar(leading, l))
                .toList();
    }

    /** F_k = N_k R_k N_k^-1, where N_k is the product of the earlier factors at R_k. O(d^2 n^3). */
    public static List<Matrix> factorsOfRightSolvents(List<Matrix> solvents) {
        List<Matrix> products = new ArrayList<>(Collections.nCopies(
                solvents.size(), Matrices.identity(solvents.get(0).rows())));
        List<Matrix> factors = new ArrayList<>();
        for (int k = 0; k < solvents.size(); k++) {
            Matrix factor = similar(products.get(k), solvents.get(k));
            factors.add(factor);
            for (int j = k + 1; j < solvents.size(); j++) {
                products.set(j, product(products.get(j), solvents.get(j)).minus(product(factor, products.get(j))));
            }
        }
        return List.copyOf(factors);
    }

    public static List<Matrix> factorsOfLeftSolvents(Matrix leading, List<Matrix> solvents) {
        return mirrored(factorsOfRightSolvents(mirrored(
                solvents.stream().map(l -> inverselySimilar(leading, l)).toList())));
    }

    /** L = Q^-1 R Q, where Q solves sum of R^k Q M_k = I for the quotient M at R. O(n^6). */
    public static Matrix leftSolventOf(MatrixPolynomial p, Matrix right) {
        Matrix q = Kronecker.solve(
                MatrixPolynomial.powers(right, p.degree() - 1),
                p.quotient(right).coefficients(),
                Matrices.identity(p.order()));
        return inverselySimilar(q, right);
    }

    /** L_i = Y_i^-1 R_i Y_i, with the residues of a complete set. O((n d)^3). */
    public static List<Matrix> leftSolventsOf(MatrixPolynomial p, List<Matrix> complete) {
        List<Matrix> residues = residues(p, complete);
        return IntStream.range(0, complete.size())
                .mapToObj(i -> inverselySimilar(residues.get(i), complete.get(i)))
                .toList();
    }

    /** The Y_i with P(z)^-1 = sum of (z I - R_i)^-1 Y_i. They solve V Y = (0, ..., 0, A_d^-1). */
    public static List<Matrix> residues(MatrixPolynomial p, List<Matrix> complete) {
        BalancedPolynomial balanced = new BalancedPolynomial(p);
        int n = p.order();
        Matrix v = MatrixPolynomial.vandermonde(balanced.scale(complete));
        Matrix last = Matrices.stacked(
                Matrices.zeros(v.rows() - n, n),
                Lu.of(balanced.scaled().leading()).inverse());
        Lu lu = Lu.of(v);
        Matrix first = lu.solve(last);
        // One step of refinement makes each equation hold in its own scale.
        Matrix y = first.minus(lu.solve(Compensated.difference(v, first, last, Matrices.sparseIdentity(n))));
        return IntStream.range(0, complete.size())
                .mapToObj(i ->
                        y.block(i * n, (i + 1) * n, 0, n).scalb(balanced.gammaExponent() - balanced.normExponent()))
                .toList();
    }

    /** W X W^-1. */
    static Matrix similar(Matrix w, Matrix x) {
        return Algebra.similar(w.dividedBy(w.maxAbs()), x);
    }

    /** W^-1 X W. */
    private static Matrix inverselySimilar(Matrix w, Matrix x) {
        return similar(w.transpose(), x.transpose()).transpose();
    }

    /** Transposes a product: each matrix, and their order. */
    private static List<Matrix> mirrored(List<Matrix> matrices) {
        return IntStream.range(0, matrices.size())
                .mapToObj(k -> matrices.get(matrices.size() - 1 - k).transpose())
                .toList();
    }
}
