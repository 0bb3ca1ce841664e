package org.pencilmark.reference.pencil;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PencilDiagonalization.Solution;
import org.pencilmark.linalg.Compensated;
import org.pencilmark.linalg.Eigen;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Diagonalization after a random perturbation, which shatters the pseudospectrum of any pencil into separate, well
 * conditioned eigenvalues (Demmel, Dumitriu and Schneider 2024). The arithmetic is complex.
 *
 * <p>Division costs O(n^3 log^2(n / tolerance)). Where no line of the grid splits a part, as when its eigenvalues lie
 * outside the grid, QZ solves that part, and the answer's message says so.
 */
public final class RandomizedDiagonalization extends ReferenceSolver<PencilDiagonalization, Solution> {
    private final Method method;
    private final Options options;

    /** How the perturbed pencil is diagonalized. */
    public enum Method {
        /** By QZ. In doubles, no method can meet a tight tolerance where the eigenvectors are nearly dependent. */
        PERTURBED_QZ("perturbed-qz", "!(tight & (defective | singular-pencil))", 3),
        /** By inverse-free division, with the parameters of the authors' programs. */
        RPD("rpd", "none", 1),
        /** As RPD, with A and B normalized apart, twice the squarings, and the safer S. */
        RPD_GUARDED("rpd-guarded", "!(tight | singular-pencil)", 3),
        /** By the sign function of B^-1 A, after Banks and others (2022). Cautionary: it returns what it computes. */
        SIGN("sign-diagonalization", "none", 1);

        private final String id;
        private final String mustSolve;
        private final int attempts;

        Method(String id, String mustSolve, int attempts) {
            this.id = id;
            this.mustSolve = mustSolve;
            this.attempts = attempts;
        }
    }

    /**
     * The parameters of the method.
     *
     * @param leaf the order up to which a part is left to QZ, rather than divided
     */
    public record Options(long seed, int leaf) {
        public static final Options DEFAULT = new Options(1, 1);

        public Options {
            if (leaf < 1) {
                throw new IllegalArgumentException("leaf must be at least 1, but is " + leaf);
            }
        }
    }

    /**
     * What the division took.
     *
     * @param splits the share of the eigenvalues on the right of each chosen line, for parts of order above 3
     * @param work the sum of m^3 over the lines tried, relative to perfect halving with one line a split
     * @param fallbacks the number of parts that no line would split
     */
    public record Effort(List<Double> splits, double work, int fallbacks) {}

    /**
     * One attempt, good or bad.
     *
     * @param error in the measure of the tolerance; infinite if T is singular to working precision
     */
    public record Outcome(Solution solution, double error, Effort effort) {}

    public RandomizedDiagonalization(Method method) {
        this(method, Options.DEFAULT);
    }

    public RandomizedDiagonalization(Method method, Options options) {
        super(PencilDiagonalization.KIND, method.id, "all", method.mustSolve);
        this.method = method;
        this.options = options;
    }

    /** Makes the first attempt only, and returns it whatever its error. */
    public Outcome once(PencilDiagonalization problem) {
        return once(problem, random());
    }

    @Override
    protected Answer<Solution> attempt(PencilDiagonalization problem) {
        Random random = random();
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 1; attempt <= method.attempts; attempt++) {
            Outcome outcome = once(problem, random);
            if (outcome.error <= problem.tolerance() || method == Method.SIGN) {
                int fallbacks = outcome.effort.fallbacks;
                return Answer.solved(outcome.solution)
                        .after(attempt)
                        .withMessage(
                                fallbacks == 0 ? "" : "parts that no line would split, solved by QZ: " + fallbacks);
            }
            least = Math.min(least, outcome.error);
        }
        return Answer.gaveUp(String.format(Locale.ROOT, "the error is %.2g, above the tolerance", least));
    }

    /** Random starts alike for neighbouring seeds, so they are mixed first. */
    private Random random() {
        return new Random(new SplittableRandom(options.seed).nextLong());
    }

    private Outcome once(PencilDiagonalization problem, Random random) {
        int n = problem.size();
        int exponent =
                Math.getExponent(Math.max(problem.a().maxAbs(), problem.b().maxAbs()));
        Matrix a = problem.a().toDense().scalb(-exponent);
        Matrix b = problem.b().toDense().scalb(-exponent);
        double normA = Norms.two(a);
        double normB = Norms.two(b);
        double c = Math.max(normA, normB);
        if (c == 0) {
            Solution exact = new Solution(b, Matrices.identity(n), a.diagonal());
            return new Outcome(exact, 0, new Effort(List.of(), 0, 0));
        }

        // Normalize and perturb.
        boolean guarded = method == Method.RPD_GUARDED;
        double scaleA = guarded ? Math.max(normA, EPS * c) : c;
        double scaleB = guarded ? Math.max(normB, EPS * c) : c;
        double g = problem.tolerance() / 16;
        Matrix nearA = a.dividedBy(scaleA).plus(RandomizedUrv.ginibre(n, random).times(g));
        Matrix nearB = b.dividedBy(scaleB).plus(RandomizedUrv.ginibre(n, random).times(g));

        // Divide.
        SpectralDivision.Settings settings = new SpectralDivision.Settings(
                method != Method.SIGN, guarded ? 2 : 1, method == Method.PERTURBED_QZ ? n : options.leaf);
        SpectralDivision division = new SpectralDivision(n, g, settings, random);
        Eigen eigen = method == Method.SIGN
                ? division.run(Lu.of(nearB).solve(nearA), Matrices.identity(n))
                : division.run(nearA, nearB);

        Matrix t = eigen.vectors();
        Matrix s = (guarded || method == Method.PERTURBED_QZ ? saferS(nearA, nearB, eigen) : product(nearB, t))
                .times(scaleB);
        ComplexVector d = eigen.values().map(value -> value.times(scaleA / scaleB));
        Solution solution = new Solution(s.scalb(exponent), t, d);
        return new Outcome(solution, error(a, b, solution.s().scalb(-exponent), t, d) / c, division.effort());
    }

    /** For a large eigenvalue d, B t is small and inaccurate, and its error comes back times d. A t / d has no such error. */
    private static Matrix saferS(Matrix a, Matrix b, Eigen eigen) {
        ComplexVector onA = eigen.values().map(d -> d.abs() > 1 ? Complex.ONE.dividedBy(d) : Complex.ZERO);
        ComplexVector onB = eigen.values().map(d -> d.abs() > 1 ? Complex.ZERO : Complex.ONE);
        return Spectra.timesDiagonal(product(a, eigen.vectors()), onA)
                .plus(Spectra.timesDiagonal(product(b, eigen.vectors()), onB));
    }

    /** T^-1 magnifies the rounding of the residuals, so they are compensated. */
    private static double error(Matrix a, Matrix b, Matrix s, Matrix t, ComplexVector d) {
        if (!(s.isFinite() && t.isFinite() && d.isFinite()) || Svd.smallest(t) < 100 * EPS) {
            return Double.POSITIVE_INFINITY;
        }
        Lu lu = Lu.of(t);
        return Math.max(
                Norms.two(lu.solveFromRight(Compensated.difference(a, t, s, Matrices.diagonal(d)))),
                Norms.two(lu.solveFromRight(Compensated.difference(b, t, s, Matrices.sparseIdentity(d.size())))));
    }
}
