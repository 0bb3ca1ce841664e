package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.product;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.linalg.GeneralizedEigenpairs;
import org.pencilmark.linalg.pencil.LocalPencil;
import org.pencilmark.linalg.pencil.ScaledCoefficients;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Lin's (1987) method: removes the infinite eigenvalues from the companion form, working on the n x n coefficients
 * alone, and gives QZ only what is left. It finds the Jordan blocks at infinity, and no vectors.
 *
 * <p>The pencil is kept as coefficients P_j to P_2, and a trailing part lambda Y - Z. Each step compresses the columns
 * of P_j and lowers j, at O(j n^3). All ranks use one threshold for the scaled coefficients. A step whose
 * multipliers K would be large is made unitary, and the answer's message says so.
 */
public final class InfiniteDeflation extends ReferenceSolver<PolynomialEigen, PolynomialEigen.Solution> {
    private final Variant variant;
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param rankThreshold in units of n d eps
     * @param growthLimit the largest entry of K that a step may use. Partial pivoting nearly always keeps them below 16,
     *     though they can reach 2^(n - 2)
     */
    public record Options(double rankThreshold, double growthLimit) {
        public static final Options DEFAULT = new Options(10, 16);

        public Options {
            if (!(rankThreshold > 0 && growthLimit > 0)) {
                throw new IllegalArgumentException("rankThreshold and growthLimit must be positive, but are "
                        + rankThreshold + " and " + growthLimit);
            }
        }
    }

    /** How the columns are compressed. */
    public enum Variant {
        /** By elimination on the smaller of the two spaces. */
        LIN("lin"),
        /** By elimination on the null space: Algorithm 1. */
        NULL_SPACE("lin-null"),
        /** By elimination on the row space: Algorithm 1*. */
        ROW_SPACE("lin-row"),
        /** By a unitary matrix, after Van Dooren and Dewilde (1983). */
        UNITARY("van-dooren-dewilde");

        private final String id;

        Variant(String id) {
            this.id = id;
        }
    }

    /** What is left of the pencil: P_2 to P_j, Y and Z. */
    private record Stage(List<Matrix> p, Matrix y, Matrix z) {
        Matrix leading() {
            return p.get(p.size() - 1);
        }

        /** Drops the columns that the compression makes zero in P_j, and regroups the others into one block fewer. */
        Stage deflated(ColumnCompression m) {
            int rho = m.rank();
            int r = y.rows() - leading().rows();
            Matrix h = Matrices.blockDiagonal(m.g(), Matrices.sparseIdentity(r));
            Matrix top = Matrices.sideBySide(
                    Matrices.zeros(rho, rho), m.k().negate(), Matrices.identity(rho), Matrices.zeros(rho, r));
            Matrix bottom =
                    Matrices.sideBySide(Matrices.stacked(Matrices.zeros(r, rho), m.right(p.get(0))), product(y, h));
            return new Stage(
                    IntStream.range(1, p.size())
                            .mapToObj(i -> Matrices.sideBySide(m.right(p.get(i)), m.left(p.get(i - 1))))
                            .toList(),
                    Matrices.stacked(top, bottom),
                    Matrices.blockDiagonal(Matrices.identity(rho), product(z, h)));
        }

        /** The whole pencil, with its coefficient of lambda as M. */
        LocalPencil assembled() {
            if (p.isEmpty()) {
                return new LocalPencil(y, z);
            }
            int n = leading().rows();
            int m = p.size() * n;
            Matrix shift =
                    Matrices.sideBySide(Matrices.zeros(m, n), Matrices.identity(m), Matrices.zeros(m, y.cols() - n));
            Matrix descending = Matrices.sideBySide(IntStream.rangeClosed(1, p.size())
                    .mapToObj(k -> p.get(p.size() - k))
                    .toList());
            return new LocalPencil(
                    Matrices.stacked(
                            shift,
                            Matrices.sideBySide(Matrices.stacked(Matrices.zeros(y.rows() - n, m), descending), y)),
                    Matrices.blockDiagonal(Matrices.identity(m), z));
        }
    }

    public InfiniteDeflation(Variant variant) {
        this(variant, Options.DEFAULT);
    }

    public InfiniteDeflation(Variant variant, Options options) {
        super(PolynomialEigen.KIND, variant.id, "all", "all");
        this.variant = variant;
        this.options = options;
    }

    @Override
    protected Answer<PolynomialEigen.Solution> attempt(PolynomialEigen problem) {
        return Regularity.scaledUnlessSingular(problem.coefficients())
                .map(this::deflate)
                .orElse(Answer.solved(PolynomialEigen.Solution.SINGULAR));
    }

    private Answer<PolynomialEigen.Solution> deflate(ScaledCoefficients scaled) {
        List<Matrix> c = scaled.coefficients();
        int n = c.get(0).rows();
        double threshold = options.rankThreshold() * scaled.unit();
        Stage stage = new Stage(c.subList(2, c.size()), c.get(1), c.get(0).negate());
        IntStream.Builder steps = IntStream.builder();
        String remark = "";
        while (!stage.p.isEmpty()) {
            RankRevealingQr qr = RankRevealingQr.of(stage.leading().adjoint(), threshold);
            if (qr.rank() == n) {
                break;
            }
            Matrix rowSpace = qr.q().columns(0, qr.rank());
            Matrix nullSpace = qr.q().columns(qr.rank(), n);
            ColumnCompression compression = compression(nullSpace, rowSpace);
            if (compression.k().maxAbs() > options.growthLimit()) {
                compression = ColumnCompression.unitary(nullSpace, rowSpace);
                remark = "; a step was unitary, to avoid large multipliers";
            }
            steps.add(compression.nullity());
            stage = stage.deflated(compression);
        }

        // Exit 4: P_j has full rank, and all that is left is finite. Exit 3: the chains may go on in Y.
        LocalPencil rest = stage.assembled();
        if (stage.p.isEmpty()) {
            Optional<LocalPencil.Staircase> staircase = rest.staircase(threshold);
            if (staircase.isEmpty()) {
                return Answer.gaveUp("the polynomial is singular to within the rank threshold");
            }
            Arrays.stream(staircase.get().steps()).forEach(steps);
            rest = staircase.get().rest();
        }
        GeneralizedEigenpairs finite = GeneralizedEigenpairs.withoutVectors(rest.e(), rest.m());
        int count = n * (c.size() - 1);
        int[] blocks = LocalPencil.conjugate(steps.build().toArray());
        return Spectra.ofPolynomial(scaled.unscaled(new GeneralizedEigenpairs(
                        Spectra.padded(finite.alpha(), count, Complex.ONE),
                        Spectra.padded(finite.beta(), count, Complex.ZERO),
                        Matrices.zeros(n, 0))))
                .map(solution -> solution.withInfiniteBlocks(blocks))
                .withMessage((stage.p.isEmpty() ? "exit 3" : "exit 4") + remark);
    }

    private ColumnCompression compression(Matrix nullSpace, Matrix rowSpace) {
        return switch (variant) {
            case LIN ->
                nullSpace.cols() <= rowSpace.cols()
                        ? ColumnCompression.ofNullSpace(nullSpace)
                        : ColumnCompression.ofRowSpace(rowSpace);
            case NULL_SPACE -> ColumnCompression.ofNullSpace(nullSpace);
            case ROW_SPACE -> ColumnCompression.ofRowSpace(rowSpace);
            case UNITARY -> ColumnCompression.unitary(nullSpace, rowSpace);
        };
    }
}
