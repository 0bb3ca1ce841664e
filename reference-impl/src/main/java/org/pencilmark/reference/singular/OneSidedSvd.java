package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Bidiagonal;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Svd;

/** The singular value decomposition of a real matrix, from a {@link OneSidedReduction}. O(m n^2). */
public final class OneSidedSvd extends TallSvdSolver {
    private final Variant variant;

    /** The reduction, and where U comes from. */
    public enum Variant {
        /** Barlow's reduction, with U from a QR factorization of A V. That repair is not in the paper. */
        BARLOW("barlow", "all"),
        /** As published. Cautionary: U loses orthogonality in proportion to the condition number. */
        BARLOW_RAW("barlow-raw", "well-conditioned"),
        /** Cautionary: not even the values are backward stable. */
        RALHA("ralha", "well-conditioned");

        private final String id;
        private final String mustSolve;

        Variant(String id, String mustSolve) {
            this.id = id;
            this.mustSolve = mustSolve;
        }
    }

    public OneSidedSvd(Variant variant) {
        super(variant.id, "real", variant.mustSolve);
        this.variant = variant;
    }

    @Override
    Answer<Svd> decompose(Matrix a) {
        Bidiagonal form = variant == Variant.RALHA ? OneSidedReduction.ralha(a) : OneSidedReduction.barlow(a);
        Svd small = form.svdOfB();
        Matrix v = product(form.v(), small.v());
        Matrix u = variant == Variant.BARLOW ? Qr.of(product(a, v)).uniqueQ() : product(form.u(), small.u());
        return Answer.solved(new Svd(u, small.s(), v));
    }
}
