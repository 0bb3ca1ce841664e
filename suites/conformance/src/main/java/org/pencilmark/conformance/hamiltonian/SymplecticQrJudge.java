package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.SymplecticQr;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code symplectic-qr}. Symplecticity binds every solver here, since it is what the kind asks for. */
final class SymplecticQrJudge implements Judge<SymplecticQr, SymplecticQr.Solution> {
    static final Check ORTHOGONALITY = Check.of("orthogonality", "Q must be orthogonal");
    static final Check SYMPLECTICITY = Check.of("symplecticity", "Q'JQ must be J");
    static final Check RESIDUAL = Check.of("residual", "each column of Q R must be that of A, to within its own norm");
    static final Check FORM =
            Check.of("form", "the top half of R must be upper triangular, and the bottom half strictly so");

    @Override
    public List<Check> checks() {
        return List.of(ORTHOGONALITY, SYMPLECTICITY, RESIDUAL, FORM);
    }

    @Override
    public void judge(Case<SymplecticQr> given, SymplecticQr.Solution solution, Findings findings) {
        Matrix a = given.problem().a();
        int order = a.rows();
        Matrix q = solution.q();
        Matrix r = solution.r();
        if (!findings.wellFormedReal("Q", q, order, order) || !findings.wellFormedReal("R", r, order, a.cols())) {
            return;
        }
        findings.atMost(ORTHOGONALITY, RoundingRatio.orthonormality(q, order), LIMIT);
        findings.atMost(SYMPLECTICITY, StructureChecks.symplecticity(q), LIMIT);
        double[] scales = Vectors.map(Norms.columnMaxima(a), size -> Math.scalb(1.0, -Math.getExponent(size)));
        Matrix scaled = a.scaleColumns(scales);
        double[] lengths = Norms.ofColumns(scaled);
        double[] errors = Norms.ofColumns(
                Compensated.difference(q, r.scaleColumns(scales), Matrices.sparseIdentity(order), scaled));
        for (int j = 0; j < errors.length; j++) {
            String column = "column " + j;
            findings.atMost(RESIDUAL, RoundingRatio.of(errors[j], order * EPS * lengths[j]), LIMIT, () -> column);
        }
        int m = order / 2;
        StructureChecks.zeros(FORM, "R", r, (i, j) -> i < m ? i > j : i - m >= j, findings);
    }
}
