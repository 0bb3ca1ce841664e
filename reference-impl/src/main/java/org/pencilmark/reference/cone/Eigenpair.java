package org.pencilmark.reference.cone;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.linalg.Vectors;

/**
 * A solution, in the units of its model.
 *
 * @param uncertainty how far the eigenvalue that it stands for may be
 */
record Eigenpair(double lambda, double[] x, double uncertainty) {

    /** The pairs in ascending order, without those whose interval overlaps that of a more certain one. */
    static List<Eigenpair> distinct(List<Eigenpair> pairs) {
        TreeMap<Double, Eigenpair> kept = new TreeMap<>();
        for (Eigenpair pair : pairs.stream()
                .sorted(Comparator.comparingDouble(Eigenpair::uncertainty))
                .toList()) {
            if (!pair.overlaps(kept.floorEntry(pair.lambda)) && !pair.overlaps(kept.ceilingEntry(pair.lambda))) {
                kept.put(pair.lambda, pair);
            }
        }
        return List.copyOf(kept.values());
    }

    private boolean overlaps(Map.@Nullable Entry<Double, Eigenpair> other) {
        return other != null && Math.abs(lambda - other.getKey()) <= uncertainty + other.getValue().uncertainty;
    }

    static ParetoSpectrum.Solution spectrum(List<Eigenpair> pairs, PencilModel model, boolean complete) {
        return new ParetoSpectrum.Solution(
                Vectors.of(pairs.size(), j -> model.units().toGiven(pairs.get(j).lambda)),
                Matrix.of(model.size(), pairs.size(), (i, j) -> pairs.get(j).x[i]),
                complete);
    }
}
