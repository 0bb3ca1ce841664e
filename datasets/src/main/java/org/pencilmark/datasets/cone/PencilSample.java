package org.pencilmark.datasets.cone;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pencilmark.api.Status;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.cone.BalancedPencil;
import org.pencilmark.linalg.cone.NullVectors;

/**
 * A pencil with what its construction tells of it. It makes a case of either kind.
 *
 * @param known solutions with different eigenvalues
 * @param whole whether there are no other eigenvalues
 */
record PencilSample(ConePencil pencil, List<Root> known, boolean whole, List<String> tags) {
    private static final double SPECTRUM_TOLERANCE = 1e-10;

    /**
     * A solution.
     *
     * @param index the order of the largest Jordan block of &lambda; on the support of x
     */
    record Root(double lambda, double[] x, int index) {}

    static PencilSample of(ConePencil pencil, String... tags) {
        return new PencilSample(pencil, List.of(), false, List.of(tags));
    }

    PencilSample solvedBy(Root root) {
        return new PencilSample(pencil, List.of(root), false, tags);
    }

    /** States the whole spectrum, which must be simple on each support. */
    PencilSample withSpectrum(List<Root> roots) {
        return new PencilSample(pencil, roots, true, tags);
    }

    PencilSample tagged(String tag) {
        return new PencilSample(
                pencil,
                known,
                whole,
                Stream.concat(tags.stream(), Stream.of(tag)).toList());
    }

    /** Scales as {@link ConePencil#scalb} does. */
    PencilSample scalb(int exponent, int stretch) {
        List<Root> roots = known.stream()
                .map(root -> new Root(Math.scalb(root.lambda, stretch), root.x, root.index))
                .toList();
        return new PencilSample(pencil.scalb(exponent, stretch), roots, whole, tags).tagged("badly-scaled");
    }

    Case<ConeEigen> toConeEigen() {
        ConeEigen problem = new ConeEigen(pencil);
        Case<ConeEigen> made = Case.of(ConeEigen.KIND, problem).tagged(tags);
        if (known.isEmpty()) {
            boolean solvable = tags.contains("positive-definite-b") && pencil.free().length == 0;
            return whole ? made.expecting(Status.NO_SOLUTION) : solvable ? made.expecting(Status.SOLVED) : made;
        }
        Root first = known.get(0);
        return made.expecting(
                whole
                        ? new ConeExpected(eigenvalues(), radii(problem.tolerance()), first.lambda, first.x)
                        : new ConeExpected(null, null, first.lambda, first.x));
    }

    Case<ParetoSpectrum> toSpectrum() {
        Case<ParetoSpectrum> made = Case.of(
                        ParetoSpectrum.KIND, new ParetoSpectrum(pencil).withTolerance(SPECTRUM_TOLERANCE))
                .tagged(tags);
        return known.isEmpty() && !whole
                ? made.expecting(Status.SOLVED)
                : made.expecting(new SpectrumExpected(eigenvalues(), radii(SPECTRUM_TOLERANCE), null, whole));
    }

    private double[] eigenvalues() {
        return known.stream().mapToDouble(Root::lambda).toArray();
    }

    private double[] radii(double tolerance) {
        BalancedPencil balanced = BalancedPencil.of(pencil);
        return known.stream()
                .mapToDouble(root -> balanced.toGiven(radius(balanced, root, tolerance)))
                .toArray();
    }

    /** How far a residual within the tolerance can move an eigenvalue. A planted one may be multiple by chance. */
    private double radius(BalancedPencil balanced, Root root, double tolerance) {
        double lambda = balanced.fromGiven(root.lambda);
        double size = balanced.norms().at(lambda);
        double ifMultiple = Math.max(30 * Math.sqrt(tolerance), 3 * StrictMath.pow(tolerance, 1.0 / root.index))
                * size
                / Norms.infinity(balanced.pencil().derivative(lambda));
        if (!whole) {
            return ifMultiple;
        }
        ConePencil part = balanced.pencil()
                .select(IntStream.range(0, pencil.size())
                        .filter(i -> root.x[i] != 0)
                        .toArray());
        double sensitivity = NullVectors.of(part.at(lambda)).sensitivity(part.derivative(lambda));
        return Math.min(ifMultiple, 30 * tolerance * size * sensitivity);
    }
}
