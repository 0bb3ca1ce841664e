package org.pencilmark.datasets.invariant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;
import org.pencilmark.api.invariant.InvariantPairPath;
import org.pencilmark.datasets.Expected;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.Tracking;

/**
 * The group at each station, and how far from each member an answer may be.
 *
 * @param collisions the values of s at all the collisions, if they are known
 */
public record PathExpected(List<ComplexVector> eigenvalues, List<double[]> radii, double @Nullable [] collisions)
        implements Expected<InvariantPairPath> {

    /** The group as found from whole spectra. Each radius is a quarter of the distance to the nearest outsider. */
    public static PathExpected of(Tracking tracking) {
        return new PathExpected(
                tracking.groups().stream().map(Tracking.Group::members).toList(),
                tracking.groups().stream()
                        .map(group -> Vectors.times(group.gaps(), 0.25))
                        .toList(),
                tracking.collisions());
    }

    @Override
    public void requireFits(InvariantPairPath problem) {
        int stations = problem.s().length;
        Require.that(
                eigenvalues.size() == stations && radii.size() == stations,
                "eigenvalues and radii must each have one list for each of the " + stations + " stations");
        for (int i = 0; i < stations; i++) {
            PairExpected.requireDiscs(
                    "[" + i + "]",
                    eigenvalues.get(i),
                    radii.get(i),
                    eigenvalues.get(i).size());
        }
        if (collisions != null) {
            Require.length("collisions", collisions, collisions.length);
        }
    }
}
