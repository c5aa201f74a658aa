package org.colonnade.core.loads;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.section.PerAxis;
import org.junit.jupiter.api.Test;

class PackedLoadsTest {
    private static final PerAxis<Bending> BENT =
            new PerAxis<>(new Bending(1, -2, 3, 4, false, true), new Bending(5, 6, 7, 8, true, false));
    private static final LiftLoad PLAIN = new LiftLoad("G", 10, 9, null, BENT);
    private static final LiftLoad LATERAL =
            new LiftLoad("G+E", -20, -21, 0.0, BENT, new PerAxis<>(Bending.between(11, 12, 13), Bending.NONE));

    @Test
    void everyValueComesBackAndSoDoesEveryGap() {
        assertThat(PackedLoads.of(List.of(PLAIN, LATERAL, PLAIN))).containsExactly(PLAIN, LATERAL, PLAIN);
        assertThat(PackedLoads.of(List.of(PLAIN))).containsExactly(PLAIN);
    }

    @Test
    void aBuilderGrowsPastWhatItExpectedAndLeavesEarlierListsAlone() {
        PackedLoads.Builder builder = new PackedLoads.Builder(0);
        List<LiftLoad> loads = IntStream.range(0, 40)
                .mapToObj(i -> new LiftLoad("C" + i, i, 0.5 * i, BENT))
                .toList();
        loads.subList(0, 2).forEach(builder::add);
        PackedLoads early = builder.build();
        loads.subList(2, 40).forEach(builder::add);

        assertThat(builder.build()).containsExactlyElementsOf(loads);
        assertThat(early).containsExactlyElementsOf(loads.subList(0, 2));
    }
}
