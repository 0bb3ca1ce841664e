package org.pencilmark.datasets.complementarity;

import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Factor;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.linalg.Triangular;
import org.pencilmark.linalg.Vectors;

/** Families of nonlinear complementarity problems, and changes of their variables. */
public final class NcpProblems {
    private NcpProblems() {}

    /**
     * The test family of Bnouhachem, Noor, Khalfaoui and Sheng (2009): F = diag(d) atan(x) + (A'A + K - K') x + q, with q
     * between -500 and a bound.
     */
    public static Case<Ncp> arctan(Draw draw, double largestQ) {
        return arctan(draw, uniformMatrix(draw), largestQ);
    }

    static Matrix uniformMatrix(Draw draw) {
        return draw.uniform(draw.size(), draw.size(), -5, 5);
    }

    static Case<Ncp> arctan(Draw draw, Matrix a, double largestQ) {
        int n = a.rows();
        Matrix k = Triangular.upperPart(uniformMatrix(draw));
        Ncp problem = new Ncp(Vectors.of(n, i -> draw.uniform(-500, largestQ)))
                .withLinearPart(adjointProduct(a, a).plus(k.minus(k.transpose())))
                .withTerms(
                        Matrices.sparseIdentity(n).scaleRows(Vectors.of(n, i -> draw.uniform(0, 1))),
                        IntStream.range(0, n)
                                .mapToObj(j -> List.of(Factor.of(Factor.Name.ATAN, j)))
                                .toList());
        return Case.of(Ncp.KIND, problem).tagged("monotone").expecting(Status.SOLVED);
    }

    /** The problem of y -> L F(R y), with the default start. */
    public static Ncp transformed(Ncp problem, Matrix left, Matrix right) {
        return new Ncp(left.times(problem.q()))
                .withLinearPart(product(left, problem.linearPart(), right))
                .withArguments(product(problem.argumentMap(), right), problem.arguments(new double[problem.size()]))
                .withTerms(product(left, problem.weights()), problem.allTerms())
                .withTolerance(problem.tolerance());
    }
}
