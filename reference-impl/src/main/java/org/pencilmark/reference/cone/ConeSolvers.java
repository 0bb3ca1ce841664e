package org.pencilmark.reference.cone;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.Solver;

/** The solvers of the cone family, with each kind's default first. */
public final class ConeSolvers {
    private ConeSolvers() {}

    public static List<Solver<?, ?>> reference() {
        List<Solver<?, ?>> solvers = new ArrayList<>();
        solvers.add(new ConeEigenAuto());
        Stream.of(NewtonMethod.values()).map(ConeNewton::new).forEach(solvers::add);
        Stream.of(Splitting.Variant.values()).map(Splitting::new).forEach(solvers::add);
        Stream.of(ProjectedGradient.Rule.values()).map(ProjectedGradient::new).forEach(solvers::add);
        solvers.add(new EnumerativeHybrid());

        solvers.add(new ParetoEnumeration());
        Stream.of(NewtonMethod.values()).map(Multistart::new).forEach(solvers::add);

        solvers.add(new TensorAuto());
        Stream.of(TensorGradient.Search.values()).map(TensorGradient::new).forEach(solvers::add);
        Stream.of(TensorProjection.Rule.values()).map(TensorProjection::new).forEach(solvers::add);

        solvers.add(new BiAuto());
        Stream.of(NewtonMethod.LATTICE_PROJECTION, NewtonMethod.SEMISMOOTH_FB, NewtonMethod.SEMISMOOTH_MIN)
                .map(BiNewton::new)
                .forEach(solvers::add);
        return List.copyOf(solvers);
    }
}
