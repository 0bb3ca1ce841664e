package org.pencilmark.conformance.cone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.cone.Pencils.blind;
import static org.pencilmark.conformance.cone.Pencils.pencil;
import static org.pencilmark.conformance.cone.Pencils.rows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.datasets.cone.SpectrumExpected;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.reports.Verdict;

/** Repeats and gaps in a spectrum of which nothing is known. */
class SpectrumJudgeTest {
    @Test
    void findsEachGapInThe57EigenvaluesOfA3() {
        Case<ParetoSpectrum> given = ConeDatasets.SPECTRUM.curated("adly-rammal-a3");
        SpectrumExpected known = given.expected(SpectrumExpected.class).orElseThrow();
        ConePencil pencil = given.problem().pencil();
        assertThat(verdict(pencil, known.eigenvalues(), known.eigenvectors(), true))
                .isEqualTo(Verdict.PASS);
        for (int lost = 0; lost < 57; lost++) {
            int gap = lost;
            int[] rest = IntStream.range(0, 57).filter(j -> j != gap).toArray();
            double[] values = Vectors.select(known.eigenvalues(), rest);
            assertThat(verdict(pencil, values, known.eigenvectors().selectColumns(rest), true))
                    .isEqualTo(Verdict.WRONG);
            assertThat(verdict(pencil, values, known.eigenvectors().selectColumns(rest), false))
                    .isEqualTo(Verdict.UNVERIFIED);
        }
    }

    @Test
    void rejectsAnEmptyListUnlessTheSpectrumIsEmpty() {
        Matrix none = Matrices.zeros(0, 0);
        assertThat(verdict(pencil(1, 0, 0, 2), new double[0], none, true)).isEqualTo(Verdict.WRONG);
        assertThat(verdict(ConePencil.linear(Matrices.identity(40)), new double[0], none, true))
                .isEqualTo(Verdict.WRONG);
        assertThat(verdict(ConePencil.quadratic(rows(1), rows(0), rows(1)), new double[0], none, true))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void keepsValuesApartBesideAHugeOne() {
        ConePencil pencil = ConePencil.linear(Matrices.diagonal(1, 2, 1e9));
        Matrix vectors = Matrices.identity(3);
        assertThat(verdict(pencil, new double[] {1, 2, 1e9}, vectors, true)).isEqualTo(Verdict.PASS);
        assertThat(verdict(pencil, new double[] {1, 1e9}, vectors.selectColumns(0, 2), true))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void acceptsTwoValuesThatAWeakCouplingBarelySeparates() {
        double coupling = 1e-6;
        Matrix vectors = Matrix.ofRows(new double[] {1, 1, 0}, new double[] {0, coupling, 1});
        assertThat(verdict(pencil(1, -coupling, -coupling, 2), new double[] {1, 1 - 1e-12, 2}, vectors, true))
                .isEqualTo(Verdict.PASS);
    }

    @Test
    void neverPassesOneValueListedTwice() {
        assertThat(verdict(pencil(1, 0, 0, 1), new double[] {1, 1}, Matrices.identity(2), true))
                .isEqualTo(Verdict.WRONG);
        assertThat(verdict(pencil(1, 0, 0, 1), new double[] {1, 1 + 1e-9}, Matrices.identity(2), true))
                .isEqualTo(Verdict.UNVERIFIED);
        assertThat(verdict(pencil(1), new double[] {1 - 1e-9, 1 + 1e-9}, Matrix.ofRows(new double[] {1, 1}), true))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void neverPassesADefectiveValueThatIsLostOrRepeated() {
        ConePencil pencil = pencil(0, 1, -1, 2);
        Matrix vectors = Matrix.ofRows(new double[] {1, 1, 1}, new double[] {0, 1, 1.0001});
        assertThat(verdict(pencil, new double[] {0, 1}, vectors.columns(0, 2), true))
                .isEqualTo(Verdict.PASS);
        assertThat(verdict(pencil, new double[] {0, 1, 1.0001}, vectors, true)).isEqualTo(Verdict.UNVERIFIED);
        assertThat(verdict(pencil, new double[] {0}, vectors.column(0), true)).isEqualTo(Verdict.UNVERIFIED);
    }

    @Test
    void beyondEnumerationItStillMissesTheLargestValue() {
        ConePencil pencil = ConePencil.linear(Matrices.diagonal(Vectors.of(13, i -> i)));
        Matrix vectors = Matrices.identity(13);
        assertThat(verdict(pencil, Vectors.of(13, i -> i), vectors, true)).isEqualTo(Verdict.UNVERIFIED);
        assertThat(verdict(pencil, Vectors.of(12, i -> i), vectors.columns(0, 12), true))
                .isEqualTo(Verdict.WRONG);
    }

    @Test
    void theMatchingIsMaximumWhereTheNearestValueWouldNotDo() {
        assertThat(IntervalMatching.unmatched(new double[] {0, 0.1}, new double[] {5, 0.2}, new double[] {0, 4}))
                .isEmpty();
        assertThat(IntervalMatching.unmatched(new double[] {0, 1}, new double[] {2, 2}, new double[] {0.5, 9}))
                .hasSize(1);
    }

    private static Verdict verdict(ConePencil pencil, double[] values, Matrix vectors, boolean complete) {
        return blind(
                        ParetoSpectrum.KIND,
                        new ParetoSpectrum(pencil),
                        Answer.solved(new ParetoSpectrum.Solution(values, vectors, complete)))
                .verdict();
    }
}
