package org.pencilmark.reference.cone;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.pencilmark.api.Answer;
import org.pencilmark.api.cone.ConeEigen;
import org.pencilmark.reference.ReferenceSolver;

/**
 * The hybrid that Iusem, Júdice, Sessa and Sarabando (2018) name as a baseline, for a positive definite B: the
 * Fischer-Burmeister Newton method from the canonical start and, if that fails, from the points of a best-first search
 * of a tree of nonlinear programs. Its iterations are the Newton steps of the last run, and its evaluations the nodes.
 */
public final class EnumerativeHybrid extends ReferenceSolver<ConeEigen, ConeEigen.Solution> {
    private static final ConeNewton NEWTON = new ConeNewton(NewtonMethod.SEMISMOOTH_FB);

    /** A point whose defect is within this is given to Newton's method. */
    private static final double PROMISING = 0.1;

    /** After so many promising points that lead nowhere, the programs are taken to be blind to the data that matter. */
    private static final int MOST_FALSE_LEADS = 25;

    private final Options options;

    /**
     * The parameters of the method.
     *
     * @param largestTree the highest order at which the tree is searched; each node costs many dense programs in 2n unknowns
     */
    public record Options(boolean newtonFirst, int maxNodes, int largestTree) {
        public static final Options DEFAULT = new Options(true, 200, 40);
    }

    public EnumerativeHybrid() {
        this(Options.DEFAULT);
    }

    public EnumerativeHybrid(Options options) {
        super(ConeEigen.KIND, "enumerative-hybrid", "!quadratic & !partial", "none");
        this.options = options;
    }

    @Override
    protected Answer<ConeEigen.Solution> attempt(ConeEigen problem) {
        PencilModel model = PencilModel.balanced(problem);
        Optional<String> obstacle = RayleighQuotient.obstacle(model.pencil());
        if (obstacle.isPresent()) {
            return Answer.unsupported(obstacle.get());
        }
        RayleighQuotient quotient = RayleighQuotient.of(model);
        if (options.newtonFirst()) {
            Answer<ConeEigen.Solution> direct = finish(model, quotient.canonicalStart(), 0);
            if (direct.isSolved()) {
                return direct;
            }
        }
        return model.size() <= options.largestTree()
                ? search(model, quotient)
                : Answer.gaveUp("needs the tree, which is searched only up to order " + options.largestTree());
    }

    private Answer<ConeEigen.Solution> search(PencilModel model, RayleighQuotient quotient) {
        RayleighQuotient.Range range = quotient.range();
        Queue<TreeNode.Point> open = new PriorityQueue<>(Comparator.comparingDouble(TreeNode.Point::cost));
        new TreeNode(quotient, range.low(), range.high(), List.of(), List.of())
                .solve()
                .ifPresent(open::add);
        int nodes = 0;
        int falseLeads = 0;
        while (!open.isEmpty() && nodes < options.maxNodes()) {
            TreeNode.Point best = open.remove();
            nodes++;
            if (best.defect() <= PROMISING) {
                Answer<ConeEigen.Solution> finished = finish(model, best.x(), nodes);
                if (finished.isSolved()) {
                    return finished;
                }
                if (++falseLeads == MOST_FALSE_LEADS) {
                    return Answer.gaveUp("Newton's method fails from " + falseLeads
                            + " promising points, as it may on badly scaled data");
                }
            }
            best.children().forEach(child -> child.solve().ifPresent(open::add));
        }
        return Answer.gaveUp("has found no solution in " + nodes + " nodes");
    }

    private static Answer<ConeEigen.Solution> finish(PencilModel model, double[] x, int nodes) {
        return NEWTON.run(model, x, true)
                .map(point -> model.solution(point.lambda()[0], point.x()))
                .withEvaluations(nodes);
    }
}
