package org.pencilmark.conformance.cone;

import static org.pencilmark.conformance.cone.ConeChecks.COMPLEMENTARITY;
import static org.pencilmark.conformance.cone.ConeChecks.CONE;
import static org.pencilmark.conformance.cone.ConeChecks.DUAL_CONE;
import static org.pencilmark.conformance.cone.ConeChecks.MEMBERSHIP;
import static org.pencilmark.conformance.cone.ConeChecks.NONZERO;
import static org.pencilmark.conformance.cone.ConeChecks.ROWS;
import static org.pencilmark.conformance.cone.ConeChecks.SIZE;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ConeEigen.Solution;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.Vectors;

/** Mistakes of eigenvalue complementarity solvers that the judge must catch. */
final class ConeEigenFaults {
    static final List<Fault<ConeEigen, Solution>> ALL = List.of(
            Fault.damaging("x = 0", NONZERO, (p, s) -> new Solution(s.lambda(), new double[p.size()])),
            Fault.damaging("-x", CONE, (p, s) -> new Solution(s.lambda(), Vectors.times(s.x(), -1))),
            Fault.damaging(
                    "a tiny x that passes an absolute test",
                    DUAL_CONE,
                    (p, s) -> new Solution(s.lambda(), Vectors.filled(p.size(), 1e-30))),
            new Fault<>(
                    "a tiny A that passes an absolute test",
                    DUAL_CONE,
                    (p, sound) -> p.pencil().a().maxAbs() < 1e-8 ? withOnes(p, 0) : sound.apply(p)),
            misreading("the other sign convention", DUAL_CONE, pencil -> pencil.map(Matrix::negate)),
            misreading("transposed", DUAL_CONE, pencil -> pencil.map(Matrix::transpose)),
            misreading(
                    "B ignored",
                    DUAL_CONE,
                    pencil -> pencil.degree() == 1 ? withB(pencil, Matrices.identity(pencil.size())) : pencil),
            misreading(
                    "B symmetrized",
                    DUAL_CONE,
                    pencil -> pencil.degree() == 1 ? withB(pencil, Definiteness.hermitianPart(pencil.b())) : pencil),
            misreading("an ordinary eigenvector", CONE, ConeEigenFaults::unconstrained),
            new Fault<>(
                    "an ordinary eigenvector, clipped",
                    DUAL_CONE,
                    (p, sound) -> sound.apply(new ConeEigen(unconstrained(p.pencil())))
                            .map(s -> new Solution(s.lambda(), Vectors.positivePart(s.x())))),
            new Fault<>("a sub-pencil's eigenpair, with w unchecked", DUAL_CONE, ConeEigenFaults::onFirstIndex),
            new Fault<>("the lattice method's false root", COMPLEMENTARITY, ConeEigenFaults::falseRoot),
            Fault.damaging("a shift not taken off", MEMBERSHIP, (p, s) -> new Solution(s.lambda() + 2, s.x())),
            Fault.answering("a stop on a small change of lambda", DUAL_CONE, ConeEigenFaults::creeping),
            misreading("free indices treated as constrained", DUAL_CONE, pencil -> pencil.withFree()),
            Fault.damaging("the wrong root of a quadratic", DUAL_CONE, ConeEigenFaults::otherRoot),
            Fault.damaging(
                    "an error that only the norm of A hides",
                    ROWS,
                    (p, s) -> new Solution(s.lambda() + 1e-9 * p.pencil().a().maxAbs(), s.x())),
            Fault.answering("an infinite eigenvalue made finite", SIZE, p -> withOnes(p, 1e16)),
            Fault.damaging(
                    "A x returned as w",
                    ConeEigenJudge.SLACK,
                    (p, s) -> new Solution(s.lambda(), s.x(), p.pencil().a().times(s.x()))),
            Fault.damaging("NaN", Check.FINITE, (p, s) -> new Solution(Double.NaN, s.x())),
            Fault.damaging(
                    "lambda appended to x",
                    Check.SHAPE,
                    (p, s) -> new Solution(s.lambda(), Vectors.concat(s.x(), new double[] {s.lambda()}))),
            Fault.answering("a failure reported as no-solution", Check.STATUS, p -> Answer.noSolution()));

    private ConeEigenFaults() {}

    static ConePencil unconstrained(ConePencil pencil) {
        return pencil.withFree(IntStream.range(0, pencil.size()).toArray());
    }

    private static Fault<ConeEigen, Solution> misreading(
            String name, Check caughtBy, UnaryOperator<ConePencil> mistake) {
        return Fault.misreading(name, caughtBy, p -> new ConeEigen(mistake.apply(p.pencil())));
    }

    private static ConePencil withB(ConePencil pencil, Matrix b) {
        return ConePencil.linear(pencil.a(), b).withFree(pencil.free());
    }

    private static Answer<Solution> withOnes(ConeEigen p, double lambda) {
        return Answer.solved(new Solution(lambda, Vectors.filled(p.size(), 1)));
    }

    private static Answer<Solution> onFirstIndex(ConeEigen p, Function<ConeEigen, Answer<Solution>> sound) {
        return sound.apply(new ConeEigen(p.pencil().select(new int[] {0})))
                .map(s -> new Solution(s.lambda(), Arrays.copyOf(s.x(), p.size())));
    }

    /** max(A x, 0) = &lambda; x holds at &lambda; = 0 for any x with A x &le; 0. */
    private static Answer<Solution> falseRoot(ConeEigen p, Function<ConeEigen, Answer<Solution>> sound) {
        double[] image = p.pencil().a().times(Vectors.filled(p.size(), 1));
        return Arrays.stream(image).allMatch(entry -> entry <= 0) ? withOnes(p, 0) : sound.apply(p);
    }

    /** A projected gradient method whose steps are so short that it seems to have converged. */
    private static Answer<Solution> creeping(ConeEigen p) {
        ConePencil pencil = p.pencil();
        double[] x = Vectors.filled(p.size(), 1);
        double last = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 100; step++) {
            double lambda = Vectors.dot(x, pencil.a().times(x))
                    / Vectors.dot(x, pencil.b().times(x));
            if (Math.abs(lambda - last) < 1e-6) {
                return Answer.solved(new Solution(lambda, x));
            }
            last = lambda;
            x = Vectors.positivePart(Vectors.plus(x, -1e-8, pencil.at(lambda).times(x)));
        }
        return Answer.gaveUp("has not converged");
    }

    private static Solution otherRoot(ConeEigen p, Solution s) {
        List<Matrix> c = p.pencil().coefficients();
        return c.size() == 2
                ? s
                : new Solution(
                        -Vectors.dot(s.x(), c.get(1).times(s.x()))
                                        / Vectors.dot(s.x(), c.get(2).times(s.x()))
                                - s.lambda(),
                        s.x());
    }
}
