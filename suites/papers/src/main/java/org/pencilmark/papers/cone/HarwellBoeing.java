package org.pencilmark.papers.cone;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.io.InputException;
import org.pencilmark.datasets.io.MatrixFiles;
import org.pencilmark.papers.Notebook;

/** The stiffness matrices BCSSTK01 to 05, from the user's own folder. */
final class HarwellBoeing {
    private HarwellBoeing() {}

    /** Empty, with a remark, if the folder or the file is not there. */
    static Optional<Matrix> read(int number, Notebook notebook) {
        String name = "bcsstk0" + number + ".mtx";
        Optional<Path> file =
                notebook.settings().data().map(folder -> folder.resolve(name)).filter(Files::exists);
        if (file.isEmpty()) {
            notebook.remark(
                    name + " is left out. Give --data a folder that holds it, from the Harwell-Boeing collection.");
        }
        return file.map(path -> {
            Matrix h = MatrixFiles.read(path);
            if (!h.isReal() || !h.isFinite() || !h.isHermitian() || h.maxAbs() == 0) {
                throw new InputException(path + ": a stiffness matrix must be real, finite, symmetric and not zero");
            }
            return h;
        });
    }

    /** A stiffness matrix over its largest entry, which is on its diagonal. */
    static Matrix scaled(Matrix h) {
        return h.dividedBy(h.maxAbs());
    }
}
