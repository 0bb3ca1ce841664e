package org.pencilmark.conformance.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Tags;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Level;
import org.pencilmark.reports.Shard;

/**
 * Which cases a run has.
 *
 * @param tries how many cases each generator draws
 * @param ownCases if there are any, they run in place of the built-in ones, whatever their level
 */
public record Selection(Tags tags, Level level, long seed, int tries, Shard shard, Optional<List<Case<?>>> ownCases) {
    public static final long DEFAULT_SEED = 1;

    /** The sources of a kind. Their cases are those of this shard, and may still be ruled out by {@link #admits}. */
    public <P extends Problem> List<Source<P>> sources(Suite<P, ?> suite) {
        Stream<Source<P>> all = ownCases.isPresent()
                ? ownCases(suite.kind()).stream().map(Source::of)
                : Stream.concat(
                        suite.dataset().curated().stream()
                                .filter(given -> level.includes(given.level()))
                                .map(Source::of),
                        CaseProperty.of(suite).stream()
                                .filter(property -> level.includes(property.level()))
                                .map(property -> Source.of(property, seed, tries)));
        List<Source<P>> mine = new ArrayList<>();
        int position = 0;
        for (Source<P> source : all.toList()) {
            List<Source.Specimen<P>> specimens = new ArrayList<>();
            for (Source.Specimen<P> specimen : source.specimens()) {
                if (shard.holds(position++)) {
                    specimens.add(specimen);
                }
            }
            mine.add(new Source<>(source.id(), specimens));
        }
        return mine;
    }

    public <P extends Problem> List<Case<P>> ownCases(Kind<P, ?> kind) {
        return ownCases.orElse(List.of()).stream()
                .flatMap(given -> given.as(kind).stream())
                .toList();
    }

    /** Whether a case matches the tags, which are known only once it is built. */
    public boolean admits(Case<?> given) {
        return tags.matches(given.tags());
    }

    /** The cases of a kind, built. A case with a relation is given as it is before the transformation. */
    public <P extends Problem> List<Case<P>> cases(Suite<P, ?> suite) {
        return sources(suite).stream()
                .flatMap(source -> source.specimens().stream())
                .map(Source.Specimen::value)
                .filter(this::admits)
                .toList();
    }
}
