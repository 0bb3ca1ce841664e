package org.pencilmark.papers.pencil;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.pencil.ModelPencils;
import org.pencilmark.datasets.pencil.PolynomialEigenExpected;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.pencil.CompanionQz;
import org.pencilmark.reference.pencil.InfiniteDeflation;
import org.pencilmark.reference.pencil.InfiniteDeflation.Variant;

/** Lin's comparison with the unitary method. His random data are not published, so ours have known blocks instead. */
final class LinExperiment {
    private LinExperiment() {}

    private record Sample(PolynomialEigen problem, int[] blocks) {
        static Sample draw(int seed) {
            Draw draw = new Draw(Recipe.of(1, seed));
            int d = draw.integer(3, 6);
            int[] drops = IntStream.range(0, draw.integer(2, 9))
                    .map(i -> draw.integer(0, d - 1))
                    .toArray();
            Case<PolynomialEigen> built = ModelPencils.withInfiniteBlocks(draw, d, drops, () -> draw.uniform(-3, 3));
            return new Sample(
                    built.problem(),
                    requireNonNull(built.expected(PolynomialEigenExpected.class)
                            .orElseThrow()
                            .infiniteBlocks()));
        }

        Answer<PolynomialEigen.Solution> by(Variant variant) {
            return new InfiniteDeflation(variant).solve(problem);
        }

        int finiteCount() {
            return problem.size() * problem.degree() - Arrays.stream(blocks).sum();
        }

        boolean hasLongestBlock() {
            return blocks.length > 0 && blocks[0] == problem.degree() - 1;
        }

        double distanceFromUnitary() {
            return Vectors.maxAbs(Distances.paired(
                    Distances.smallest(by(Variant.NULL_SPACE).orElseThrow().eigenvalues(), finiteCount()),
                    Distances.smallest(by(Variant.UNITARY).orElseThrow().eigenvalues(), finiteCount())));
        }
    }

    static void run(Notebook notebook) {
        List<Sample> samples = IntStream.range(0, notebook.settings().full() ? 200 : 50)
                .mapToObj(Sample::draw)
                .toList();
        List<Sample> shorter =
                samples.stream().filter(sample -> !sample.hasLongestBlock()).toList();
        double median = Measures.median(shorter.stream().mapToDouble(Sample::distanceFromUnitary));
        notebook.compare(
                "distance from the unitary method's values, median", "1.5e-13 to 5e-11", median, median <= 1e-10);
        for (Variant variant : Variant.values()) {
            long right = count(
                    samples,
                    sample -> sample.by(variant)
                            .solution()
                            .filter(solution -> Arrays.equals(solution.infiniteBlocks(), sample.blocks))
                            .isPresent());
            notebook.compare(
                    "right blocks at infinity, " + new InfiniteDeflation(variant).id(),
                    "all",
                    right + " of " + samples.size(),
                    right >= 0.99 * samples.size());
        }
        Predicate<Sample> takesExit4 =
                sample -> sample.by(Variant.LIN).message().startsWith("exit 4");
        long ofShorter = count(shorter, takesExit4);
        notebook.compare(
                "exit 4 if no block exceeds d - 2",
                "all",
                ofShorter + " of " + shorter.size(),
                ofShorter == shorter.size());
        long ofAll = count(samples, takesExit4);
        notebook.disputed(
                "exit 4 if no block exceeds d - 1",
                "all",
                ofAll + " of " + samples.size(),
                ofAll == samples.size(),
                "a block of size d - 1 leads to exit 3");
        long missed = count(
                samples,
                sample -> new CompanionQz()
                                .solve(sample.problem).orElseThrow().eigenvalues().stream()
                                        .filter(Complex::isFinite)
                                        .count()
                        > sample.finiteCount());
        notebook.remark(
                "QZ alone leaves an infinite eigenvalue finite in " + missed + " of " + samples.size() + " problems.");
    }

    private static long count(List<Sample> samples, Predicate<Sample> condition) {
        return samples.stream().filter(condition).count();
    }
}
