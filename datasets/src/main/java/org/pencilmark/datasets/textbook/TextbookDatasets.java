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
    public static final Dataset<LinearSystem> SYSTEM = new Dataset<>(
                    LinearSystem.KIND, SystemExpected.class, SystemGenerators.ALL, SystemGenerators.BENCHMARKS)
            .besidePeers("gaussian-500");
    public static final Dataset<MatrixInverse> INVERSE = new Dataset<>(
                    MatrixInverse.KIND, InverseExpected.class, InverseGenerators.ALL, InverseGenerators.BENCHMARKS)
            .besidePeers("well-conditioned-150", "moore-penrose-150");
    public static final Dataset<Factorization> FACTORIZATION = new Dataset<>(
                    Factorization.KIND,
                    FactorizationExpected.class,
                    FactorizationGenerators.ALL,
                    FactorizationGenerators.BENCHMARKS)
            .besidePeers("qr-500", "lu-500", "cholesky-500", "hessenberg-500", "schur-500");
    public static final Dataset<Subspace> SUBSPACE = new Dataset<>(
                    Subspace.KIND, SubspaceExpected.class, SubspaceGenerators.ALL, SubspaceGenerators.BENCHMARKS)
            .besidePeers("range-150", "null-150");
    public static final Dataset<SylvesterEquation> SYLVESTER = new Dataset<>(
                    SylvesterEquation.KIND,
                    SylvesterExpected.class,
                    SylvesterGenerators.ALL,
                    SylvesterGenerators.BENCHMARKS)
            .besidePeers("continuous-100", "lyapunov-100");
    public static final Dataset<MatrixFunction> FUNCTION = new Dataset<>(
                    MatrixFunction.KIND, FunctionExpected.class, FunctionGenerators.ALL, FunctionGenerators.BENCHMARKS)
            .besidePeers("sign-150", "sqrt-150");

    public static final List<Dataset<?>> ALL = List.of(SYSTEM, INVERSE, FACTORIZATION, SUBSPACE, SYLVESTER, FUNCTION);

    private TextbookDatasets() {}
}
