package org.pencilmark.datasets.textbook;

import java.util.List;
import org.pencilmark.api.textbook.Factorization;
import org.pencilmark.api.textbook.LinearSystem;
import org.pencilmark.api.textbook.MatrixFunction;
import org.pencilmark.api.textbook.MatrixInverse;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.api.textbook.SylvesterEquation;
import org.pencilmark.datasets.Dataset;

/** The datasets of the textbook family. */
public final class TextbookDatasets {
    public static final Dataset<LinearSystem> SYSTEM =
            new Dataset<>(LinearSystem.KIND, SystemExpected.class, SystemGenerators.ALL, SystemGenerators.BENCHMARKS);
    public static final Dataset<MatrixInverse> INVERSE = new Dataset<>(
            MatrixInverse.KIND, InverseExpected.class, InverseGenerators.ALL, InverseGenerators.BENCHMARKS);
    public static final Dataset<Factorization> FACTORIZATION = new Dataset<>(
            Factorization.KIND,
            FactorizationExpected.class,
            FactorizationGenerators.ALL,
            FactorizationGenerators.BENCHMARKS);
    public static final Dataset<Subspace> SUBSPACE =
            new Dataset<>(Subspace.KIND, SubspaceExpected.class, SubspaceGenerators.ALL, SubspaceGenerators.BENCHMARKS);
    public static final Dataset<SylvesterEquation> SYLVESTER = new Dataset<>(
            SylvesterEquation.KIND, SylvesterExpected.class, SylvesterGenerators.ALL, SylvesterGenerators.BENCHMARKS);
    public static final Dataset<MatrixFunction> FUNCTION = new Dataset<>(
            MatrixFunction.KIND, FunctionExpected.class, FunctionGenerators.ALL, FunctionGenerators.BENCHMARKS);

    public static final List<Dataset<?>> ALL = List.of(SYSTEM, INVERSE, FACTORIZATION, SUBSPACE, SYLVESTER, FUNCTION);

    private TextbookDatasets() {}
}
