package org.pencilmark.reports.render;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.reports.Csv;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.Profile;

/** Writes the files of a report into a folder. */
public final class Reports {
    private static final String PAGE = "report.html";

    private static final String SUMMARY = "summary.md";
    private static final String JUNIT = "junit.xml";
    private static final List<String> PROFILE_FILES = List.of("profile.csv", "profile.svg", "profile.tex");

    private Reports() {}

    /** Throws if a report would have to replace a file that is not ours. Call it before the work, not after. */
    public static void requireRoom(OutputFolder out) {
        out.requireFree(PAGE, SUMMARY, JUNIT);
    }

    /** As {@link #requireRoom}, for the profiles of some kinds. */
    public static void requireRoomForProfiles(OutputFolder out, List<String> kinds) {
        kinds.forEach(kind -> PROFILE_FILES.forEach(name -> out.requireFree(folder(kind, kinds.size()) + name)));
    }

    /** Writes all the reports of a run, and returns the path of the page. */
    public static Path write(OutputFolder out, Overview overview, List<Contest> contests) {
        out.write(SUMMARY, Markdown.of(overview));
        out.write(JUNIT, JunitXml.of(overview));
        writeProfiles(out, contests);
        return out.write(PAGE, Page.of(overview, contests, true));
    }

    /**
     * Writes the reports of costs that come without trials, and returns the path of the page.
     *
     * @param verified whether only answers that the judge passed have a cost; if not, the page says so
     */
    public static Path write(OutputFolder out, List<Contest> contests, boolean verified) {
        writeProfiles(out, contests);
        return out.write(PAGE, Page.of(null, contests, verified));
    }

    private static void writeProfiles(OutputFolder out, List<Contest> contests) {
        for (Contest contest : contests) {
            String folder = folder(contest.title(), contests.size());
            Profile profile = contest.main();
            List<String> texts = List.of(csv(profile), ProfileSvg.of(profile), ProfileTex.of(profile));
            IntStream.range(0, texts.size()).forEach(k -> out.write(folder + PROFILE_FILES.get(k), texts.get(k)));
        }
    }

    private static String folder(String title, int contests) {
        return contests == 1 ? "" : OutputFolder.safeName(title) + "/";
    }

    private static String csv(Profile profile) {
        StringBuilder text = new StringBuilder(Csv.line("solver", "tau", "fraction"));
        for (Profile.Curve curve : profile.curves()) {
            String solver = Csv.line(Csv.asText(curve.solver())).stripTrailing();
            for (int k = 0; k < curve.taus().length; k++) {
                text.append(solver)
                        .append(',')
                        .append(curve.taus()[k])
                        .append(',')
                        .append(curve.fractions()[k])
                        .append('\n');
            }
        }
        return text.toString();
    }
}
