package org.pencilmark.reference.invariant;

import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.linalg.Schur;

/** Complex Schur forms with the diagonal in order. */
final class SortedSchur {
    private SortedSchur() {}

    /** The form whose first {@code count} eigenvalues have the least keys, rising. */
    static Schur of(Matrix a, int count, ToDoubleFunction<Complex> key) {
        Schur form = Schur.complex(a);
        for (int j = 0; j < count; j++) {
            int placed = j;
            ComplexVector values = form.values();
            int next = IntStream.range(j, values.size())
                    .boxed()
                    .min(Comparator.comparingDouble(i -> key.applyAsDouble(values.get(i))))
                    .orElseThrow();
            form = next == j ? form : form.reordered(i -> i < placed || i == next);
        }
        return form;
    }
}
