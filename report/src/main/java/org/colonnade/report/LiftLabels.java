package org.colonnade.report;

import java.util.Optional;
import org.colonnade.core.cage.Cage;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.nds.TimberCheck;
import org.colonnade.core.design.LiftResult;
import org.colonnade.core.design.Status;
import org.colonnade.core.working.UnitSystem;

/** What the report and the schedule say of a lift in a few words. Only a lift that passes has bars to show. */
public final class LiftLabels {
    private LiftLabels() {}

    /** The steel that may be built. */
    public static Optional<ColumnDesign.Reinforcement> issued(LiftResult lift) {
        return lift.design().map(ColumnDesign::reinforcement).filter(steel -> lift.status() == Status.PASS);
    }

    /** Empty for a stub too, whose bars are those of the lift that it joins. */
    public static Optional<Cage> cage(LiftResult lift) {
        return Optional.ofNullable(lift.designed())
                .map(LiftResult.Designed::cage)
                .filter(cage -> lift.status() == Status.PASS);
    }

    public static String bars(LiftResult lift) {
        return issued(lift).map(steel -> steel.layout().label()).orElse("");
    }

    public static String ties(LiftResult lift) {
        return issued(lift).map(steel -> steel.ties().label()).orElse("");
    }

    public static String type(LiftResult lift) {
        LiftResult.Designed designed = lift.designed();
        return designed == null || lift.status() != Status.PASS ? "" : designed.type();
    }

    /** Such as "C30 / S420", or the timber's grade. */
    public static String grade(LiftResult lift, UnitSystem units) {
        LiftResult.Designed designed = lift.designed();
        return designed == null
                ? lift.timberCheck().map(TimberCheck::grade).orElse("")
                : designed.concrete().name(units) + " / " + designed.steel().name(units);
    }

    public static String combination(LiftResult lift) {
        return lift.design()
                .flatMap(ColumnDesign::governingCombination)
                .map(ColumnDesign.CombinationDesign::name)
                .or(() -> lift.timberCheck().flatMap(TimberCheck::governing).map(TimberCheck.Combination::name))
                .orElse("");
    }

    public static Optional<Double> length(LiftResult lift) {
        return Optional.ofNullable(lift.placed())
                .map(placed -> placed.top().minus(placed.bottom()).length());
    }
}
