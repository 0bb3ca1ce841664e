package org.pencilmark.reference.polynomial;

import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;
import org.pencilmark.reference.ReferenceSolver;

/** Two cautionary solvers of {@code polynomial-eigen} from Bekhiti (2020). Neither is backward stable. */
public final class LatentPairs extends ReferenceSolver<PolynomialEigen, PolynomialEigen.Solution> {
    private final Function<MatrixPolynomial, Answer<PolynomialEigen.Solution>> method;

    private LatentPairs(String id, Function<MatrixPolynomial, Answer<PolynomialEigen.Solution>> method) {
        super(PolynomialEigen.KIND, id, "all", "none");
        this.method = method;
    }

    /** QZ on the unscaled second companion form. The latent vector is the last block of an eigenvector. */
    public static LatentPairs secondCompanion() {
        return new LatentPairs("companion-second", p -> {
            CompanionPencil pencil = CompanionForms.second(p);
            GeneralizedEigenpairs pairs = GeneralizedEigenpairs.of(pencil.a(), pencil.b());
            int m = pencil.a().rows();
            return Answer.solved(new PolynomialEigen.Solution(
                    pairs.alpha(), pairs.beta(), pairs.vectors().block(m - p.order(), m, 0, m)));
        });
    }

    /** The eigenpairs of each solvent of a complete set. */
    public static LatentPairs viaSolvents() {
        return new LatentPairs("via-solvents", p -> {
            Solvent complete;
            try {
                complete = new Solvent(p.coefficients(), Side.RIGHT, Solvent.Select.COMPLETE);
            } catch (InvalidProblemException refusal) {
                return Answer.unsupported(String.valueOf(refusal.getMessage()));
            }
            return new CompanionSolvent().solve(complete).map(found -> eigenpairs(found.solvents()));
        });
    }

    private static PolynomialEigen.Solution eigenpairs(List<Matrix> solvents) {
        List<Eigen> parts = solvents.stream().map(Eigen::of).toList();
        ComplexVector values = ComplexVector.of(
                parts.stream().flatMap(part -> part.values().stream()).toList());
        return new PolynomialEigen.Solution(
                values,
                values.map(value -> Complex.ONE),
                Matrices.sideBySide(parts.stream().map(Eigen::vectors).toList()));
    }

    @Override
    protected Answer<PolynomialEigen.Solution> attempt(PolynomialEigen problem) {
        return method.apply(new MatrixPolynomial(problem.coefficients()));
    }
}
