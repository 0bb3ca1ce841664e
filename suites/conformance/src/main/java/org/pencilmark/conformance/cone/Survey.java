package org.pencilmark.conformance.cone;

import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.BalancedPencil;
import org.pencilmark.linalg.cone.ConeQz;
import org.pencilmark.linalg.cone.NullVectors;
import org.pencilmark.linalg.cone.RowScaled;

/**
 * The judge's own enumeration of the principal sub-pencils. It does not try to find the whole spectrum, only the
 * eigenvalues that are beyond doubt: simple, well conditioned, and with every sign clear by a margin. All values are in
 * the units of the balanced pencil.
 */
final class Survey {
    private static final double MARGIN = 1e-6;

    /** The most work, as the number of supports times the cube of the order of the linearization. */
    private static final double BUDGET = 2e8;

    private final JudgedPencil judged;
    private final ConePencil pencil;
    private final double tolerance;
    private final List<Value> certain = new ArrayList<>();
    private final List<Value> likely = new ArrayList<>();
    private final List<Value> doubtful = new ArrayList<>();
    private boolean thorough = true;

    /**
     * An eigenvalue of a sub-pencil.
     *
     * @param radius how far from it a right answer may be
     * @param resolution how near another one may be and yet count as the same
     */
    record Value(double lambda, double radius, double resolution) {}

    private Survey(JudgedPencil judged, double tolerance) {
        this.judged = judged;
        this.tolerance = tolerance;
        pencil = judged.pencil().map(Matrix::toDense);
        for (int choice = pencil.free().length == 0 ? 1 : 0; choice < 1 << pencil.constrained().length; choice++) {
            visit(pencil.support(choice));
        }
    }

    /** Empty if the pencil is too large, or LAPACK fails on it. */
    static Optional<Survey> of(JudgedPencil judged, double tolerance) {
        ConePencil pencil = judged.pencil();
        int constrained = pencil.constrained().length;
        if (constrained > ConePencil.SMALL
                || Math.scalb(Math.pow(pencil.degree() * pencil.size(), 3), constrained) > BUDGET) {
            return Optional.empty();
        }
        try {
            return Optional.of(new Survey(judged, Math.max(tolerance, 30 * pencil.size() * EPS)));
        } catch (BreakdownException stalled) {
            return Optional.empty(); // which is no fault of the answer
        }
    }

    /** The eigenvalues that every complete answer must have, each far enough from the others to be listed apart. */
    List<Value> certain() {
        List<Value> apart = new ArrayList<>();
        certain.sort(Comparator.comparingDouble(Value::lambda));
        for (int k = 0; k < certain.size(); k++) {
            Value value = certain.get(k);
            if (k == 0 || value.lambda - certain.get(k - 1).lambda > value.resolution + certain.get(k - 1).resolution) {
                apart.add(value);
            }
        }
        return apart;
    }

    /** The values that solve the problem to about rounding level, but are multiple, ill conditioned or degenerate. */
    List<Value> likely() {
        return likely;
    }

    /** The other values that cannot be ruled out. */
    List<Value> doubtful() {
        return doubtful;
    }

    /** Whether every sub-pencil was regular. */
    boolean isThorough() {
        return thorough;
    }

    private void visit(int[] support) {
        BalancedPencil part = BalancedPencil.of(pencil.select(support));
        GeneralizedEigenpairs qz = ConeQz.of(part.pencil());
        for (int j = 0; j < qz.alpha().size(); j++) {
            Complex alpha = qz.alpha().get(j);
            double beta = qz.beta().get(j).re();
            if (alpha.abs() + Math.abs(beta) < 1e-12) {
                thorough = false;
            } else if (Math.abs(beta) > 1e-13 * alpha.abs()
                    && Math.abs(alpha.im()) <= 1e-3 * (Math.abs(beta) + Math.abs(alpha.re()))) {
                classify(support, part, alpha.re() / beta, alpha.isReal());
            }
        }
    }

    private void classify(int[] support, BalancedPencil part, double root, boolean real) {
        RowScaled rows = RowScaled.near(root, part);
        NullVectors near = NullVectors.of(rows.pencil().at(root));
        Matrix derivative = rows.pencil().derivative(root);
        double rounding = 30 * support.length * EPS * rows.norms().at(root);
        double backward = near.distance() + rounding;
        double valueError = backward * near.sensitivity(derivative);
        double vectorError =
                support.length == 1 ? 0 : (backward + Norms.infinity(derivative) * valueError) / near.separation();
        double blur = 10 * vectorError + 30 * EPS;
        double span = 1 + Math.abs(root);
        double lambda = part.toGiven(root);
        double margin = margin(support, Vectors.withUnitMaximum(near.right()), lambda, part.toGiven(span));
        if (margin < -blur) {
            return;
        }
        double sensitivity =
                NullVectors.of(part.pencil().at(root)).sensitivity(part.pencil().derivative(root));
        double whole = judged.units().norms().at(lambda);
        double resolution = part.toGiven(Math.max(tolerance, 1e-10) * span + valueError);
        double firstOrder = 30 * tolerance * whole * Math.scalb(sensitivity, part.exponent() - part.stretch());
        if (real && margin > Math.max(MARGIN, blur) && valueError <= 1e-9 * span) {
            certain.add(new Value(lambda, firstOrder + resolution, resolution));
        } else {
            double ifMultiple = part.toGiven(1e-2 * span);
            boolean solves = margin > -1e-7 && near.distance() <= rounding && span < 1e6;
            (solves ? likely : doubtful)
                    .add(new Value(lambda, firstOrder < ifMultiple ? firstOrder + resolution : ifMultiple, resolution));
        }
    }

    /** The least entry of x on its support and of w off it, for the better sign of x. A row that is zero there is left out. */
    private double margin(int[] support, double[] onSupport, double lambda, double reach) {
        double[] x = Vectors.scatter(onSupport, support, pencil.size());
        double[] w = pencil.at(lambda).times(x);
        DoubleSummaryStatistics entries = new DoubleSummaryStatistics();
        for (int i : pencil.constrained()) {
            if (Arrays.binarySearch(support, i) >= 0) {
                entries.accept(x[i]);
                continue;
            }
            double row = 0;
            for (int k = 0; k <= pencil.degree(); k++) {
                Matrix c = pencil.coefficients().get(k);
                row += Math.pow(reach, k) * Vectors.max(support.length, j -> Math.abs(c.get(i, support[j])));
            }
            if (row > 0) {
                entries.accept(w[i] / (support.length * row));
            }
        }
        return Math.max(entries.getMin(), -entries.getMax());
    }
}
