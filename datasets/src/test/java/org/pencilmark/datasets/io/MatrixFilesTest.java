package org.pencilmark.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pencilmark.api.Complex;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.api.pencil.StandardEigen;

class MatrixFilesTest {
    private static final Matrix A = Matrix.ofRows(new double[] {1.5, -2}, new double[] {0, 4000});

    @TempDir
    Path folder;

    static Path fixture(String name) throws URISyntaxException {
        return Path.of(MatrixFilesTest.class.getResource(name).toURI());
    }

    private Matrix read(String text) throws IOException {
        return MatrixFiles.read(Files.writeString(folder.resolve("a.txt"), text.replace('/', '\n')));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1.5 -2/0 4e3",
                "  1.5e+00  -2.0D+00 \r//  0\t4000 /",
                "1.5,-2/0,4000",
                "1,5;-2/0;4000",
                "sep=;/1,5;-2/0;4000;/;/",
                "\"1,5\",\"-2\"/0,4000",
                "Stiffness, in order 2 form/a,b/1.5,-2/0,4000",
                "My 2 by 2 matrix/1.5 -2/0 4000",
                ",0,1/0,1.5,-2/1,0,4000",
                "\"\",\"V1\",\"V2\"/\"1\",1.5,-2/\"2\",0,4000",
                "# saved by NumPy/(1.5+0j) (-2+0j)/0 4000",
                "1.5 + 0i  -2 - 0i/0 4000",
                "\uFEFF1.5\t\u22122/0\t4000",
                "%%MatrixMarket matrix array real general/% note/2 2/1.5/0/-2/4.0D+03",
                "%%MATRIXMARKET MATRIX Coordinate Real General//2 2 3/1 1 1.5/1 2 -2/2 2 4000"
            })
    void ordinaryVariationsGiveTheSameMatrix(String text) throws IOException {
        assertThat(read(text)).isEqualTo(A);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "windows-1252"})
    void encodingsGiveTheSameMatrix(String charset) throws IOException {
        assertThat(MatrixFiles.read(Files.writeString(
                        folder.resolve("a.csv"), "Größe\r\n1.5,-2\r\n0,4000\r\n", Charset.forName(charset))))
                .isEqualTo(A);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "1 2/3 x/5 6 => line 2: expected a number, but found 'x'",
                "x 2/3 4 => line 1: expected a number, but found 'x'",
                "1.o/2 => line 1: expected a number",
                "1,2/3/4,5 => line 2: the matrix is ragged",
                "1,,2/3,4,5 => line 1: a cell is empty",
                "1/#DIV!/2 => line 2: expected a number",
                "1.234;2/3;4 => line 1: '1.234' could have a decimal mark or a thousands separator",
                "1,5;2.5/3;4 => line 1: '2.5' has another decimal mark",
                "0,1/0.5,2.5 => line 1: this could be a header",
                "%%MatrixMarket matrix coordinate real general/2 2 2/1 1 1 => line 3: the file ends after 1 of its 2 entries",
                "%%MatrixMarket matrix coordinate real general/2 2 1/3 1 1 => line 3: the row index 3 is outside 1 to 2",
                "%%MatrixMarket matrix coordinate real general/2 2 1/1 1 1 2 => line 3: this line has too many words",
                "%%MatrixMarket matrix array real general/1 1/1/2 => line 4: found '2' after the last entry",
                "%%MatrixMarket matrix coordinate real symmetric/2 2 2/2 1 1/1 2 1 => line 4: a symmetric file may list only one triangle",
                "%%MatrixMarket matrix array real general/1000000000 1000000000 => line 2: a matrix of 1000000000 x 1000000000 is beyond the limit",
                "Octave-1-L => Octave's own binary format",
                "MATLAB 7.3 MAT-file => save it again with save('-v7'"
            })
    void nothingIsMisreadInSilence(String text, String message) {
        assertThatThrownBy(() -> read(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a.txt")
                .hasMessageContaining(message);
    }

    @Test
    void symmetriesAreFilledIn() throws IOException {
        assertThat(read("%%MatrixMarket matrix array integer skew-symmetric/2 2/3"))
                .isEqualTo(read("0 -3/3 0"));
        assertThat(read("%%MatrixMarket matrix coordinate complex hermitian/2 2 2/1 1 1 0/2 1 2 3"))
                .isEqualTo(read("1 2-3i/2+3i 0"));
        assertThat(read("%%MatrixMarket matrix coordinate pattern symmetric/2 2 1/2 1"))
                .isEqualTo(read("0 1/1 0"));
    }

    @Test
    void numpyFilesAreReadInEitherOrder() throws Exception {
        assertThat(MatrixFiles.read(fixture("int-c.npy"))).isEqualTo(read("1 2 3/4 5 6"));
        assertThat(MatrixFiles.read(fixture("complex-f.npy")))
                .isEqualTo(read("1 2 3/4 5 6").times(new Complex(1, 1)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"workspace-4.mat", "workspace-6.mat", "workspace-7.mat", "workspace-text.mat"})
    void variablesAreMatchedToFieldsByName(String name) throws Exception {
        Path file = fixture(name);
        Lcp problem = Assignments.read(Lcp.KIND, List.of(file.toString())).problem();
        assertThat(problem.m()).isEqualTo(read("2 1/0 3"));
        assertThat(problem.q()).containsExactly(-1, -0.1);
        for (String variable : List.of("Z", "S")) {
            String field = "A="
                    + Json.compact(Json.object().put("file", file.toString()).put("variable", variable));
            assertThat(Assignments.read(StandardEigen.KIND, List.of(field))
                            .problem()
                            .a())
                    .isEqualTo(read("1+2i 0/0 -3i"));
        }
        assertThatThrownBy(() -> Assignments.read(StandardEigen.KIND, List.of(file.toString())))
                .hasMessageContaining("unknown variable 'A'");
    }
}
