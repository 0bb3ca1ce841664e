package org.pencilmark.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TagsTest {
    @ParameterizedTest
    @CsvSource({
        "a, true",
        "!a, false",
        "c | a & b, true",
        "(a | c) & !b, false",
        "a | b & c, true",
        "all, true",
        "none, false"
    })
    void matchesWithTheUsualPrecedence(String expression, boolean matches) {
        assertThat(Tags.parse(expression).matches(Set.of("a", "b"))).isEqualTo(matches);
    }

    @ParameterizedTest
    @CsvSource({"a &, a tag at the end", "a b, & or | before 'b'", "(a, ) at the end", "a && b, a tag before '&'"})
    void saysWhatItExpected(String expression, String expected) {
        assertThatThrownBy(() -> Tags.parse(expression)).hasMessageEndingWith("expected " + expected);
    }
}
