package org.pencilmark.datasets.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.pencilmark.api.Answer;
import org.pencilmark.api.Complex;
import org.pencilmark.api.ComplexVector;
import org.pencilmark.api.Matrix;
import org.pencilmark.api.pencil.StandardEigen;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;
import org.pencilmark.datasets.Generator;
import org.pencilmark.datasets.Recipe;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Sinks;

/** Every reader gets back what was written, bit for bit, and damage gives nothing but an input error. */
class ReaderPropertiesTest {
    enum Format {
        MARKET_ARRAY,
        MARKET_COORDINATE_GZIP,
        SPACES,
        COMMAS,
        SEMICOLONS,
        NPY,
        MAT,
        MAT_4
    }

    private Path file;

    @BeforeProperty
    void createFile() throws IOException {
        file = Files.createTempFile("reader", ".data");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    /** Any finite doubles, from subnormal to huge. */
    private static Matrix anyMatrix(Random random, int rows, int cols) {
        Supplier<Double> entry = () -> DoubleStream.generate(() -> Double.longBitsToDouble(random.nextLong()))
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
        boolean complex = random.nextBoolean();
        return Matrix.ofComplex(rows, cols, (i, j) -> new Complex(entry.get(), complex ? entry.get() : 0));
    }

    @Property(seed = "1", tries = 400)
    void matricesComeBack(@ForAll Format format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Matrix a = anyMatrix(random, 1 + random.nextInt(4), 2 + random.nextInt(3));
        assertThat(MatrixFiles.read(Files.write(file, bytes(format, a)))).isEqualTo(a);
    }

    @Property(seed = "2", tries = 3000)
    void damagedMatricesAreReadOrRefused(@ForAll Format format, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Files.write(file, damaged(bytes(format, anyMatrix(random, 2, 2)), random));
        assertReadOrRefused(() -> MatrixFiles.read(file));
    }

    @Property(seed = "3")
    void casesAndAnswersComeBack(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Matrix a = anyMatrix(random, 3, 3).scalb(-1);
        Files.writeString(
                file,
                CaseFiles.format(
                        Case.of(StandardEigen.KIND, new StandardEigen(random.nextBoolean() ? a : a.toSparse()))));
        assertThat(CaseFiles.read(file).problem()).isEqualTo(new StandardEigen(a));
        StandardEigen.Solution solution =
                new StandardEigen.Solution(ComplexVector.real(Double.NaN, Double.NEGATIVE_INFINITY, -0.0), a);
        Files.writeString(file, Json.pretty(Answers.write(Answer.solved(solution))));
        assertThat(Answers.read(file, StandardEigen.KIND).orElseThrow()).isEqualTo(solution);
    }

    @Property(seed = "4", tries = 3000)
    void damagedCasesAreReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Dataset<?>> all = Datasets.all();
        Generator<?> generator =
                all.get(random.nextInt(all.size())).generators().get(0);
        String text = CaseFiles.format(generator.generate(new Recipe(generator.minSize(), 0, Recipe.COARSEST, 1)));
        Files.write(file, damaged(text.getBytes(UTF_8), random));
        assertReadOrRefused(() -> CaseFiles.read(file));
    }

    private void assertReadOrRefused(Supplier<Object> reader) {
        try {
            assertThat(reader.get()).isNotNull();
        } catch (InputException refusal) {
            assertThat(refusal).hasMessageContaining(file.toString());
        }
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] bytes = random.nextInt(4) == 0 ? Arrays.copyOf(whole, 1 + random.nextInt(whole.length)) : whole;
        String likely = "0123456789-+.,;e[]{}\" \n";
        for (int k = random.nextInt(3); k >= 0; k--) {
            bytes[random.nextInt(bytes.length)] =
                    (byte) (random.nextInt(4) == 0 ? random.nextInt() : likely.charAt(random.nextInt(likely.length())));
        }
        return bytes;
    }

    private static byte[] bytes(Format format, Matrix a) throws IOException {
        List<Complex> entries = a.toVector().stream().toList();
        String size = a.rows() + " " + a.cols();
        return switch (format) {
            case MARKET_ARRAY ->
                entries.stream()
                        .map(z -> z.re() + " " + z.im())
                        .collect(joining("\n", "%%MatrixMarket matrix array complex general\n" + size + "\n", ""))
                        .getBytes(UTF_8);
            case MARKET_COORDINATE_GZIP ->
                gzip(IntStream.range(0, entries.size())
                        .mapToObj(k -> (k % a.rows() + 1) + " " + (k / a.rows() + 1) + " "
                                + entries.get(k).re() + " " + entries.get(k).im())
                        .collect(joining(
                                "\n",
                                "%%MatrixMarket matrix coordinate complex general\n" + size + " " + entries.size()
                                        + "\n",
                                "")));
            case SPACES -> rows(a, " ").getBytes(UTF_8);
            case COMMAS -> rows(a, ",").getBytes(StandardCharsets.UTF_16);
            case SEMICOLONS -> rows(a, ";").replace('.', ',').getBytes(UTF_8);
            case NPY -> npy(a, entries);
            case MAT -> mat(a, entries);
            case MAT_4 -> mat4(a, entries);
        };
    }

    private static String rows(Matrix a, String delimiter) {
        return IntStream.range(0, a.rows())
                .mapToObj(i -> IntStream.range(0, a.cols())
                        .mapToObj(j -> a.at(i, j).toString())
                        .collect(joining(delimiter)))
                .collect(joining("\r\n"));
    }

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(text.getBytes(UTF_8));
        }
        return bytes.toByteArray();
    }

    private static byte[] npy(Matrix a, List<Complex> entries) {
        String header = "{'descr': '<c16', 'fortran_order': True, 'shape': (" + a.rows() + ", " + a.cols() + "), }\n";
        ByteBuffer out =
                ByteBuffer.allocate(10 + header.length() + 16 * entries.size()).order(ByteOrder.LITTLE_ENDIAN);
        out.put("\u0093NUMPY\1\0".getBytes(StandardCharsets.ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(UTF_8));
        entries.forEach(z -> out.putDouble(z.re()).putDouble(z.im()));
        return out.array();
    }

    private static byte[] mat(Matrix a, List<Complex> entries) throws IOException {
        var variable = Mat5.newComplex(a.rows(), a.cols());
        for (int k = 0; k < entries.size(); k++) {
            variable.setDouble(k, entries.get(k).re());
            variable.setImaginaryDouble(k, entries.get(k).im());
        }
        ByteBuffer out = ByteBuffer.allocate(4096).order(ByteOrder.nativeOrder());
        Mat5.newWriter(Sinks.wrap(out)).writeMat(Mat5.newMatFile().addArray("A", variable));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static byte[] mat4(Matrix a, List<Complex> entries) {
        ByteBuffer out = ByteBuffer.allocate(22 + 16 * entries.size())
                .putInt(1000)
                .putInt(a.rows())
                .putInt(a.cols())
                .putInt(1)
                .putInt(2)
                .put("A\0".getBytes(UTF_8));
        entries.forEach(z -> out.putDouble(z.re()));
        entries.forEach(z -> out.putDouble(z.im()));
        return out.array();
    }
}
