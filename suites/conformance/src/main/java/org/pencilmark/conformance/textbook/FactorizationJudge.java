package org.pencilmark.conformance.textbook;

import static org.pencilmark.linalg.Precision.EPS;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.Factorization.Solution;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.Judge;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.io.Display;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;

/** The judge of {@code factorization}. Factors are not unique, so they are never compared with known ones. */
final class FactorizationJudge implements Judge<Factorization, Solution> {
    static final Check PRODUCT = Check.of(
            "product",
            "the factors must multiply to A: column by column for qr and lu, at a unit diagonal for cholesky");
    static final Check STRUCTURE = Check.of(
            "structure", "zeros, diagonals, permutations and 2 x 2 blocks must be exactly as the form defines");
    static final Check TRIDIAGONAL =
            Check.structure("tridiagonal", "the Hessenberg form of a Hermitian matrix must be exactly tridiagonal");

    @FunctionalInterface
    private interface Pattern {
        boolean isZeroAt(int i, int j);
    }

    @Override
    public List<Check> checks() {
        return List.of(PRODUCT, Measures.UNITARY, STRUCTURE, TRIDIAGONAL);
    }

    @Override
    public void judge(Case<Factorization> given, Solution solution, Findings findings) {
        Factorization problem = given.problem();
        switch (problem.form()) {
            case QR -> qr(problem, solution.q(), solution.r(), findings);
            case LU -> lu(problem, solution.l(), solution.u(), solution.permutation(), findings);
            case CHOLESKY -> cholesky(problem, solution.l(), findings);
            case HESSENBERG, SCHUR -> similarity(problem, solution.q(), solution.t(), findings);
            case BIDIAGONAL -> bidiagonal(problem, solution.u(), solution.b(), solution.v(), findings);
        }
    }

    private static void qr(Factorization problem, @Nullable Matrix q, @Nullable Matrix r, Findings findings) {
        Matrix a = problem.a();
        if (q == null || r == null) {
            missing("Q and R", findings);
            return;
        }
        int inner = innerSize(a, q);
        if (findings.wellFormed("Q", q, a.rows(), inner) && findings.wellFormed("R", r, inner, a.cols())) {
            zeros(STRUCTURE, "R", r, (i, j) -> i / problem.block() > j / problem.block(), findings);
            Measures.unitary("Q", q, problem, findings);
            productByColumns(problem, a, q, r, findings);
        }
    }

    private static void lu(
            Factorization problem, @Nullable Matrix l, @Nullable Matrix u, int @Nullable [] rows, Findings findings) {
        int n = problem.size();
        if (l == null || u == null || rows == null) {
            missing("L, U and permutation", findings);
        } else if (findings.wellFormed("L", l, n, n)
                && findings.wellFormed("U", u, n, n)
                && findings.hasLength("permutation", rows.length, n)
                && findings.holds(
                        STRUCTURE,
                        Arrays.stream(rows)
                                        .filter(i -> i >= 0 && i < n)
                                        .distinct()
                                        .count()
                                == n,
                        () -> "permutation must hold each of 0 to " + (n - 1) + " once")) {
            zeros(STRUCTURE, "L", l, (i, j) -> i < j, findings);
            zeros(STRUCTURE, "U", u, (i, j) -> i > j, findings);
            findings.holds(
                    STRUCTURE,
                    l.diagonal().stream().allMatch(z -> z.isReal() && z.re() == 1),
                    () -> "the diagonal of L is not all ones");
            productByColumns(problem, problem.a().selectRows(rows), l, u, findings);
        }
    }

    private static void cholesky(Factorization problem, @Nullable Matrix l, Findings findings) {
        if (l == null) {
            missing("L", findings);
        } else if (findings.wellFormed("L", l, problem.size(), problem.size())) {
            zeros(STRUCTURE, "L", l, (i, j) -> i < j, findings);
            findings.holds(
                    STRUCTURE,
                    l.diagonal().stream().allMatch(z -> z.isReal() && z.re() >= 0),
                    () -> "the diagonal of L has an entry that is negative or complex");
            double[] factors = Vectors.map(problem.a().diagonal().re(), d -> Scales.reciprocal(Math.sqrt(d)));
            Matrix a = problem.a().scaleRows(factors).scaleColumns(factors);
            Matrix unit = l.scaleRows(factors);
            findings.atMost(
                    PRODUCT,
                    Measures.relative(Measures.residual(unit, unit.adjoint(), a), Norms.frobenius(a)),
                    problem.limit());
        }
    }

    private static void similarity(Factorization problem, @Nullable Matrix q, @Nullable Matrix t, Findings findings) {
        int n = problem.size();
        if (q == null || t == null) {
            missing("Q and T", findings);
        } else if (findings.wellFormed("Q", q, n, n) && findings.wellFormed("T", t, n, n)) {
            zeros(STRUCTURE, "T", t, (i, j) -> i > j + 1, findings);
            if (problem.form() == Factorization.Form.SCHUR) {
                boolean real = problem.isReal() && t.isReal();
                zeros(STRUCTURE, "T", t, (i, j) -> i == j + 1 && !(real && isComplexPair(t, j)), findings);
            } else if (problem.a().isHermitian()) {
                zeros(TRIDIAGONAL, "T", t, (i, j) -> j > i + 1, findings);
            }
            Measures.unitary("Q", q, problem, findings);
            findings.atMost(PRODUCT, RoundingRatio.equivalence(problem.a(), q, q, t, 1) * EPS, problem.limit());
        }
    }

    private static void bidiagonal(
            Factorization problem, @Nullable Matrix u, @Nullable Matrix b, @Nullable Matrix v, Findings findings) {
        Matrix a = problem.a();
        if (u == null || b == null || v == null) {
            missing("U, B and V", findings);
            return;
        }
        int inner = innerSize(a, u);
        if (findings.wellFormed("U", u, a.rows(), inner)
                && findings.wellFormed("B", b, inner, a.cols())
                && findings.wellFormed("V", v, a.cols(), a.cols())) {
            zeros(STRUCTURE, "B", b, (i, j) -> j < i || j > i + 1, findings);
            Measures.unitary("U", u, problem, findings);
            Measures.unitary("V", v, problem, findings);
            findings.atMost(PRODUCT, RoundingRatio.equivalence(a, v, u, b, 1) * EPS, problem.limit());
        }
    }

    /** The number of columns that the left factor must have: it may be full or thin. */
    private static int innerSize(Matrix a, Matrix left) {
        return left.cols() == a.rows() ? a.rows() : Math.min(a.rows(), a.cols());
    }

    private static void missing(String factors, Findings findings) {
        findings.holds(Check.SHAPE, false, () -> "this form needs " + factors);
    }

    private static void zeros(Check check, String name, Matrix factor, Pattern pattern, Findings findings) {
        findings.atMost(check, 0, 0);
        for (int j = 0; j < factor.cols(); j++) {
            for (int i = 0; i < factor.rows(); i++) {
                if (!factor.at(i, j).isZero() && pattern.isZeroAt(i, j)) {
                    String entry = name + "[" + i + "][" + j + "] is " + Display.number(factor.at(i, j)) + ", not 0";
                    findings.holds(check, false, () -> entry);
                    return;
                }
            }
        }
    }

    /** Whether a 2 x 2 block starts at k, overlaps no other, and has a negative discriminant in exact arithmetic. */
    private static boolean isComplexPair(Matrix t, int k) {
        BigDecimal gap = new BigDecimal(t.get(k, k)).subtract(new BigDecimal(t.get(k + 1, k + 1)));
        BigDecimal coupling = new BigDecimal(t.get(k, k + 1)).multiply(new BigDecimal(t.get(k + 1, k)));
        return (k == 0 || t.get(k, k - 1) == 0)
                && gap.pow(2).add(coupling.multiply(BigDecimal.valueOf(4))).signum() < 0;
    }

    /** Each column is measured against its own norm, so that a large one hides no error in the others. */
    private static void productByColumns(
            Factorization problem, Matrix a, Matrix left, Matrix right, Findings findings) {
        double[] factors = Scales.ofColumns(a);
        Matrix unit = a.scaleColumns(factors);
        double[] errors = Norms.ofColumns(Measures.residual(left, right.scaleColumns(factors), unit));
        double[] norms = Norms.ofColumns(unit);
        findings.atMost(PRODUCT, Vectors.max(norms.length, j -> Measures.ratio(errors[j], norms[j])), problem.limit());
    }
}
