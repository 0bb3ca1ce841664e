package org.pencilmark.papers.singular;

import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Precision.EPS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.singular.HyperbolicGsvd;
import org.pencilmark.api.singular.HyperbolicGsvd.Factors;
import org.pencilmark.api.singular.HyperbolicGsvd.Solution;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.Recipe;
import org.pencilmark.datasets.singular.SingularModels;
import org.pencilmark.linalg.Norms;
import org.pencilmark.linalg.Svd;
import org.pencilmark.linalg.Vectors;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.singular.ImplicitJacobi;
import org.pencilmark.reference.singular.ProductStep;
import org.pencilmark.reference.singular.ProductStep.Criterion;
import org.pencilmark.reference.singular.ProductStep.Triangle;
import org.pencilmark.reference.singular.QzOnProducts;

/** Section 5 of Bojanczyk (2003). Its random matrices are not printed, so only magnitudes can agree. */
final class HyperbolicExperiment {
    private static final ImplicitJacobi DYNAMIC = new ImplicitJacobi(ImplicitJacobi.Options.PUBLISHED);
    private static final ImplicitJacobi STATIC =
            new ImplicitJacobi(new ImplicitJacobi.Options(Criterion.STATIC, false, 60, 1));

    /** A random pair with the decomposition that the dynamic criterion gives. */
    private record Trial(HyperbolicGsvd pair, boolean hardX, boolean hardY, Answer<Solution> answer) {
        static Trial of(int n, boolean hardX, boolean hardY) {
            HyperbolicGsvd pair = SingularModels.bojanczyk(new Draw(Recipe.of(n, n)), n, hardX, hardY);
            return new Trial(pair, hardX, hardY, DYNAMIC.decompose(pair.x(), pair.y(), pair.j()));
        }

        Trial withStaticCriterion() {
            return new Trial(pair, hardX, hardY, STATIC.decompose(pair.x(), pair.y(), pair.j()));
        }

        Factors factors() {
            return answer.orElseThrow().factors().orElseThrow();
        }

        double parEf() {
            Matrix e = factors().e().transpose();
            Matrix f = factors().f().transpose();
            return Vectors.max(pair.size(), i -> {
                double[] s = Svd.values(Matrices.sideBySide(e.column(i), f.column(i)));
                return s[1] / s[0];
            });
        }

        double resE() {
            Factors d = factors();
            return Norms.two(product(d.q().transpose(), pair.x(), d.p()).minus(d.e())) / Norms.two(d.e());
        }

        double resF() {
            Factors d = factors();
            Matrix inverseH = d.h().scaleRows(pair.j()).transpose().scaleRows(d.signs());
            return Norms.two(product(inverseH, pair.y(), d.p()).minus(d.f())) / Norms.two(d.f());
        }

        double measure(Answer<Solution> any, String check) {
            return Measured.of(HyperbolicGsvd.KIND, Case.of(HyperbolicGsvd.KIND, pair), any, check);
        }

        /** The largest residual of a unit eigenvector, relative to |X|^2 + |lambda| |Y|^2. */
        double vectorResidual(Answer<Solution> any) {
            return measure(any.map(all -> new Solution(all.eigenvalues(), all.vectors())), "residual")
                    * pair.size()
                    * EPS;
        }
    }

    private HyperbolicExperiment() {}

    static void run(Notebook notebook) {
        twoByTwo(notebook);
        List<Trial> trials = new ArrayList<>();
        trials.addAll(sweeps(notebook, 10, "5 to 6"));
        trials.addAll(sweeps(notebook, 50, "6 to 8"));
        List<Trial> largest = sweeps(notebook, 100, "11 to 15, once 33");
        factorResiduals(
                notebook, Stream.concat(trials.stream(), largest.stream()).toList());
        if (notebook.settings().full()) {
            trials.addAll(largest);
        } else {
            notebook.remark("The rows on eigenvectors and QZ take the pairs of order 100 only with --full.");
        }
        againstQz(notebook, trials);
    }

    private static void twoByTwo(Notebook notebook) {
        Triangle l = new Triangle(1e5, 1e4, 1e-4);
        Triangle r = new Triangle(1e5, 1e4, 3e-3);
        ProductStep step = ProductStep.of(l, r, -1, Criterion.DYNAMIC);
        Matrix left =
                product(step.left().matrix(), l.matrix(), step.middle().matrix().transpose());
        Matrix right = product(
                step.middle().matrix(), r.matrix(), step.right().matrix().transpose());
        Matrix both = product(
                step.left().matrix(),
                product(l.matrix(), r.matrix()),
                step.right().matrix().transpose());
        printed(notebook, "Al(1,1)", 9.9504e-5, left.get(0, 0));
        printed(notebook, "Al(1,2)", -9.9504e-6, left.get(0, 1));
        printed(notebook, "Al(2,2)", 1.0050e5, left.get(1, 1));
        printed(notebook, "Ar(1,1)", 3.0302e-3, right.get(0, 0));
        printed(notebook, "Ar(1,2)", -9.9005e3, right.get(0, 1));
        printed(notebook, "Ar(2,2)", -9.9005e4, right.get(1, 1));
        printed(notebook, "A(1,1)", 3.0151e-7, both.get(0, 0));
        printed(notebook, "A(2,2)", -9.9499e9, both.get(1, 1));

        ProductStep fixed = ProductStep.of(l, r, -1, Criterion.STATIC);
        double fill = Math.abs(product(
                        fixed.left().matrix(),
                        l.matrix(),
                        fixed.middle().matrix().transpose())
                .get(1, 0));
        notebook.compare("2 x 2, static criterion: |Al(2,1)|", 9.9935e-6, fill, Math.abs(fill / 9.9935e-6 - 1) < 0.1);
    }

    private static void printed(Notebook notebook, String entry, double paper, double ours) {
        DoubleFunction<String> digits = value -> String.format(Locale.ROOT, "%.4e", value);
        notebook.compare("2 x 2: " + entry, digits.apply(paper), digits.apply(ours), Math.abs(ours / paper - 1) < 5e-5);
    }

    private static List<Trial> sweeps(Notebook notebook, int n, String paper) {
        List<Trial> trials = List.of(
                Trial.of(n, false, false), Trial.of(n, true, true), Trial.of(n, true, false), Trial.of(n, false, true));
        List<Long> counts = trials.stream()
                .map(trial -> trial.answer().iterations().orElseThrow())
                .toList();
        notebook.compare("sweeps at n = " + n + " (at most 20)", paper, counts, Collections.max(counts) <= 20);
        return trials;
    }

    private static void factorResiduals(Notebook notebook, List<Trial> trials) {
        double parallel = worst(trials.stream(), Trial::parEf);
        notebook.compare("parEF", 7.9e-16, parallel, parallel < 1e-13);
        double resE = worst(trials.stream(), Trial::resE);
        notebook.compare("resE", 2.8e-15, resE, resE < 1e-13);
        double resF = worst(trials.stream(), Trial::resF);
        notebook.disputed("resF", 4.4e-15, resF, resF < 4.4e-14, "ours is larger; the cause is not known");
        notebook.compare("resF is small", "yes", resF, resF < 1e-10);
        double fixed = worst(
                trials.stream().filter(trial -> trial.hardY() && !trial.hardX()).map(Trial::withStaticCriterion),
                trial -> Math.max(trial.resE(), trial.resF()));
        notebook.compare("maxres of the static criterion, Y hard", "2.1e-9 to 3.2e-8", fixed, fixed > 1e-11);
    }

    private static void againstQz(Notebook notebook, List<Trial> trials) {
        double jacobi = worst(trials.stream(), trial -> trial.vectorResidual(trial.answer()));
        notebook.compare("eigenvector residual, Jacobi", 6.4e-13, jacobi, jacobi < 1e-12);
        double direct = worst(
                trials.stream(),
                trial -> trial.vectorResidual(QzOnProducts.direct().solve(trial.pair())));
        notebook.compare("the same, QZ", 1.1e-14, direct, direct < 1e-12);
        double reversed = worst(
                trials.stream(),
                trial -> trial.vectorResidual(QzOnProducts.reversed().solve(trial.pair())));
        notebook.disputed(
                "the same, reversed QZ", 6.3e-7, reversed, reversed > 1e-9, "QZ is backward stable in either order");

        List<Trial> hard =
                trials.stream().filter(trial -> trial.hardX() || trial.hardY()).toList();
        long misplaced = hard.stream()
                .filter(trial -> trial.measure(QzOnProducts.direct().solve(trial.pair()), "placement") > 30)
                .count();
        notebook.compare(
                "hard pairs on which QZ has wrong eigenvalues",
                "all",
                misplaced + " of " + hard.size(),
                misplaced == hard.size());
    }

    private static double worst(Stream<Trial> trials, ToDoubleFunction<Trial> measure) {
        return trials.mapToDouble(measure).max().orElseThrow();
    }
}
