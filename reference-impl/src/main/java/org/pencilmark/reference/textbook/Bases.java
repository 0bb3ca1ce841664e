package org.pencilmark.reference.textbook;

import static java.util.Objects.requireNonNull;
import static org.pencilmark.linalg.Blas.adjointProduct;
import static org.pencilmark.linalg.Blas.product;
import static org.pencilmark.linalg.Norms.frobenius;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Matrices;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.textbook.Subspace;
import org.pencilmark.linalg.Qr;
import org.pencilmark.linalg.Scales;
import org.pencilmark.linalg.textbook.Truncation;

/** The methods for {@code subspace}. */
public final class Bases extends TextbookSolver<Subspace, Subspace.Solution> {
    private final Method method;

    /** The methods. */
    public enum Method {
        /** {@link #SVD}, or {@link #INTERSECTION_NULL} for an intersection. */
        AUTO,
        SVD,
        /** The leading columns of Q for the range of A; the trailing ones, for A*, for the null space. */
        PIVOTED_QR,
        /** The same without pivoting. It is wrong where a dependent column comes early, and returns what it computes. */
        QR,
        /** Keeps each column that has a part outside the span of those before it. */
        PROJECTOR_SEARCH,
        /** With bases U and W, each null vector (x; y) of [U W] gives the common vector U x. */
        INTERSECTION_NULL,
        /** The complement of the sum of the two complements. */
        INTERSECTION_COMPLEMENTS
    }

    /** The columns that {@link Method#PROJECTOR_SEARCH} keeps, and the orthonormal basis that it makes of them. */
    public record Search(List<Integer> kept, Matrix basis) {}

    public Bases(Method method) {
        super(Subspace.KIND, promiseOf(method));
        this.method = method;
    }

    private static Promise promiseOf(Method method) {
        return switch (method) {
            case AUTO -> Promise.of("auto", "all", "all");
            case SVD -> Promise.of("svd-subspace", "!intersection", "all");
            case PIVOTED_QR -> Promise.of("pivoted-qr-subspace", "!intersection", "all");
            case QR -> Promise.cautionary("qr-subspace", "!intersection", "full-rank");
            case PROJECTOR_SEARCH -> Promise.of("projector-search", "range", "has-tolerance");
            case INTERSECTION_NULL -> Promise.of("intersection-null", "intersection", "all");
            case INTERSECTION_COMPLEMENTS -> Promise.of("intersection-complements", "intersection", "all");
        };
    }

    /** Searches the columns with a projector P onto what is not yet spanned, which it applies twice. */
    public static Search search(Matrix a) {
        double negligible = Truncation.CUT * frobenius(a);
        Matrix p = Matrices.identity(a.rows());
        List<Integer> kept = new ArrayList<>();
        List<Matrix> basis = new ArrayList<>();
        for (int j = 0; j < a.cols(); j++) {
            Matrix w = Columns.image(p, Columns.image(p, a.column(j)));
            if (frobenius(w) > negligible) {
                Matrix unit = Columns.unit(w);
                kept.add(j);
                basis.add(unit);
                p = p.minus(product(unit, unit.adjoint()));
            }
        }
        return new Search(List.copyOf(kept), Columns.joined(a.rows(), basis));
    }

    @Override
    Answer<Subspace.Solution> run(Subspace given) {
        Subspace problem = given.map(Scales::normalized);
        Matrix a = problem.a();
        boolean range = problem.form() == Subspace.Form.RANGE;
        Predicate<Matrix> test = basis -> spans(problem, basis);
        Answer<Matrix> answer =
                switch (method) {
                    case AUTO, SVD, INTERSECTION_NULL -> Answer.solved(bySvd(problem));
                    case PIVOTED_QR ->
                        tested(Answer.solved(fromQr(HouseholderQr.pivoted(range ? a : a.adjoint()), range)), test);
                    case QR -> Answer.solved(fromQr(HouseholderQr.of(range ? a : a.adjoint()), range));
                    case PROJECTOR_SEARCH -> tested(Answer.solved(search(a).basis()), test);
                    case INTERSECTION_COMPLEMENTS ->
                        Answer.solved(complement(
                                Matrices.sideBySide(complement(a), complement(requireNonNull(problem.b())))));
                };
        return answer.map(Subspace.Solution::new);
    }

    private static Matrix bySvd(Subspace problem) {
        return switch (problem.form()) {
            case RANGE -> Truncation.of(problem.a()).u();
            case NULL -> Truncation.nullSpace(problem.a());
            case INTERSECTION -> {
                Matrix u = Truncation.of(problem.a()).u();
                Matrix w = Truncation.of(requireNonNull(problem.b())).u();
                Matrix common = Truncation.nullSpace(Matrices.sideBySide(u, w));
                yield Qr.of(product(u, common.block(0, u.cols(), 0, common.cols())))
                        .q();
            }
        };
    }

    private static Matrix complement(Matrix a) {
        return Truncation.nullSpace(a.adjoint());
    }

    private static Matrix fromQr(HouseholderQr factors, boolean range) {
        Matrix q = factors.q();
        return range ? q.columns(0, factors.rank()) : q.columns(factors.rank(), q.cols());
    }

    /** Neither pivoting nor a search always reveals the rank, so the singular values confirm it. */
    private static boolean spans(Subspace problem, Matrix basis) {
        Matrix a = problem.a();
        Truncation svd = Truncation.of(a);
        boolean range = problem.form() == Subspace.Form.RANGE;
        double error = frobenius(range ? a.minus(product(basis, adjointProduct(basis, a))) : product(a, basis));
        double limit = MARGIN * problem.limit();
        return basis.cols() == (range ? svd.rank() : a.cols() - svd.rank())
                && error <= limit * svd.norm() + svd.tail()
                && Columns.lossOfOrthogonality(basis) <= limit;
    }
}
