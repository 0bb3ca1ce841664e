package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.adjointProduct;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Forms X'X and Y'JY, and runs QZ on them. Cautionary: the products square the condition numbers, so that small
 * eigenvalues change sign and large ones become infinite. It returns the real parts of what it computes.
 */
public final class QzOnProducts extends ReferenceSolver<HyperbolicGsvd, Solution> {
    private final boolean reversed;

    private QzOnProducts(String id, boolean reversed) {
        super(HyperbolicGsvd.KIND, id, "all", "well-conditioned");
        this.reversed = reversed;
    }

    /** QZ on (X'X, Y'JY). */
    public static QzOnProducts direct() {
        return new QzOnProducts("qz-products", false);
    }

    /** QZ on (Y'JY, X'X), whose eigenvalues are the reciprocals. */
    public static QzOnProducts reversed() {
        return new QzOnProducts("qz-products-reversed", true);
    }

    @Override
    protected Answer<Solution> attempt(HyperbolicGsvd problem) {
        Matrix a = adjointProduct(problem.x(), problem.x());
        Matrix b = adjointProduct(problem.y(), problem.y().scaleRows(problem.j()));
        GeneralizedEigenpairs pairs = reversed ? GeneralizedEigenpairs.of(b, a) : GeneralizedEigenpairs.of(a, b);
        ComplexVector top = reversed ? pairs.beta() : pairs.alpha();
        ComplexVector bottom = reversed ? pairs.alpha() : pairs.beta();
        int k = problem.size();
        double[] values = Vectors.of(
                k,
                i -> bottom.get(i).isZero()
                        ? Double.POSITIVE_INFINITY
                        : top.get(i).dividedBy(bottom.get(i)).re());
        // A double eigenvalue may split into a conjugate pair, whose two parts span its real vectors.
        Matrix vectors = Matrix.of(k, k, (i, j) -> {
            Complex entry = pairs.vectors().at(i, j);
            return pairs.alpha().get(j).im() < 0 ? entry.im() : entry.re();
        });
        return Answer.solved(new Solution(values, vectors));
    }
}
