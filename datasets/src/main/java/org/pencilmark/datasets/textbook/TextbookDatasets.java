package org.pencilmark.datasets.textbook;

import java.util.List;
import org.pencilmark.datasets.Dataset;

/** The datasets of the textbook family. */
public final class TextbookDatasets {
    public static final List<Dataset<?>> ALL = List.of();

    private TextbookDatasets() {}
}
