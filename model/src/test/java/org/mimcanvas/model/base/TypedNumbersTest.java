package org.mimcanvas.model.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,5|0.5", ",5|0.5", "0,001|0.001", "1.250|1.25", "1,5e-3|0.0015", "' 2 '|2", "1E3|1000"})
    void readsEitherDecimalMark(String text, double value) {
        assertThat(TypedNumbers.nonNegative(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1,000", "1,2,3", "-1", "NaN", "Infinity", "1e999", "1e-999", "5d", "0x10"})
    void refusesWhatIsAmbiguousOrNoRate(String text) {
        assertThatThrownBy(() -> TypedNumbers.nonNegative(text)).isInstanceOf(InputException.class);
    }

    @Test
    void aCountIsWholeAndInRange() {
        assertThat(TypedNumbers.whole("1e12", 0, Limits.AMOUNT)).isEqualTo(Limits.AMOUNT);
        assertThatThrownBy(() -> TypedNumbers.whole("1.000", 0, 5000)).hasMessageContaining("Type 1000");
        assertThatThrownBy(() -> TypedNumbers.whole("0,5", 0, 5)).hasMessageContaining("whole");
        assertThatThrownBy(() -> TypedNumbers.whole("6", 0, 5)).hasMessageContaining("0 to 5");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 100, 0.1, 1.125, 1e-7, 2.5e20, 1.0 / 3, Double.MAX_VALUE})
    void whatIsPrintedReadsBack(double value) {
        assertThat(TypedNumbers.nonNegative(TypedNumbers.print(value))).isEqualTo(value);
    }
}
