package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.IdentityTensor;
import org.pencilmark.api.cone.Tensor;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.api.cone.TensorConeEigen.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.datasets.cone.Tensors;
import org.pencilmark.linalg.Vectors;

/** Mistakes of tensor solvers that the judge must catch. */
final class TensorFaults {
    static final List<Fault<TensorConeEigen, Solution>> ALL = List.of(
            Fault.damaging("x = 0", NONZERO, (p, s) -> new Solution(s.lambda(), new double[p.dim()])),
            Fault.damaging("-x", CONE, (p, s) -> new Solution(s.lambda(), Vectors.times(s.x(), -1))),
            Fault.damaging(
                    "a tiny x that passes an absolute test",
                    DUAL_CONE,
                    (p, s) -> new Solution(s.lambda(), Vectors.filled(p.dim(), 1e-120))),
            Fault.misreading(
                    "h and z swapped",
                    DUAL_CONE,
                    p -> p.b() instanceof Tensor
                            ? p
                            : p.withTensors(p.a(), p.b() == IdentityTensor.H ? IdentityTensor.Z : IdentityTensor.H)),
            Fault.misreading(
                    "symmetric entries not expanded",
                    DUAL_CONE,
                    p -> p.withTensors(new Tensor(false, p.a().indices(), p.a().values()), p.b())),
            Fault.misreading(
                    "the last index left uncontracted",
                    DUAL_CONE,
                    p -> p.withTensors(Tensors.moved(p.a(), TensorFaults::reversed), p.b())),
            Fault.damaging("a shift not taken off", COMPLEMENTARITY, (p, s) -> new Solution(s.lambda() + 2, s.x())),
            Fault.damaging("lambda negated", MEMBERSHIP, (p, s) -> new Solution(-s.lambda(), s.x())),
            Fault.misreading("a stop far from a solution", DUAL_CONE, p -> p.withTolerance(1e-3)),
            Fault.damaging(
                    "an error that only the norm of A hides",
                    ROWS,
                    (p, s) -> new Solution(s.lambda() + 1e-9 * Vectors.maxAbs(p.a().values()), s.x())),
            Fault.damaging("NaN", Check.FINITE, (p, s) -> new Solution(Double.NaN, s.x())),
            Fault.answering("a failure reported as no-solution", Check.STATUS, p -> Answer.noSolution()));

    private TensorFaults() {}

    private static int[] reversed(int[] place) {
        return IntStream.rangeClosed(1, place.length)
                .map(k -> place[place.length - k])
                .toArray();
    }
}
