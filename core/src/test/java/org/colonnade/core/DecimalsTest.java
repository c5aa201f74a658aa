package org.colonnade.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BigDecimal is the judge. */
class DecimalsTest {
    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /** Numbers of every size with few digits, so that many lie on a half or on a whole step. */
    private static DoubleStream numbers() {
        Random random = new Random(1);
        return DoubleStream.concat(
                DoubleStream.of(0, -0.0, 1, -1, 0.5, 999.95, 9999.5, 99_999.95, 1e-5, 1e12, 1e15, 1e-15, 0.1 + 0.2),
                DoubleStream.generate(() ->
                                Double.parseDouble((random.nextLong() % (long) Math.pow(10, 1 + random.nextInt(17)))
                                        + "e" + (random.nextInt(24) - 20)))
                        .limit(30_000));
    }

    @Test
    void fixedDecimalsRoundAHalfToTheEvenDigit() {
        numbers()
                .forEach(value -> assertThat(Decimals.fixed(value, 5))
                        .isEqualTo(plain(BigDecimal.valueOf(value).setScale(5, RoundingMode.HALF_EVEN))));
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 6, 10})
    void significantDigitsRoundAHalfUp(int digits) {
        numbers()
                .forEach(value -> assertThat(Decimals.significant(value, digits))
                        .isEqualTo(plain(BigDecimal.valueOf(value).round(new MathContext(digits)))));
    }

    @Test
    void roundingUpLeavesAWholeStepAsItIs() {
        numbers()
                .forEach(value -> assertThat(Figures.roundedUp(value, 2))
                        .isEqualTo(BigDecimal.valueOf(value)
                                .setScale(2, RoundingMode.CEILING)
                                .doubleValue()));
        assertThat(Figures.roundedUp(1.0000001, 2)).isEqualTo(1.01);
    }
}
