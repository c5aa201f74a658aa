package org.colonnade.core.code;

import org.colonnade.core.section.PerAxis;
import org.jspecify.annotations.Nullable;

/**
 * The resistances that meet a lift's ends in one plane, for the rules of capacity design.
 *
 * @param beamsBelow ΣMr of the beams at the lower joint, in the worse sense of sway; null where they are not all known
 * @param beamsAbove likewise at the upper joint
 * @param columnAbove null where the lift above has no bars yet, or there is none
 */
public record JointMoments(
        @Nullable Double beamsBelow,
        @Nullable Double beamsAbove,
        @Nullable ColumnAbove columnAbove) {
    public static final JointMoments UNKNOWN = new JointMoments(null, null, null);
    public static final PerAxis<JointMoments> BOTH_UNKNOWN = new PerAxis<>(UNKNOWN, UNKNOWN);

    /**
     * The lift that stands on this one.
     *
     * @param resistance its least Mr over the earthquake combinations
     * @param axialRatio its greatest Nd/(Ac·fck) in them
     */
    public record ColumnAbove(double resistance, double axialRatio) {}
}
