package org.pencilmark.conformance.complementarity;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Vectors;

/**
 * F at a point p &ge; 0, with what tells how well it is known there.
 *
 * @param terms T = |M| p + |B| |t|
 * @param steepest the largest finite modulus in each row of the Jacobian J
 * @param allowance how far rounding may move each entry of F: 30 n eps (T + |J| p)
 */
record NcpPoint(double[] f, double[] terms, Matrix jacobian, double[] steepest, double[] allowance) {

    static NcpPoint of(Ncp problem, double[] p) {
        int n = p.length;
        Matrix m = problem.linearPart();
        Matrix b = problem.weights();
        Matrix coefficients = Matrices.sideBySide(m.toSparse(), b.toSparse());
        double[] variables = Vectors.concat(p, problem.termValues(p));
        double[] terms = coefficients.abs().times(Vectors.abs(variables));
        Matrix jacobian = m.plus(product(b, product(problem.termDerivatives(p), problem.argumentMap())));
        double[] steepest = new double[n];
        double[] sizes = terms.clone();
        jacobian.abs().forEachNonzero((i, j, slope) -> {
            if (Double.isFinite(slope)) { // an infinite slope, as of a root at 0, earns no allowance
                steepest[i] = Math.max(steepest[i], slope);
                sizes[i] += slope * p[j];
            }
        });
        double[] f = Compensated.affine(coefficients, variables, problem.q());
        return new NcpPoint(f, terms, jacobian, steepest, Vectors.times(sizes, 30 * n * EPS));
    }
}
