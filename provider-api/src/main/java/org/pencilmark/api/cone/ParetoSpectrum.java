package org.pencilmark.api.cone;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pencilmark.api.Default;
import org.pencilmark.api.Key;
import org.pencilmark.api.Kind;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Require;

/** Find every eigenvalue of an eigenvalue complementarity problem, each once. The fields are those of {@link ConeEigen}. */
public record ParetoSpectrum(
        @Key("A") @Nullable Matrix a,
        @Key("B") @Nullable Matrix b,
        @Nullable List<Matrix> coefficients,
        int @Nullable [] free,
        @Default("1e-8") double tolerance)
        implements PencilProblem {

    private static final int LARGEST = 500;

    public static final Kind<ParetoSpectrum, Solution> KIND = PencilFields.withTags(Kind.builder(
                    "pareto-spectrum",
                    "Find every eigenvalue of an eigenvalue complementarity problem, each once, with a vector.",
                    ParetoSpectrum.class,
                    Solution.class)
            .sizeLimit(LARGEST));

    public ParetoSpectrum {
        PencilFields.requireOrder(PencilFields.read(a, b, coefficients, free).size(), LARGEST);
        Require.tolerance(tolerance);
    }

    /** A problem with the default tolerance. */
    public ParetoSpectrum(ConePencil pencil) {
        this(PencilFields.of(pencil));
    }

    private ParetoSpectrum(PencilFields fields) {
        this(fields.a(), fields.b(), fields.coefficients(), fields.free(), 1e-8);
    }

    public ParetoSpectrum withTolerance(double accuracy) {
        return new ParetoSpectrum(a, b, coefficients, free, accuracy);
    }

    /**
     * The eigenvalues, which may be none, in any order.
     *
     * @param eigenvectors one a column
     * @param complete false if the solver does not claim to have found them all
     */
    public record Solution(
            double[] eigenvalues,
            Matrix eigenvectors,
            @Default("true") boolean complete) {}
}
