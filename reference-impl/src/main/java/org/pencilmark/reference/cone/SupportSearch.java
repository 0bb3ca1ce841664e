package org.pencilmark.reference.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;
import org.pencilmark.linalg.cone.NullVectors;
import org.pencilmark.linalg.cone.RowNorms;
import org.pencilmark.linalg.cone.RowScaled;
import org.pencilmark.reference.complementarity.NonNegativeLeastSquares;

/** Finds the solutions that vanish outside one set J of indices: the eigenpairs of M_JJ with x &ge; 0, and w &ge; 0 off J. */
final class SupportSearch {
    /** An eigenvector from QZ whose signs are wrong by this much is not looked at again. */
    private static final double HOPELESS = 1e-4;

    private final PencilModel model;
    private final int[] support;
    private final BalancedPencil local;

    private final RealRoots roots;

    SupportSearch(PencilModel model, int[] support) {
        this.model = model;
        this.support = support;
        // The sub-pencil is balanced by itself, since it may be tiny beside the rest.
        local = BalancedPencil.of(model.pencil().select(support));
        roots = new RealRoots(local);
    }

    /** Whether M_JJ is singular for every &lambda;, so that the spectrum may be a continuum. */
    boolean isSingular() {
        return roots.isSingular();
    }

    List<Eigenpair> solutions() {
        List<Eigenpair> found = new ArrayList<>();
        if (hasNoConstantTerm()) {
            examine(0, true)
                    .ifPresent(found::add); // exactly 0, which no relative test could confirm of a rounded value
        }
        for (RealRoots.Root root : roots.find()) {
            boolean examined = hasNoConstantTerm() && Math.abs(root.lambda()) < 1e-7;
            if (!examined
                    && root.roughVector()
                            .map(x -> mayBeFeasible(root.lambda(), x))
                            .orElse(true)) {
                examine(root.lambda(), root.multiple()).ifPresent(found::add);
            }
        }
        return found;
    }

    private boolean hasNoConstantTerm() {
        return local.pencil().coefficients().get(0).maxAbs() == 0;
    }

    private boolean mayBeFeasible(double lambda, double[] x) {
        double[] scaled = Vectors.withUnitMaximum(x);
        return !hasBothSigns(Vectors.select(scaled, local.pencil().constrained()))
                && !hasBothSigns(signed(lambda, scaled));
    }

    private static boolean hasBothSigns(double[] v) {
        return Vectors.max(v.length, i -> v[i]) > HOPELESS && Vectors.max(v.length, i -> -v[i]) > HOPELESS;
    }

    private Optional<Eigenpair> examine(double estimate, boolean multiple) {
        RowScaled scaled = RowScaled.near(estimate, local);
        ConePencil part = scaled.pencil();
        RowNorms norms = scaled.norms();
        double lambda = estimate;
        Svd svd = Svd.thin(part.at(lambda));
        // Newton's method on the least singular value mends what QZ has lost to a companion form or a huge row.
        for (int step = 0; step < 3 && !multiple && svd.rank(16 * EPS * norms.at(lambda)) == support.length; step++) {
            NullVectors near = NullVectors.of(svd);
            double correction = near.distance() / near.slope(part.derivative(lambda));
            if (Math.abs(correction) <= 1e-6 * (1 + Math.abs(lambda))) {
                lambda -= correction;
                svd = Svd.thin(part.at(lambda));
            }
        }
        Matrix space = svd.v().columns(svd.rank(RowScaled.NEGLIGIBLE * norms.at(lambda)), support.length);
        if (space.isEmpty()) {
            return Optional.empty();
        }
        Matrix derivative = part.derivative(lambda);
        double condition = norms.at(lambda) * NullVectors.of(svd).sensitivity(derivative);
        if (Math.abs(lambda) > 1e3 && (multiple ? Math.abs(lambda) > 1e7 : 300 * EPS * condition > Math.abs(lambda))) {
            return Optional.empty(); // an infinite eigenvalue, which rounding has made finite
        }
        double span = hasNoConstantTerm() && lambda == 0
                ? 0
                : Math.min(norms.at(lambda) / Norms.infinity(derivative), 1 + Math.abs(lambda));
        double root = lambda;
        return feasibleIn(space, root).map(x -> {
            // A sign that is slightly wrong makes this a stand-in for a solution on another support.
            double error = (30 * EPS + 10 * violation(root, x)) * condition;
            double uncertainty = multiple ? 1e-11 * span : Math.max(0.5e-12 * span, Math.min(error, 1e-8 * span));
            double[] clipped = Vectors.of(x.length, i -> model.isConstrained(support[i]) ? Math.max(x[i], 0) : x[i]);
            return new Eigenpair(
                    local.toGiven(root) + 0.0,
                    Vectors.scatter(clipped, support, model.size()),
                    local.toGiven(uncertainty));
        });
    }

    /** A vector of an eigenspace with the right signs. */
    private Optional<double[]> feasibleIn(Matrix space, double lambda) {
        Matrix g = Matrices.sideBySide(IntStream.range(0, space.cols())
                .mapToObj(j -> Matrix.columnOf(signed(lambda, space.column(j).toColumnMajor())))
                .toList());
        double allowed = Math.max(Math.min(model.tolerance() / 10, 1e-11), model.size() * EPS);
        return combinations(g).stream()
                .map(c -> Vectors.withUnitMaximum(space.times(c)))
                .filter(x -> Vectors.isFinite(x) && violation(lambda, x) <= allowed)
                .findFirst();
    }

    private double violation(double lambda, double[] x) {
        double[] entries = signed(lambda, x);
        return Vectors.max(entries.length, i -> -entries[i]);
    }

    /** The c for which G c &ge; 0 is most likely. With several columns, no single one need be feasible. */
    private static List<double[]> combinations(Matrix g) {
        int d = g.cols();
        if (d == 1) {
            return List.of(new double[] {1}, new double[] {-1});
        }
        Svd svd = Svd.full(g);
        if (svd.rank(RowScaled.NEGLIGIBLE) < d) {
            return List.of(svd.v().column(d - 1).toColumnMajor());
        }
        // The range of G must hold some s >= 0 with e's = 1, which nonnegative least squares finds if it does.
        int m = g.rows();
        Matrix conditions =
                Matrix.of(m - d + 1, m, (i, j) -> i == 0 ? 1 : svd.u().get(j, d + i - 1));
        double[] s = NonNegativeLeastSquares.solve(conditions, Vectors.unit(m - d + 1, 0))
                .v();
        return List.of(svd.v().times(Vectors.dividedBy(svd.u().columns(0, d).transposeTimes(s), svd.s())));
    }

    /** What must be nonnegative: x at the constrained indices of J, and w off J, in units of its row's part on J. */
    private double[] signed(double lambda, double[] onSupport) {
        double value = local.toGiven(lambda);
        double reach = Math.abs(value) + (hasNoConstantTerm() ? 0 : local.toGiven(1));
        double[] x = Vectors.scatter(onSupport, support, model.size());
        double[] w = model.slack(value, x);
        return Arrays.stream(model.pencil().constrained())
                .mapToDouble(
                        i -> Arrays.binarySearch(support, i) >= 0 ? x[i] : w[i] == 0 ? 0 : w[i] / rowSize(i, reach))
                .toArray();
    }

    private double rowSize(int i, double lambda) {
        double size = 0;
        for (int k = model.pencil().degree(); k >= 0; k--) {
            size *= lambda;
            for (int j : support) {
                size += Math.abs(model.pencil().coefficients().get(k).get(i, j));
            }
        }
        return size;
    }
}
