package org.pencilmark.datasets.invariant;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.MatrixSpan;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Tall;

/**
 * The travelling front of the damped Nagumo wave equation s u_tt + u_t = u_xx + u (1 - u) (u - mu), linearized (Beyn
 * and Thümmler, section 4.3). At s = 0 it is parabolic; as s grows, eigenvalues come in from infinity and collide.
 */
public final class Wave {
    private static final double MU = 0.25;
    private static final int RANK = 4;
    private static final int INVERSE_STEPS = 100;

    /** Refining the grid beyond m = 200 moves the group by less than this, which is far less than its gaps. */
    private static final double DISCRETIZATION = 0.005;

    private Wave() {}

    /** The path of the four rightmost eigenvalues with m points on [-20, 20], through stations that begin at 0. */
    public static InvariantPairPath of(int m, double... stations) {
        double h = 40.0 / (m + 1);
        double speed = Math.sqrt(2) * (MU - 0.5);
        Matrix identity = Matrices.sparseIdentity(m);
        Matrix first = Gallery.tridiagonal(m, -1, 0, 1).dividedBy(2 * h);
        Matrix reaction = identity.scaleRows(Vectors.of(m, i -> {
            double v = 1 / (1 + Math.exp((20 - h * (i + 1)) / Math.sqrt(2)));
            return -3 * v * v + 2 * (1 + MU) * v - MU;
        }));
        Matrix operator = Gallery.tridiagonal(m, 1, -2, 1)
                .dividedBy(h * h)
                .plus(first.times(speed))
                .plus(reaction);

        // The start, by subspace iteration with a shift to the right of the spectrum.
        LinearSolver inverse = new MatrixSpan(List.of(operator, identity))
                .combination(List.of(Complex.ONE, Complex.of(-0.05)))
                .factor();
        Matrix x = Tall.random(m, RANK, 0).realPart();
        for (int step = 0; step < INVERSE_STEPS; step++) {
            x = Qr.of(inverse.solve(x)).q();
        }
        return new InvariantPairPath(
                List.of(identity.times(0), identity),
                List.of(identity, first.times(-2 * speed)),
                List.of(operator.negate()),
                stations,
                x,
                adjointProduct(x, product(operator, x)));
    }

    /** The path for m of 200 or more, which is too large to track. The curated case tells roughly where the group is. */
    static Case<InvariantPairPath> refined(int m) {
        Case<InvariantPairPath> coarse = InvariantDatasets.PATH.curated("beyn-wave-200");
        List<ComplexVector> groups =
                coarse.expected(PathExpected.class).orElseThrow().eigenvalues();
        return coarse.withProblem(of(m, coarse.problem().s()))
                .expecting(new PathExpected(
                        groups,
                        groups.stream()
                                .map(group -> Vectors.filled(group.size(), DISCRETIZATION))
                                .toList(),
                        null));
    }
}
