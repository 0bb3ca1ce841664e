package org.pencilmark.reference.dynamics;

import java.util.Optional;
import java.util.function.BinaryOperator;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Require;
import org.pencilmark.api.dynamics.Axis;
import org.pencilmark.api.dynamics.ComplementaritySystem;

/** Wu and Chen's sweeps with implicit Euler for the linear equation. It takes any A, and tends to {@link ImplicitEuler}. */
public final class WaveformEuler extends SystemSolver {
    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param window the most steps that are iterated together
     */
    public record Options(int window) {
        public static final Options DEFAULT = new Options(16);

        public Options {
            Require.positive("window", window);
        }
    }

    public WaveformEuler() {
        this(Options.DEFAULT);
    }

    public WaveformEuler(Options options) {
        super("lcs-waveform-euler", "initial-value", Waveform.CONTRACTING, new Claims(1, 1e-9, true));
        this.options = options;
    }

    @Override
    Optional<String> objection(ComplementaritySystem problem, int... steps) {
        return Waveform.objection(problem);
    }

    @Override
    Answer<Trajectory> integrate(ComplementaritySystem problem, Axis grid) {
        BinaryOperator<double[]> stepper = ImplicitEuler.stepper(problem.a(), grid.step());
        Waveform.Integrator euler = (start, length) -> a -> {
            double[][] x = new double[length + 1][];
            x[0] = start;
            for (int j = 1; j <= length; j++) {
                x[j] = stepper.apply(x[j - 1], a[j]);
            }
            return x;
        };
        return new Waveform(problem, grid, euler, Team.ALONE, states -> {}).run(options.window);
    }
}
