package org.colonnade.core.settings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.members.ElementId;
import org.colonnade.core.working.UnitSystem;
import org.jspecify.annotations.Nullable;

/**
 * The settings that hold for every design code.
 *
 * @param concrete the grade where the model names none; null for the code's usual one
 * @param steel likewise
 * @param estimateMissingForces whether a lift that the supplied forces leave out gets tributary loads
 * @param units those in which reasons and reports are written
 */
public record Settings(
        @Nullable Concrete concrete,
        @Nullable Steel steel,
        SwaySettings sway,
        BarSettings bars,
        FrameSettings frame,
        FloorLoads loads,
        boolean estimateMissingForces,
        List<ColumnSettings> columns,
        UnitSystem units,
        TimberSettings timber,
        DetailSettings detail) {
    public static final Settings DEFAULTS = new Settings(
            null,
            null,
            SwaySettings.AUTO,
            BarSettings.DEFAULTS,
            FrameSettings.DEFAULTS,
            FloorLoads.DEFAULTS,
            false,
            List.of(),
            UnitSystem.SI,
            TimberSettings.DEFAULTS,
            DetailSettings.DEFAULTS);

    public Settings in(UnitSystem shown) {
        return new Settings(
                concrete, steel, sway, bars, frame, loads, estimateMissingForces, columns, shown, timber, detail);
    }

    /** One value from the last entry for this column that gives it. */
    public <T> Optional<T> forColumn(ElementId id, Function<ColumnSettings, Optional<T>> value) {
        return columns.stream()
                .filter(entry -> id.answersTo(entry.column()))
                .flatMap(entry -> value.apply(entry).stream())
                .reduce((first, last) -> last);
    }
}
