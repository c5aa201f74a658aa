package org.colonnade.core.design;

import java.util.List;
import org.colonnade.core.Assumption;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.Specification;
import org.colonnade.core.detailing.BarSource;
import org.colonnade.core.detailing.GivenBars;
import org.colonnade.core.frame.Lift;

/**
 * A lift that a concrete code designs, with its grades and its case.
 *
 * @param unloaded its case without the loads, which are too many to keep for a whole building
 */
record ConcreteLift(
        Lift lift, Specification specification, ColumnCase unloaded, GroupLoads loads, List<Assumption> ofStorey) {
    /** Its whole case, made afresh. */
    ColumnCase loaded() {
        return unloaded.withLoads(loads.of(lift, unloaded.planes()));
    }

    boolean hasLoads() {
        return loads.exist(lift);
    }

    BarSource source() {
        GivenBars given = unloaded.brief().given();
        return given == null ? BarSource.DESIGNED : given.source();
    }
}
