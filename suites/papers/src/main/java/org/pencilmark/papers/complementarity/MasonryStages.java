package org.pencilmark.papers.complementarity;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.complementarity.Wall;
import org.pencilmark.papers.Measures;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.complementarity.Graves;
import org.pencilmark.reference.complementarity.Lemke;
import org.pencilmark.reference.complementarity.PredictorCorrector;
import org.pencilmark.reference.complementarity.Regularized;

/** The claim of Ainsworth and Mihai (2006) that one active-set step repairs the solution of the regularized problem. */
final class MasonryStages {
    private static final List<Wall> WALLS =
            List.of(new Wall(16, 1, 2, 200, 0.02), new Wall(8, 4, 1, 200, 0.02), new Wall(12, 6, 1, 200, 0.02));

    private MasonryStages() {}

    static void run(Notebook notebook) {
        for (Wall wall : notebook.settings().full() ? WALLS : WALLS.subList(0, 2)) {
            Lcp problem = wall.toCase().problem();
            String name = wall.courses() + " x " + wall.bricks() + " wall, n = " + problem.size();
            List<String> counts = new ArrayList<>();
            for (Regularized.Method method : Regularized.Method.values()) {
                Regularized solver = new Regularized(method);
                long first = solver.firstStageIterations(problem).orElse(0);
                long second = Measures.iterations(solver.solve(problem)) - first;
                notebook.compare(name + ": second stage of " + solver.id(), 1, second, second == 1);
                counts.add(solver.id() + " " + first + " + " + second);
            }
            Stream.of(new PredictorCorrector(), new Graves(), new Lemke())
                    .forEach(solver -> counts.add(solver.id() + " " + Measures.iterations(solver.solve(problem))));
            notebook.remark("Iterations on the " + name + ": " + String.join(", ", counts) + ".");
        }
        notebook.remark(
                "The walls are ours, and are not compared with the paper's tables. The 12 x 6 wall runs with --full.");
    }
}
