package org.mimcanvas.model.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mimcanvas.model.expression.Expression.Operation;
import org.mimcanvas.model.expression.Expression.Symbol;

class ExpressionTest {
    private static final Symbol X = Expression.symbol("x");

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            1 + 2 * x; 7
            -x^2; -9
            2^x^2; 512
            2^-1 * 4; 2
            12 / x / 2; 2
            10 - x - 2 + 1; 6
            if(x >= 3 && !(x == 4), 1e1, .5); 10
            x < 1 || x ~= 3; 0
            min(x, 2, 5) + max(x, 1) + avg(1, 2, 6) + sum(1, x); 12
            rint(2.5) + log2(8) + log10(100) + ln(_e) + cos(_pi); 8
            'Cyclin D' * "it's" * f() ** 2; 81
            """)
    void computes(String text, double expected) {
        Expression expression = Expression.parse(text);
        assertThat(expression.evaluate(variable -> 3)).isCloseTo(expected, within(1e-12));
        assertThat(expression.compile(variable -> 0).at(new double[] {3})).isCloseTo(expected, within(1e-12));
        assertThat(Expression.parse(expression.toString())).isEqualTo(expression);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            kon *; At character 6, a number or a name is missing.
            2 kon; At character 3, an operator such as * is missing before "kon".
            2 * (a + b; At character 5, this bracket is never closed.
            log(a); At character 1, log could mean two things. Write ln or log10.
            1 + if(a, b); At character 5, if takes 3 values, and has 2.
            a + 'b; At character 5, this quote is never closed.
            """)
    void namesThePlaceOfAMistake(String text, String message) {
        assertThatThrownBy(() -> Expression.parse(text)).hasMessage(message);
    }

    @Test
    void refusesDepthButNotLength() {
        assertThat(Expression.parse("x" + " + x".repeat(5000)).evaluate(x -> 1)).isEqualTo(5001);
        for (String deep : List.of("(".repeat(9000), "-".repeat(9000), "x" + " - x".repeat(9000))) {
            assertThatThrownBy(() -> Expression.parse(deep)).hasMessageContaining("200 levels");
        }
    }

    @Test
    void renamesEverythingButTheTime() {
        assertThat(Expression.parse("k*(1+2)*time").rename(name -> name + " 2")).hasToString("'k 2' * (1 + 2) * time");
    }

    @Test
    void randomExpressionsReadBackAndHaveTheirDerivatives() {
        Random random = new Random(1);
        int compared = 0;
        for (int i = 0; i < 3000; i++) {
            Expression expression = random(random, 3);
            Expression read = Expression.parse(expression.toString());
            assertThat(Expression.parse(read.toString())).isEqualTo(read);
            double x = random.nextDouble(0.1, 2);
            double value = expression.evaluate(variable -> x);
            double left = (value - expression.evaluate(variable -> x - 1e-6)) / 1e-6;
            double right = (expression.evaluate(variable -> x + 1e-6) - value) / 1e-6;
            double slope = expression.derivative(X).evaluate(variable -> x);
            if (Math.abs(value) < 1e3 && Math.abs(left - right) < 1e-4 && Double.isFinite(slope)) {
                assertThat(read.compile(variable -> 0).at(new double[] {x})).isCloseTo(value, within(1e-9));
                assertThat(slope).as("%s at %s", expression, x).isCloseTo(left, within(1e-3));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(1500);
    }

    private static Expression random(Random random, int depth) {
        if (depth == 0 || random.nextInt(6) == 0) {
            return random.nextBoolean() ? X : Expression.of(random.nextDouble(-1, 2));
        }
        Operator operator = Operator.values()[random.nextInt(random.nextBoolean() ? 20 : Operator.values().length)];
        List<Expression> operands = new ArrayList<>();
        for (int i = operator.arity() == Operator.ANY ? 1 + random.nextInt(3) : operator.arity(); i > 0; i--) {
            operands.add(random(random, depth - 1));
        }
        return new Operation(operator, operands);
    }
}
