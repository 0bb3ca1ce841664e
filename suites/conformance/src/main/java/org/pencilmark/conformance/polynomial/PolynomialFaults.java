package org.pencilmark.conformance.polynomial;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.BlockInterpolation;
import org.pencilmark.api.polynomial.PolynomialInverse;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.api.polynomial.SpectralFactors.Order;
import org.pencilmark.conformance.judge.Check;
import org.pencilmark.conformance.judge.Fault;
import org.pencilmark.linalg.Lu;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.polynomial.MatrixPolynomial;

/** Mistakes of this family's solvers that the judges must catch. */
final class PolynomialFaults {
    static final List<Fault<Solvent, Solvent.Solution>> SOLVENT = List.of(
            Fault.misreading(
                    "left for right",
                    SolventJudge.BACKWARD_ERROR,
                    p -> new Solvent(p.coefficients(), p.side().other(), p.select())),
            Fault.misreading(
                    "the conjugate transpose for the transpose",
                    SolventJudge.BACKWARD_ERROR,
                    p -> p.side() == Side.LEFT
                            ? with(p, new MatrixPolynomial(p.coefficients()).map(Matrix::conjugate))
                            : p),
            Fault.misreading(
                    "descending coefficients",
                    SolventJudge.BACKWARD_ERROR,
                    p -> with(p, new MatrixPolynomial(p.coefficients()).reversed())),
            Fault.misreading(
                    "Ad taken for I", SolventJudge.BACKWARD_ERROR, p -> with(p, withIdentityLeading(p.coefficients()))),
            Fault.misreading(
                    "the dominant solvent for the minimal",
                    SolventJudge.SELECTION,
                    p -> p.select() == Select.MINIMAL ? new Solvent(p.coefficients(), p.side(), Select.DOMINANT) : p),
            Fault.misreading(
                    "the minimal solvent for the dominant",
                    SolventJudge.SELECTION,
                    p -> p.select() == Select.DOMINANT ? new Solvent(p.coefficients(), p.side(), Select.MINIMAL) : p),
            Fault.damaging(
                    "true solvents in another order than given",
                    RootChecks.GIVEN,
                    (p, s) -> new Solvent.Solution(reversed(s.solvents()))),
            Fault.answering(
                    "a huge iterate where no solvent exists", SolventJudge.BACKWARD_ERROR, PolynomialFaults::runaway),
            Fault.damaging(
                    "the real part of a complex solvent",
                    SolventJudge.BACKWARD_ERROR,
                    (p, s) -> s.map(Matrix::realPart)),
            Fault.damaging(
                    "a complete set with one solvent twice",
                    SolventJudge.INDEPENDENCE,
                    (p, s) -> new Solvent.Solution(Collections.nCopies(
                            s.solvents().size(), s.solvents().get(0)))),
            Fault.damaging(
                    "a complete set that lacks some roots",
                    SolventJudge.ALL_ROOTS,
                    (p, s) -> new Solvent.Solution(Collections.nCopies(
                            s.solvents().size(), s.solvents().get(s.solvents().size() - 1)))),
            Fault.damaging(
                    "a complete set that is one short",
                    Check.SHAPE,
                    (p, s) -> new Solvent.Solution(
                            s.solvents().subList(1, s.solvents().size()))),
            Fault.damaging(
                    "residues in reverse order",
                    SolventJudge.RESIDUES,
                    (p, s) -> new Solvent.Solution(s.solvents(), s.residues() == null ? null : reversed(s.residues()))),
            Fault.damaging("stopped early", RootChecks.FORWARD, (p, s) -> s.map(x -> x.times(1 + 1e-6))),
            Fault.answering("a stall reported as no-solution", Check.STATUS, p -> Answer.noSolution()));

    static final List<Fault<SpectralFactors, SpectralFactors.Solution>> FACTORS = List.of(
            Fault.damaging(
                    "factors in reverse order",
                    FactorsJudge.PRODUCT,
                    (p, s) -> new SpectralFactors.Solution(reversed(s.factors()))),
            Fault.misreading(
                    "minimal for dominant order",
                    FactorsJudge.ORDER,
                    p -> p.order() == Order.DOMINANT ? new SpectralFactors(p.coefficients(), Order.MINIMAL) : p),
            Fault.misreading(
                    "dominant for minimal order",
                    FactorsJudge.ORDER,
                    p -> p.order() == Order.MINIMAL ? new SpectralFactors(p.coefficients(), Order.DOMINANT) : p),
            Fault.misreading(
                    "given ignored", RootChecks.GIVEN, p -> new SpectralFactors(p.coefficients(), Order.MINIMAL)),
            new Fault<>(
                    "solvents returned as factors",
                    FactorsJudge.PRODUCT,
                    (p, sound) -> p.given() == null
                            ? sound.apply(p)
                            : Answer.solved(new SpectralFactors.Solution(p.given()))),
            Fault.misreading(
                    "Ad taken for I",
                    FactorsJudge.PRODUCT,
                    p -> new SpectralFactors(
                            withIdentityLeading(p.coefficients()).coefficients(), p.order())),
            Fault.damaging(
                    "a small factor ruined by forward division",
                    FactorsJudge.PRODUCT,
                    PolynomialFaults::lastByForwardDivision),
            Fault.damaging(
                    "stopped early",
                    RootChecks.FORWARD,
                    (p, s) -> new SpectralFactors.Solution(
                            s.factors().stream().map(f -> f.times(1 + 1e-6)).toList())),
            Fault.answering("a stall reported as no-solution", Check.STATUS, p -> Answer.noSolution()));

    static final List<Fault<PolynomialInverse, PolynomialInverse.Solution>> INVERSE = List.of(
            Fault.damaging(
                    "a determinant made monic",
                    InverseJudge.DETERMINANT,
                    (p, s) -> new PolynomialInverse.Solution(
                            s.determinant()
                                    .map(c -> c.dividedBy(
                                            s.determinant().get(s.determinant().size() - 1))),
                            s.adjugate())),
            Fault.damaging(
                    "a determinant negated",
                    InverseJudge.DETERMINANT,
                    (p, s) -> new PolynomialInverse.Solution(s.determinant().map(Complex::negate), s.adjugate())),
            Fault.damaging(
                    "cofactors for the adjugate",
                    InverseJudge.ADJUGATE,
                    (p, s) -> new PolynomialInverse.Solution(s.determinant(), Side.LEFT.onTheRight(s.adjugate()))),
            Fault.misreading(
                    "descending coefficients",
                    InverseJudge.DETERMINANT,
                    p -> new PolynomialInverse(reversed(p.coefficients()))),
            Fault.misreading(
                    "Ad taken for I",
                    InverseJudge.ADJUGATE,
                    p -> new PolynomialInverse(
                            withIdentityLeading(p.coefficients()).coefficients())));

    static final List<Fault<BlockInterpolation, BlockInterpolation.Solution>> INTERPOLATION = List.of(
            Fault.misreading(
                    "left for right",
                    InterpolationJudge.RESIDUAL,
                    p -> new BlockInterpolation(p.nodes(), p.values(), p.side().other())),
            Fault.damaging(
                    "descending coefficients",
                    RootChecks.FORWARD,
                    (p, s) -> new BlockInterpolation.Solution(reversed(s.coefficients()))),
            Fault.misreading("a singular Vandermonde matrix, regularized", InterpolationJudge.SIZE, p -> {
                List<Matrix> nodes = new ArrayList<>(p.nodes());
                nodes.set(0, nodes.get(0).plus(Matrices.identity(p.size()).times(1e-12)));
                return new BlockInterpolation(nodes, p.values(), p.side());
            }),
            Fault.answering("no-solution for a regular Vandermonde matrix", Check.STATUS, p -> Answer.noSolution()));

    private PolynomialFaults() {}

    private static Solvent with(Solvent problem, MatrixPolynomial other) {
        return new Solvent(other.coefficients(), problem.side(), problem.select());
    }

    private static MatrixPolynomial withIdentityLeading(List<Matrix> coefficients) {
        int d = coefficients.size() - 1;
        return MatrixPolynomial.of(
                d, k -> k == d ? Matrices.identity(coefficients.get(0).rows()) : coefficients.get(k));
    }

    private static List<Matrix> reversed(List<Matrix> matrices) {
        return new MatrixPolynomial(matrices).reversed().coefficients();
    }

    /** Bernoulli's iteration for a quadratic, stopped by the usual relative residual once its iterate has grown huge. */
    private static Answer<Solvent.Solution> runaway(Solvent problem) {
        if (problem.degree() == 2 && problem.select() == Select.DOMINANT && problem.side() == Side.RIGHT) {
            MatrixPolynomial p = new MatrixPolynomial(problem.coefficients()).monic();
            Matrix x = p.coefficient(1).negate();
            for (int step = 0; step < 200; step++) {
                x = Lu.of(x)
                        .solveFromRight(p.coefficient(0))
                        .plus(p.coefficient(1))
                        .negate();
                if (x.maxAbs() > 1e6 && Norms.frobenius(p.at(x)) <= 1e-7 * Math.pow(Norms.frobenius(x), 2)) {
                    return Answer.solved(new Solvent.Solution(List.of(x)));
                }
            }
        }
        return Answer.gaveUp("its iterates stay bounded");
    }

    private static SpectralFactors.Solution lastByForwardDivision(
            SpectralFactors problem, SpectralFactors.Solution right) {
        List<Matrix> factors =
                new ArrayList<>(right.factors().subList(0, right.factors().size() - 1));
        MatrixPolynomial left = new MatrixPolynomial(problem.coefficients());
        for (Matrix factor : factors) {
            left = left.quotient(factor);
        }
        factors.add(left.monic().coefficient(0).negate());
        return new SpectralFactors.Solution(factors);
    }
}
