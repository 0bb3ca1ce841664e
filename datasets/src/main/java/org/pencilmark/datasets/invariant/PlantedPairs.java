package org.pencilmark.datasets.invariant;

import static org.pencilmark.linalg.Blas.product;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.invariant.InvariantPair;
import org.pencilmark.api.invariant.ScalarFunction;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.LinearSolver;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.invariant.SplitForm;

/**
 * Problems built from their eigenvalues: T = U (D(z) + N) V, with U and V unitary, D(z) diagonal and N strictly upper
 * triangular. The wanted roots of D are 0.2 to 1 from the target, and all others beyond 1.6.
 */
final class PlantedPairs {
    private static final double COUPLING = 0.3;

    private final Draw draw;
    private final Complex target;
    private final List<List<Complex>> entries = new ArrayList<>();
    private final List<Complex> wanted = new ArrayList<>();

    PlantedPairs(Draw draw) {
        this.draw = draw;
        target = new Complex(draw.gaussian(), draw.gaussian()).times(0.5);
    }

    /** A new wanted root, apart from the others. */
    Complex near() {
        while (true) {
            Complex root = at(draw.uniform(0.2, 1));
            if (wanted.stream().allMatch(other -> other.minus(root).abs() > 0.05)) {
                return again(root);
            }
        }
    }

    /** One more copy of a wanted root. */
    Complex again(Complex root) {
        wanted.add(root);
        return root;
    }

    /** A root that is not wanted. */
    Complex far() {
        return at(draw.uniform(1.6, 6));
    }

    /** A point at a distance from the target. */
    Complex at(double distance) {
        return target.plus(direction().times(distance));
    }

    Complex direction() {
        return Complex.polar(1, draw.integer(0, 9999) * Math.PI / 5000);
    }

    Complex target() {
        return target;
    }

    int rows() {
        return entries.size();
    }

    /** Adds a diagonal entry by its coefficients. */
    void add(Complex... coefficients) {
        entries.add(List.of(coefficients));
    }

    /** Adds (z - a) (z - b). */
    void addRoots(Complex a, Complex b) {
        add(a.times(b), a.plus(b).negate(), Complex.ONE);
    }

    /** Adds (z - a) (1 + b (z - target)), with |b| = bend below 1 / 1.6. */
    void addQuadratic(Complex a, double bend) {
        Complex b = direction().times(bend);
        Complex constant = Complex.ONE.minus(b.times(target));
        add(a.times(constant).negate(), constant.minus(a.times(b)), b);
    }

    /** Adds (z - a) (z - b) / (z - pole), in terms of 1, z and 1 / (z - pole). */
    void addRational(Complex a, Complex b, Complex pole) {
        add(pole.minus(a).minus(b), Complex.ONE, pole.minus(a).times(pole.minus(b)));
    }

    /** The case for three functions, of which the first is 1. Its tags are true of the roots as they were planted. */
    Case<InvariantPair> build(List<ScalarFunction> functions, boolean coupled) {
        int n = rows();
        Matrix u = draw.unitary(n, true);
        Matrix v = draw.unitary(n, true);
        Matrix noise = draw.gaussian(n, n, true).times(coupled ? COUPLING / Math.sqrt(n) : 0);
        List<Matrix> matrices = IntStream.range(0, functions.size())
                .mapToObj(k -> Matrix.ofComplex(
                        n,
                        n,
                        (i, j) -> i == j ? entries.get(i).get(k) : k == 0 && i < j ? noise.at(i, j) : Complex.ZERO))
                .map(inner -> product(u, inner, v))
                .toList();
        InvariantPair problem = new InvariantPair(matrices, functions, target, wanted.size());
        SplitForm form = SplitForm.of(problem);
        double[] radii = wanted.stream()
                .mapToDouble(z ->
                        Collections.frequency(wanted, z) > 1 ? 1e-3 : 200 * problem.tolerance() * form.condition(z))
                .toArray();
        return Case.of(InvariantPair.KIND, problem)
                .tagged("separated")
                .taggedIf(new HashSet<>(wanted).size() < wanted.size(), "multiple")
                .taggedIf(!wanted.contains(target) && bend(form) <= 0.05, "weakly-nonlinear")
                .expecting(new PairExpected(ComplexVector.of(wanted), radii));
    }

    private double bend(SplitForm form) {
        LinearSolver atTarget = form.at(target).factor();
        return Vectors.max(wanted.size(), j -> {
            Complex z = wanted.get(j);
            Matrix rest = form.combination(f ->
                            f.at(z).minus(f.at(target)).minus(f.slopeAt(target).times(z.minus(target))))
                    .matrix();
            return Norms.two(atTarget.solve(rest));
        });
    }
}
