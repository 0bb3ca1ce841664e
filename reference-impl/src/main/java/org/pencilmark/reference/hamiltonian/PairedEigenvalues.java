package org.pencilmark.reference.hamiltonian;

import static org.pencilmark.linalg.Blas.product;

import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.HamiltonianEigen;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Schur;

/** The methods that give the eigenvalues of a Hamiltonian matrix in exact pairs, and nothing more. Each is O(n^3). */
public final class PairedEigenvalues extends StructuredSolver<HamiltonianEigen, HamiltonianEigen.Solution> {
    private final Function<Blocks, ComplexVector> method;

    private PairedEigenvalues(String id, Function<Blocks, ComplexVector> method) {
        super(HamiltonianEigen.KIND, id, "values", "all");
        this.method = method;
    }

    /** The {@link Urv} decomposition and the periodic QR algorithm. Backward stable. */
    public static PairedEigenvalues urv() {
        return new PairedEigenvalues("urv", Urv::eigenvaluesOf);
    }

    /** The same after balancing, which is more accurate on badly scaled matrices. */
    public static PairedEigenvalues urvBalanced() {
        return new PairedEigenvalues("urv-balanced", Urv::balancedEigenvaluesOf);
    }

    /**
     * Van Loan's method (1984), which brings H^2 to Paige/Van Loan form by similarities on H. Not backward stable: small
     * eigenvalues lose up to half their digits.
     */
    public static PairedEigenvalues squareReduced() {
        return new PairedEigenvalues("square-reduced", h -> Spectra.scaled(h, PairedEigenvalues::bySquareReducedForm));
    }

    /** Forms the skew-Hamiltonian H^2, and loses the same digits. */
    public static PairedEigenvalues squareExplicit() {
        return new PairedEigenvalues("square-explicit", h -> Spectra.scaled(h, PairedEigenvalues::byFormedSquare));
    }

    @Override
    protected Answer<HamiltonianEigen.Solution> attempt(HamiltonianEigen problem) {
        return problem.job() == HamiltonianEigen.Job.VALUES
                ? Answer.solved(new HamiltonianEigen.Solution(method.apply(problem.blocks())))
                : Answer.unsupported("gives only eigenvalues");
    }

    private static ComplexVector bySquareReducedForm(Blocks h) {
        Halves work = Halves.of(h);
        for (int j = 0; j < h.n() - 1; j++) {
            double[][] column = work.timesColumn(j);
            work.similarity(new Elementary(column[0], column[1], j + 1));
        }
        Matrix a = work.top().leftBlock();
        Matrix square = product(a, a)
                .plus(product(work.top().rightBlock(), work.bottom().leftBlock()));
        return Spectra.roots(
                Schur.valuesOf(Halves.hessenbergPart(square)).stream().map(Wide::of));
    }

    private static ComplexVector byFormedSquare(Blocks h) {
        Blocks square = Structure.SKEW_HAMILTONIAN.of(product(h.matrix(), h.matrix()));
        return Spectra.roots(PaigeVanLoan.halfSpectrum(square).stream().map(Wide::of));
    }
}
