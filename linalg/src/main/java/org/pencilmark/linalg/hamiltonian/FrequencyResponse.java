package org.pencilmark.linalg.hamiltonian;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Blas;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Schur;
import org.pencilmark.linalg.Triangular;

/** The transfer function C (iwI - A)^-1 B + D. After one Schur form of A, each frequency costs O(n^2) for each input. */
public final class FrequencyResponse {
    private final Schur schur;
    private final Matrix input;
    private final Matrix output;
    private final Matrix feedthrough;

    public FrequencyResponse(Matrix a, Matrix b, Matrix c, Matrix d) {
        schur = Schur.complex(a);
        input = Blas.adjointProduct(schur.q(), b);
        output = Blas.product(c, schur.q());
        feedthrough = d;
    }

    /** The eigenvalues of A. */
    public ComplexVector poles() {
        return schur.values();
    }

    /** The largest singular value at a frequency, which may be infinite. */
    public double gain(double frequency) {
        if (Double.isInfinite(frequency)) {
            return Norms.two(feedthrough);
        }
        Matrix states = Triangular.solveUpper(shifted(frequency), input);
        return Norms.two(feedthrough.minus(Blas.product(output, states)));
    }

    /** T - iwI. Its real part is shared with T, since copies cost more than the triangular solve. */
    private Matrix shifted(double frequency) {
        int n = schur.t().rows();
        double[] imaginary = schur.t().imaginaryPart().toColumnMajor();
        for (int i = 0; i < n; i++) {
            imaginary[i + i * n] -= frequency;
        }
        return Matrix.complex(schur.t().realPart(), Matrix.adopting(n, n, imaginary));
    }
}
