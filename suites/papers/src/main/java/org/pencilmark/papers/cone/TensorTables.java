package org.pencilmark.papers.cone;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.TensorConeEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.cone.ConeDatasets;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.cone.TensorAscent;
import org.pencilmark.reference.cone.TensorGradient;
import org.pencilmark.reference.cone.TensorProjection;

/** The runs of the five tensor methods on the six examples, whose cases hold the printed figures. */
final class TensorTables {
    /** The paper's stop leaves residuals of up to 3e-3. */
    private static final double TOLERANCE = 1e-2;

    private static final int STARTS = 100;
    private static final String SPG1 = "tensor-spg1";
    private static final String SPG2 = "tensor-spg2";
    private static final String POWER = "tensor-shifted-power";
    private static final String UNSTATED = "the printed bounds on the spectral step contradict each other";

    /** The mean steps of Table 4, for SPG1, SPP and SSPA, and of Table 5, for SPG1, SPG2 and SPP. */
    private static final double[][] MEANS = {
        {7.41, 8.17, 15.61}, {2.11, 5.21, 37.08}, {4.79, 5.20, 14.30},
        {22.94, 22.51, 39.21}, {21.67, 13.08, 24.94}, {17.99, 11.09, 23.98}
    };

    private static final Map<String, TensorAscent> SOLVERS = Stream.<TensorAscent>concat(
                    Stream.of(TensorGradient.Search.values())
                            .map(search -> new TensorGradient(TensorGradient.Options.paper(search))),
                    Stream.of(TensorProjection.Rule.values())
                            .map(rule -> new TensorProjection(TensorProjection.Options.paper(rule))))
            .collect(Collectors.toMap(TensorAscent::id, solver -> solver));

    private TensorTables() {}

    static void run(Notebook notebook) {
        for (int example = 1; example <= 6; example++) {
            Case<TensorConeEigen> given = ConeDatasets.TENSOR.curated("yu-example-" + example);
            TensorConeEigen problem = given.problem().withTolerance(TOLERANCE);
            for (JsonNode printed : requireNonNull(given.provenance().printed()).path("runs")) {
                fromPrintedStart(notebook, example, problem, printed);
            }
            List<String> tabled = example <= 3
                    ? List.of(SPG1, POWER, "tensor-shifted-scaling-projection")
                    : List.of(SPG1, SPG2, POWER);
            for (int k = 0; k < tabled.size(); k++) {
                String id = tabled.get(k);
                double paper = MEANS[example - 1][k];
                double ours = meanSteps(id, problem, example);
                notebook.disputed(
                        "Example " + example + ", " + id + ", mean steps",
                        paper,
                        ours,
                        Measures.within(0.2, paper, ours),
                        dispute(id, example));
            }
        }
        notebook.remark("Eigenvalues agree to four decimals, steps exactly, and means of " + STARTS
                + " starts within a fifth.");
    }

    private static void fromPrintedStart(Notebook notebook, int example, TensorConeEigen problem, JsonNode printed) {
        String id = printed.path("solver").asText();
        Answer<TensorConeEigen.Solution> answer =
                requireNonNull(SOLVERS.get(id)).solve(problem);
        String name = "Example " + example + ", " + id;
        String paper = fourDecimals(printed.path("lambda").asDouble());
        String ours = fourDecimals(
                answer.solution().map(TensorConeEigen.Solution::lambda).orElse(Double.NaN));
        notebook.disputed(
                name + ", lambda",
                paper,
                ours,
                ours.equals(paper),
                example == 4 && id.equals(SPG1) ? "it reaches another local maximum" : "");
        long steps = answer.iterations().orElse(-1);
        long printedSteps = printed.path("iterations").asLong();
        notebook.disputed(name + ", steps", printedSteps, steps, steps == printedSteps, dispute(id, example));
    }

    private static String dispute(String id, int example) {
        return (id.equals(SPG1) && example > 3) || (id.equals(SPG2) && example != 3) ? UNSTATED : "";
    }

    private static double meanSteps(String id, TensorConeEigen problem, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Stream.generate(() -> problem.withStart(Vectors.of(problem.dim(), i -> random.nextDouble())))
                .limit(STARTS)
                .map(requireNonNull(SOLVERS.get(id))::solve)
                .mapToDouble(answer -> answer.iterations().isPresent()
                        ? (double) answer.iterations().getAsLong()
                        : Double.NaN)
                .average()
                .orElseThrow();
    }

    private static String fourDecimals(double value) {
        return String.format(Locale.ROOT, "%.4f", value);
    }
}
