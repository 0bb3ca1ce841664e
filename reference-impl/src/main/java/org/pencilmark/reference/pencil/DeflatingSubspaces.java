package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.Random;
import org.pencilmark.api.Matrix;

/** Orthonormal bases of a right deflating subspace of a pencil, and of the left one onto which A and B map it. */
public record DeflatingSubspaces(Matrix right, Matrix left) {
    /** DEFLATE of Demmel, Dumitriu and Schneider (2024): the k eigenvalues outside the unit circle, by p squarings. */
    public static DeflatingSubspaces outsideUnitCircle(Matrix a, Matrix b, int p, int k, Random random) {
        RandomizedUrv right = RepeatedSquaring.of(a, b, p).projector(random);
        RepeatedSquaring dual = RepeatedSquaring.of(a.adjoint(), b.adjoint(), p);
        RandomizedUrv left = RandomizedUrv.grurv(
                List.of(
                        RandomizedUrv.Factor.of(dual.a().adjoint()),
                        RandomizedUrv.Factor.inverseOf(dual.a().plus(dual.b()).adjoint())),
                random);
        return new DeflatingSubspaces(right.u().columns(0, k), left.u().columns(0, k));
    }

    /** U_L* X U_R, which for A and B gives the pencil of these eigenvalues alone. */
    public Matrix restrict(Matrix x) {
        return adjointProduct(left, product(x, right));
    }
}
