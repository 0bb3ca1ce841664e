package org.pencilmark.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pencilmark.adapters.Script;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.dynamics.Expression;
import org.pencilmark.api.dynamics.Pdae;
import org.pencilmark.conformance.worker.ShellWords;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.dynamics.DynamicsDatasets;
import org.pencilmark.datasets.dynamics.Formulas;
import org.pencilmark.datasets.dynamics.PdaeExpected;
import org.pencilmark.datasets.io.CaseFiles;
import org.pencilmark.reports.Verdict;

/** The kits hand expressions over as functions that agree with the Java parser. */
class ExpressionKitsTest {
    private static final List<String> TRICKY = List.of(
            "-t^2",
            "2^3^2 * x",
            "2^-t*3",
            "2^-t^2",
            "2/3*x/4 - t - 1",
            "- -+x * -t",
            "sin(x)^2 + cos (pi*t)",
            "min(max(t, .25), 7.5e-1) - max(-x, 1.E-2 - t)",
            "exp(-abs(x - 0.5)) * log(1 + t) / sqrt(2 + x)",
            "(x - 2)^3",
            "\t4\n",
            "1" + "+x".repeat(500),
            "(".repeat(Expression.MAX_DEPTH - 1) + "t" + ")".repeat(Expression.MAX_DEPTH - 1));

    @TempDir
    Path folder;

    /** The equations u = f, whose solution a provider gets by evaluating f. */
    private Path evaluation() throws IOException {
        List<Expression> f = TRICKY.stream().map(Expression::parse).toList();
        List<List<Expression>> zero = Formulas.constants(Matrices.zeros(f.size(), f.size()));
        Pdae problem = new Pdae(
                zero,
                zero,
                Formulas.constants(Matrices.identity(f.size())),
                f,
                new double[] {0, 1},
                new double[] {0, 1},
                f.stream()
                        .map(entry -> Expression.parse(entry.toString().replaceAll("\\bt\\b", "0")))
                        .toList(),
                f.stream()
                        .map(entry -> Expression.parse(entry.toString().replaceAll("\\bx\\b", "0")))
                        .toList(),
                List.of(new int[] {4, 4}, new int[] {8, 8}, new int[] {16, 16}),
                0.1);
        return Files.writeString(
                folder.resolve("case.json"),
                CaseFiles.format(Case.of(Pdae.KIND, problem).expecting(new PdaeExpected(f, null, null))));
    }

    private void passes(List<String> command, Object... selection) {
        Path out = folder.resolve("out");
        Stream<Object> words = Stream.of("check", "--provider", "exec:" + ShellWords.join(command), "--out", out);
        Cli.run(Stream.concat(words, Stream.of(selection)).toArray()).exits(0);
        assertThat(Cli.trials(out)).isNotEmpty().allMatch(trial -> trial.verdict() == Verdict.PASS);
    }

    private List<String> python(String source) throws IOException {
        Cli.run("init", "python", folder).exits(0);
        return List.of(
                Cli.interpreter(Script.SCIPY),
                Files.writeString(folder.resolve("provider.py"), source).toString());
    }

    @Test
    void pythonEvaluatesLikeJava() throws IOException {
        passes(python("""
                import numpy as np
                from pencilmark import Provider

                provider = Provider("mine")

                @provider.solver("pdae")
                def evaluate(f, initial, grids):
                    assert initial[1](0.5) == 256
                    nodes = [np.meshgrid(np.linspace(0, 1, nx + 1), np.linspace(0, 1, nt + 1)) for nx, nt in grids]
                    return {"u": [np.array([entry(x, t).ravel() for entry in f]) for x, t in nodes], "order": 9}

                provider.serve()
                """), "--cases", evaluation());
    }

    @Test
    void octaveEvaluatesLikeJava() throws IOException {
        Cli.run("init", "octave", folder).exits(0);
        Files.writeString(folder.resolve("evaluate_f.m"), """
                function output = evaluate_f(problem)
                assert(problem.initial{2}(0.5) == 256 && problem.C{2}{2}(0, 0) == 1);
                output.order = 9;
                for l = 1:numel(problem.grids)
                    [x, t] = ndgrid(linspace(0, 1, problem.grids{l}(1) + 1), linspace(0, 1, problem.grids{l}(2) + 1));
                    output.u{l} = cell2mat(cellfun(@(f) f(x(:), t(:)), problem.f, 'UniformOutput', false)).';
                end
                end
                """);
        Path script = Files.writeString(folder.resolve("provider.m"), """
                addpath(fileparts(mfilename('fullpath')));
                pencilmark_serve('mine', '1', struct('kind', 'pdae', 'id', 'evaluate', 'solve', @evaluate_f));
                """);
        passes(
                List.of(Cli.interpreter(Script.OCTAVE), "--quiet", "--no-history", script.toString()),
                "--cases",
                evaluation());
    }

    /** Heun's method is none of the reference's schemes, and the judge must accept it at its own order. */
    @Test
    void aPythonIntegratorOfSecondOrderPasses() throws IOException {
        passes(
                python("""
                import itertools
                import numpy as np
                from pencilmark import Provider

                provider = Provider("mine")

                def lcp(D, q):
                    for support in map(np.array, itertools.product([False, True], repeat=len(q))):
                        u = np.zeros(len(q))
                        u[support] = np.linalg.solve(D[np.ix_(support, support)], -q[support])
                        if min(u.min(), (D @ u + q).min()) >= -1e-12:
                            return u

                @provider.solver("complementarity-system")
                def heun(A, B, C, D, f, g, T, x0, steps):
                    states, controls = [], []
                    for N in steps:
                        F, G = (np.array([entry(np.linspace(0, T, N + 1)) for entry in v]).T for v in (f, g))
                        rate = lambda x, k: A @ x + B @ lcp(D, C @ x + G[k]) + F[k]
                        x = [x0]
                        for k in range(N):
                            first = rate(x[k], k)
                            x.append(x[k] + T / N * (first + rate(x[k] + T / N * first, k + 1)) / 2)
                        states.append(np.array(x).T)
                        controls.append(np.array([lcp(D, C @ x[k] + G[k]) for k in range(N + 1)]).T)
                    return {"x": states, "u": controls, "order": 2, "nodal": True}

                provider.serve()
                """),
                "--cases",
                Files.writeString(
                        folder.resolve("case.json"),
                        CaseFiles.format(
                                DynamicsDatasets.SYSTEMS.generator("switching").generate(Recipe.of(3, 1)))));
    }
}
