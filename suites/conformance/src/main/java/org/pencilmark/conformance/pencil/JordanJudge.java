package org.pencilmark.conformance.pencil;

import java.util.List;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.pencil.JordanExpected;
import org.pencilmark.linalg.pencil.LocalPencil;

/** The judge of {@code jordan-structure}. */
final class JordanJudge implements Judge<JordanStructure, JordanStructure.Solution> {
    static final Check TOO_LITTLE = Check.of(
            "too-little-structure",
            "the blocks must hold all the structure that shows at a tenth of the rank tolerance");
    static final Check TOO_MUCH = Check.of(
            "too-much-structure", "the blocks must hold no structure that a much looser rank tolerance does not show");
    static final Check INDEX = Check.of("index", "the index must be the size of the largest block, or 0");
    static final Check EXPECTED = Check.of("expected", "the blocks must be the known ones");

    @Override
    public List<Check> checks() {
        return List.of(TOO_LITTLE, TOO_MUCH, INDEX, EXPECTED);
    }

    @Override
    public void judge(Case<JordanStructure> given, JordanStructure.Solution solution, Findings findings) {
        JordanStructure problem = given.problem();
        int[] blocks = solution.blocks();
        if (!StructureChecks.wellFormed("blocks", blocks, problem.size(), findings)) {
            return;
        }
        StructureChecks checks = new StructureChecks(
                LocalPencil.at(problem.a(), problem.bOrIdentity(), problem.point()), problem.rankTolerance(), blocks);
        checks.notTooLittle(TOO_LITTLE, findings);
        checks.notTooMuch(TOO_MUCH, findings);
        Integer index = solution.index();
        if (index != null) {
            int largest = blocks.length == 0 ? 0 : blocks[0];
            findings.holds(INDEX, index == largest, () -> "it is " + index + ", not " + largest);
        }
        given.expected(JordanExpected.class)
                .ifPresent(known -> StructureChecks.matches(EXPECTED, blocks, known.blocks(), findings));
    }
}
