package org.pencilmark.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Problem;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.reports.CheckResult;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "verify",
        description = "Judges an answer that was computed elsewhere. It exits with 0 only if the answer passes.",
        footer = {
            "  pencilmark verify case.json answer.json",
            "  pencilmark verify --kind lcp M=m.mtx q=q.csv answer.json"
        })
final class VerifyCommand extends Subcommand {
    @Mixin
    private ProblemOptions problem;

    @Parameters(
            arity = "2..*",
            paramLabel = "CASE ANSWER",
            hideParamSyntax = true,
            description = "The problem, as for 'solve', and then the answer file.")
    private List<String> words;

    @Option(
            names = "--no-structure",
            description = "Only show the checks of structure, such as exact pairing or symplecticity.")
    private boolean noStructure;

    @Override
    public Integer call() {
        Case<?> given = problem.read(words.subList(0, words.size() - 1));
        Judgement judgement =
                judge(Suites.named(given.kind().id()), given, ProblemOptions.path(words.get(words.size() - 1)));
        out().print(Text.table(
                judgement.checks().stream().map(VerifyCommand::row).toList()));
        out().println(judgement.verdict().toString().toUpperCase(Locale.ROOT) + "  " + Text.oneLine(given.id()));
        return exitCode(judgement.verdict() == Verdict.PASS);
    }

    private <P extends Problem, S> Judgement judge(Suite<P, S> suite, Case<?> given, Path answer) {
        return suite.judge(given.as(suite.kind()).orElseThrow(), Answers.read(answer, suite.kind()), !noStructure);
    }

    private static List<String> row(CheckResult check) {
        if (check.inconclusive()) {
            return List.of("inconclusive", check.id(), requireNonNullElse(check.detail(), ""));
        }
        return check.passed()
                ? List.of("pass", check.id(), check.measurement())
                : List.of(
                        check.advisory() ? "missed" : "FAIL", check.id(), check.measurement() + ": " + check.demand());
    }
}
