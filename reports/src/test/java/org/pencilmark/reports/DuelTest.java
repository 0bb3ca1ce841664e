package org.pencilmark.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DuelTest {
    private static final Set<String> PEERS = Set.of("slow", "quick", "hasty");

    @Test
    void theFastestPeerThatIsRightSetsTheRatio() {
        List<Duel> duels = Duel.among(
                List.of(
                        trial("mine", Verdict.PASS, 1),
                        trial("slow", Verdict.PASS, 8),
                        trial("quick", Verdict.PASS, 4),
                        trial("hasty", Verdict.WRONG, 0.5)),
                PEERS);

        assertThat(duels).singleElement().satisfies(duel -> {
            assertThat(duel.peer().map(Trial::provider)).contains("quick");
            assertThat(duel.ratio()).contains(0.25);
        });
    }

    @Test
    void aWrongAnswerHasNoRatio() {
        assertThat(Duel.among(List.of(trial("mine", Verdict.WRONG, 1), trial("slow", Verdict.PASS, 8)), PEERS))
                .singleElement()
                .satisfies(duel -> assertThat(duel.ratio()).isEmpty());
    }

    @Test
    void onlyAPeersFailureIsExcused() {
        Baseline baseline = Baseline.EMPTY.excusing(PEERS);
        Trial own = trial("mine", Verdict.CRASH, 1);
        Trial theirs = trial("hasty", Verdict.CRASH, 1);

        assertThat(baseline.knows(own)).isFalse();
        assertThat(baseline.knows(theirs)).isTrue();
        assertThat(baseline.updated(List.of(own, theirs), List.of()).entries())
                .extracting(entry -> entry.solver().provider())
                .containsExactly("mine");
    }

    @Test
    void thePeersAloneCannotPassARun() {
        Run run = new Run("", "bench", 1, "", Shard.WHOLE, Map.of(Run.PEERS, "quick slow"), Map.of(), Map.of());
        List<Trial> trials = List.of(trial("mine", Verdict.SKIPPED, 1), trial("slow", Verdict.PASS, 8));
        Overview overview = new Overview(Results.of(run, trials), List.of());

        assertThat(overview.passes()).isFalse();
        assertThat(overview.headline()).isEqualTo("FAILED: only the peers' trials were judged.");
    }

    private static Trial trial(String provider, Verdict verdict, double seconds) {
        return Trial.of(new SolverName(provider, "s", "lcp"), "lcp/a", verdict)
                .timed("jmh", seconds)
                .build();
    }
}
