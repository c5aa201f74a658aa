package org.colonnade.core.detailing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Shape;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Places bars in any outline: one in each corner of the tie's line, and the rest spread evenly between corners. */
final class PolygonLayouts {
    /** The line turns by more than this at a corner; less is a facet of a curve. */
    private static final double CORNER_TURN = Math.toRadians(25);

    private static final double SPACING_STEP = 5;

    record Placing(List<Vec2> places, double widestSpacing) {}

    private final Polygon outline;
    private final double inset;
    private final double closest;
    private final double widest;

    /** Distances are to and between the bars' centres. */
    PolygonLayouts(Shape shape, double inset, double closest, double widest) {
        outline = shape.toPolygon();
        this.inset = inset;
        this.closest = closest;
        this.widest = widest;
    }

    /** With bars along every face; or, in a hollow section too thin for two layers, along the outer faces only. */
    List<Placing> placings() {
        List<Placing> everyFace = along(Polygons.offset(outline, -inset), outline.getNumInteriorRing());
        return everyFace.isEmpty() && outline.getNumInteriorRing() > 0
                ? along(Polygons.offset(Polygons.FACTORY.createPolygon(outline.getExteriorRing()), -inset), 0)
                : everyFace;
    }

    private List<Placing> along(Geometry core, int holes) {
        List<Polygon> parts = Polygons.parts(core);
        if (parts.size() != 1 || parts.get(0).getNumInteriorRing() != holes) {
            return List.of();
        }
        List<LineString> rings = new ArrayList<>(List.of(parts.get(0).getExteriorRing()));
        IntStream.range(0, holes).forEach(i -> rings.add(parts.get(0).getInteriorRingN(i)));
        List<Placing> placings = new ArrayList<>();
        int lastCount = 0;
        for (double spacing = widest; spacing >= closest; spacing -= SPACING_STEP) {
            List<Vec2> places = new ArrayList<>();
            for (LineString ring : rings) {
                places.addAll(round(ring, spacing));
            }
            if (places.size() != lastCount && fits(places)) {
                placings.add(new Placing(places, spacing));
            }
            lastCount = places.size();
        }
        return placings;
    }

    private List<Vec2> round(LineString ring, double spacing) {
        List<Double> corners = cornerDistances(ring);
        double length = ring.getLength();
        LengthIndexedLine line = new LengthIndexedLine(ring);
        List<Vec2> places = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            double from = corners.get(i);
            double stretch = (i + 1 < corners.size() ? corners.get(i + 1) : corners.get(0) + length) - from;
            int gaps = Math.max(corners.size() == 1 ? 6 : 1, (int) Math.ceil(stretch / spacing - 1e-9));
            for (int gap = 0; gap < gaps; gap++) {
                places.add(Polygons.vector(line.extractPoint((from + stretch * gap / gaps) % length)));
            }
        }
        return places;
    }

    /** How far along the ring each corner lies. Corners too close for a bar each share one. */
    private List<Double> cornerDistances(LineString ring) {
        List<Vec2> points = Polygons.corners(ring);
        List<Double> corners = new ArrayList<>();
        double distance = 0;
        for (int i = 0; i < points.size(); i++) {
            Vec2 arriving = points.get(i).minus(points.get((i + points.size() - 1) % points.size()));
            Vec2 leaving = points.get((i + 1) % points.size()).minus(points.get(i));
            boolean roomy = corners.isEmpty()
                    || (distance - corners.get(corners.size() - 1) >= closest
                            && ring.getLength() + corners.get(0) - distance >= closest);
            if (Math.abs(Math.atan2(arriving.cross(leaving), arriving.dot(leaving))) > CORNER_TURN && roomy) {
                corners.add(distance);
            }
            distance += leaving.length();
        }
        return corners.isEmpty() ? List.of(0.0) : corners;
    }

    private boolean fits(List<Vec2> places) {
        Geometry faces = outline.getBoundary();
        for (int i = 0; i < places.size(); i++) {
            Vec2 place = places.get(i);
            if (faces.distance(Polygons.point(place)) < inset - 0.5
                    || !outline.contains(Polygons.point(place))
                    || places.subList(0, i).stream().anyMatch(other -> other.distance(place) < closest - 1e-6)) {
                return false;
            }
        }
        return true;
    }
}
