package org.pencilmark.reference.periodic;

import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;

/** Forms the product, and calls geev. O(p n^3). Eigenvalues far below the largest are lost in its rounding errors. */
public final class ExplicitProduct extends ProductBaseline {
    public ExplicitProduct() {
        super("explicit-product");
    }

    @Override
    List<Wide> eigenvalues(List<Matrix> factors, int[] signatures) {
        Matrix formed = Matrices.identity(factors.get(0).rows());
        Wide scale = Wide.ONE;
        for (int k = 0; k < factors.size(); k++) {
            formed = signatures[k] > 0
                    ? product(factors.get(k), formed)
                    : Lu.of(factors.get(k)).solve(formed);
            int exponent = Math.getExponent(Norms.frobeniusOrOne(formed));
            formed = formed.scalb(-exponent);
            scale = scale.scalb(exponent);
        }
        return Eigen.valuesOf(formed).stream().map(Wide::of).map(scale::times).toList();
    }
}
