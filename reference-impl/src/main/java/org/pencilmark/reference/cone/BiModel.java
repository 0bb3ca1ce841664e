package org.pencilmark.reference.cone;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ParetoBiEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.cone.RowNorms;

/** A bivariate problem on the stacked vector (x, y), with M = diag(&lambda; I, &mu; I) - E and each block row of E at norm 1. */
final class BiModel implements NewtonModel {
    private final int n;
    private final Matrix e;
    private final List<Block> blocks;
    private final StoppingTest test;

    /** A block row of E, divided by 2^exponent, and its place in the stacked vector. */
    private record Block(int from, Matrix rows, int exponent, RowNorms norms) {
        static Block of(int from, Matrix given) {
            int exponent = Scales.exponentOfNorm(given, Norms::infinity);
            Matrix rows = given.scalb(-exponent);
            double[] sums = rows.abs().times(Vectors.filled(rows.cols(), 1));
            return new Block(from, rows, exponent, new RowNorms(List.of(sums, Vectors.filled(sums.length, 1))));
        }

        double[] part(double[] z) {
            return Arrays.copyOfRange(z, from, from + rows.rows());
        }

        double quotient(double[] z) {
            return Vectors.dot(part(z), rows.times(z));
        }
    }

    BiModel(ParetoBiEigen problem) {
        n = problem.a().rows();
        blocks = List.of(
                Block.of(0, Matrices.sideBySide(problem.a(), problem.b())),
                Block.of(n, Matrices.sideBySide(problem.c(), problem.d())));
        e = Matrices.stacked(blocks.get(0).rows, blocks.get(1).rows).toDense();
        test = new StoppingTest(problem.tolerance(), i -> true);
    }

    /** The shift of the lattice method, which bounds both eigenvalues. */
    double shift() {
        return 1.01 * Math.sqrt(2) * Norms.two(e);
    }

    /** One run from a start in the cone. */
    Answer<ParetoBiEigen.Solution> run(NewtonMethod method, double shift, double[] start, int maxSteps) {
        double[] z = withUnitBlocks(start);
        return new NewtonIteration(
                        this, method, shift, Vectors.of(2, k -> blocks.get(k).quotient(z)), z)
                .run(ConeNewton.Stop.TOLERANCE, maxSteps)
                .map(point -> solution(point.lambda(), withUnitBlocks(point.x())));
    }

    private ParetoBiEigen.Solution solution(double[] lambda, double[] z) {
        Block top = blocks.get(0);
        Block bottom = blocks.get(1);
        return new ParetoBiEigen.Solution(
                toGiven(top, lambda[0]), toGiven(bottom, lambda[1]), top.part(z), bottom.part(z));
    }

    private static double toGiven(Block block, double lambda) {
        return Math.scalb(settled(block, lambda), block.exponent);
    }

    /** A zero block row has the eigenvalue 0, which no relative test could confirm of a rounded value. */
    private static double settled(Block block, double lambda) {
        return block.rows.maxAbs() == 0 ? 0 : lambda;
    }

    private double[] withUnitBlocks(double[] z) {
        return Vectors.concat(
                Vectors.withUnitLength(blocks.get(0).part(z)),
                Vectors.withUnitLength(blocks.get(1).part(z)));
    }

    @Override
    public int size() {
        return e.rows();
    }

    @Override
    public int blockOf(int i) {
        return i < n ? 0 : 1;
    }

    @Override
    public boolean isConstrained(int i) {
        return true;
    }

    @Override
    public boolean isOnSphere() {
        return true;
    }

    @Override
    public Matrix at(double[] lambda) {
        return Matrix.of(size(), size(), (i, j) -> (i == j ? lambda[blockOf(i)] : 0) - e.get(i, j));
    }

    @Override
    public double[] derivative(double[] lambda, double[] x) {
        return x;
    }

    /** The slack is formed anew, since the blocks of an iterate are only near length 1. */
    @Override
    public boolean isSolution(double[] lambda, double[] x, double[] w) {
        double[] z = withUnitBlocks(x);
        return IntStream.range(0, 2).allMatch(k -> {
            Block block = blocks.get(k);
            double value = settled(block, lambda[k]);
            double[] slack = Vectors.minus(Vectors.times(block.part(z), value), block.rows.times(z));
            return test.holds(block.part(z), slack, block.norms, value) && Double.isFinite(toGiven(block, value));
        });
    }
}
