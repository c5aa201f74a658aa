package org.colonnade.report;

import org.colonnade.core.Figures;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.PolygonShape;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;

/** A section's name with its sizes in the reader's units, such as "16×20 in". */
public final class Sizes {
    private Sizes() {}

    public static String of(Shape shape, UnitSystem units) {
        if (units == UnitSystem.SI) {
            return shape.label();
        }
        String h = units.show(Unit.MM, shape.depth(Axis.X));
        String kind = shape instanceof PolygonShape polygon ? polygon.kind() + " " : "";
        return shape instanceof Circle
                ? "Ø" + h
                : kind + Figures.of(units.from(Unit.MM, shape.depth(Axis.Y))) + "×" + h;
    }
}
