package org.pencilmark.reference.complementarity;

import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.linalg.LeastSquares;
import org.pencilmark.linalg.Vectors;

/** Looks for a proof of infeasibility: the way from the cone of [M, -I] to -q, if -q lies outside that cone. */
final class FarkasSearch {
    private FarkasSearch() {}

    static Answer<Lcp.Solution> run(Workspace work) {
        Equilibration scaling = work.scaling();
        Matrix cone = Matrices.sideBySide(
                scaling.scaled().m(), Matrices.identity(work.size()).negate());
        double[] target = Vectors.times(scaling.scaled().q(), -1);
        double[] v = NonNegativeLeastSquares.solve(cone, target).v();
        double[] rough = Vectors.minus(target, cone.times(v));
        // Projecting once more removes what the cancellation above left along the columns in use.
        Matrix used = cone.selectColumns(Support.where(v.length, j -> v[j] > 0).indices());
        double[] way = Vectors.minus(rough, used.times(LeastSquares.solve(used, rough)));
        double noise = 1e-13 * Vectors.maxAbs(way);
        double[] y = Vectors.of(way.length, i -> way[i] > noise ? way[i] * scaling.rows()[i] : 0);
        return work.test().refutation(y, "finds no certificate");
    }
}
