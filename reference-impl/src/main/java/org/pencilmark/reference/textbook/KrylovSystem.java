package org.pencilmark.reference.textbook;

import java.util.function.UnaryOperator;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;

/** Solves the system that a Krylov process projects: x = V H^-1 (|b| e_1). A step whose H is singular is skipped. */
public final class KrylovSystem extends IterativeSystem {
    private final boolean twoSided;

    private KrylovSystem(String id, String mustSolve, boolean twoSided) {
        super(Promise.of(id, ITERATIVE, mustSolve));
        this.twoSided = twoSided;
    }

    /** The full orthogonalization method, without restarts: at most n steps. */
    public static KrylovSystem arnoldi() {
        return new KrylovSystem("arnoldi-fom", "well-conditioned", false);
    }

    /** At most 3n steps. Unless A is Hermitian, the process can break down at any condition number. */
    public static KrylovSystem lanczos() {
        return new KrylovSystem("lanczos-two-sided", "well-conditioned & hermitian", true);
    }

    @Override
    UnaryOperator<Matrix> stepFor(Matrix a, Matrix b) {
        KrylovProcess process = twoSided ? KrylovProcess.lanczos(a, b, false) : KrylovProcess.arnoldi(a, b, false);
        double length = Norms.frobenius(b);
        return x -> {
            process.step();
            Lu projected = Lu.of(process.projection());
            Matrix side = Matrix.of(process.steps(), 1, (i, j) -> i == 0 ? length : 0);
            return projected.isSingular() ? x : Columns.image(process.basis(), projected.solve(side));
        };
    }

    @Override
    Budget budget(int n) {
        return Budget.of(twoSided ? 3 * n : n);
    }
}
