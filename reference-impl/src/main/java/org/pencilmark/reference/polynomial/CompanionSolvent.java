package org.pencilmark.reference.polynomial;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.polynomial.Solvent;

/**
 * Builds a solvent from an invariant subspace of the companion pencil, and polishes it by Newton's method. O((n d)^3).
 *
 * <p>Not every choice of n roots has a solvent, so for {@code any} and {@code complete} it searches, with backtracking.
 */
public final class CompanionSolvent extends SolventSolver {
    private final Function<Equation, RootChoice> choice;

    /** The default, which takes the subspace from a reordered Schur form. */
    public CompanionSolvent() {
        this(
                "schur-companion",
                "!unsolvable",
                equation -> RootChoice.bySchurVectors(equation, RootChoice.CONDITION_LIMIT));
    }

    private CompanionSolvent(String id, String mustSolve, Function<Equation, RootChoice> choice) {
        super(id, "all", mustSolve);
        this.choice = choice;
    }

    /** X = W diag(roots) W^-1, with latent vectors in W. */
    public static CompanionSolvent byLatentVectors() {
        return new CompanionSolvent("latent-vectors", "distinct-roots & !unsolvable", RootChoice::byLatentVectors);
    }

    @Override
    Answer<List<Matrix>> find(Equation equation, Solvent problem) {
        RootChoice roots = choice.apply(equation);
        Optional<List<Matrix>> solvents =
                switch (problem.select()) {
                    case ANY, COMPLETE -> roots.search(problem.count());
                    case DOMINANT -> roots.dominant().map(List::of);
                    case MINIMAL -> roots.minimal().map(List::of);
                    case GIVEN ->
                        Optional.of(requireNonNull(problem.given()).stream()
                                .flatMap(given -> roots.like(given).stream())
                                .toList());
                };
        return solvents.filter(found -> found.size() == problem.count())
                .map(Answer::solved)
                .orElseGet(() -> Answer.gaveUp("finds no solvent for the roots that are selected"));
    }
}
