package org.pencilmark.datasets;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.pencilmark.api.Problem;

/**
 * A fixed problem to time solvers on. It is built only when it is needed.
 *
 * @param set the benchmark set that it belongs to
 * @param <P> the problem record
 */
public record Benchmark<P extends Problem>(String name, String set, Supplier<Case<P>> builder) {
    /** The set that runs unless another is asked for. */
    public static final String STANDARD = "standard";

    /** The set on which a default solver is timed beside other libraries. */
    public static final String PEERS = "peers";

    public static <P extends Problem> Benchmark<P> of(String name, Supplier<Case<P>> builder) {
        return new Benchmark<>(name, STANDARD, builder);
    }

    /** One problem of each size, named as in {@code pipe-20}. */
    public static <P extends Problem> List<Benchmark<P>> series(
            String name, IntFunction<Case<P>> builder, int... sizes) {
        return Arrays.stream(sizes)
                .mapToObj(n -> of(name + "-" + n, () -> builder.apply(n)))
                .toList();
    }

    /** Each of some problems {@linkplain #in(String) in} another set. */
    public static <P extends Problem> List<Benchmark<P>> in(String set, List<Benchmark<P>> problems) {
        return problems.stream().map(problem -> problem.in(set)).toList();
    }

    /** This problem in another set, such as one that is too large for most solvers. */
    public Benchmark<P> in(String otherSet) {
        return new Benchmark<>(name, otherSet, builder);
    }

    public Case<P> build() {
        Case<P> built = builder.get();
        return built.named(built.kind().id() + "/" + name);
    }
}
