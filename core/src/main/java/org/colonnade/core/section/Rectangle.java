package org.colonnade.core.section;

import java.util.List;
import org.colonnade.core.Figures;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;

/** A rectangle with b along x and h along y. */
public record Rectangle(double b, double h) implements Shape {
    @Override
    public double area() {
        return b * h;
    }

    @Override
    public Inertia inertia() {
        return new Inertia(h * b * b * b / 12, b * h * h * h / 12, 0);
    }

    @Override
    public double reach(Vec2 direction) {
        return (Math.abs(direction.x()) * b + Math.abs(direction.y()) * h) / 2;
    }

    @Override
    public double depth(Axis axis) {
        return axis == Axis.X ? h : b;
    }

    @Override
    public boolean isDoublySymmetric() {
        return true;
    }

    /** The corners, anticlockwise. */
    public List<Vec2> corners() {
        return List.of(
                new Vec2(-b / 2, -h / 2), new Vec2(b / 2, -h / 2), new Vec2(b / 2, h / 2), new Vec2(-b / 2, h / 2));
    }

    @Override
    public Polygon toPolygon() {
        return Polygons.of(corners());
    }

    @Override
    public String label() {
        return Figures.of(b) + "×" + Figures.of(h);
    }
}
