package org.pencilmark.reference.singular;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.SingularValues;
import org.pencilmark.api.singular.SingularValues.Solution;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reference.ReferenceSolver;

/** A method for m >= n and entries near 1. Any other matrix is transposed, and scaled by a power of two. */
public abstract class TallSvdSolver extends ReferenceSolver<SingularValues, Solution> {
    TallSvdSolver(String id, String accepts, String mustSolve) {
        super(SingularValues.KIND, id, accepts, mustSolve);
    }

    abstract Answer<Svd> decompose(Matrix tall);

    @Override
    protected final Answer<Solution> attempt(SingularValues problem) {
        return ifAccepted(problem, this::scaledAndTall);
    }

    private Answer<Solution> scaledAndTall(SingularValues problem) {
        Matrix a = problem.a().toDense();
        boolean wide = a.rows() < a.cols();
        int exponent = Math.getExponent(a.maxAbs());
        Answer<Solution> answer = decompose((wide ? a.adjoint() : a).scalb(-exponent))
                .map(svd -> new Solution(Vectors.map(svd.s(), s -> Math.scalb(s, exponent)), svd.u(), svd.v()));
        return unlessOverflowed(wide ? answer.map(Solution::adjoint) : answer);
    }

    static Answer<Solution> answer(Svd svd) {
        return unlessOverflowed(Answer.solved(new Solution(svd.s(), svd.u(), svd.v())));
    }

    private static Answer<Solution> unlessOverflowed(Answer<Solution> answer) {
        return answer.isSolved() && !Vectors.isFinite(answer.orElseThrow().s())
                ? Answer.gaveUp("a singular value overflows")
                : answer;
    }
}
