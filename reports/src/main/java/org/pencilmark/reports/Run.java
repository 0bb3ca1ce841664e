package org.pencilmark.reports;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The first line of a results file: what was run, and where.
 *
 * @param mode {@code check} or {@code bench}
 * @param started the time in UTC, as ISO 8601
 * @param selection the options that decide which trials there are; runs agree in these if they are parts of one
 * @param versions of Pencilmark and of each provider
 */
public record Run(
        String command,
        String mode,
        long seed,
        String started,
        Shard shard,
        Map<String, String> selection,
        Map<String, String> versions,
        Map<String, String> machine) {

    /** The key in the selection of the providers that the others were measured against, separated by spaces. */
    public static final String PEERS = "peers";

    public Run {
        command = requireNonNullElse(command, "");
        mode = requireNonNullElse(mode, "");
        started = requireNonNullElse(started, "");
        shard = requireNonNullElse(shard, Shard.WHOLE);
        selection = sorted(selection);
        versions = sorted(versions);
        machine = sorted(machine);
    }

    /** Whether the solvers were timed with care. A check only notes how long one solve took, beside other work. */
    boolean isBenchmark() {
        return mode.equals("bench");
    }

    /** How another run differs in its choice of trials, shards apart. Empty if it does not. */
    public Optional<String> differenceFrom(Run other) {
        if (!mode.equals(other.mode)) {
            return Optional.of("it is a " + mode + " run, not a " + other.mode + " run");
        }
        if (seed != other.seed) {
            return Optional.of("its seed is " + seed + ", not " + other.seed);
        }
        return Stream.concat(selection.keySet().stream(), other.selection.keySet().stream())
                .filter(option -> !Objects.equals(selection.get(option), other.selection.get(option)))
                .findFirst()
                .map(option -> "its --" + option + " is " + selection.getOrDefault(option, "not given")
                        + ", where the other's is " + other.selection.getOrDefault(option, "not given"));
    }

    private static Map<String, String> sorted(@Nullable Map<String, String> map) {
        return map == null ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(map));
    }
}
