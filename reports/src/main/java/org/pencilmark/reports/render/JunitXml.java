package org.pencilmark.reports.render;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Tally;
import org.pencilmark.reports.Trial;

/** The results as JUnit XML: a suite for each solver, and a test for each case or generator. */
final class JunitXml {
    private final Xml xml = new Xml();

    private JunitXml() {}

    static String of(Overview overview) {
        JunitXml report = new JunitXml();
        report.xml.open("testsuites", "name", "pencilmark");
        overview.bySolver().forEach(report::suite);
        if (!overview.passes() && overview.failures().isEmpty()) {
            report.xml
                    .open("testsuite", "name", "pencilmark", "tests", 1, "failures", 1, "errors", 0, "skipped", 0)
                    .open("testcase", "classname", "pencilmark", "name", "gate")
                    .leaf("failure", String.join("\n", overview.warnings()), "message", overview.headline())
                    .close()
                    .close();
        }
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + report.xml.close();
    }

    private void suite(SolverName solver, List<Trial> trials) {
        Map<String, List<Trial>> sources =
                trials.stream().collect(groupingBy(Trial::source, LinkedHashMap::new, Collectors.toList()));
        List<Tally> tallies = sources.values().stream().map(Tally::new).toList();
        Map<FailureGroup.Cause, String> explanations = FailureGroup.of(trials).stream()
                .collect(Collectors.toMap(FailureGroup::cause, FailureGroup::explanation));
        String name = solver.kind() + "." + solver.label();
        xml.open(
                "testsuite",
                "name",
                name,
                "tests",
                sources.size(),
                "failures",
                tallies.stream().filter(tally -> tally.failures() > 0).count(),
                "errors",
                0,
                "skipped",
                tallies.stream().filter(JunitXml::isSkipped).count());
        sources.forEach((source, some) -> test(name, source, some, explanations));
        xml.close();
    }

    private void test(String suite, String source, List<Trial> trials, Map<FailureGroup.Cause, String> explanations) {
        Tally tally = new Tally(trials);
        double seconds = trials.stream()
                .mapToDouble(trial -> requireNonNullElse(trial.seconds(), 0.0))
                .sum();
        xml.open(
                "testcase",
                "classname",
                suite,
                "name",
                source,
                "time",
                BigDecimal.valueOf(Math.round(1e6 * seconds), 6).toPlainString());
        if (tally.failures() > 0) {
            List<FailureGroup.Cause> causes = trials.stream()
                    .filter(Trial::failsGate)
                    .map(FailureGroup.Cause::of)
                    .distinct()
                    .toList();
            xml.leaf(
                    "failure",
                    causes.stream().map(explanations::get).collect(joining("\n\n")),
                    "type",
                    causes.get(0).verdict(),
                    "message",
                    causes.stream().map(FailureGroup.Cause::id).collect(joining(", ")) + ": " + tally);
        } else if (isSkipped(tally)) {
            xml.empty("skipped", "message", tally);
        }
        xml.close();
    }

    private static boolean isSkipped(Tally tally) {
        return tally.failures() == 0 && (tally.judged() == 0 || tally.known() > 0);
    }
}
