package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;
import static org.pencilmark.linalg.Precision.EPS;

import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;

/** How the judge's own enumeration sorts the eigenvalues of sub-pencils, and how much room it gives them. */
class SurveyTest {
    private static final double TOLERANCE = 1e-8;

    /** Its only Pareto eigenvalue is 1, at x = (1, 1), where the norm over the slope is 2. */
    private static final ConePencil EXCHANGE = ConePencil.linear(rows(0, 1.5, 1.5, 0), Matrices.diagonal(1.5, 1.5));

    @Test
    void aSimpleValueHasTheRoomOfItsFirstOrderError() {
        assertThat(survey(EXCHANGE, TOLERANCE).certain()).singleElement().satisfies(value -> {
            assertThat(value.lambda()).isCloseTo(1, within(1e-14));
            assertThat(value.resolution()).isCloseTo(2 * (TOLERANCE + 60 * EPS), within(20 * EPS));
            assertThat(value.radius() - value.resolution()).isCloseTo(30 * 2 * TOLERANCE, within(1e-14));
        });
    }

    @Test
    void aToleranceBelowRoundingIsRaisedToIt() {
        Survey.Value value = survey(EXCHANGE, 0).certain().get(0);
        assertThat(value.radius() - value.resolution()).isCloseTo(30 * 2 * 60 * EPS, within(EPS));
    }

    @Test
    void valuesWhoseResolutionsOverlapAreDemandedOnce() {
        assertThat(survey(pencil(1, 0, 0, 1 + 3 * TOLERANCE), TOLERANCE).certain())
                .hasSize(1);
        assertThat(survey(pencil(1, 0, 0, 1 + 5 * TOLERANCE), TOLERANCE).certain())
                .hasSize(2);
    }

    @Test
    void aValueWhoseXAndWVanishTogetherIsLikelyOnBothSupports() {
        // At 1, x = (1, 0) has w = 0. The norm there is 1.5 + 1.5, and the sensitivity is 1 on either support.
        Survey survey = survey(ConePencil.linear(rows(1, 0, 0.5, -1), rows(1, 0, 0.5, 1)), TOLERANCE);
        assertThat(survey.likely())
                .filteredOn(value -> Math.abs(value.lambda() - 1) < 1e-14)
                .hasSize(2)
                .allSatisfy(value -> assertThat(value.radius()).isCloseTo((30 * 3 + 2) * TOLERANCE, within(1e-12)));
        assertThat(survey.doubtful()).isEmpty();
    }

    @Test
    void aComplexPairIsDoubtfulOnlyNearTheRealAxis() {
        Survey near = survey(pencil(1, 1e-3, -1e-3, 1).withFree(0, 1), TOLERANCE);
        assertThat(near.doubtful()).hasSize(2);
        assertThat(near.likely()).isEmpty();
        assertThat(survey(pencil(1, 1e-2, -1e-2, 1).withFree(0, 1), TOLERANCE).doubtful())
                .isEmpty();
    }

    @Test
    void theBudgetCountsTheOrderOfTheLinearization() {
        // 2^12 supports of order 2 * 19 cost 2.2e8.
        Matrix zero = Matrices.zeros(19, 19);
        ConePencil pencil =
                ConePencil.quadratic(Matrices.identity(19), zero, zero).withFree(0, 1, 2, 3, 4, 5, 6);
        assertThat(Survey.of(new JudgedPencil(new ParetoSpectrum(pencil)), TOLERANCE))
                .isEmpty();
    }

    private static Survey survey(ConePencil pencil, double tolerance) {
        return Survey.of(new JudgedPencil(new ParetoSpectrum(pencil)), tolerance)
                .orElseThrow();
    }
}
