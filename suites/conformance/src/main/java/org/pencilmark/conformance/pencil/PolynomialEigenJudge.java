package org.pencilmark.conformance.pencil;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.pencil.PolynomialEigenExpected;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.pencil.LocalPencil;

/** The judge of {@code polynomial-eigen}. */
final class PolynomialEigenJudge implements Judge<PolynomialEigen, PolynomialEigen.Solution> {
    static final Check INFINITE_BLOCKS = Check.of(
            "infinite-blocks",
            "the blocks at infinity must be those of a nearby polynomial, and account for each beta = 0");

    /** In units of n d eps. */
    private static final double RANK_TOLERANCE = 10;

    @Override
    public List<Check> checks() {
        return Stream.concat(SpectrumJudge.CHECKS.stream(), Stream.of(INFINITE_BLOCKS, SpectrumJudge.TISSEUR))
                .toList();
    }

    @Override
    public void judge(Case<PolynomialEigen> given, PolynomialEigen.Solution solution, Findings findings) {
        Optional<PolynomialEigenExpected> known = given.expected(PolynomialEigenExpected.class);
        SpectrumJudge judge = new SpectrumJudge(given.problem().coefficients(), known.orElse(null), findings);
        int[] blocks = solution.infiniteBlocks();
        ComplexVector beta = solution.beta();
        if (blocks == null || beta == null || solution.singular()) {
            judge.judge(solution);
            return;
        }
        if (!StructureChecks.wellFormed(
                "infiniteBlocks",
                blocks,
                given.problem().size() * given.problem().degree(),
                findings)) {
            return;
        }
        long infinite = beta.stream().filter(Complex::isZero).count();
        findings.holds(
                INFINITE_BLOCKS,
                Arrays.stream(blocks).sum() == infinite,
                () -> "the blocks are " + Arrays.toString(blocks) + ", but " + infinite + " values have beta = 0");
        known.map(PolynomialEigenExpected::infiniteBlocks)
                .ifPresent(right -> StructureChecks.matches(INFINITE_BLOCKS, blocks, right, findings));
        judge.judge(solution, (scaled, found) -> {
            CompanionPencil companion = scaled.companion();
            StructureChecks checks = new StructureChecks(
                    LocalPencil.at(companion.a(), companion.b(), JordanStructure.INFINITY),
                    RANK_TOLERANCE * scaled.u(),
                    blocks);
            checks.notTooLittle(INFINITE_BLOCKS, found);
            checks.notTooMuch(INFINITE_BLOCKS, found);
        });
    }
}
