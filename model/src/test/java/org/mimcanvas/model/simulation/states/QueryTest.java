package org.mimcanvas.model.simulation.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.rules.Tally;

class QueryTest {
    /** Each node's amount is its place here. */
    private static final List<String> NODES =
            List.of("zero", "A", "notch", "(A:B):C", "[A=B]", "Cyclin E", "Ca2+", "14-3-3", "\"a<b\"", "order");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "A >= 1",
                "A=1",
                "0 < A",
                "notch == 2 AND order != 2",
                "not zero > 0",
                "not(zero>0)and(A>0)",
                "A = 1 or zero = 1 and zero = 2",
                "(A:B):C = 3",
                "((A:B):C = 3 && ([A=B] ≥ 4))",
                "3 = (A:B):C",
                "Cyclin E + Ca2+ + 1 = 12",
                "14-3-3 > Ca2+",
                "\"a<b\" = 8",
                "!(A < 1e0) || zero = 1"
            })
    void holds(String query) {
        assertThat(parse(query).holds(tally -> tally)).isTrue();
        assertThat(parse("not (" + query + ")").holds(tally -> tally)).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';column 1: A node or a number is missing",
                "A;column 2: A comparison is missing. Write, say, A >= 1.",
                "A >;column 4: A node or a number",
                "A > 0 and X > 1;column 11: No X",
                "(A > 0;column 1: This bracket is never closed",
                "A > 0);column 6: This bracket closes nothing",
                "0 < A < 2;column 7: Join",
                "A > 0.5;column 5: It must be a whole number",
                "\"A > 0;column 1: This quote"
            })
    void namesThePlaceOfAFault(String query, String message) {
        assertThatThrownBy(() -> parse(query))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingButTakesLongChains() {
        assertThatThrownBy(() -> parse("not ".repeat(5000) + "A > 0")).isInstanceOf(LimitException.class);
        assertThat(parse("A > 0 and ".repeat(5000) + "A > 0").holds(tally -> tally))
                .isTrue();
    }

    private static Query parse(String text) {
        return Query.parse(text, name -> {
            if (!NODES.contains(name)) {
                throw new InputException("No " + name);
            }
            return new Tally(NODES.indexOf(name), name, name);
        });
    }
}
