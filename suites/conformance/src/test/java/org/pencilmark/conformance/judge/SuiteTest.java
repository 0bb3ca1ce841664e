package org.pencilmark.conformance.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.pencilmark.conformance.JudgementAssert.assertThatJudgement;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.reports.Verdict;

/** What holds of every judgement, shown with judges that are made for the purpose. */
class SuiteTest {
    private static final Case<Lcp> CASE = Case.of(Lcp.KIND, new Lcp(Matrix.columnOf(1), new double[] {-1}));
    private static final Answer<Lcp.Solution> ANSWER = Answer.solved(new Lcp.Solution(new double[] {1}));

    @Test
    void aCheckOfStructureBindsOnlyThoseWhoClaimIt() {
        Suite<Lcp, Lcp.Solution> suite = suite(findings -> findings.atMost(Check.structure("s", "be so"), 2, 1));

        assertThatJudgement(suite.judge(CASE, ANSWER, true)).fails("s");
        assertThatJudgement(suite.judge(CASE, ANSWER, false)).passes().measures("s", 2);
    }

    @Test
    void informationBindsNobody() {
        assertThatJudgement(judge(findings -> findings.atMost(Check.information("i", "so it is"), 2, 1)))
                .passes();
    }

    @Test
    void theErrorIsTheWorstRatioToALimitThatBinds() {
        Judgement judgement = judge(findings -> {
            findings.atMost(Check.of("a", ""), 1, 4);
            findings.atMost(Check.of("b", ""), 1, 2);
            findings.holds(Check.of("c", ""), false, () -> "");
            findings.atMost(Check.information("d", ""), 9, 1);
        });

        assertThat(judgement.error()).hasValue(0.5);
    }

    @Test
    void aJudgementExplainsWhatDidNotPass() {
        Judgement judgement = judge(findings -> {
            findings.atMost(Check.of("met", "be fine"), 1, 2);
            findings.atMost(Check.of("missed", "be small"), 3, 2, () -> "in row 1");
            findings.inconclusive(Check.of("open", "be unique"), "it is too close to tell");
        });

        assertThat(judgement).hasToString("""
                wrong
                  lcp.missed   be small
                  measured 3, limit 2 (in row 1)
                  lcp.open   be unique
                  inconclusive: it is too close to tell""");
    }

    @Test
    void aComplexMatrixIsMalformedWhereARealOneIsDue() {
        Matrix i = Matrix.ofComplex(1, 1, (row, column) -> new Complex(0, 1));

        assertThatJudgement(judge(findings -> findings.wellFormedReal("X", i, 1, 1)))
                .fails("shape", "X is complex");
    }

    @Test
    void anAnswerOnWhichArithmeticBreaksDownIsWrong() {
        assertThatJudgement(judge(findings -> {
                    throw new BreakdownException("overflow");
                }))
                .fails("finite", "breaks down: overflow");
    }

    @Test
    void givingUpAndDecliningAreNotJudged() {
        Suite<Lcp, Lcp.Solution> suite = Suites.of(Lcp.KIND);

        assertThat(suite.judge(CASE, Answer.gaveUp(""), false).verdict()).isEqualTo(Verdict.GAVE_UP);
        assertThat(suite.judge(CASE, Answer.unsupported(""), false).verdict()).isEqualTo(Verdict.SKIPPED);
    }

    @Test
    void aRejectionFromOutsideKeepsItsReason() {
        assertThatJudgement(Suites.of(Lcp.KIND).reject(Check.SHAPE, 1, 0, "x is missing"))
                .fails("shape", "x is missing");
    }

    @Test
    void onlyAKindWithRelationsListsTheirCheck() {
        assertThat(suite(findings -> {}).checks()).containsExactly(Check.STATUS, Check.SHAPE, Check.FINITE);
        assertThat(Suites.of(Lcp.KIND).checks()).endsWith(Check.RELATION);
    }

    @Test
    void relationsAreFoundByName() {
        Suite<Lcp, Lcp.Solution> suite = Suites.of(Lcp.KIND);

        assertThat(suite.relations())
                .allMatch(relation -> suite.relation(relation.name()).equals(relation));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> suite.relation("none"))
                .withMessageContaining(suite.relations().get(0).name());
    }

    private static Judgement judge(Consumer<Findings> checks) {
        return suite(checks).judge(CASE, ANSWER, true);
    }

    private static Suite<Lcp, Lcp.Solution> suite(Consumer<Findings> checks) {
        Judge<Lcp, Lcp.Solution> judge = new Judge<>() {
            @Override
            public List<Check> checks() {
                return List.of();
            }

            @Override
            public void judge(Case<Lcp> given, Lcp.Solution solution, Findings findings) {
                checks.accept(findings);
            }
        };
        return new Suite<>(Lcp.KIND, judge, List.of(), List.of());
    }
}
