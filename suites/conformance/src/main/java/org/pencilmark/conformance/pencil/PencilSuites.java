package org.pencilmark.conformance.pencil;

import java.util.List;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.api.pencil.JordanStructure;
import org.pencilmark.api.pencil.PencilDiagonalization;
import org.pencilmark.api.pencil.PolynomialEigen;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.conformance.judge.Suite;

/** The suites of the pencil family. */
public final class PencilSuites {
    public static final List<Suite<?, ?>> ALL = List.of(
            new Suite<>(
                    StandardEigen.KIND, new StandardEigenJudge(), StandardEigenRelations.ALL, StandardEigenFaults.ALL),
            new Suite<>(
                    GeneralizedEigen.KIND,
                    new GeneralizedEigenJudge(),
                    new SpectrumRelations<>(SpectrumKind.GENERALIZED).all(),
                    SpectrumFaults.generalized()),
            new Suite<>(
                    PolynomialEigen.KIND,
                    new PolynomialEigenJudge(),
                    new SpectrumRelations<>(SpectrumKind.POLYNOMIAL).all(),
                    SpectrumFaults.polynomial()),
            new Suite<>(
                    PencilDiagonalization.KIND,
                    new DiagonalizationJudge(),
                    DiagonalizationSuite.RELATIONS,
                    DiagonalizationSuite.FAULTS),
            new Suite<>(JordanStructure.KIND, new JordanJudge(), JordanSuite.RELATIONS, JordanSuite.FAULTS));

    private PencilSuites() {}
}
