package org.colonnade.core.loads;

import org.colonnade.core.geometry.Direction;
import org.colonnade.core.members.Storey;
import org.jspecify.annotations.Nullable;

/**
 * A storey's first-order response to one lateral combination, in one direction.
 *
 * @param axial the storey's whole axial force, walls included; null to sum the columns'
 * @param sustainedShear the part of the shear that is permanent, as earth pressure is
 */
public record StoreyDrift(
        Storey storey,
        String combination,
        Direction direction,
        double drift,
        double shear,
        @Nullable Double axial,
        double sustainedShear) {
    /** A combination of unknown make-up is lateral when its shear is at least this share of the storey's axial force. */
    public static final double LEAST_LATERAL_SHARE = 0.005;

    /** A direction counts when it has at least this share of the other one's shear; below that, drift over shear is noise. */
    public static final double LEAST_DIRECTION_SHARE = 0.5;
}
