package org.pencilmark.reference.periodic;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Norms;
import org.pencilmark.reference.ReferenceSolver;

/** A method for the eigenvalues of square factors that rests on one LAPACK call. It returns what it computes. */
abstract class ProductBaseline extends ReferenceSolver<PeriodicSchur, PeriodicSchur.Solution> {
    ProductBaseline(String id) {
        super(PeriodicSchur.KIND, id, "square & !vectors", "none");
    }

    /** The eigenvalues of a product whose nonzero factors have norm 1. */
    abstract List<Wide> eigenvalues(List<Matrix> factors, int[] signatures);

    @Override
    protected final Answer<PeriodicSchur.Solution> attempt(PeriodicSchur problem) {
        if (!problem.isSquare() || problem.needsForm()) {
            return Answer.unsupported("gives only the eigenvalues of square factors");
        }
        Wide scale = problem.chain()
                .product(k -> Wide.of(Norms.frobeniusOrOne(problem.factors().get(k))));
        List<Matrix> units = problem.factors().stream()
                .map(a -> a.toDense().dividedBy(Norms.frobeniusOrOne(a)))
                .toList();
        return Answer.solved(PeriodicSchur.Solution.of(
                eigenvalues(units, problem.signs()).stream().map(scale::times).toList()));
    }

    /** The eigenvalues of the pencil F - lambda E. */
    static List<Wide> ofPencil(Matrix f, Matrix e) {
        GeneralizedEigenpairs pairs = GeneralizedEigenpairs.withoutVectors(f, e);
        return IntStream.range(0, f.rows())
                .mapToObj(i -> Wide.of(pairs.alpha().get(i))
                        .dividedBy(Wide.of(pairs.beta().get(i))))
                .toList();
    }
}
