package org.pencilmark.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.datasets.io.Names;
import org.pencilmark.datasets.io.Resources;

/**
 * All the problems of one kind.
 *
 * @param expectedType the record of a case's {@code expected}
 * @param <P> the problem record
 */
public record Dataset<P extends Problem>(
        Kind<P, ?> kind,
        Class<? extends Expected<P>> expectedType,
        List<Generator<P>> generators,
        List<Benchmark<P>> benchmarks) {

    /** Reads the curated cases, which are the resources under {@code cases/KIND}, in the order of their names. */
    public List<Case<P>> curated() {
        List<Case<P>> cases = new ArrayList<>();
        Resources.readFolder(Dataset.class, "cases/" + kind.id())
                .forEach((name, text) -> CaseFiles.parseUnlessMeantInvalid(name, text)
                        .flatMap(found -> found.as(kind))
                        .ifPresent(cases::add));
        return cases;
    }

    /** The curated case {@code KIND/name}. */
    public Case<P> curated(String name) {
        String file = "cases/" + kind.id() + "/" + name + ".json";
        return CaseFiles.parse(file, Resources.read(Dataset.class, file))
                .as(kind)
                .orElseThrow();
    }

    /** This dataset with some of its benchmarks also in the set {@link Benchmark#PEERS}. */
    public Dataset<P> besidePeers(String... names) {
        Stream<Benchmark<P>> chosen = Arrays.stream(names)
                .map(name -> benchmarks.stream()
                        .filter(problem -> problem.name().equals(name))
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(kind + " has no benchmark " + name))
                        .in(Benchmark.PEERS));
        return new Dataset<>(
                kind,
                expectedType,
                generators,
                Stream.concat(benchmarks.stream(), chosen).toList());
    }

    public Generator<P> generator(String name) {
        return generators.stream()
                .filter(generator -> generator.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(
                        "generator",
                        name,
                        generators.stream().map(Generator::name).toList())));
    }
}
