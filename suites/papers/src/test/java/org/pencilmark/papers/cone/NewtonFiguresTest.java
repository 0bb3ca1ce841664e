package org.pencilmark.papers.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reference.cone.NewtonMethod;
import org.pencilmark.reports.profile.Profile;

/** Our own figures, where the papers' do not reproduce and so guard nothing. A second program gave the same. */
class NewtonFiguresTest {
    @ParameterizedTest
    @CsvSource({
        "LATTICE_PROJECTION, ADLY_RAMMAL, 7.4, 72",
        "SEMISMOOTH_FB, ADLY_RAMMAL, 8.2, 0",
        "SEMISMOOTH_MIN, ADLY_RAMMAL, 6.8, 0",
        "MEHROTRA, ADLY_HADDOU_LE, 8.3, 2",
        "NONPARAMETRIC_IPM, ADLY_HADDOU_LE, 7.9, 3",
        "SOFT_MAX, ADLY_HADDOU_LE, 9.4, 262"
    })
    void stepsAndFailuresOnA3(NewtonMethod method, ConeNewton.Stop stop, double steps, int failures) {
        Matrix a = ConeDatasets.SPECTRUM
                .curated("adly-rammal-a3")
                .problem()
                .pencil()
                .a();
        Starts runs = Starts.of(a, ConeNewton.Options.paper(method, stop, 0), 1000, 1);
        assertThat(runs.steps()).isCloseTo(steps, within(0.5));
        assertThat(runs.failures()).isCloseTo(failures, within(30));
    }

    @Test
    void theSharesOfWinsOnTheSmallSet() {
        Map<NewtonProfiles.Measure, Profile> profiles = NewtonProfiles.profiles(
                NewtonProfiles.generated(0, 40),
                List.of(
                        NewtonMethod.MEHROTRA,
                        NewtonMethod.NONPARAMETRIC_IPM,
                        NewtonMethod.LATTICE_PROJECTION,
                        NewtonMethod.SOFT_MAX),
                ConeNewton.Stop.ADLY_HADDOU_LE);
        assertWins(profiles.get(NewtonProfiles.Measure.ITERATIONS), 0.07, 0.12, 0.45, 0.35);
        assertWins(profiles.get(NewtonProfiles.Measure.FAILURES), 0.40, 0.33, 0.78, 0);
        assertWins(profiles.get(NewtonProfiles.Measure.SOLUTIONS), 0.75, 0.47, 0.85, 0.42);
    }

    private static void assertWins(Profile profile, double... shares) {
        assertThat(profile.curves().stream().mapToDouble(curve -> curve.at(1)).toArray())
                .containsExactly(shares, within(0.1));
    }
}
