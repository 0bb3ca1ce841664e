package org.pencilmark.reference.hamiltonian;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.hamiltonian.Blocks;
import org.pencilmark.api.hamiltonian.Structure;
import org.pencilmark.api.periodic.Wide;
import org.pencilmark.linalg.BreakdownException;

/** Lists of eigenvalues whose symmetry is exact, because half of each is copied from the other half. */
final class Spectra {
    private Spectra() {}

    /** Each value, and its partner: its negative for a Hamiltonian matrix, and itself for a skew-Hamiltonian one. */
    static ComplexVector paired(Structure structure, ComplexVector half) {
        UnaryOperator<Complex> partner = structure == Structure.HAMILTONIAN ? Complex::negate : z -> z;
        return half.concat(half.map(partner));
    }

    /** Both square roots of each number. Those of a negative number have a real part of exactly 0. */
    static ComplexVector roots(Stream<Wide> squares) {
        return paired(
                Structure.HAMILTONIAN,
                ComplexVector.of(squares.map(mu -> mu.sqrt().toComplex()).toList()));
    }

    /** Runs a method on the matrix scaled to entries of about 1, where no product overflows. */
    static ComplexVector scaled(Blocks blocks, Function<Blocks, ComplexVector> method) {
        int exponent = blocks.exponent();
        ComplexVector values =
                method.apply(exponent == 0 ? blocks : blocks.scalb(-exponent)).map(z -> z.scalb(exponent));
        if (!values.isFinite()) {
            throw new BreakdownException("an eigenvalue overflows");
        }
        return values;
    }

    static boolean touchesAxis(ComplexVector values) {
        return values.stream().anyMatch(z -> z.re() == 0);
    }

    static boolean isStable(ComplexVector values) {
        return values.stream().allMatch(z -> z.re() < 0);
    }
}
