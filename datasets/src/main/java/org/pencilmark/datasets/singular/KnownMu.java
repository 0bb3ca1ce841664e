package org.pencilmark.datasets.singular;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.BlockType;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;

/** The structures with real blocks for which mu has a formula. */
final class KnownMu {
    private KnownMu() {}

    /** For M = u v* and blocks of order 1, at least one complex, with c_j = u_j conj(v_j) (Chen, Fan and Nett 1994). */
    static double ofRankOne(ComplexVector c, List<BlockType> types) {
        List<Complex> real = IntStream.range(0, c.size())
                .filter(j -> types.get(j).isReal())
                .mapToObj(c::get)
                .toList();
        double all = c.stream().mapToDouble(Complex::abs).sum();
        double complex = all - real.stream().mapToDouble(Complex::abs).sum();
        return minimum(
                x -> real.stream()
                                .mapToDouble(z -> Math.abs(z.re() + x * z.im()))
                                .sum()
                        + Math.hypot(1, x) * complex,
                -all / complex,
                all / complex);
    }

    /** For a real M and real blocks of order 1. Empty if a nearly double eigenvalue leaves in doubt which are real. */
    static OptionalDouble ofRealScalars(Matrix m) {
        int n = m.rows();
        double mu = 0;
        for (int pattern = 0; pattern < 1 << n; pattern++) {
            int minus = pattern;
            ComplexVector values = Eigen.valuesOf(m.scaleColumns(Vectors.of(n, j -> (minus >> j & 1) == 0 ? 1 : -1)));
            if (values.stream()
                    .anyMatch(a ->
                            values.stream().filter(b -> a.minus(b).abs() < 1e-2).count() > 1)) {
                return OptionalDouble.empty();
            }
            mu = Math.max(
                    mu,
                    values.stream()
                            .filter(Complex::isReal)
                            .mapToDouble(Complex::re)
                            .max()
                            .orElse(0));
        }
        return OptionalDouble.of(mu);
    }

    /** For one real full block, and an imaginary part of rank 2 or more that is not small (Qiu and others 1995). */
    static double ofRealFull(Matrix m) {
        Matrix re = m.realPart();
        Matrix im = m.imaginaryPart();
        return minimum(
                logarithm -> {
                    double g = Math.exp(logarithm);
                    return Svd.values(Matrices.blocks(re, im.times(-g), im.dividedBy(g), re))[1];
                },
                -12,
                0);
    }

    private static double minimum(DoubleUnaryOperator unimodal, double from, double to) {
        return new BrentOptimizer(1e-13, 1e-13)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(unimodal::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(from, to))
                .getValue();
    }
}
