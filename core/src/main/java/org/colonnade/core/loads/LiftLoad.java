package org.colonnade.core.loads;

import org.colonnade.core.section.PerAxis;
import org.jspecify.annotations.Nullable;

/**
 * A lift's factored forces in one combination. Compression is positive.
 *
 * @param axial the greatest axial force along the lift
 * @param leastAxial the least, which governs where more compression would help
 * @param sustained the factored sustained part of the greatest; null where unknown
 * @param lateral the part of the bending that comes from wind, earthquake or notional load; null where unknown
 */
public record LiftLoad(
        String combination,
        double axial,
        double leastAxial,
        @Nullable Double sustained,
        PerAxis<Bending> bending,
        @Nullable PerAxis<Bending> lateral) {
    public LiftLoad(
            String combination, double axial, double leastAxial, @Nullable Double sustained, PerAxis<Bending> bending) {
        this(combination, axial, leastAxial, sustained, bending, null);
    }
    /** With the same axial force all along. */
    public LiftLoad(String combination, double axial, @Nullable Double sustained, PerAxis<Bending> bending) {
        this(combination, axial, axial, sustained, bending);
    }
}
