package org.colonnade.core.working;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WorkingTest {
    @Test
    void aLongWorkingKeepsEveryStepWithItsTopicAndItsInputs() {
        Working working = Working.recording();
        List<Step> expected = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            Formula formula = new Formula("s" + i, "a phrase", Unit.MM, "");
            double[] inputs = IntStream.range(i, i + i % 7).asDoubleStream().toArray();
            working.topic("topic " + i / 10);
            working.note(formula, -i, inputs);
            expected.add(new Step(
                    "topic " + i / 10, formula, Arrays.stream(inputs).boxed().toList(), -i));
        }
        assertThat(working.steps()).containsExactlyElementsOf(expected);
    }
}
