package org.pencilmark.reference.invariant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pencilmark.api.Solver;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.linalg.invariant.Pair;

/** The solvers of the invariant family, with each kind's default first. */
public final class InvariantSolvers {
    private InvariantSolvers() {}

    public static List<Solver<?, ?>> reference() {
        List<Solver<?, ?>> all = new ArrayList<>();
        Arrays.stream(EigenpairNewton.Method.values()).map(EigenpairNewton::new).forEach(all::add);
        all.add(new InverseIteration());
        all.add(new ContourNewton());
        Arrays.stream(BlockIteration.Method.values()).map(BlockIteration::new).forEach(all::add);
        all.add(new CompanionPair());
        Arrays.stream(Continuation.Method.values()).map(Continuation::new).forEach(all::add);
        all.add(new DenseTracking());
        return List.copyOf(all);
    }

    static String idOf(Enum<?> method) {
        return method.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static InvariantPairPath.Solution solutionOf(List<Pair> pairs, double[] collisions) {
        return new InvariantPairPath.Solution(
                pairs.stream().map(Pair::x).toList(),
                pairs.stream().map(Pair::lambda).toList(),
                collisions);
    }
}
