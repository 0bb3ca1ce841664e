package org.pencilmark.conformance.hamiltonian;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judgement;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.conformance.judge.Suites;
import org.pencilmark.datasets.Case;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Norms;
import org.pencilmark.reports.CheckResult;

/** The checks that the two structured eigenvalue problems share. M is their matrix, of order N, and u = N eps |M|. */
final class StructureChecks {
    static final Check BACKWARD = Check.of("backward", "each value must be an eigenvalue of a nearby matrix");
    static final Check COMPLETENESS = Check.of(
            "completeness", "the values must be all the eigenvalues of one nearby matrix, with their multiplicities");
    static final Check FORWARD =
            Check.of("forward", "the values must match the known ones as closely as their conditioning allows");
    static final Check PAIRING =
            Check.structure("pairing", "the values must have the symmetries of the spectrum exactly");
    static final Check ORTHOGONALITY = Check.of("orthogonality", "U must be orthogonal");
    static final Check SYMPLECTICITY = Check.structure("symplecticity", "U'JU must be J");
    static final Check RESIDUAL = Check.of("residual", "S must be U'MU");
    static final Check FORM =
            Check.of("form", "S must have the structure exactly, with a quasi-triangular block over a zero one");

    static final List<Check> ALL =
            List.of(BACKWARD, COMPLETENESS, FORWARD, PAIRING, ORTHOGONALITY, SYMPLECTICITY, RESIDUAL, FORM);

    /** First-order bounds that allow a larger share of the norm are not trusted. */
    private static final double MEANINGLESS = 1e-2;

    /** A 2 x 2 block whose real eigenvalues are further apart than this share of the norm has not been split. */
    private static final double CONJUGATE = 1e-6;

    private final Structure structure;
    private final Matrix m;
    private final int exponent;
    private final int order;
    private final double norm;
    private final Findings findings;

    /** A set of places in a matrix. */
    @FunctionalInterface
    interface Places {
        boolean contain(int i, int j);
    }

    StructureChecks(Blocks blocks, Findings findings) {
        structure = blocks.structure();
        exponent = blocks.exponent();
        m = blocks.normalized().matrix();
        order = m.rows();
        norm = Norms.frobenius(m);
        this.findings = findings;
    }

    /** The Frobenius norm of U'JU - J, over N eps. */
    static double symplecticity(Matrix u) {
        Matrix identity = Matrices.sparseIdentity(u.rows());
        return Norms.frobenius(Compensated.difference(
                        u.transpose(), Structure.timesJ(u), identity, Structure.timesJ(identity)))
                / (u.rows() * EPS);
    }

    /** Checks that a matrix is exactly zero at some places. */
    static boolean zeros(Check check, String name, Matrix a, Places places, Findings findings) {
        List<String> misplaced = new ArrayList<>();
        a.forEachNonzero((i, j, entry) -> {
            if (misplaced.isEmpty() && places.contain(i, j)) {
                misplaced.add(name + "[" + i + "][" + j + "] is " + entry + ", not 0");
            }
        });
        return findings.holds(check, misplaced.isEmpty(), () -> misplaced.get(0));
    }

    /** M, scaled to entries of about 1. */
    Matrix matrix() {
        return m;
    }

    /** u, for {@link #matrix}. */
    double unit() {
        return order * EPS * norm;
    }

    /** Returns whether the list is well formed. */
    boolean eigenvalues(ComplexVector values) {
        if (!findings.wellFormed("eigenvalues", values, order)) {
            return false;
        }
        accuracy(values.map(z -> z.scalb(-exponent)));
        pairing(values);
        return true;
    }

    /** Accuracy knows nothing of the structure, so it is what {@code standard-eigen} asks of the whole matrix. */
    private void accuracy(ComplexVector scaled) {

        Judgement unstructured = Suites.of(StandardEigen.KIND)
                .judge(
                        Case.of(StandardEigen.KIND, new StandardEigen(m)),
                        Answer.solved(new StandardEigen.Solution(scaled)),
                        false);
        for (CheckResult result : unstructured.checks()) {
            boolean complete = result.id().equals(COMPLETENESS.idIn(StandardEigen.KIND));
            if (result.inconclusive()) {
                findings.inconclusive(complete ? COMPLETENESS : BACKWARD, String.valueOf(result.detail()));
            } else if (result.limit() > 0 || result.fails()) {
                findings.atMost(complete ? COMPLETENESS : BACKWARD, result.value(), result.limit());
            }
        }
    }

    private void pairing(ComplexVector values) {
        Map<Complex, Long> counts = values.stream()
                .collect(Collectors.groupingBy(
                        StructureChecks::withoutSignedZeros, LinkedHashMap::new, Collectors.counting()));
        counts.forEach((z, count) -> {
            boolean conjugated = count.equals(counts.get(withoutSignedZeros(z.conjugate())));
            boolean partnered = (structure == Structure.HAMILTONIAN && !z.isZero())
                    ? count.equals(counts.get(withoutSignedZeros(z.negate())))
                    : count % 2 == 0;
            findings.holds(PAIRING, conjugated && partnered, () -> z + " lacks an exact partner");
        });
    }

    private static Complex withoutSignedZeros(Complex z) {
        return z.plus(Complex.ZERO);
    }

    void forward(ComplexVector values, ComplexVector known, double[] conditions) {
        IntPredicate comparable = i -> LIMIT * order * EPS * conditions[i] <= MEANINGLESS;
        Matrix ratios = Matrix.of(
                order,
                order,
                (i, j) -> comparable.test(i)
                        ? RoundingRatio.of(
                                values.get(j)
                                        .minus(known.get(i))
                                        .scalb(-exponent)
                                        .abs(),
                                unit() * conditions[i])
                        : 0);
        findings.atMost(FORWARD, RoundingRatio.ofBestMatching(ratios), LIMIT);
        if (!IntStream.range(0, order).allMatch(comparable)) {
            findings.inconclusive(FORWARD, "some known values are too ill conditioned to be compared");
        }
    }

    /** Judges a Schur form, if one is given or asked for. Returns its block T, scaled, if it has the form. */
    Optional<Matrix> schurForm(@Nullable Matrix u, @Nullable Matrix s, boolean asked) {
        if (u == null || s == null) {
            findings.holds(Check.SHAPE, !asked && u == null && s == null, () -> "U or S is missing");
            return Optional.empty();
        }
        if (!findings.wellFormedReal("U", u, order, order) || !findings.wellFormedReal("S", s, order, order)) {
            return Optional.empty();
        }
        Matrix scaled = s.scalb(-exponent);
        findings.atMost(ORTHOGONALITY, RoundingRatio.orthonormality(u, order), LIMIT);
        findings.atMost(SYMPLECTICITY, symplecticity(u), LIMIT);
        findings.atMost(RESIDUAL, RoundingRatio.equivalence(m, u, u, scaled, order), LIMIT);
        int n = order / 2;
        Matrix t = scaled.block(0, n, 0, n);
        boolean formed = zeros(FORM, "S", s, (i, j) -> j < n && (i > j + 1 || i >= n), findings)
                && findings.holds(
                        FORM,
                        structure.of(s).matrix().equals(s),
                        () -> "the blocks of S do not mirror each other exactly")
                && IntStream.range(1, n).allMatch(i -> t.get(i, i - 1) == 0 || isConjugatePair(t, i));
        return formed ? Optional.of(t) : Optional.empty();
    }

    private boolean isConjugatePair(Matrix t, int i) {
        double discriminant = Math.pow((t.get(i - 1, i - 1) - t.get(i, i)) / 2, 2) + t.get(i - 1, i) * t.get(i, i - 1);
        return findings.holds(FORM, i < 2 || t.get(i - 1, i - 2) == 0, () -> "two subdiagonal entries are neighbours")
                && findings.holds(
                        FORM,
                        discriminant <= Math.pow(CONJUGATE * norm / 2, 2),
                        () -> "the 2 x 2 block at " + (i - 1) + " has real eigenvalues");
    }
}
