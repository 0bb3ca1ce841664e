package org.pencilmark.reference.singular;

import static org.pencilmark.linalg.Blas.product;

import java.util.function.DoubleUnaryOperator;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.linalg.singular.BlockStructure;
import org.pencilmark.linalg.singular.BlockStructure.Block;

/**
 * The set on which the flows move. A complex scalar has modulus 1 and a complex full block Frobenius norm 1, since the
 * best perturbation lies there. A real block has 2-norm at most 1, since the best one may lie inside.
 */
record UnitPerturbations(BlockStructure structure) {

    /** The member nearest to a perturbation. */
    Matrix retract(Matrix delta) {
        return structure.assemble(block -> block.type().isReal()
                ? withSingularValues(block.of(delta), block, s -> Math.min(s, 1))
                : onSphere(block.of(delta), block));
    }

    /** The member on the boundary that lies furthest in the direction of any matrix. */
    Matrix extremeTowards(Matrix direction) {
        Matrix delta = structure.nearestPerturbation(direction);
        return structure.assemble(block -> block.type().isReal()
                ? withSingularValues(block.of(delta), block, s -> 1)
                : onSphere(block.of(delta), block));
    }

    /** The part of a gradient along which Delta can move. */
    Matrix tangent(Matrix gradient, Matrix delta) {
        Matrix projected = structure.nearestPerturbation(gradient);
        return structure.assemble(block -> {
            Matrix z = block.of(projected);
            Matrix d = block.of(delta);
            return switch (block.type()) {
                case COMPLEX_SCALAR, COMPLEX_FULL -> z.minus(d.times(Frobenius.dot(d, z) / Frobenius.dot(d, d)));
                case REAL_SCALAR -> Math.abs(d.get(0, 0)) >= 1 && d.get(0, 0) * z.get(0, 0) > 0 ? z.times(0) : z;
                case REAL_FULL -> z;
            };
        });
    }

    private static Matrix onSphere(Matrix part, Block block) {
        Matrix nonzero = part.maxAbs() == 0 ? Matrices.identity(block.size()) : part;
        return block.type().isScalar() ? nonzero.dividedBy(nonzero.at(0, 0).abs()) : Frobenius.unit(nonzero);
    }

    private static Matrix withSingularValues(Matrix part, Block block, DoubleUnaryOperator change) {
        if (block.type().isScalar()) {
            double scalar = part.get(0, 0);
            return Matrices.identity(block.size()).times(Math.copySign(change.applyAsDouble(Math.abs(scalar)), scalar));
        }
        Svd svd = Svd.thin(part);
        return product(
                svd.u().scaleColumns(Vectors.map(svd.s(), change)), svd.v().transpose());
    }
}
