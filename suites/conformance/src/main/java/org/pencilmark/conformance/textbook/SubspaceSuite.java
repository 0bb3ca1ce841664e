package org.pencilmark.conformance.textbook;

import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.api.textbook.Subspace.Solution;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.conformance.judge.Relation.Image;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;

/** The relation and faults of {@code subspace}. */
final class SubspaceSuite {
    private static final List<Relation<Subspace, Solution>> RELATIONS = List.of(Relation.of(
                    "scaling", "Multiplying each matrix by a power of two keeps the subspace", SubspaceSuite::scaled)
            .where(Shuffle::isPlain));

    private static final List<Fault<Subspace, Solution>> FAULTS = List.of(
            Fault.misreading(
                    "transposes where it should take the adjoint",
                    SubspaceJudge.SPAN,
                    problem -> problem.map(Matrix::conjugate)),
            Fault.damaging(
                    "misses a vector",
                    SubspaceJudge.DIMENSION,
                    (problem, right) -> new Solution(
                            right.basis().columns(0, Math.max(0, right.basis().cols() - 1)))),
            Fault.damaging(
                    "repeats a vector",
                    Measures.UNITARY,
                    (problem, right) -> new Solution(
                            right.basis().selectColumns(new int[right.basis().cols()]))),
            Fault.misreading(
                    "cuts the rank at an absolute threshold",
                    SubspaceJudge.DIMENSION,
                    problem -> problem.map(a -> a.maxAbs() < 1e-10 ? a.times(0) : a)),
            Fault.misreading(
                    "ignores B",
                    SubspaceJudge.SPAN,
                    problem -> problem.b() == null ? problem : new Subspace(problem.a(), Subspace.Form.RANGE)));

    static final Suite<Subspace, Solution> SUITE = new Suite<>(Subspace.KIND, new SubspaceJudge(), RELATIONS, FAULTS);

    private SubspaceSuite() {}

    private static Image<Subspace, Solution> scaled(Case<Subspace> given, Draw draw) {
        return Image.mappedBack(
                given.withProblem(given.problem().map(a -> a.scalb(draw.integer(-60, 60)))), found -> found);
    }
}
