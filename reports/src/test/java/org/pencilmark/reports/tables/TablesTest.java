package org.pencilmark.reports.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pencilmark.reports.ReportException;
import org.pencilmark.reports.profile.CostTable;
import org.pencilmark.reports.profile.Profile;

class TablesTest {
    private static final List<String> SAME = List.of(
            "problem,a,b\np,1.5,3\nq,fail,2000\n",
            "\uFEFFTimings\r\n\r\nProblem;a;b\r\np;1,5;3\r\nq;;2.000,0\r\n;;\r\n",
            "sep=\t\n\ta\tb\np\t1.5\t3\nq\t-1\t2e3\n",
            ",problem,a,b\n0,p,1.5,3\n1,q,NaN,\"2,000.0\"\n",
            "Solver,Problem,Time,Status\na,p,1.5,OK\na,q,7,timeout\nb,p,3,solved\nb,q,2000,solved\n",
            "[{\"benchmark\": \"x.B.a\", \"params\": {\"n\": \"1\"}, \"primaryMetric\": {\"score\": 1500, \"scoreUnit\": \"ms/op\"}},"
                    + "{\"benchmark\": \"x.B.b\", \"params\": {\"n\": \"1\"}, \"primaryMetric\": {\"score\": 3, \"scoreUnit\": \"s/op\"}},"
                    + "{\"benchmark\": \"x.B.b\", \"params\": {\"n\": \"2\"}, \"primaryMetric\": {\"score\": 0.0005, \"scoreUnit\": \"ops/s\"}}]");
    private static final String PERPROF =
            "---\nalgname: A\nsuccess: ok,good\nfree_format: True\ncol_time: 1\ncol_name: 3\nmaxtime: 100\nmintime: 1\n---\n0.5 ok p\n2 bad q\n200 good r\n";

    static List<String> same() {
        return SAME;
    }

    private static CostTable read(byte[] content) throws IOException {
        Path file = Files.write(Files.createTempFile("table", ".txt"), content);
        try {
            return Tables.read(List.of(file), Optional.empty(), Profile.Options.DEFAULT)
                    .main()
                    .table();
        } finally {
            Files.delete(file);
        }
    }

    @ParameterizedTest
    @MethodSource("same")
    void everyFormGivesTheSameCosts(String text) throws IOException {
        for (Charset charset : List.of(UTF_8, StandardCharsets.UTF_16LE)) {
            CostTable table = read(text.getBytes(charset));
            assertThat(table.solvers()).containsExactly("a", "b");
            assertThat(table.costs()).isEqualTo(new double[][] {{1.5, Double.POSITIVE_INFINITY}, {3, 2000}});
        }
    }

    @Test
    void whatMayBeMisreadIsPointedOut(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("t.csv"), "problem,a,b\np,1,about 2\nMesur\u00e9 en mai\n", StandardCharsets.ISO_8859_1);
        assertThat(Tables.read(List.of(file), Optional.empty(), Profile.Options.DEFAULT)
                        .notes())
                .satisfiesExactly(
                        note -> assertThat(note).contains("failures: 'about 2'"),
                        note -> assertThat(note).contains("nobody solves: 'Mesur\u00e9 en mai'"),
                        note -> assertThat(note).contains("t.csv is not UTF-8"));
    }

    @Test
    void perprofHeadersAreObeyed() throws IOException {
        assertThat(read(PERPROF.getBytes(UTF_8)).costs()[0])
                .containsExactly(1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '~',
            value = {
                "problem,a/p,1/p,2 => line 3: 'a' already has a cost",
                "problem,a/p,1,5 => line 2: this row has 3 cells",
                "problem,a/p,12 ms => line 2: '12 ms' is neither a number",
                "problem;a/p;1.234 => line 2: '1.234' could have a decimal mark or a thousands separator",
                "p,1,2/q,3,4 => line 1: expected a header",
                "problem,a/p,1/Total,1 => line 3: the last row",
                "problem,solver,time,status/p,a,1,0 => line 2: the status '0' could mean success or failure"
            })
    void doubtsAreErrors(String text, String message) {
        assertThatThrownBy(() -> read(text.replace('/', '\n').getBytes(UTF_8)))
                .isInstanceOf(ReportException.class)
                .hasMessageContaining(message);
    }

    @Property(seed = "1", tries = 2000)
    void damagedTablesAreReadOrRefused(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = (random.nextInt(4) == 0 ? PERPROF : SAME.get(random.nextInt(SAME.size()))).getBytes(UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) "0-.,;:\"[]{} \né".charAt(random.nextInt(14));
        try {
            assertThat(read(Arrays.copyOf(
                                    bytes, bytes.length - (random.nextBoolean() ? 0 : random.nextInt(bytes.length))))
                            .problems())
                    .isNotEmpty();
        } catch (ReportException refusal) {
            assertThat(refusal).hasMessageContaining("table");
        }
    }
}
