package org.colonnade.core.code;

import java.util.Set;
import org.colonnade.core.frame.Span;
import org.colonnade.core.geometry.Direction;
import org.jspecify.annotations.Nullable;

/**
 * A lift's plane of bending about one axis.
 *
 * @param swaysAlong the building directions in which the storey sways and this plane takes part
 * @param shareOfX cos² of the plane's angle to the building's X
 * @param storeyCriticalLoad the storey's summed buckling load, where the user states it
 * @param lengthFactor the effective length over the clear length, where the user states it
 */
public record Plane(
        Span span,
        Set<Direction> swaysAlong,
        double shareOfX,
        @Nullable Double storeyCriticalLoad,
        @Nullable Double lengthFactor) {
    /** A plane within about 10° of square to a direction takes no part in its sway. This is the cos² of 80°. */
    public static final double LEAST_SHARE = 0.03;

    public Plane(Span span, Set<Direction> swaysAlong, double shareOfX, @Nullable Double storeyCriticalLoad) {
        this(span, swaysAlong, shareOfX, storeyCriticalLoad, null);
    }

    public boolean sway() {
        return span.isCantilever() || !swaysAlong.isEmpty();
    }

    public double share(Direction direction) {
        return direction == Direction.X ? shareOfX : 1 - shareOfX;
    }
}
