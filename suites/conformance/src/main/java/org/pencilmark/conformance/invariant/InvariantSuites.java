package org.pencilmark.conformance.invariant;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.Eigenpair;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.conformance.judge.Suite;
import org.pencilmark.datasets.Draw;

/** The suites of the invariant family. */
public final class InvariantSuites {
    static final Suite<Eigenpair, Eigenpair.Solution> EIGENPAIR =
            new Suite<>(Eigenpair.KIND, new EigenpairJudge(), EigenpairMutations.RELATIONS, EigenpairMutations.FAULTS);

    static final Suite<InvariantPair, InvariantPair.Solution> PAIR =
            new Suite<>(InvariantPair.KIND, new PairJudge(), PairMutations.RELATIONS, PairMutations.FAULTS);

    static final Suite<InvariantPairPath, InvariantPairPath.Solution> PATH =
            new Suite<>(InvariantPairPath.KIND, new PathJudge(), PathMutations.RELATIONS, PathMutations.FAULTS);

    public static final List<Suite<?, ?>> ALL = List.of(EIGENPAIR, PAIR, PATH);

    private InvariantSuites() {}

    /** A random permutation, or unless it must be sparse perhaps an orthogonal matrix. */
    static Matrix rotation(Draw draw, boolean sparse) {
        return sparse || draw.coin()
                ? Matrices.sparseIdentity(draw.size()).selectColumns(draw.permutation(draw.size()))
                : draw.unitary(draw.size(), false);
    }
}
