package org.pencilmark.datasets.io;

import org.pencilmark.api.InvalidProblemException;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;

/** The LCP files of Siconos Numerics: n, a storage code, the shape twice, M by columns, q, and then free text. */
final class SiconosFile {
    private SiconosFile() {}

    static Lcp parse(String name, String text) {
        Words words = new Words(name, text, "#");
        long n = words.whole("the order n");
        words.requireWithinLimits(n, n, n * n);
        if (words.whole("the storage code") != 0) {
            throw words.fault("only dense storage, code 0, can be read");
        }
        for (int k = 0; k < 4; k++) {
            if (words.whole("the shape of M") != n) {
                throw words.fault("the shape of M must be " + n + " x " + n + ", as the order is " + n);
            }
        }
        Matrix m = Matrix.ofColumnMajor((int) n, (int) n, words.reals(n * n, "an entry of M"));
        double[] q = words.reals(n, "an entry of q");
        if (words.hasNext() && Numerals.real(words.next("free text")).isPresent()) {
            throw words.fault("there are more numbers than M and q hold for n = " + n);
        }
        try {
            return new Lcp(m, q);
        } catch (InvalidProblemException e) {
            throw new InputException(name + ": " + e.getMessage(), e);
        }
    }
}
