package org.pencilmark.conformance.periodic;

import static org.pencilmark.conformance.judge.RoundingRatio.LIMIT;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Region;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Findings;
import org.pencilmark.conformance.judge.RoundingRatio;
import org.pencilmark.linalg.Norms;

/** The checks of a periodic Schur form. Together they prove that the values are all the eigenvalues of nearby factors. */
final class SchurFormChecks {
    static final Check ORTHOGONALITY = Check.of("orthogonality", "each Q_k must be orthogonal or unitary");
    static final Check RESIDUAL =
            Check.of("residual", "each T_k must be A_k in the new bases, to within the norm of A_k itself");
    static final Check FORM = Check.of(
            "form", "the T_k must be triangular, except for 2 x 2 blocks of conjugate pairs in one real factor");
    static final Check DIAGONAL =
            Check.of("diagonal", "the eigenvalues must be those of the diagonal blocks, in order");
    static final Check SELECTION =
            Check.of("selection", "the eigenvalues of the region must come first, and be counted rightly");

    /** Beyond this relative distance, two values are not a conjugate pair. */
    private static final double CONJUGATE = 1e-6;

    private final PeriodicSchur problem;
    private final Chain chain;
    private final int order;
    private final List<Wide> values;
    private final Findings findings;

    SchurFormChecks(PeriodicSchur problem, List<Wide> values, Findings findings) {
        this.problem = problem;
        chain = problem.chain();
        order = chain.largestDimension();
        this.values = values;
        this.findings = findings;
    }

    void judge(List<Matrix> t, List<Matrix> q) {
        if (!areWellFormed(t, q)) {
            return;
        }
        for (int k = 0; k < chain.period(); k++) {
            int place = k;
            findings.atMost(
                    ORTHOGONALITY, RoundingRatio.orthonormality(q.get(k), order), LIMIT, () -> "Q[" + place + "]");
            findings.atMost(
                    RESIDUAL,
                    RoundingRatio.equivalence(
                            problem.factors().get(k),
                            q.get(chain.columnSpace(k)),
                            q.get(chain.rowSpace(k)),
                            t.get(k),
                            order),
                    LIMIT,
                    () -> "T[" + place + "]");
        }
        List<Matrix> cores = IntStream.range(0, t.size())
                .mapToObj(k -> chain.core(k, t.get(k)))
                .toList();
        if (IntStream.range(0, t.size()).allMatch(k -> isBlockHessenberg(k, t.get(k))) && isQuasiTriangular(cores)) {
            diagonal(cores);
        }
    }

    private boolean areWellFormed(List<Matrix> t, List<Matrix> q) {
        return findings.hasLength("T", t.size(), chain.period())
                && findings.hasLength("Q", q.size(), chain.period())
                && IntStream.range(0, t.size())
                        .allMatch(k -> isWellFormed("T[" + k + "]", t.get(k), chain.rowSpace(k), chain.columnSpace(k))
                                && isWellFormed("Q[" + k + "]", q.get(k), k, k));
    }

    private boolean isWellFormed(String name, Matrix a, int rowSpace, int columnSpace) {
        int rows = chain.dimension(rowSpace);
        int cols = chain.dimension(columnSpace);
        return findings.wellFormed(name, a, rows, cols)
                && findings.holds(
                        Check.SHAPE,
                        a.isReal() || !problem.isReal(),
                        () -> name + " is complex, but the factors are real");
    }

    /** Whether there are zeros under the three blocks, and under the subdiagonal of the core. */
    private boolean isBlockHessenberg(int k, Matrix t) {
        int size = chain.coreSize();
        for (int j = 0; j < t.cols(); j++) {
            int column = j - chain.offset(chain.columnSpace(k));
            int firstZero = chain.offset(chain.rowSpace(k)) + (column < 0 ? 0 : Math.min(column + 2, size));
            for (int i = firstZero; column < size && i < t.rows(); i++) {
                if (!t.at(i, j).isZero()) {
                    String entry = "T[" + k + "][" + i + "][" + j + "] is " + t.at(i, j) + ", not 0";
                    return findings.holds(FORM, false, () -> entry);
                }
            }
        }
        return true;
    }

    private boolean isQuasiTriangular(List<Matrix> cores) {
        int size = chain.coreSize();
        long withBlocks = cores.stream()
                .filter(core -> IntStream.range(0, size).anyMatch(i -> startsPair(List.of(core), i)))
                .count();
        return findings.holds(
                        FORM,
                        withBlocks <= (problem.isReal() ? 1 : 0),
                        () -> withBlocks + " factors have subdiagonal entries")
                && findings.holds(
                        FORM,
                        IntStream.range(0, size).noneMatch(i -> startsPair(cores, i) && startsPair(cores, i + 1)),
                        () -> "two subdiagonal entries are neighbours");
    }

    private static boolean startsPair(List<Matrix> cores, int i) {
        return i + 1 < cores.get(0).rows()
                && cores.stream().anyMatch(core -> !core.at(i + 1, i).isZero());
    }

    private void diagonal(List<Matrix> cores) {
        double[] norms =
                problem.factors().stream().mapToDouble(Norms::frobenius).toArray();
        for (int i = 0; i < values.size(); i += startsPair(cores, i) ? 2 : 1) {
            if (startsPair(cores, i)) {
                pair(cores, i);
            } else {
                single(cores, norms, i);
            }
        }
    }

    private void single(List<Matrix> cores, double[] norms, int i) {
        Wide product = chain.product(k -> Wide.of(cores.get(k).at(i, i)));
        double sensitivity = IntStream.range(0, norms.length)
                .mapToDouble(k -> cores.get(k).at(i, i).isZero()
                        ? 1
                        : norms[k] / cores.get(k).at(i, i).abs())
                .sum();
        findings.atMost(
                DIAGONAL,
                RoundingRatio.of(values.get(i).relativeDistance(product), Math.min(order * EPS * sensitivity, 1e-2)),
                LIMIT,
                () -> "eigenvalue " + i + " is " + values.get(i) + ", but the diagonal gives " + product);
    }

    private void pair(List<Matrix> cores, int i) {
        Wide first = values.get(i);
        Wide second = values.get(i + 1);
        if (findings.holds(
                FORM,
                first.isOrdinary() && first.conjugate().relativeDistance(second) <= CONJUGATE,
                () -> "the 2 x 2 block at " + i + " carries " + first + " and " + second
                        + ", which are no conjugate pair")) {
            new PairOfBlocks(
                            chain,
                            cores.stream()
                                    .map(core -> core.block(i, i + 2, i, i + 2))
                                    .toList())
                    .ratio(first, second)
                    .ifPresentOrElse(
                            ratio -> findings.atMost(DIAGONAL, ratio, LIMIT, () -> "the 2 x 2 block at " + i),
                            () -> findings.unverified(DIAGONAL, "a 2 x 2 block at " + i + " is singular to rounding"));
        }
    }

    /** An eigenvalue within rounding of the boundary may lie on either side. */
    void selection(Region region, int selected, @Nullable Integer known) {
        if (!findings.holds(SELECTION, selected >= 0 && selected <= values.size(), () -> "selected is " + selected)) {
            return;
        }
        double slack = LIMIT * order * chain.period() * EPS;
        for (int i = 0; i < values.size(); i++) {
            double depth = region.depth(values.get(i));
            int place = i;
            findings.holds(
                    SELECTION,
                    i < selected ? depth > -slack : depth < slack,
                    () -> selected + " are selected, but eigenvalue " + place + " is " + values.get(place));
        }
        findings.holds(SELECTION, known == null || known == selected, () -> selected + " are selected, not " + known);
    }
}
