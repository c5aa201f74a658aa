package org.colonnade.core.section;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.colonnade.core.Figures;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Any outline, anticlockwise and centred on its centroid, with clockwise holes. Make one with {@link #centred}. */
public record PolygonShape(List<Vec2> outline, List<List<Vec2>> holes) implements Shape {
    /** Moves a valid polygon's centroid to the origin, and puts its rings in order. */
    public static PolygonShape centred(Polygon polygon) {
        Vec2 centroid = Polygons.centroid(polygon);
        // JTS's normal form has a clockwise outline.
        Polygon moved = (Polygon) AffineTransformation.translationInstance(-centroid.x(), -centroid.y())
                .transform(polygon)
                .norm()
                .reverse();
        return new PolygonShape(Polygons.corners(moved.getExteriorRing()), Polygons.holes(moved));
    }

    /** The outline and then the holes. */
    public List<List<Vec2>> rings() {
        return Stream.concat(Stream.of(outline), holes.stream()).toList();
    }

    @Override
    public double area() {
        return overEdges((a, b) -> 0.5);
    }

    @Override
    public Inertia inertia() {
        return new Inertia(
                overEdges((a, b) -> (a.x() * a.x() + a.x() * b.x() + b.x() * b.x()) / 12),
                overEdges((a, b) -> (a.y() * a.y() + a.y() * b.y() + b.y() * b.y()) / 12),
                overEdges((a, b) -> (2 * a.x() * a.y() + a.x() * b.y() + b.x() * a.y() + 2 * b.x() * b.y()) / 24));
    }

    @Override
    public double reach(Vec2 direction) {
        return outline.stream().mapToDouble(direction::dot).max().orElseThrow();
    }

    /** False even for a symmetric outline, because its bars need not be symmetric. */
    @Override
    public boolean isDoublySymmetric() {
        return false;
    }

    @Override
    public Polygon toPolygon() {
        return Polygons.of(outline, holes);
    }

    @Override
    public String label() {
        return kind() + " " + Figures.of(depth(Axis.Y)) + "×" + Figures.of(depth(Axis.X));
    }

    /** The word that its label starts with. */
    public String kind() {
        return holes.isEmpty() ? "polygon" : "hollow";
    }

    /** Green's theorem: each edge's term, weighted by twice the area that it sweeps about the origin. */
    private double overEdges(BiFunction<Vec2, Vec2, Double> term) {
        double sum = 0;
        for (List<Vec2> ring : rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Vec2 from = ring.get(i);
                Vec2 to = ring.get((i + 1) % ring.size());
                sum += from.cross(to) * term.apply(from, to);
            }
        }
        return sum;
    }
}
