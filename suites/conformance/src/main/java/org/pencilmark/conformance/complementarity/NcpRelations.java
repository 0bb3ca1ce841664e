package org.pencilmark.conformance.complementarity;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.Status;
import org.pencilmark.api.complementarity.Factor;
import org.pencilmark.api.complementarity.Ncp;
import org.pencilmark.conformance.judge.Relation;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;
import org.pencilmark.datasets.complementarity.NcpExpected;
import org.pencilmark.datasets.complementarity.NcpProblems;
import org.pencilmark.linalg.Vectors;

/** The metamorphic relations of {@code ncp}. */
final class NcpRelations {
    static final List<Relation<Ncp, Ncp.Solution>> ALL = Stream.<Relation<Ncp, Ncp.Solution>>of(
                    Relation.of("permutation", "P F(P'y) has the solution P x", NcpRelations::permuted),
                    Relation.of("diagonal-scaling", "c D F(D y) has the solution D^-1 x", NcpRelations::scaled),
                    Relation.of(
                            "direct-sum",
                            "the solutions of two problems side by side are those of each",
                            NcpRelations::doubled),
                    Relation.of(
                            "sparse-form",
                            "sparse matrices give what dense ones give",
                            (original, draw) -> sparse(original)))
            .map(relation -> relation.where(original -> original.expects(Status.SOLVED)))
            .toList();

    private NcpRelations() {}

    private static Relation.Image<Ncp, Ncp.Solution> permuted(Case<Ncp> original, Draw draw) {
        Ncp problem = original.problem();
        Matrix p = Matrices.sparseIdentity(problem.size()).selectRows(draw.permutation(problem.size()));
        Ncp image = NcpProblems.transformed(problem, p, p.transpose()).withStart(p.times(problem.start()));
        return mappedBack(original, image, p::transposeTimes);
    }

    /** This changes the norm in which the tolerance holds, so the known solution is carried forward instead. */
    private static Relation.Image<Ncp, Ncp.Solution> scaled(Case<Ncp> original, Draw draw) {
        Ncp problem = original.problem();
        double[] d = draw.powersOfTwo(problem.size(), 1);
        Matrix scaling = Matrices.sparseIdentity(d.length).scaleRows(d);
        Case<Ncp> image = original.withProblem(
                        NcpProblems.transformed(problem, scaling.scalb(draw.integer(-3, 3)), scaling)
                                .withStart(Vectors.dividedBy(problem.start(), d)))
                .expecting(Status.SOLVED);
        return Relation.Image.alone(original.expected(NcpExpected.class)
                .map(NcpExpected::x)
                .map(x -> image.expecting(NcpExpected.only(Vectors.dividedBy(x, d))))
                .orElse(image));
    }

    private static Relation.Image<Ncp, Ncp.Solution> doubled(Case<Ncp> original, Draw draw) {
        Ncp problem = original.problem();
        int n = problem.size();
        double[] shift = problem.arguments(new double[n]);
        Stream<List<Factor>> moved = problem.allTerms().stream()
                .map(term -> term.stream()
                        .map(factor -> factor.reading(factor.u() + shift.length))
                        .toList());
        Ncp image = new Ncp(Vectors.concat(problem.q(), problem.q()))
                .withLinearPart(twice(problem.linearPart()))
                .withArguments(twice(problem.argumentMap()), Vectors.concat(shift, shift))
                .withTerms(
                        twice(problem.weights()),
                        Stream.concat(problem.allTerms().stream(), moved).toList())
                .withStart(Vectors.concat(problem.start(), problem.start()))
                .withTolerance(problem.tolerance());
        int start = draw.coin() ? 0 : n;
        return mappedBack(original, image, x -> Arrays.copyOfRange(x, start, start + n));
    }

    private static Matrix twice(Matrix block) {
        return Matrices.blockDiagonal(block, block);
    }

    private static Relation.Image<Ncp, Ncp.Solution> sparse(Case<Ncp> original) {
        Ncp problem = original.problem();
        Ncp image = problem.withLinearPart(problem.linearPart().toSparse())
                .withArguments(problem.argumentMap().toSparse(), problem.arguments(new double[problem.size()]))
                .withTerms(problem.weights().toSparse(), problem.allTerms());
        return mappedBack(original, image, x -> x);
    }

    private static Relation.Image<Ncp, Ncp.Solution> mappedBack(
            Case<Ncp> original, Ncp image, UnaryOperator<double[]> back) {
        return Relation.Image.mappedBack(
                original.withProblem(image).expecting(Status.SOLVED),
                solution -> new Ncp.Solution(back.apply(solution.x())));
    }
}
