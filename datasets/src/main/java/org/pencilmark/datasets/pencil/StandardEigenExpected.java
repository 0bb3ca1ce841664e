package org.pencilmark.datasets.pencil;

import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Require;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.Expected;

/** The known eigenvalues of a matrix, in any order and with their multiplicities. */
public record StandardEigenExpected(ComplexVector eigenvalues) implements Expected<StandardEigen> {
    @Override
    public void requireFits(StandardEigen problem) {
        Require.length("eigenvalues", eigenvalues, problem.size());
    }
}
