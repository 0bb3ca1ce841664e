package org.pencilmark.conformance.singular;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.Balancing;
import org.pencilmark.linalg.Eigentriples;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Vectors;

/** The lower bound on mu that the multiples of I give. */
final class SpectralFloor {
    private SpectralFloor() {}

    /**
     * The spectral radius, over real eigenvalues only if asked, less what rounding may have added. A computed eigenvalue
     * of a defective matrix can be far too large, so each gives way by its own error bound.
     */
    static double of(Matrix m, boolean realOnly) {
        int n = m.rows();
        Matrix balanced = Balancing.of(m).balanced();
        double norm = Norms.two(balanced);
        if (m.isHermitian()) {
            return (1 - MuJudge.SLACK) * Norms.two(m);
        }
        Eigentriples triples = Eigentriples.of(balanced);
        ComplexVector values = triples.values();
        double[] radii = Vectors.of(
                n,
                i -> RoundingRatio.of(LIMIT * n * EPS * norm, triples.overlap(i).abs()));
        // A disc that meets no other holds one eigenvalue. Centred on the real axis, for a real M, it holds a real one.
        IntPredicate surelyReal = i -> m.isReal()
                && values.get(i).isReal()
                && IntStream.range(0, n)
                        .allMatch(j ->
                                j == i || values.get(i).minus(values.get(j)).abs() > radii[i] + radii[j]);
        return Vectors.max(
                n, i -> realOnly && !surelyReal.test(i) ? 0 : values.get(i).abs() - radii[i] - MuJudge.SLACK * norm);
    }
}
