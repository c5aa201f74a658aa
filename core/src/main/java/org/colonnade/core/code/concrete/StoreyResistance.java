package org.colonnade.core.code.concrete;

import java.util.List;
import java.util.Optional;
import org.colonnade.core.code.Plane;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.geometry.Direction;
import org.colonnade.core.section.Axis;

/** A storey's summed buckling loads along the building's X and Y, before creep. */
public record StoreyResistance(double alongX, double alongY) {
    /** A cantilever is not tied in, and adds nothing. */
    static StoreyResistance of(List<ColumnRules> columns, List<Optional<Layout>> layouts) {
        double alongX = 0;
        double alongY = 0;
        for (int i = 0; i < columns.size(); i++) {
            BarTotals bars = layouts.get(i).map(BarTotals::of).orElse(BarTotals.NONE);
            alongX += part(columns.get(i), Direction.X, bars);
            alongY += part(columns.get(i), Direction.Y, bars);
        }
        return new StoreyResistance(alongX, alongY);
    }

    /** The sum for a plane: of the weaker direction in which it sways. */
    public double criticalLoad(Plane plane, double creepRatio) {
        Double stated = plane.storeyCriticalLoad();
        if (stated != null) {
            return stated;
        }
        double x = plane.swaysAlong().contains(Direction.X) ? alongX : Double.POSITIVE_INFINITY;
        double y = plane.swaysAlong().contains(Direction.Y) ? alongY : Double.POSITIVE_INFINITY;
        return Math.min(x, y) / (1 + creepRatio);
    }

    private static double part(ColumnRules rules, Direction direction, BarTotals bars) {
        double sum = 0;
        for (Axis axis : Axis.values()) {
            Plane plane = rules.column().planes().about(axis);
            if (rules.column().stiffensStorey()
                    && plane.swaysAlong().contains(direction)
                    && !plane.span().isCantilever()) {
                sum += plane.share(direction) * rules.swayCriticalLoad(axis, bars);
            }
        }
        return sum;
    }
}
