package org.pencilmark.cli;

import java.time.Duration;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Problem;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.Status;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.conformance.run.Contestant;
import org.pencilmark.conformance.worker.JvmWorker;
import org.pencilmark.conformance.worker.Reply;
import org.pencilmark.conformance.worker.Request;
import org.pencilmark.conformance.worker.SolverInfo;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Answers;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.datasets.io.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "solve",
        description = "Solves one problem, and prints the answer document. 'verify' judges it.",
        footer = {
            "  pencilmark solve case.json > answer.json",
            "  pencilmark solve --kind lcp M=m.mtx q=q.csv --solver lemke",
            "  pencilmark solve --kind standard-eigen 'A=[[0,1],[-1,0]]' --provider scipy"
        })
final class SolveCommand extends Subcommand {
    @Mixin
    private ProblemOptions problem;

    @Parameters(
            arity = "1..*",
            paramLabel = "CASE",
            description = "A case file, the id of a built-in case, or with --kind, FIELD=FILE for each field.")
    private List<String> words;

    @Mixin
    private SolverOptions solvers;

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "The time limit. Default: one hour.")
    private double timeout = 3600;

    @Override
    public Integer call() {
        Case<?> given;
        try {
            given = problem.read(words);
        } catch (InputException refusal) {
            refusal.brokenRule().ifPresent(rule -> print(Answer.invalidInput(rule)));
            throw refusal;
        }
        Answer<?> answer;
        try (Progress progress = new Progress(err())) {
            answer = SolverProgress.observing(
                    progress::reach, () -> solve(Suites.named(given.kind().id()), given));
        }
        print(answer);
        return answer.status() == Status.INVALID_INPUT
                ? Pencilmark.BAD_INPUT
                : exitCode(answer.isSolved() || answer.status() == Status.NO_SOLUTION);
    }

    /** Uses the first of the chosen solvers that accepts the case, which without a choice is the kind's default. */
    private <P extends Problem, S> Answer<S> solve(Suite<P, S> suite, Case<?> untyped) {
        Case<P> given = untyped.as(suite.kind()).orElseThrow();
        Duration limit = seconds("--timeout", timeout);
        try (Lineup lineup = solvers.start(List.of(suite), JvmWorker.class, err())) {
            for (Contestant contestant : lineup.contestants()) {
                for (SolverInfo solver : contestant.solvers()) {
                    if (solver.accepts().matches(given.tags())) {
                        return answer(
                                contestant.endpoints().get().solve(Request.once(suite.kind(), solver, given, limit)));
                    }
                }
            }
            return Answer.unsupported(lineup.contestants().stream()
                    .flatMap(contestant -> contestant.solvers().stream())
                    .map(solver -> solver.id() + " accepts only '" + solver.accepts() + "', and the case's tags are "
                            + given.tags())
                    .findFirst()
                    .orElse("the provider has no solver of " + suite.kind()));
        }
    }

    private static <S> Answer<S> answer(Reply<S> reply) {
        return reply instanceof Reply.Failed<S> failed
                ? Answer.gaveUp(failed.verdict() + ": " + failed.message())
                : ((Reply.Answered<S>) reply).answer();
    }

    private void print(Answer<?> answer) {
        out().print(Json.pretty(Answers.write(answer)));
    }
}
