package org.mimcanvas.model.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,5|0.5",
                "0,125|0.125",
                "1.250|1.25",
                "1,5e3|1500",
                "1,000,000|1e6",
                "1.234,5|1234.5",
                "1 000|1000",
                "\u22122|-2"
            })
    void whatHasOneReadingIsRead(String text, double value) {
        assertThat(Decimals.parse(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,500", "NaN", "5d", "0x10", "", "1,2,3"})
    void anythingElseIsRefused(String text) {
        assertThatThrownBy(() -> Decimals.parse(text)).isInstanceOf(NumberFormatException.class);
    }
}
