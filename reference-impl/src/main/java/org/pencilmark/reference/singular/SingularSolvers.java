package org.pencilmark.reference.singular;

import java.util.List;
import org.pencilmark.api.Solver;
import org.pencilmark.reference.singular.OneSidedSvd.Variant;

/** The solvers of the singular family, with each kind's default first. */
public final class SingularSolvers {
    private SingularSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return List.of(
                new LapackGesdd(),
                new LapackGesvd(),
                new LapackGejsv(),
                new OneSidedSvd(Variant.BARLOW),
                new AlternatingQr(),
                new BidiagonalAugmented(),
                new ImplicitJacobi(),
                new GkrOde(),
                new GkrRankOne(),
                new PackardDoylePower(),
                new DScaling());
    }

    public static List<Solver<?, ?>> cautionary() {
        return List.of(
                new OneSidedSvd(Variant.BARLOW_RAW),
                new OneSidedSvd(Variant.RALHA),
                new ImplicitJacobi(ImplicitJacobi.Options.STATIC),
                QzOnProducts.direct(),
                QzOnProducts.reversed());
    }
}
