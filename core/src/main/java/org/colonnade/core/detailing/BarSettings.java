package org.colonnade.core.detailing;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the site stocks and how it is placed.
 *
 * @param cover the clear cover to the ties where the model gives none; null for the usual one
 * @param barDiameters ascending
 * @param tieDiameters ascending
 */
public record BarSettings(
        @Nullable Double cover, List<Double> barDiameters, List<Double> tieDiameters, double aggregateSize) {
    public static final double USUAL_COVER = 25;
    public static final BarSettings DEFAULTS = new BarSettings(
            null, List.of(14.0, 16.0, 18.0, 20.0, 22.0, 24.0, 26.0, 28.0, 30.0, 32.0), List.of(8.0, 10.0, 12.0), 22);
}
