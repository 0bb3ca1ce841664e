package org.pencilmark.reference.periodic;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The periodic QZ algorithm, which never forms the product or an inverse. Without inverted factors it is the periodic QR
 * algorithm. Backward stable in each factor; O(p n^3). {@link PeriodicForm} has its steps.
 */
public final class PeriodicQz extends ReferenceSolver<PeriodicSchur, PeriodicSchur.Solution> {
    public PeriodicQz() {
        super(PeriodicSchur.KIND, "periodic-qz", "all", "all");
    }

    @Override
    protected Answer<PeriodicSchur.Solution> attempt(PeriodicSchur problem) {
        PeriodicForm squared = PeriodicForm.squared(problem);
        if (!problem.needsForm()) {
            return answer(PeriodicSchur.Solution.of(squared.eigenvalues()));
        }
        PeriodicForm.Decomposition schur = squared.schur();
        Region region = problem.select();
        return (region == null ? answer(solution(schur)) : select(schur, region)).after(schur.sweeps());
    }

    private static Answer<PeriodicSchur.Solution> select(PeriodicForm.Decomposition schur, Region region) {
        List<Wide> before = schur.eigenvalues();
        int count = (int) before.stream().filter(region::contains).count();
        PeriodicForm.Decomposition sorted = schur.reordered(i -> region.contains(before.get(i)));
        List<Wide> after = sorted.eigenvalues();
        return IntStream.range(0, after.size()).allMatch(i -> region.contains(after.get(i)) == (i < count))
                ? answer(solution(sorted).withSelected(count))
                : Answer.gaveUp("rounding takes an eigenvalue across the boundary of the region");
    }

    private static PeriodicSchur.Solution solution(PeriodicForm.Decomposition schur) {
        return PeriodicSchur.Solution.of(schur.eigenvalues())
                .withForm(schur.form().t(), schur.form().q());
    }

    private static Answer<PeriodicSchur.Solution> answer(PeriodicSchur.Solution solution) {
        if (solution.eigenvalues().contains(Wide.UNDEFINED)) {
            return Answer.gaveUp("the product is singular: an eigenvalue is 0/0");
        }
        return solution.t() == null || solution.t().stream().allMatch(Matrix::isFinite)
                ? Answer.solved(solution)
                : Answer.gaveUp("the Schur form overflows");
    }
}
