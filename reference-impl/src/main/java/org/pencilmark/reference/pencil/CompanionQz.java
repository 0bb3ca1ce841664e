package org.pencilmark.reference.pencil;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.reference.ReferenceSolver;

/** A test for singularity, and then QZ on the first companion form. O((n d)^3). */
public final class CompanionQz extends ReferenceSolver<PolynomialEigen, PolynomialEigen.Solution> {
    private final boolean scales;

    /** The method with the scaling of Fan, Lin and Van Dooren (2004), which is backward stable. */
    public CompanionQz() {
        this("companion-qz", "all", true);
    }

    private CompanionQz(String id, String mustSolve, boolean scales) {
        super(PolynomialEigen.KIND, id, "all", mustSolve);
        this.scales = scales;
    }

    /** The cautionary method, in which the identity blocks swamp the coefficients or are swamped by them. */
    public static CompanionQz unscaled() {
        return new CompanionQz("companion-qz-unscaled", "well-scaled", false);
    }

    @Override
    protected Answer<PolynomialEigen.Solution> attempt(PolynomialEigen problem) {
        return Regularity.scaledUnlessSingular(problem.coefficients())
                .map(scaled -> scales
                        ? scaled.unscaled(eigenpairs(scaled.coefficients()))
                        : eigenpairs(problem.coefficients()))
                .map(Spectra::ofPolynomial)
                .orElse(Answer.solved(PolynomialEigen.Solution.SINGULAR));
    }

    /** Each block of a companion vector is a multiple of x. The largest is the accurate one: the first or the last. */
    private static GeneralizedEigenpairs eigenpairs(List<Matrix> coefficients) {
        CompanionPencil companion = CompanionPencil.of(coefficients);
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(companion.a(), companion.b());
        int n = coefficients.get(0).rows();
        int count = companion.a().rows();
        int[] start = IntStream.range(0, count)
                .map(j -> pairs.alpha().get(j).abs() >= pairs.beta().get(j).abs() ? 0 : count - n)
                .toArray();
        return new GeneralizedEigenpairs(
                pairs.alpha(),
                pairs.beta(),
                Matrix.ofComplex(n, count, (i, j) -> pairs.vectors().at(start[j] + i, j)));
    }
}
