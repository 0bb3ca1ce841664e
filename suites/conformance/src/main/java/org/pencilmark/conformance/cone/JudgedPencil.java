package org.pencilmark.conformance.cone;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.PencilProblem;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;

/** A pencil as the judges see it: balanced, so that no norm overflows, and sparse if it was given so. */
final class JudgedPencil {
    private final BalancedPencil units;
    private final List<Matrix> moduli;

    JudgedPencil(PencilProblem problem) {
        units = BalancedPencil.of(problem.pencil());
        moduli = pencil().coefficients().stream().map(Matrix::abs).toList();
    }

    BalancedPencil units() {
        return units;
    }

    ConePencil pencil() {
        return units.pencil();
    }

    /** Computes the slack of an answer's nonzero vector. */
    ScaledPair pair(String name, double givenLambda, double[] givenX) {
        double lambda = units.fromGiven(givenLambda);
        double[] x = Vectors.withUnitMaximum(givenX);
        double[] w = new double[x.length];
        double[] terms = new double[x.length];
        for (int k = pencil().degree(); k >= 0; k--) {
            w = Compensated.affine(pencil().coefficients().get(k), x, Vectors.times(w, lambda));
            terms = Vectors.plus(moduli.get(k).times(Vectors.abs(x)), Math.abs(lambda), terms);
        }
        return new ScaledPair(name, lambda, x, w, units.norms(), Vectors.maxAbs(terms), pencil()::isConstrained);
    }

    /** Whether the leading coefficient is positive definite, so that no eigenvalue is infinite. */
    boolean isBounded() {
        return Definiteness.isPositive(pencil().coefficients().get(pencil().degree()));
    }

    /** A linear Pareto problem with a positive definite B always has a solution. */
    boolean isSurelySolvable() {
        return pencil().degree() == 1 && pencil().free().length == 0 && isBounded();
    }
}
