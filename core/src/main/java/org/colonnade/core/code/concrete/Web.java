package org.colonnade.core.code.concrete;

import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.Shape;

/**
 * The part of a section that resists the shear that goes with bending about one axis.
 *
 * @param tensionSteel the bars in the outer third of the depth, on the side that has fewer
 */
public record Web(Axis axis, boolean round, double bw, double d, double ac, double tensionSteel) {
    /** A circle's web is its diameter wide and 0.8 of it deep, as in ACI 318-19 22.5.2. */
    public static Web of(ColumnCase column, Layout layout, Axis axis) {
        Shape shape = column.shape();
        double steel = Math.min(
                outerThird(shape, layout, axis.depthwise()),
                outerThird(shape, layout, axis.depthwise().times(-1)));
        if (shape instanceof Circle circle) {
            return new Web(axis, true, circle.d(), 0.8 * circle.d(), shape.area(), steel);
        }
        double bw = shape instanceof Rectangle
                ? shape.depth(axis.other())
                : Polygons.webWidth(shape.toPolygon(), axis.depthwise());
        double d = Math.min(
                depthTo(shape, layout, axis.depthwise()),
                depthTo(shape, layout, axis.depthwise().times(-1)));
        return new Web(axis, false, bw, d, shape.area(), steel);
    }

    /** A circle has no weak direction, so it takes the resultant. */
    public double shear(LiftLoad load) {
        return round
                ? Math.hypot(load.bending().x().shear(), load.bending().y().shear())
                : load.bending().about(axis).shear();
    }

    private static double outerThird(Shape shape, Layout layout, Vec2 side) {
        double from = shape.reach(side) - (shape.reach(side) + shape.reach(side.times(-1))) / 3;
        double area = 0;
        for (Bar bar : layout.bars()) {
            area += bar.position().dot(side) > from ? bar.area() : 0;
        }
        return area;
    }

    /** From the far face to the outermost bar on one side. */
    private static double depthTo(Shape shape, Layout layout, Vec2 side) {
        double outermost = Double.NEGATIVE_INFINITY;
        for (Bar bar : layout.bars()) {
            outermost = Math.max(outermost, bar.position().dot(side));
        }
        return shape.reach(side.times(-1)) + outermost;
    }
}
