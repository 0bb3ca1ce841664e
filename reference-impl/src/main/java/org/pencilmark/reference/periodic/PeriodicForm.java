package org.pencilmark.reference.periodic;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.periodic.Chain;
import org.pencilmark.api.periodic.PeriodicSchur;
import org.pencilmark.api.periodic.Wide;

/**
 * A formal product in other unitary bases: T_k = Q_(k+1)* A_k Q_k, or Q_k* A_k Q_(k+1) for an inverted factor. Immutable.
 *
 * <p>These are the steps of {@link PeriodicQz}, for use one by one. Each does those before it where they are still
 * needed, and may throw {@link org.pencilmark.linalg.BreakdownException}. The Hessenberg, and then quasi-triangular, factor is the last one of
 * signature 1, or the first of all if there is none; rotate the list to choose another.
 */
public final class PeriodicForm {
    private final Chain chain;
    private final boolean complex;
    private final List<Matrix> t;
    private final List<Matrix> q;

    /** A periodic Schur form, with its core eigenvalues in the order of the diagonal. */
    public record Decomposition(PeriodicForm form, List<Wide> eigenvalues, int sweeps) {
        /**
         * The form in which the eigenvalues at the chosen places come first. A 2 x 2 block moves if either half is chosen.
         * With one real or complex eigenvalue on top, the first columns of the Q_k are its periodic eigenvector.
         */
        public Decomposition reordered(IntPredicate first) {
            Cycle cycle = form.cycle(true);
            BlockSwap.moveUp(cycle, first);
            return new Decomposition(form.after(cycle), form.eigenvaluesOf(cycle), sweeps);
        }
    }

    private PeriodicForm(Chain chain, boolean complex, Factors factors) {
        this.chain = chain;
        this.complex = complex;
        t = factors.t();
        q = factors.q();
    }

    /** The form in which the eigenvalues that the shapes force are split off, and square cores remain. */
    public static PeriodicForm squared(PeriodicSchur problem) {
        Chain chain = problem.chain();
        Factors factors = new Factors(
                chain,
                problem.factors().stream().map(Matrix::toDense).toList(),
                IntStream.range(0, chain.period())
                        .mapToObj(k -> Matrices.identity(chain.dimension(k)))
                        .toList());
        new Squaring(chain, factors).run();
        return new PeriodicForm(chain, !problem.isReal(), factors);
    }

    /** The factors T_k. */
    public List<Matrix> t() {
        return t;
    }

    /** The unitary bases Q_k. */
    public List<Matrix> q() {
        return q;
    }

    /** The form with one Hessenberg core, and the others triangular. */
    public PeriodicForm hessenberg() {
        return after(cycle(true));
    }

    /** The periodic Schur form, by the periodic QZ iteration. */
    public Decomposition schur() {
        Cycle cycle = cycle(true);
        int sweeps = iterate(cycle);
        return new Decomposition(after(cycle), eigenvaluesOf(cycle), sweeps);
    }

    /** The core eigenvalues alone, which is quicker. */
    public List<Wide> eigenvalues() {
        Cycle cycle = cycle(false);
        iterate(cycle);
        return eigenvaluesOf(cycle);
    }

    private static int iterate(Cycle cycle) {
        QzIteration iteration = new QzIteration(cycle);
        iteration.run(0, cycle.order() - 1);
        return iteration.sweeps();
    }

    private List<Wide> eigenvaluesOf(Cycle cycle) {
        List<Wide> values = QzIteration.eigenvalues(cycle);
        return isReversed() ? values.stream().map(Wide.ONE::dividedBy).toList() : values;
    }

    /** A cycle must end in a factor that is not inverted. If there is none, it is that of the inverse product. */
    private boolean isReversed() {
        return IntStream.range(0, chain.period()).allMatch(k -> chain.signature(k) < 0);
    }

    /** The factor at each place of the cycle. */
    private int[] order() {
        int p = chain.period();
        OptionalInt lastPlain =
                IntStream.range(0, p).filter(k -> chain.signature(k) > 0).max();
        return IntStream.range(0, p)
                .map(j -> lastPlain.isPresent() ? chain.wrap(lastPlain.getAsInt() + 1 + j) : p - 1 - j)
                .toArray();
    }

    private Cycle cycle(boolean withBases) {
        int[] order = order();
        int direction = isReversed() ? -1 : 1;
        return new Cycle(
                Arrays.stream(order).mapToObj(k -> chain.core(k, t.get(k))).toList(),
                Arrays.stream(order).map(k -> direction * chain.signature(k)).toArray(),
                complex,
                withBases);
    }

    /** This form with the cores of a cycle. The turns must also reach the blocks outside the cores. */
    private PeriodicForm after(Cycle cycle) {
        int[] order = order();
        int lead = isReversed() ? 1 : 0;
        boolean allCore = chain.coreSize() == chain.largestDimension();
        Factors factors = new Factors(chain, t, q);
        for (int j = 0; j < order.length; j++) {
            int space = order[j] + lead;
            if (allCore) {
                factors.turnBasisOnly(space, cycle.basis(j));
            } else {
                factors.turn(space, chain.offset(space), cycle.basis(j));
            }
        }
        for (int j = 0; j < order.length; j++) {
            int k = order[j];
            factors.put(
                    k, chain.offset(chain.rowSpace(k)), chain.offset(chain.columnSpace(k)), cycle.unscaledFactor(j));
        }
        return new PeriodicForm(chain, complex, factors);
    }
}
