package org.colonnade.core.detailing;

import java.util.List;
import org.colonnade.core.geometry.Vec2;
import org.jspecify.annotations.Nullable;

/**
 * Bars that the user chose, which are checked and never changed.
 *
 * @param diameters one for each bar
 * @param places the bars' centres, in the same order; empty where only their number is known
 * @param arrangement null where the bars on each face are not stated
 * @param ties null where only the main bars are given
 */
public record GivenBars(
        BarSource source,
        List<Double> diameters,
        List<Vec2> places,
        @Nullable Arrangement arrangement,
        @Nullable GivenTies ties) {
    double thickest() {
        return diameters.stream().mapToDouble(Double::doubleValue).max().orElse(0);
    }
}
