package org.pencilmark.datasets;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Problem;
import org.pencilmark.api.Status;
import org.pencilmark.datasets.io.Display;

/**
 * A problem, with what is known of it. Immutable: each method that adds a fact returns a new case.
 *
 * @param <P> the problem record
 */
public final class Case<P extends Problem> {
    private final Kind<P, ?> kind;
    private final P problem;
    private final Set<String> tags;
    private String id;
    private Level level = Level.ORDINARY;
    private @Nullable Status status;
    private @Nullable Expected<P> expected;
    private Provenance provenance = Provenance.NONE;
    private @Nullable Transformation relation;

    /** Names a metamorphic relation, and the seed of its random choices. */
    public record Transformation(String id, int seed) {}

    private Case(Kind<P, ?> kind, P problem, Set<String> tags) {
        this.kind = kind;
        this.problem = problem;
        this.tags = new TreeSet<>(tags);
        id = kind.id() + "/unnamed";
    }

    /** A case of which nothing is known but the tags that can be read off its input. */
    public static <P extends Problem> Case<P> of(Kind<P, ?> kind, P problem) {
        return new Case<>(kind, problem, kind.tagsOf(problem));
    }

    /** States further facts. A tag that the kind derives must be true of the input. */
    public Case<P> tagged(String... facts) {
        return tagged(List.of(facts));
    }

    public Case<P> tagged(Collection<String> facts) {
        for (String tag : facts) {
            if (kind.derives(tag) && !tags.contains(tag)) {
                throw new InvalidProblemException(
                        "the tag " + tag + " (" + kind.tags().get(tag) + ") is not true of this input");
            }
        }
        return with(copy -> copy.tags.addAll(facts));
    }

    /** States a fact if a condition holds. */
    public Case<P> taggedIf(boolean condition, String fact) {
        return condition ? tagged(fact) : this;
    }

    /** States the right status. */
    public Case<P> expecting(Status right) {
        return with(copy -> copy.status = right);
    }

    /** States what is known of the answer. The right status becomes {@code solved}, unless it is already stated. */
    public Case<P> expecting(Expected<P> known) {
        known.requireFits(problem);
        return with(copy -> {
            copy.expected = known;
            copy.status = requireNonNullElse(status, Status.SOLVED);
        });
    }

    /** This case with nothing known of its answer. */
    public Case<P> withoutExpected() {
        return with(copy -> {
            copy.expected = null;
            copy.status = null;
        });
    }

    /** Another problem, with this case's name, level and stated tags, and with nothing known of its answer. */
    public Case<P> withProblem(P other) {
        return of(kind, other).tagged(statedTags()).named(id).at(level);
    }

    /** This case without some stated tags. */
    public Case<P> untagged(String... facts) {
        return with(
                copy -> Arrays.stream(facts).filter(tag -> !kind.derives(tag)).forEach(copy.tags::remove));
    }

    public Case<P> named(String name) {
        return with(copy -> copy.id = name);
    }

    public Case<P> at(Level difficulty) {
        return with(copy -> copy.level = difficulty);
    }

    public Case<P> from(Provenance origin) {
        return with(copy -> copy.provenance = origin);
    }

    /** This case, to be solved by way of a metamorphic relation. */
    public Case<P> through(Transformation transformation) {
        return with(copy -> copy.relation = transformation);
    }

    /** This case with its type recovered, if it is of the given kind. */
    @SuppressWarnings("unchecked") // a kind has one problem type
    public <Q extends Problem> Optional<Case<Q>> as(Kind<Q, ?> other) {
        return kind.equals(other) ? Optional.of((Case<Q>) this) : Optional.empty();
    }

    public Kind<P, ?> kind() {
        return kind;
    }

    public String id() {
        return id;
    }

    public P problem() {
        return problem;
    }

    /** The stated and the derived tags, sorted. */
    public Set<String> tags() {
        return Collections.unmodifiableSet(tags);
    }

    private List<String> statedTags() {
        return tags.stream().filter(tag -> !kind.derives(tag)).toList();
    }

    public Level level() {
        return level;
    }

    /** The right status, if it is known. */
    public Optional<Status> status() {
        return Optional.ofNullable(status);
    }

    /** Whether the right status is known, and is the given one. */
    public boolean expects(Status right) {
        return status == right;
    }

    public Optional<Expected<P>> expected() {
        return Optional.ofNullable(expected);
    }

    public <E extends Expected<P>> Optional<E> expected(Class<E> type) {
        return expected().map(type::cast);
    }

    public Provenance provenance() {
        return provenance;
    }

    public Optional<Transformation> relation() {
        return Optional.ofNullable(relation);
    }

    @Override
    public String toString() {
        return id + ": " + Display.of(problem);
    }

    private Case<P> with(Consumer<Case<P>> change) {
        Case<P> copy = new Case<>(kind, problem, tags);
        copy.id = id;
        copy.level = level;
        copy.status = status;
        copy.expected = expected;
        copy.provenance = provenance;
        copy.relation = relation;
        change.accept(copy);
        return copy;
    }
}
