package org.pencilmark.linalg.cone;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.SplittableRandom;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.BreakdownException;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.Qr;

/** The QZ algorithm, which can stall on a small matrix of integers. A change of basis then frees it. */
public final class PatientQz {
    private PatientQz() {}

    /** The eigenpairs of a linear pencil, or of the {@link CompanionPencil} of a quadratic one. */
    public static GeneralizedEigenpairs of(ConePencil pencil) {
        CompanionPencil linear = pencil.degree() == 1
                ? new CompanionPencil(pencil.a(), pencil.b())
                : CompanionPencil.of(pencil.coefficients());
        try {
            return GeneralizedEigenpairs.of(linear.a(), linear.b());
        } catch (BreakdownException stalled) {
            SplittableRandom random = new SplittableRandom(1);
            int n = linear.a().rows();
            Matrix q = Qr.of(Matrix.of(n, n, (i, j) -> random.nextDouble())).q();
            GeneralizedEigenpairs turned = GeneralizedEigenpairs.of(
                    adjointProduct(q, product(linear.a(), q)), adjointProduct(q, product(linear.b(), q)));
            return new GeneralizedEigenpairs(turned.alpha(), turned.beta(), product(q, turned.vectors()));
        }
    }
}
