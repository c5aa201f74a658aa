package org.colonnade.core.cage;

import org.colonnade.core.detailing.Ties;
import org.colonnade.core.frame.LiftHeights;

/**
 * How a lift's bars are spliced to those below.
 *
 * @param tieSpacing the widest along the lap
 * @param atMidHeight whether it must lie in the middle of the clear height, and not on the floor
 */
public record Lap(double length, double tieSpacing, boolean atMidHeight) {
    private static final double STEP = 10;
    private static final double CLOSEST = 50;

    /** The spacing that these ties take along the lap. */
    public double spacingOf(Ties ties) {
        return ties.spiral() || ties.endSpacing() <= tieSpacing
                ? ties.endSpacing()
                : Math.min(ties.endSpacing(), Math.max(CLOSEST, Math.floor(tieSpacing / STEP) * STEP));
    }

    /** The height at which it starts in a lift. */
    public double from(LiftHeights lift) {
        return atMidHeight
                ? Math.max(lift.clearFrom(), (lift.clearFrom() + lift.clearTo() - length) / 2)
                : lift.clearFrom();
    }
}
