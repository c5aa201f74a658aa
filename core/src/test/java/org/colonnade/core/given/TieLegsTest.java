package org.colonnade.core.given;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.detailing.ModelledBar;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.junit.jupiter.api.Test;

class TieLegsTest {
    private static final ModelledBar HOOP = tie(-170, -170, 170, -170, 170, 170, -170, 170, -170, -170);

    private static ModelledBar tie(double... xy) {
        return new ModelledBar(
                10,
                IntStream.range(0, xy.length / 2)
                        .mapToObj(i -> new Vec3(xy[2 * i], xy[2 * i + 1], 100))
                        .toList());
    }

    private static int legs(Vec2 along, ModelledBar... ties) {
        return TieLegs.fewest(List.of(ties), List.of(100.0), along, 400, 35);
    }

    @Test
    void hooksAndDoublesAreNoLegs() {
        ModelledBar hooked = tie(-15, 70, -15, 170, 15, 170, 15, -170, -15, -170, -15, -70);
        assertThat(legs(Vec2.Y, HOOP, hooked)).isEqualTo(3);
        assertThat(legs(Vec2.X, HOOP, hooked)).isEqualTo(2);
        assertThat(legs(Vec2.X, HOOP, HOOP)).isEqualTo(2);
    }
}
