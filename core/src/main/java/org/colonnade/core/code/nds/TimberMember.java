package org.colonnade.core.code.nds;

import java.util.List;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.loads.LoadDuration;
import org.colonnade.core.material.Timber;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.Shape;
import org.colonnade.core.settings.TimberUse;
import org.colonnade.core.working.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * One timber member, ready for the NDS.
 *
 * @param effectiveLength Ke times the length between supports, about each axis
 * @param unbracedLength the length over which the compression edge can move sideways
 * @param bendingLength le of Table 3.3.3 where it is stated; null for the rule that holds for any loading
 * @param units those in which its sheet is written
 */
public record TimberMember(
        Shape shape,
        Timber grade,
        TimberUse use,
        PerAxis<Double> effectiveLength,
        double unbracedLength,
        @Nullable Double bendingLength,
        List<Load> loads,
        UnitSystem units) {
    /** Service forces, with the duration of their shortest load. */
    public record Load(LiftLoad forces, LoadDuration duration) {}
}
