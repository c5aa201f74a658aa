package org.colonnade.core.detailing;

import org.colonnade.core.Figures;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;

/**
 * The transverse steel: a hoop or a spiral, and cross-ties for any legs beyond its two.
 *
 * @param legs for each axis, the legs that resist the shear of bending about it; those for x run along y
 * @param endSpacing the spacing within {@code endLength} of a floor
 */
public record Ties(
        double diameter, double spacing, PerAxis<Integer> legs, double endSpacing, double endLength, boolean spiral) {

    /** Such as "Ø8/160", "Ø8/300 (180 over 400 at each end)" or "#3/12 in". */
    public String label() {
        return BarSizes.name(diameter) + "/" + length(spacing) + (spiral ? " spiral" : "")
                + (endSpacing < spacing
                        ? " (" + length(endSpacing) + " over " + length(endLength) + " at each end)"
                        : "");
    }

    /** With what a lap adds: its own spacing, and its place where that is not the floor. */
    public String label(double alongLap, boolean atMidHeight) {
        boolean covered = spiral || alongLap >= spacing;
        return label()
                + (covered ? "" : ", " + length(alongLap) + " along the lap")
                + (atMidHeight ? ", lap at mid-height" : "");
    }

    private String length(double length) {
        return BarSizes.isUs(diameter) ? UnitSystem.US.show(Unit.MM, length) : Figures.of(length);
    }
}
