package org.colonnade.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BothTest {
    private static String refusing(String reason) {
        throw new BadInputException(reason);
    }

    @Test
    void eachAnswerKeepsItsPlace() {
        assertThat(Both.of(() -> "first", () -> 2)).isEqualTo(new Both<>("first", 2));
    }

    @Test
    void aFaultComesAsItWasThrownAndTheFirstOneWins() {
        assertThatThrownBy(() -> Both.of(() -> refusing("table"), () -> refusing("model")))
                .isExactlyInstanceOf(BadInputException.class)
                .hasMessage("table");
        assertThatThrownBy(() -> Both.of(() -> "sound", () -> refusing("model")))
                .hasMessage("model");
    }
}
