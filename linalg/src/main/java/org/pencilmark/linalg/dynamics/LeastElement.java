package org.pencilmark.linalg.dynamics;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Vectors;

/** The least z &ge; 0 with M z + q &ge; 0, for a Z-matrix M, by growing its support (Chandrasekaran 1970). */
public final class LeastElement {
    private static final double NOISE = 1e-13;

    private LeastElement() {}

    /** Empty if a block is singular or z turns negative, which for a Z-matrix proves that no z is feasible. */
    public static Optional<double[]> of(Matrix m, double[] q) {
        Matrix moduli = m.abs();
        BitSet support = new BitSet();
        double[] z = new double[q.length];
        while (true) {
            double[] w = Vectors.plus(m.times(z), q);
            double[] sizes = Vectors.plus(moduli.times(z), Vectors.abs(q));
            int before = support.cardinality();
            IntStream.range(0, q.length).filter(i -> w[i] < -NOISE * sizes[i]).forEach(support::set);
            if (support.cardinality() == before) {
                return Optional.of(z);
            }
            int[] indices = support.stream().toArray();
            Lu block = Lu.of(m.select(indices, indices).toDense());
            if (block.isSingular()) {
                return Optional.empty();
            }
            double[] basic = block.solve(Vectors.times(Vectors.select(q, indices), -1));
            double noise = NOISE * Vectors.maxAbs(basic);
            if (!Vectors.isFinite(basic) || Arrays.stream(basic).anyMatch(entry -> entry < -noise)) {
                return Optional.empty();
            }
            z = Vectors.scatter(Vectors.positivePart(basic), indices, q.length);
        }
    }
}
