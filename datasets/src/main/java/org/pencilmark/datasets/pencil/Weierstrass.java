package org.pencilmark.datasets.pencil;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.pencilmark.api.pencil.GeneralizedEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Draw;

/** The canonical form of a regular pencil, as a list of Jordan cells. */
record Weierstrass(List<Cell> cells) {
    /** A Jordan block, whose eigenvalue may be infinite. */
    record Cell(int size, double eigenvalue) {}

    /** Cells of random sizes that add up to n. They have few eigenvalues, so that many share one. */
    static Weierstrass draw(Draw draw, int n, int longest, boolean withInfinity) {
        List<Double> eigenvalues = List.of(0.0, 1.0, -2.0, withInfinity ? Double.POSITIVE_INFINITY : 3.0);
        List<Cell> cells = new ArrayList<>();
        for (int left = n; left > 0; ) {
            int size = draw.integer(1, Math.min(left, longest));
            cells.add(new Cell(size, draw.oneOf(eigenvalues)));
            left -= size;
        }
        return new Weierstrass(cells);
    }

    Pencil pencil() {
        return Pencil.sum(cells.stream()
                .map(cell -> Pencil.cell(cell.size, cell.eigenvalue))
                .toList());
    }

    int[] blocksAt(double point) {
        return cells.stream()
                .filter(cell -> cell.eigenvalue == point)
                .map(Cell::size)
                .sorted(Comparator.reverseOrder())
                .mapToInt(Integer::intValue)
                .toArray();
    }

    boolean isDefective() {
        return cells.stream().anyMatch(cell -> cell.size > 1);
    }

    /** The case of a pencil that is equivalent to this form. */
    Case<GeneralizedEigen> toCase(Pencil hidden) {
        return hidden.toCase()
                .taggedIf(isDefective(), "defective")
                .taggedIf(Arrays.stream(blocksAt(Double.POSITIVE_INFINITY)).anyMatch(size -> size > 1), "high-index")
                .expecting(new GeneralizedEigenExpected(
                        pencil().a().diagonal(), pencil().b().diagonal()));
    }
}
