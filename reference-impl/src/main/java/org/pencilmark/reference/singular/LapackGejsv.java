package org.pencilmark.reference.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.SvdDrivers;

/** Preconditioned one-sided Jacobi, by LAPACK's gejsv. It keeps the small values of a graded real matrix accurate. */
public final class LapackGejsv extends TallSvdSolver {
    public LapackGejsv() {
        super("lapack-gejsv", "real", "all");
    }

    @Override
    Answer<Svd> decompose(Matrix tall) {
        return Answer.solved(SvdDrivers.jacobi(tall));
    }
}
