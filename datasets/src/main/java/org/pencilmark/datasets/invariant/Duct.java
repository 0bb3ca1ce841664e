package org.pencilmark.datasets.invariant;

import java.util.List;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.SparseBuilder;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.linalg.Kronecker;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Vectors;

/**
 * The spatial stability of laminar flow in a square duct (Demyanko and Nechepurenko 2018), at Reynolds number 3000 and
 * frequency 0.1: the linearized Navier-Stokes equations for disturbances exp(z x - i omega t), which are quadratic in z.
 *
 * <p>The grid is staggered, with m x m cells, of which symmetry leaves a quarter. The streamwise velocity u and the
 * pressure p are at the centres, odd in y and even in r; v is on the faces across y, and w on those across r.
 */
public final class Duct {
    /** The five eigenvalues nearest to the target at m = 100, to seven decimals. */
    public static final ComplexVector AT_100 = ComplexVector.of(
            new double[] {-0.0156118, -0.0351603, -0.0288578, -0.0394804, -0.0491917},
            new double[] {0.1285360, 0.1445253, 0.1092779, 0.1484431, 0.1179630});

    /** Refining the grid beyond m = 100 moves them by less than this, which is far less than their gaps. */
    private static final double DISCRETIZATION = 2e-4;

    private static final double REYNOLDS = 3000;
    private static final double OMEGA = 0.1;
    private static final int EVEN = 1;
    private static final int ODD = -1;

    private final int q;
    private final double h;
    private final Matrix cells;

    private Duct(int m) {
        q = m / 2;
        h = 1.0 / q;
        cells = Matrices.sparseIdentity(q);
    }

    /** The five eigenvalues nearest to -0.02 + 0.13i, for an even m of 4 or more. The order is m^2 - m / 2. */
    public static Case<InvariantPair> of(int m) {
        InvariantPair problem =
                new InvariantPair(new Duct(m).coefficients(), ScalarFunction.monomials(2), new Complex(-0.02, 0.13), 5);
        Case<InvariantPair> built = Case.of(InvariantPair.KIND, problem).tagged("singular-leading");
        return m < 100
                ? built
                : built.tagged("index-one").expecting(new PairExpected(AT_100, Vectors.filled(5, DISCRETIZATION)));
    }

    private List<Matrix> coefficients() {
        // Differences and means from faces to centres. The wall's face is left out, and for w the axis too.
        Matrix divY = Gallery.tridiagonal(q, 0, -1, 1).dividedBy(h);
        Matrix divR = divY.columns(1, q);
        Matrix gradY = divY.transpose().negate().plus(corner(0, 1 / h));
        Matrix gradR = divR.transpose().negate();
        Matrix meanY = divY.abs().times(h / 2);
        Matrix meanR = divR.abs().times(h / 2);

        double[] flow = LinearSolver.of(laplacian(centred(EVEN), centred(EVEN))).solve(Vectors.filled(q * q, -1));
        double[] atCentres = Vectors.times(flow, 1 / flow[0]);
        double[] atV = alongY(meanY.transpose().plus(corner(0, 0.5))).times(atCentres);
        double[] atW = alongR(meanR.transpose()).times(atCentres);
        Matrix slope = Gallery.tridiagonal(q, -1, 0, 1)
                .plus(corner(0, -1))
                .plus(corner(q - 1, -1))
                .dividedBy(2 * h);

        SparseBuilder mirror = new SparseBuilder(q, q);
        mirror.add(0, 1, 1 / (h * h));
        Matrix viscous = Matrices.blockDiagonal(
                laplacian(centred(ODD), centred(EVEN)),
                laplacian(second(q).plus(mirror.build()), centred(EVEN)),
                laplacian(centred(ODD), second(q - 1)));
        int centres = q * q;
        int faces = viscous.rows() - centres;
        Matrix velocities = Matrices.sparseIdentity(viscous.rows());
        Matrix shear = Matrices.sideBySide(
                zeros(centres, centres),
                alongY(meanY).scaleRows(alongY(slope).times(atCentres)),
                alongR(meanR).scaleRows(alongR(slope).times(atCentres)));
        Matrix momentum = Matrices.stacked(shear, zeros(faces, viscous.rows()))
                .minus(viscous.dividedBy(REYNOLDS))
                .plus(velocities.times(new Complex(0, -OMEGA)));
        Matrix streamwise = velocities.columns(0, centres);
        return List.of(
                Matrices.blocks(
                        momentum,
                        Matrices.stacked(zeros(centres, centres), alongY(gradY), alongR(gradR)),
                        Matrices.sideBySide(zeros(centres, centres), alongY(divY), alongR(divR)),
                        zeros(centres, centres)),
                Matrices.blocks(
                        velocities.scaleRows(Vectors.concat(atCentres, Vectors.concat(atV, atW))),
                        streamwise,
                        streamwise.transpose(),
                        zeros(centres, centres)),
                Matrices.blockDiagonal(velocities.dividedBy(-REYNOLDS), zeros(centres, centres)));
    }

    /** The second difference of centred values with a parity on the axis. The ghost beyond the wall is the negative. */
    private Matrix centred(int parity) {
        return second(q).plus(corner(0, parity / (h * h))).plus(corner(q - 1, -1 / (h * h)));
    }

    private Matrix second(int points) {
        return Gallery.tridiagonal(points, 1, -2, 1).dividedBy(h * h);
    }

    private Matrix corner(int i, double value) {
        return cells.scaleRows(Vectors.of(q, row -> row == i ? value : 0));
    }

    private Matrix alongY(Matrix operator) {
        return Kronecker.product(operator, cells);
    }

    private Matrix alongR(Matrix operator) {
        return Kronecker.product(cells, operator);
    }

    private static Matrix laplacian(Matrix inY, Matrix inR) {
        return Kronecker.product(inY, Matrices.sparseIdentity(inR.rows()))
                .plus(Kronecker.product(Matrices.sparseIdentity(inY.rows()), inR));
    }

    private static Matrix zeros(int rows, int cols) {
        return new SparseBuilder(rows, cols).build();
    }
}
