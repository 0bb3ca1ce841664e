package org.pencilmark.reports.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.pencilmark.reports.Samples;
import org.pencilmark.reports.Verdict;

class ProfileTest {
    private static final double FAIL = Double.POSITIVE_INFINITY;

    @Test
    void theRatioToOthersTakesOnlySharedProblems() {
        List<CostTable.Item> problems =
                Stream.of("p", "q", "r").map(CostTable.Item::named).toList();
        double[][] costs = {{1, 1, 5}, {2, 9, FAIL}, {7, 8, FAIL}, {FAIL, FAIL, FAIL}};
        Profile profile = Profile.of(
                new CostTable("cost", List.of("a", "b", "c", "d"), problems, costs), Profile.Options.DEFAULT);
        assertThat(profile.ratioToOthers("a")).hasValueCloseTo(0.25, within(1e-15));
        assertThat(profile.ratioToOthers("d")).isEmpty();
    }

    /** Few distinct costs, so that ties, zeros, missing cells and unsolved problems are all common. The last solver never succeeds. */
    @Provide
    Arbitrary<CostTable> tables() {
        return Arbitraries.of(0.0, 0.5, 1.0, 3.0, -1.0, Double.NaN, FAIL)
                .injectNull(0.2)
                .list()
                .ofSize(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(8)
                .map(rows -> {
                    CostTable.Builder table = new CostTable.Builder("cost");
                    IntStream.range(0, 3).forEach(s -> table.solver("s" + s));
                    for (int p = 0; p < rows.size(); p++) {
                        for (int s = 0; s < 3; s++) {
                            if (rows.get(p).get(s) != null) {
                                table.put(
                                        "s" + s,
                                        CostTable.Item.named("p" + p),
                                        rows.get(p).get(s));
                            }
                        }
                        table.put("hopeless", CostTable.Item.named("p" + p), FAIL);
                    }
                    return table.build();
                });
    }

    @Property(seed = "1", tries = 500)
    void curvesFollowTheDefinition(
            @ForAll("tables") CostTable table, @ForAll boolean maximize, @ForAll boolean floored) {
        Profile profile = Profile.of(table, new Profile.Options(floored ? 1 : 0, maximize));
        double[][] costs = table.costs();
        double floor = floored
                ? 1
                : Arrays.stream(costs)
                        .flatMapToDouble(Arrays::stream)
                        .filter(cost -> cost > 0 && cost < FAIL)
                        .min()
                        .orElse(1);
        for (double tau : new double[] {1, 1.5, 2, 3, 6, 1e9}) {
            for (int s = 0; s < costs.length; s++) {
                double[] mine = costs[s];
                long within = IntStream.range(0, mine.length)
                        .filter(p -> mine[p] < FAIL
                                && Arrays.stream(costs)
                                        .filter(other -> other[p] < FAIL)
                                        .allMatch(other -> maximize
                                                ? Math.max(other[p], floor) <= tau * Math.max(mine[p], floor)
                                                : Math.max(mine[p], floor) <= tau * Math.max(other[p], floor)))
                        .count();
                assertThat(profile.curves().get(s).at(tau)).isEqualTo((double) within / mine.length);
            }
        }
        assertThat(profile.curves().get(3).solved()).isZero();
        assertThat(profile.curves())
                .allSatisfy(curve ->
                        assertThat(curve.taus()).startsWith(1).isSorted().doesNotHaveDuplicates());
    }

    @Test
    void onlyAnswersThatPassHaveACost() {
        CostTable table = CostTable.of(
                List.of(
                        Samples.trial("fast", "a", Verdict.WRONG)
                                .timed("jmh", 1)
                                .build(),
                        Samples.trial("slow", "a", Verdict.PASS).timed("jmh", 9).build()),
                Metric.SECONDS);
        assertThat(table.costs()).isEqualTo(new double[][] {{FAIL}, {9}});
    }
}
