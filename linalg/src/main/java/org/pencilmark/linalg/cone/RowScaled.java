package org.pencilmark.linalg.cone;

import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** A pencil whose rows are scaled by powers of two to the same size, which leaves its eigenpairs as they are. */
public record RowScaled(ConePencil pencil, RowNorms norms) {
    /** A singular value below this share of the norm is zero. */
    public static final double NEGLIGIBLE = 1e-12;

    /** Scaled for the eigenvalues of about the natural size. */
    public static RowScaled of(BalancedPencil given) {
        return by(Vectors.of(given.pencil().size(), i -> given.norms().row(i, 1)), given.pencil());
    }

    /** Scaled for one eigenvalue. If that is small, one huge row would otherwise make all the others negligible. */
    public static RowScaled near(double lambda, BalancedPencil given) {
        return by(given.norms().felt(lambda), given.pencil());
    }

    private static RowScaled by(double[] sizes, ConePencil pencil) {
        double[] factors = Vectors.map(sizes, size -> size < 1e-200 ? 1 : Scales.reciprocal(size));
        ConePencil scaled = pencil.map(c -> c.scaleRows(factors));
        return new RowScaled(scaled, RowNorms.of(scaled.coefficients()));
    }

    public boolean isSingularAt(double lambda) {
        return Svd.smallest(pencil.at(lambda)) <= NEGLIGIBLE * norms.at(lambda);
    }
}
