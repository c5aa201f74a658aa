package org.colonnade.core.code.ts500;

import java.util.List;
import java.util.Set;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.code.Plane;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.frame.End;
import org.colonnade.core.frame.Span;
import org.colonnade.core.geometry.Direction;
import org.colonnade.core.loads.Bending;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.UnitSystem;

/** Builds single columns for tests, in kN, kNm and mm. */
final class Columns {
    private Columns() {}

    static Plane plane(Shape shape, Axis axis, boolean sway, End bottom, End top, double clearLength) {
        Direction direction = axis == Axis.X ? Direction.Y : Direction.X;
        return new Plane(
                new Span(
                        bottom,
                        top,
                        0,
                        clearLength,
                        clearLength,
                        shape.inertia().forBuckling(axis)),
                sway ? Set.of(direction) : Set.of(),
                axis == Axis.X ? 0 : 1,
                null);
    }

    /** C30 and S420, with α = 1 at both ends about both axes. */
    static ColumnCase column(Shape shape, boolean sway, double clearLength, ColumnLoad... loads) {
        return new ColumnCase(
                shape,
                Concrete.of(30),
                Steel.of(420),
                25,
                PerAxis.of(axis -> plane(shape, axis, sway, new End.Stated(1), new End.Stated(1), clearLength)),
                List.of(loads),
                false,
                true,
                null,
                UnitSystem.SI);
    }

    /** With equal end moments, half of N sustained, and the column alone in its storey. */
    static ColumnLoad load(double n, double mx, double my) {
        return load(n, n, Bending.between(mx * 1e6, mx * 1e6, 0), Bending.between(my * 1e6, my * 1e6, 0));
    }

    static ColumnLoad load(double n, double storeyN, Bending aboutX, Bending aboutY) {
        LiftLoad forces = new LiftLoad("N" + n, n * 1e3, n * 500, new PerAxis<>(aboutX, aboutY));
        return new ColumnLoad(
                forces,
                storeyN * 1e3,
                PerAxis.of(axis -> new ColumnLoad.InPlane(forces.bending().about(axis), n * 1e3, 0)));
    }

    static ColumnDesign design(ColumnCase column) {
        return new Ts500().design(List.of(column), BarSettings.DEFAULTS).get(0);
    }

    static ColumnLoad named(String combination, ColumnLoad load) {
        LiftLoad forces = load.forces();
        return new ColumnLoad(
                new LiftLoad(combination, forces.axial(), forces.sustained(), forces.bending()),
                load.storeyAxial(),
                load.planes());
    }
}
