package org.pencilmark.conformance.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pencilmark.conformance.JudgementAssert.judging;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Side;
import org.pencilmark.api.polynomial.Solvent;
import org.pencilmark.api.polynomial.Solvent.Select;
import org.pencilmark.api.polynomial.SpectralFactors;
import org.pencilmark.api.polynomial.SpectralFactors.Order;
import org.pencilmark.conformance.JudgementAssert;
import org.pencilmark.datasets.polynomial.FactorsExpected;
import org.pencilmark.datasets.polynomial.SolventExpected;

/** The judges of solvents and of spectral factors. */
class RootJudgesTest {
    private static final Matrix ONE = Matrices.identity(1);

    @Test
    void eachFactorAddsTenTolerancesToTheForwardLimit() {
        List<Matrix> factors = List.of(ONE.times(2), ONE);
        SpectralFactors problem = new SpectralFactors(withRootsOneAndTwo(ONE), Order.DOMINANT).withTolerance(1e-8);

        judging(SpectralFactors.KIND, problem, new FactorsExpected(factors), new SpectralFactors.Solution(factors))
                .passes()
                .allows("forward", 2e-7);
    }

    @Test
    void moduliAreCloseWithinAThousandthOfTheirSize() {
        assertThat(RootChecks.areClose(3.998, 4)).isTrue();
        assertThat(RootChecks.areClose(3.992, 4)).isFalse();
    }

    /** The Jacobian of a solvent of order 32 has the order 1024. */
    @Test
    void aLargeSolventThatIsSlightlyOffPassesOnItsBackwardError() {
        Matrix identity = Matrices.identity(32);
        Solvent problem = new Solvent(withRootsOneAndTwo(identity), Side.RIGHT, Select.MINIMAL);

        judging(
                        Solvent.KIND,
                        problem,
                        new SolventExpected(List.of(identity)),
                        new Solvent.Solution(List.of(identity.times(1 + 2e-10))))
                .passes()
                .leavesOpen("forward", "too large");
    }

    /** The Jacobian of two factors of order 23 has the order 1058. */
    @Test
    void largeFactorsThatAreSlightlyOffPassOnTheirProduct() {
        Matrix identity = Matrices.identity(23);
        SpectralFactors problem = new SpectralFactors(withRootsOneAndTwo(identity), Order.DOMINANT);
        FactorsExpected known = new FactorsExpected(List.of(identity.times(2), identity));
        // These keep the product of the roots, and move their sum, which is 3, by the shift.
        double shift = 2.4e-10;
        List<Matrix> found = List.of(identity.times(2 * (1 + shift)), identity.times(1 - shift));

        judging(SpectralFactors.KIND, problem, known, new SpectralFactors.Solution(found))
                .passes()
                .leavesOpen("forward", "too large");
    }

    @Test
    void oneSolventOfAQuadraticHasNoResidues() {
        Solvent problem = new Solvent(withRootsOneAndTwo(ONE), Side.RIGHT, Select.ANY);

        judging(Solvent.KIND, problem, new Solvent.Solution(List.of(ONE), List.of(ONE)))
                .fails("shape", "only a complete set");
    }

    /** The residue of A (z - 1) is the inverse of A, which is known to 30 eps times the condition number. */
    @Test
    void aResidueMayBeAsInexactAsTheInverseOfTheLeadingCoefficient() {
        double condition = 0x1p20;
        Matrix a = Matrices.diagonal(1, 1 / condition);
        Solvent problem = new Solvent(List.of(a.negate(), a), Side.RIGHT, Select.COMPLETE);
        DoubleFunction<JudgementAssert> offBy = share -> judging(
                Solvent.KIND,
                problem,
                new Solvent.Solution(
                        List.of(Matrices.identity(2)),
                        List.of(Matrices.diagonal(1, condition).times(1 + share * 30 * EPS * condition))));

        offBy.apply(0.9).passes();
        offBy.apply(1.1).fails("residues");
    }

    private static List<Matrix> withRootsOneAndTwo(Matrix identity) {
        return List.of(identity.times(2), identity.times(-3), identity);
    }
}
