package org.pencilmark.reference.cone;

import java.util.ArrayList;
import java.util.List;
import org.pencilmark.api.Answer;
import org.pencilmark.api.SolverProgress;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.api.cone.ParetoSpectrum;
import org.pencilmark.reference.Parallel;
import org.pencilmark.reference.ReferenceSolver;

/**
 * Finds every eigenvalue by solving the eigenproblem of each principal sub-pencil that holds the free indices.
 *
 * <p>Backward stable, also for multiple and defective eigenvalues. With c constrained indices it solves 2^c
 * eigenproblems, in parallel, and reports its {@link SolverProgress}.
 */
public final class ParetoEnumeration extends ReferenceSolver<ParetoSpectrum, ParetoSpectrum.Solution> {
    static final int LARGEST_ORDER = 500;
    private static final int MOST_CONSTRAINED = 22;
    private static final int SUPPORTS_PER_TASK = 256;
    private static final String CONTINUUM = "a principal sub-pencil is singular, so the spectrum may be a continuum";

    private final Options options;

    /** The number of threads, which does not change the result. */
    public record Options(int threads) {
        public static final Options DEFAULT = new Options(Parallel.defaultThreads());
    }

    /** What some supports gave. */
    private record Harvest(List<Eigenpair> pairs, boolean singular) {}

    public ParetoEnumeration() {
        this(Options.DEFAULT);
    }

    public ParetoEnumeration(Options options) {
        super(ParetoSpectrum.KIND, "pareto-enumeration", "all", "small");
        this.options = options;
    }

    @Override
    protected Answer<ParetoSpectrum.Solution> attempt(ParetoSpectrum problem) {
        PencilModel model = PencilModel.dense(problem);
        int constrained = model.pencil().constrained().length;
        if (constrained > MOST_CONSTRAINED) {
            return Answer.unsupported(constrained + " constrained indices are beyond the limit of " + MOST_CONSTRAINED
                    + "; a multistart solver finds part of the spectrum");
        }
        int supports = 1 << constrained;
        int share = Math.min(SUPPORTS_PER_TASK, supports);
        List<Harvest> harvests = new ArrayList<>();
        Parallel.forEachOrdered(
                supports / share, options.threads(), task -> search(model, task * share, share), (harvest, task) -> {
                    harvests.add(harvest);
                    SolverProgress.report((task + 1L) * share, supports);
                });
        if (harvests.stream().anyMatch(Harvest::singular)) {
            return Answer.unsupported(CONTINUUM);
        }
        List<Eigenpair> pairs = Eigenpair.distinct(
                harvests.stream().flatMap(harvest -> harvest.pairs.stream()).toList());
        return pairs.stream().allMatch(pair -> model.isSolution(pair.lambda(), pair.x()))
                ? Answer.solved(Eigenpair.spectrum(pairs, model, true)).after(supports)
                : Answer.gaveUp("an eigenvalue cannot be computed to the tolerance");
    }

    /** Any one solution, or that there is none. */
    static Answer<ConeEigen.Solution> first(PencilModel model) {
        boolean exhaustive = true;
        for (int choice = 0; choice < 1 << model.pencil().constrained().length; choice++) {
            Harvest harvest = search(model, choice, 1);
            for (Eigenpair pair : harvest.pairs) {
                if (model.isSolution(pair.lambda(), pair.x())) {
                    return Answer.solved(model.solution(pair.lambda(), pair.x()))
                            .withMessage("by enumeration");
                }
            }
            exhaustive &= !harvest.singular && harvest.pairs.isEmpty();
        }
        return exhaustive
                ? Answer.<ConeEigen.Solution>noSolution().withMessage("by enumeration")
                : Answer.gaveUp("enumeration has found no solution, but cannot rule one out");
    }

    private static Harvest search(PencilModel model, int firstChoice, int count) {
        List<Eigenpair> pairs = new ArrayList<>();
        for (int choice = firstChoice; choice < firstChoice + count; choice++) {
            int[] support = model.pencil().support(choice);
            if (support.length > 0) {
                SupportSearch search = new SupportSearch(model, support);
                if (search.isSingular()) {
                    return new Harvest(List.of(), true);
                }
                pairs.addAll(search.solutions());
            }
        }
        return new Harvest(Eigenpair.distinct(pairs), false);
    }
}
