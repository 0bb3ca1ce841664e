package org.pencilmark.papers;

import java.util.function.Consumer;

/**
 * A published table, figure or claim, and the code that computes it again.
 *
 * @param source the authors, the year, and the place in the paper
 */
public record Experiment(String name, String title, String source, Consumer<Notebook> procedure) {

    public Notebook run(Notebook.Settings settings) {
        Notebook notebook = new Notebook(settings);
        procedure.accept(notebook);
        return notebook;
    }
}
