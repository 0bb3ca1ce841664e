package org.pencilmark.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.reports.Duel;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.Profile;

/** The short summary of a run that a command prints. */
public final class Terminal {
    /** The most groups or entries that a summary lists. */
    static final int MOST = 20;

    private Terminal() {}

    /** The times, beside the peers' if there are any, and then the failures and the verdict. */
    public static String of(Overview overview, List<Contest> contests) {
        StringBuilder text = new StringBuilder();
        List<Duel> duels = overview.duels();
        if (duels.isEmpty()) {
            contests.forEach(contest -> text.append(of(contest)).append('\n'));
        } else {
            text.append(Text.table(DuelTable.rows(duels)))
                    .append(lines(contests.stream().flatMap(contest -> contest.notes().stream())))
                    .append('\n');
        }
        overview.failures().stream()
                .limit(MOST)
                .forEach(group -> text.append(group.explanation()).append("\n\n"));
        if (overview.failures().size() > MOST) {
            text.append("The report has ")
                    .append(Text.count(overview.failures().size() - MOST, "more cause"))
                    .append(".\n\n");
        }
        overview.mended().stream()
                .limit(MOST)
                .forEach(entry -> text.append("MENDED  ")
                        .append(Text.oneLine(entry.toString()))
                        .append('\n'));
        if (!overview.mended().isEmpty()) {
            text.append(Text.count(overview.mended().size(), "known failure"))
                    .append(" no longer occurred; --update-baseline drops them.\n\n");
        }
        List<List<String>> levels = new ArrayList<>();
        overview.byLevel().forEach((level, tally) -> levels.add(List.of(level, tally.outcome(), tally.toString())));
        text.append(Text.table(levels));
        overview.warnings()
                .forEach(warning -> text.append(Text.oneLine(warning)).append('\n'));
        return text.append(overview.headline()).append('\n').toString();
    }

    /** Each solver's share of wins and of solved problems, and the notes on the costs. */
    public static String of(Contest contest) {
        Profile profile = contest.main();
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(
                contest.title() + ", " + Text.count(profile.table().problems().size(), "problem"),
                "best in " + profile.table().measure(),
                "within 2x",
                "solved",
                "over the best other"));
        profile.curves().stream()
                .sorted(Comparator.comparingDouble((Profile.Curve curve) -> -curve.solved())
                        .thenComparingDouble(curve -> -curve.at(2)))
                .forEach(curve -> rows.add(List.of(
                        curve.solver(),
                        Text.percent(curve.at(1)),
                        Text.percent(curve.at(2)),
                        Text.percent(curve.solved()),
                        profile.ratioToOthers(curve.solver()).stream()
                                .mapToObj(Text::number)
                                .findFirst()
                                .orElse(""))));
        return Text.table(rows) + lines(Stream.concat(contest.notes().stream(), profile.floorNote().stream()));
    }

    private static String lines(Stream<String> notes) {
        return notes.distinct().map(note -> Text.oneLine(note) + "\n").collect(joining());
    }
}
