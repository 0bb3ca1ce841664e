package org.pencilmark.conformance.run;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.OutputFolder;
import org.pencilmark.reports.SolverName;
import org.pencilmark.reports.Trial;

/**
 * Saves the example of each cause of failure as a case file.
 *
 * @param replay the command that runs a solver on a file
 */
public record ExampleFiles(OutputFolder out, BiFunction<SolverName, Path, String> replay) {
    public static final String FOLDER = "failures/";

    /** Saves a failure, in place of any earlier example of its cause. */
    public Trial.Example save(FailureGroup.Cause cause, Outcome<?> failure) {
        SolverName solver = cause.solver();
        String name = Stream.of(
                        solver.kind(),
                        solver.provider(),
                        solver.id(),
                        cause.id().substring(cause.id().lastIndexOf('.') + 1))
                .map(OutputFolder::safeName)
                .collect(joining(".", FOLDER, ".json"));
        Case<?> witness = failure.witness();
        Path file = out.write(name, CaseFiles.format(witness));
        String input = Display.of(witness.problem())
                + witness.relation()
                        .map(relation -> ", solved after " + relation.id())
                        .orElse("");
        return new Trial.Example(
                witness.problem().size(),
                input,
                failure.failedCheck().orElse(null),
                failure.message().isEmpty() ? null : failure.message(),
                name,
                replay.apply(solver, file));
    }
}
