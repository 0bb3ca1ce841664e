package org.pencilmark.datasets.polynomial;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the polynomial family. */
public final class PolynomialDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private PolynomialDatasets() {}
}
