package org.pencilmark.datasets.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.Answer;
import org.pencilmark.api.complementarity.Lcp;
import org.pencilmark.datasets.Case;
import org.pencilmark.datasets.Dataset;
import org.pencilmark.datasets.Datasets;

class CaseFilesTest {
    private static Case<?> parse(String json) {
        return CaseFiles.parse("c.json", json.replace('`', '"').replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '~',
            value = {
                "{`kind`: `lcp`,/`input`: {`M`: [[1]] `q`: [1]}} => c.json, line 2, column 22: malformed JSON",
                "{`kind`: `lcp`, `input`: {/`M`: [[1, 2],/[3]], `q`: [1, 1]}} => c.json, line 3: input.M[1]: the matrix is ragged",
                "{`kind`: `lpc`, `input`: {}} => kind: unknown kind 'lpc'",
                "{`kind`: `lcp`,/`tolerence`: 1e-8, `input`: {}} => line 2: unknown field 'tolerence' (did you mean 'tolerance'?)",
                "{`kind`: `lcp`, `input`: {`M`: [[1]], `Q`: [1]}} => input: unknown field 'Q' (did you mean 'q'?)",
                "{`kind`: `lcp`, `input`: {`M`: [[1]]}} => input: the field 'q' is missing",
                "{`kind`: `lcp`, `input`: {`M`: [[1]], `q`: [1], `q`: [2]}} => Duplicate field 'q'",
                "{`kind`: `lcp`, `input`: {`M`: [[1]], `q`: [`one`]}} => input.q[0]: expected a number, but found the text 'one'",
                "{`kind`: `lcp`, `input`: {`M`: [[1]], `q`: [null]}} => q[0] must be finite",
                "{`kind`: `lcp`, `input`: {`M`: {`rows`: 1, `cols`: 1, `i`: [1], `j`: [0], `v`: [1]}, `q`: [1]}} => entry (1, 0) is outside a 1 x 1 matrix",
                "{`kind`: `lcp`, `input`: {`M`: [[1]], `q`: [1]}, `expected`: {`x`: [0, 0]}} => expected: x must have 1 entries",
                "{`kind`: `standard-eigen`, `tags`: [`symmetric`], `input`: {`A`: [[1, 2], [3, 4]]}} => the tag symmetric",
                "{`kind`: `standard-eigen`, `tolerance`: 0.1, `input`: {`A`: [[1]]}} => has no tolerance",
                "{`kind`: `standard-eigen`, `input`: {`A`: {`rows`: 99999, `cols`: 99999, `i`: [], `j`: [], `v`: []}}} => beyond the limit",
                "{`format`: 2, `news`: 1} => reads format 1, not 2"
            })
    void anErrorNamesTheFileThePlaceAndTheCause(String json, String message) {
        assertThatThrownBy(() -> parse(json))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("c.json")
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(() -> parse("[".repeat(100_000)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("nesting depth");
    }

    @Test
    void whatMatlabWritesIsUnderstood() {
        Lcp problem = (Lcp) parse("{`kind`: `LCP`, `tags`: `p-matrix`, `input`: {`M`: 2, `q`: -1, `x0`: null}}")
                .problem();
        assertThat(problem.slack(new double[] {3})).containsExactly(5);
        assertThat(problem.tolerance()).isEqualTo(1e-10);
    }

    @Test
    void siconosFilesHoldTheMatrixByColumns() {
        Lcp problem = SiconosFile.parse("a.dat", "2\n0\n2\n2\n2\t2\n1 2\n3 4\n-5 -6\n\nsome remark");
        assertThat(problem.m().toRows()).isEqualTo(new double[][] {{1, 3}, {2, 4}});
        assertThatThrownBy(() -> SiconosFile.parse("a.dat", "2\n0\n2\n2\n2 2\n1 2\n3 4\n-5"))
                .hasMessage("a.dat, line 8: the file ends where an entry of q was expected");
    }

    @Test
    void theSchemasAcceptWhatIsWrittenAndRejectAMisspeltField() {
        JsonSchemaFactory factory = JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
        JsonSchema cases = factory.getSchema(Schemas.ofCases());
        for (Dataset<?> dataset : Datasets.all()) {
            dataset.curated().stream()
                    .limit(5)
                    .forEach(given -> assertThat(cases.validate(Json.parse("", CaseFiles.format(given))))
                            .as(given.id())
                            .isEmpty());
        }
        assertThat(cases.validate(Json.parse("", "{\"kind\": \"lcp\", \"input\": {\"M\": [[1]], \"Q\": [1]}}")))
                .isNotEmpty();
        JsonSchema answers = factory.getSchema(Schemas.ofAnswers(List.of(Lcp.KIND)));
        assertThat(answers.validate(Answers.write(Answer.noSolution(new Lcp.Farkas(new double[] {1})))))
                .isEmpty();
        assertThat(answers.validate(Json.parse("", "{\"status\": \"solved\", \"output\": {\"z\": [1]}}")))
                .isNotEmpty();
    }
}
