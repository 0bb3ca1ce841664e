package org.pencilmark.reference.textbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pencilmark.api.Solver;

/** The solvers of the textbook family, with each kind's default first. */
public final class TextbookSolvers {
    private TextbookSolvers() {}

    public static List<Solver<?, ?>> reference() {
        return all().filter(solver -> !isCautionary(solver)).toList();
    }

    public static List<Solver<?, ?>> cautionary() {
        return all().filter(TextbookSolvers::isCautionary).toList();
    }

    private static boolean isCautionary(Solver<?, ?> solver) {
        return solver instanceof TextbookSolver<?, ?> method && !method.isTested();
    }

    private static Stream<Solver<?, ?>> all() {
        return Stream.of(
                        systems(),
                        factorizations(),
                        equations(),
                        eigenvalues(),
                        each(Inversion.Method.values(), Inversion::new),
                        each(Bases.Method.values(), Bases::new),
                        each(MatrixFunctions.Method.values(), MatrixFunctions::new))
                .flatMap(List::stream);
    }

    private static List<Solver<?, ?>> systems() {
        List<Solver<?, ?>> solvers = new ArrayList<>(List.of(new SystemAuto()));
        solvers.addAll(each(DirectSystem.Method.values(), DirectSystem::new));
        solvers.addAll(List.of(
                StationaryIteration.jacobi(Budget.DEFAULT),
                StationaryIteration.gaussSeidel(Budget.DEFAULT),
                StationaryIteration.sor(StationaryIteration.Options.DEFAULT),
                GradientIteration.steepestDescent(Budget.DEFAULT),
                GradientIteration.conjugateGradient(Budget.DEFAULT),
                KrylovSystem.lanczos(),
                KrylovSystem.arnoldi(),
                new BroydenSystem()));
        return solvers;
    }

    private static List<Solver<?, ?>> factorizations() {
        List<Solver<?, ?>> solvers = new ArrayList<>(List.of(new FactorizationAuto()));
        solvers.addAll(each(OrthogonalFactors.Method.values(), OrthogonalFactors::new));
        solvers.addAll(each(TriangularFactors.Method.values(), TriangularFactors::new));
        solvers.addAll(each(CondensedForms.Method.values(), CondensedForms::new));
        solvers.addAll(each(Shift.values(), SchurByQr::new));
        solvers.add(new SchurFromEigenvectors());
        return solvers;
    }

    private static List<Solver<?, ?>> equations() {
        List<Solver<?, ?>> solvers = new ArrayList<>(each(DirectSylvester.Method.values(), DirectSylvester::new));
        solvers.addAll(each(IterativeSylvester.Method.values(), IterativeSylvester::new));
        solvers.add(Quadrature.euler(Quadrature.Options.DEFAULT));
        solvers.add(Quadrature.exponential(Quadrature.Options.DEFAULT));
        return solvers;
    }

    private static List<Solver<?, ?>> eigenvalues() {
        return List.of(
                EigenIteration.powerHotelling(PowerMethod.BUDGET),
                EigenIteration.powerHouseholder(PowerMethod.BUDGET),
                EigenIteration.orthogonalIteration(PowerMethod.MATRIX_BUDGET),
                new LrIteration(),
                EigenIteration.tridiagonalQr(),
                EigenIteration.arnoldiRitz(),
                EigenIteration.lanczosRitz(),
                EigenIteration.schur(Shift.WILKINSON),
                EigenIteration.schur(Shift.RAYLEIGH),
                EigenIteration.schur(Shift.DOUBLE_EXPLICIT),
                EigenIteration.schur(Shift.NONE));
    }

    private static <M> List<Solver<?, ?>> each(M[] methods, Function<M, Solver<?, ?>> solver) {
        return Arrays.stream(methods).map(solver).toList();
    }
}
