package org.pencilmark.api;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A kind of problem: its name in files, the records of its input and output, and the tags that describe its cases.
 *
 * @param <P> the problem record
 * @param <S> the solution record
 */
public final class Kind<P extends Problem, S> {
    private final String id;
    private final String description;
    private final Class<P> problemType;
    private final Class<S> solutionType;
    private final @Nullable Class<? extends Certificate> certificateType;
    private final int sizeLimit;
    private final SortedMap<String, String> tags;
    private final SortedMap<String, Predicate<P>> derivations;

    private Kind(Builder<P, S> builder) {
        id = builder.id;
        description = builder.description;
        problemType = builder.problemType;
        solutionType = builder.solutionType;
        certificateType = builder.certificateType;
        sizeLimit = builder.sizeLimit;
        tags = Collections.unmodifiableSortedMap(new TreeMap<>(builder.tags));
        derivations = new TreeMap<>(builder.derivations);
    }

    public static <P extends Problem, S> Builder<P, S> builder(
            String id, String description, Class<P> problemType, Class<S> solutionType) {
        return new Builder<>(id, description, problemType, solutionType);
    }

    public String id() {
        return id;
    }

    public String description() {
        return description;
    }

    public Class<P> problemType() {
        return problemType;
    }

    public Class<S> solutionType() {
        return solutionType;
    }

    /** The record that may come with {@code no-solution}, if the kind has one. */
    public Optional<Class<? extends Certificate>> certificateType() {
        return Optional.ofNullable(certificateType);
    }

    /** The largest {@linkplain Problem#size size} of a problem that is read from a file. */
    public int sizeLimit() {
        return sizeLimit;
    }

    /** Each tag of this kind, with its meaning. */
    public SortedMap<String, String> tags() {
        return tags;
    }

    /** Whether a tag is read off the input, rather than stated by a case. */
    public boolean derives(String tag) {
        return derivations.containsKey(tag);
    }

    /** The derived tags that are true of a problem. */
    public Set<String> tagsOf(P problem) {
        Set<String> found = new TreeSet<>();
        derivations.forEach((tag, holds) -> {
            if (holds.test(problem)) {
                found.add(tag);
            }
        });
        return found;
    }

    @Override
    public String toString() {
        return id;
    }

    /** Describes a new kind. */
    public static final class Builder<P extends Problem, S> {
        private final String id;
        private final String description;
        private final Class<P> problemType;
        private final Class<S> solutionType;
        private final Map<String, String> tags = new HashMap<>();
        private final Map<String, Predicate<P>> derivations = new HashMap<>();
        private @Nullable Class<? extends Certificate> certificateType;
        private int sizeLimit = 10_000;

        private Builder(String id, String description, Class<P> problemType, Class<S> solutionType) {
            this.id = id;
            this.description = description;
            this.problemType = problemType;
            this.solutionType = solutionType;
        }

        public Builder<P, S> certificate(Class<? extends Certificate> type) {
            certificateType = type;
            return this;
        }

        /** Replaces the default limit of 10,000, which suits a kind whose solvers and judge work on dense matrices. */
        public Builder<P, S> sizeLimit(int limit) {
            sizeLimit = limit;
            return this;
        }

        /** Adds a tag that a case or generator states. */
        public Builder<P, S> tag(String name, String meaning) {
            tags.put(name, meaning);
            return this;
        }

        /** Adds a tag that is read off the input. */
        public Builder<P, S> tag(String name, String meaning, Predicate<P> holds) {
            derivations.put(name, holds);
            return tag(name, meaning);
        }

        public Kind<P, S> build() {
            return new Kind<>(this);
        }
    }
}
