package org.pencilmark.reference.dynamics;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Solver;

/** The solvers of the dynamics family, with each kind's default first. */
public final class DynamicsSolvers {
    private DynamicsSolvers() {}

    public static List<Solver<?, ?>> reference() {
        List<Solver<?, ?>> solvers = new ArrayList<>(List.of(new SystemAuto(), new ImplicitEuler()));
        for (ExponentialGalerkin.Space space : ExponentialGalerkin.Space.values()) {
            solvers.add(new ExponentialGalerkin(new ExponentialGalerkin.Options(space)));
        }
        for (WaveformLaplace.Variant variant : WaveformLaplace.Variant.values()) {
            solvers.add(new WaveformLaplace(WaveformLaplace.Options.of(variant)));
        }
        solvers.add(new WaveformEuler());
        for (Collocation.Layout layout : Collocation.Layout.values()) {
            solvers.add(new Collocation(Collocation.Options.of(layout)));
        }
        return List.copyOf(solvers);
    }
}
