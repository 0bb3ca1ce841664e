package org.pencilmark.linalg.cone;

import org.pencilmark.api.cone.ConePencil;
import org.pencilmark.linalg.CompanionPencil;
import org.pencilmark.linalg.GeneralizedEigenpairs;

/** The QZ algorithm for the pencil of a cone problem. */
public final class ConeQz {
    private ConeQz() {}

    /** The eigenpairs of a linear pencil, or of the {@link CompanionPencil} of a quadratic one. */
    public static GeneralizedEigenpairs of(ConePencil pencil) {
        CompanionPencil linear = pencil.degree() == 1
                ? new CompanionPencil(pencil.a(), pencil.b())
                : CompanionPencil.of(pencil.coefficients());
        return GeneralizedEigenpairs.of(linear.a(), linear.b());
    }
}
