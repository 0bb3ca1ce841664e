package org.pencilmark.api.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pencilmark.api.InvalidProblemException;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-t^2|-9",
                "2^3^2|512",
                "2^-x|0.25",
                "3/2|1.5",
                "8/x/x|2",
                "t-x-1|0",
                "- -+t|3",
                "1.e1 + .5E+1|15",
                "min(max(t, 0), x)|2",
                "cos(pi) * abs(-x)|-2",
                "sqrt(exp(log(1))) + sin(0)|1"
            })
    void followsTheGrammar(String text, double value) {
        assertThat(Expression.parse(text).at(2, 3)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2t|an operator at character 2",
                "tan(t)|found 'tan'",
                "min(t)|expected ','",
                "(t|')' at the end",
                "''|at the end",
                "t**2|character 3",
                "1e|found 'e'",
                ".|found '.'",
                "NaN|found 'NaN'",
                "sin t|expected '('"
            })
    void saysWhereTextLeavesTheGrammar(String text, String message) {
        assertThatThrownBy(() -> Expression.parse(text))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(message);
    }

    @Test
    void lengthCostsNoStackAndBothLimitsHold() {
        assertThat(Expression.parse("t" + "+t".repeat(9999)).at(0, 1)).isEqualTo(10_000);
        assertThatThrownBy(() -> Expression.parse("t" + "+t".repeat(10_000)))
                .hasMessageContaining("at most 20000 characters");
        for (String opening : List.of("(", "-", "2^", "sin(")) {
            assertThatThrownBy(() -> Expression.parse(opening.repeat(1000) + "t"))
                    .hasMessageContaining("at most 100 deep");
        }
    }
}
