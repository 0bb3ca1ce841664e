package org.pencilmark.linalg.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.BlockType;
import org.pencilmark.api.singular.StructuredSingularValue;

/** The block diagonal perturbations of a structured singular value problem, and the scalings that commute with them. */
public record BlockStructure(List<Block> blocks) {

    /** The rows and columns from {@code start} up to, but not including, {@code end}. */
    public record Block(int start, int end, BlockType type) {
        public int size() {
            return end - start;
        }

        /** This diagonal block of a matrix. */
        public Matrix of(Matrix a) {
            return a.block(start, end, start, end);
        }

        /** This block's rows of a matrix. */
        public Matrix rowsOf(Matrix a) {
            return a.block(start, end, 0, a.cols());
        }
    }

    public static BlockStructure of(StructuredSingularValue problem) {
        return of(problem.sizes(), problem.types());
    }

    public static BlockStructure of(int[] sizes, List<BlockType> types) {
        List<Block> blocks = new ArrayList<>();
        int start = 0;
        for (int b = 0; b < sizes.length; b++) {
            blocks.add(new Block(start, start + sizes[b], types.get(b)));
            start += sizes[b];
        }
        return new BlockStructure(List.copyOf(blocks));
    }

    public boolean hasRealBlock() {
        return blocks.stream().anyMatch(block -> block.type().isReal());
    }

    /** The block diagonal matrix with the given blocks. */
    public Matrix assemble(Function<Block, Matrix> part) {
        return Matrices.blockDiagonal(blocks.stream().map(part).toList());
    }

    /** The perturbation that is nearest to a matrix, in the Frobenius norm. */
    public Matrix nearestPerturbation(Matrix a) {
        return assemble(block -> {
            Matrix part = block.type().isReal() ? block.of(a).realPart() : block.of(a);
            return block.type().isScalar() ? nearestScalar(part) : part;
        });
    }

    /** The nearest matrix that commutes with every perturbation: free on scalar blocks, and scalar on full ones. */
    public Matrix nearestScaling(Matrix a) {
        return assemble(block -> block.type().isScalar() ? block.of(a) : nearestScalar(block.of(a)));
    }

    private static Matrix nearestScalar(Matrix a) {
        int n = a.rows();
        if (n == 1) {
            return a;
        }
        Complex mean = a.diagonal().stream().map(z -> z.dividedBy(n)).reduce(Complex.ZERO, Complex::plus);
        return Matrix.ofComplex(n, n, (i, j) -> i == j ? mean : Complex.ZERO);
    }
}
