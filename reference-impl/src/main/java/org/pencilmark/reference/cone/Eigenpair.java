package org.pencilmark.reference.cone;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.linalg.Vectors;

/**
 * A solution, in the units of its model.
 *
 * @param uncertainty how far the eigenvalue that it stands for may be
 */
record Eigenpair(double lambda, double[] x, double uncertainty) {

    /** The pairs in ascending order. Of those whose intervals overlap, the most certain is kept. */
    static List<Eigenpair> distinct(List<Eigenpair> pairs) {
        List<Eigenpair> kept = new ArrayList<>();
        double reach = Double.NEGATIVE_INFINITY;
        for (Eigenpair pair : pairs.stream()
                .sorted(Comparator.comparingDouble(found -> found.lambda - found.uncertainty))
                .toList()) {
            if (pair.lambda - pair.uncertainty > reach) {
                kept.add(pair);
            } else if (pair.uncertainty < kept.get(kept.size() - 1).uncertainty) {
                kept.set(kept.size() - 1, pair);
            }
            reach = Math.max(reach, pair.lambda + pair.uncertainty);
        }
        return kept;
    }

    static ParetoSpectrum.Solution spectrum(List<Eigenpair> pairs, PencilModel model, boolean complete) {
        return new ParetoSpectrum.Solution(
                Vectors.of(pairs.size(), j -> model.units().toGiven(pairs.get(j).lambda)),
                Matrix.of(model.size(), pairs.size(), (i, j) -> pairs.get(j).x[i]),
                complete);
    }
}
