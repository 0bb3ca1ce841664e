package org.pencilmark.reports.render;

import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.reports.Duel;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Trial;

/** A row for each solver and problem, with the fastest peer and the ratio of their times. */
final class DuelTable {
    private static final List<String> HEADER =
            List.of("problem", "solver", "seconds", "fastest right peer", "seconds", "ratio");

    private DuelTable() {}

    /** The header comes first. */
    static List<List<String>> rows(List<Duel> duels) {
        return Stream.concat(Stream.of(HEADER), duels.stream().map(DuelTable::row))
                .toList();
    }

    private static List<String> row(Duel duel) {
        Trial own = duel.trial();
        return List.of(
                own.caseId(),
                own.solverName().label(),
                timeOf(own),
                duel.peer().map(peer -> peer.solverName().label()).orElse("none"),
                duel.peer().map(DuelTable::timeOf).orElse(""),
                duel.ratio().map(Text::number).orElse(""));
    }

    private static String timeOf(Trial trial) {
        return Duel.rightTime(trial).map(Text::number).orElse(trial.verdict().toString());
    }
}
