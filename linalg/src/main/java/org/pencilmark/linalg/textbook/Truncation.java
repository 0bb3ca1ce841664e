package org.pencilmark.linalg.textbook;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** A singular value decomposition in which the values after the first {@code rank} count as zero. */
public record Truncation(Svd svd, int rank) {
    /** The share of the largest singular value below which the textbook kinds neglect the others. */
    public static final double CUT = 1e-10;

    /** With thin factors, cut at {@link #CUT}. */
    public static Truncation of(Matrix a) {
        return new Truncation(Svd.thin(a), 0).cutAt(CUT);
    }

    /** An orthonormal basis of the null space, cut at {@link #CUT}. The matrix may be empty. */
    public static Matrix nullSpace(Matrix a) {
        if (a.isEmpty()) {
            return Matrices.identity(a.cols());
        }
        Svd full = Svd.full(a);
        return full.v().columns(full.rank(CUT * full.s()[0]), a.cols());
    }

    /** Cut at another share of the largest value. */
    public Truncation cutAt(double share) {
        return withRank(svd.rank(share * svd.s()[0]));
    }

    public Truncation withRank(int kept) {
        return new Truncation(svd, kept);
    }

    /** The left singular vectors that are kept, which span the range. */
    public Matrix u() {
        return svd.u().columns(0, rank);
    }

    /** The right singular vectors that are kept. */
    public Matrix v() {
        return svd.v().columns(0, rank);
    }

    /** The Frobenius norm of the whole matrix. */
    public double norm() {
        return Vectors.norm(svd.s());
    }

    /** The Frobenius norm of what is neglected. */
    public double tail() {
        return Vectors.norm(Arrays.copyOfRange(svd.s(), rank, svd.s().length));
    }

    /** The norm over the last value that is kept; 1 if none is. */
    public double condition() {
        return rank == 0 ? 1 : norm() / svd.s()[rank - 1];
    }

    /** The shortest X that minimizes |A X - B|. */
    public Matrix solve(Matrix b) {
        return product(v(), adjointProduct(u(), b).scaleRows(reciprocals()));
    }

    public Matrix pseudoinverse() {
        return product(v().scaleColumns(reciprocals()), u().adjoint());
    }

    /** The sine of the least angle between the range and the null space of a square matrix. It is 0 at index 2 and above. */
    public double transversality() {
        return rank == 0 ? 1 : Svd.smallest(adjointProduct(v(), u()));
    }

    /** U (V* A U)^-1 V*, which is U W^-1 S^-1 W^-1 V* with W = V* U. It needs a positive {@link #transversality}. */
    public Matrix groupInverse() {
        Lu w = Lu.of(adjointProduct(v(), u()));
        return product(u(), w.solve(w.solve(v().adjoint()).scaleRows(reciprocals())));
    }

    private double[] reciprocals() {
        return Vectors.of(rank, i -> 1 / svd.s()[i]);
    }
}
