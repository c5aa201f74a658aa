package org.colonnade.core.tributary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.frame.Lift;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.members.Beam;
import org.colonnade.core.members.Slab;
import org.colonnade.core.members.Wall;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Shares each floor among the columns and walls under it: every point goes to its nearest support. */
final class TributaryAreas {
    /** Supports within this height of one another carry the same floor. */
    static final double SAME_FLOOR = 750;

    static final double WALL_STEP = 500;

    /** A point that takes load from a floor. The lift is null for a wall, or for the ground under a lowest lift. */
    record Support(
            Vec2 point,
            double level,
            @Nullable Lift lift,
            @Nullable Wall wall) {}

    /** What a support carries: the floor's area, and the volume of its beams and slabs. */
    record Share(double area, double volume, boolean slabAssumed) {}

    private final List<Support> supports = new ArrayList<>();
    private final PlanIndex<Slab> slabs;
    private final PlanIndex<Beam> beams;
    private final Envelope bounds = new Envelope();
    private final double assumedThickness;
    private final Map<Long, Geometry> missingSlabs = new HashMap<>();

    /** @param walls those that take a share of the floors */
    TributaryAreas(Frame frame, List<Wall> walls, double assumedThickness) {
        this.assumedThickness = assumedThickness;
        slabs = new PlanIndex<>(frame.structure().slabs(), Slab::extent);
        beams = new PlanIndex<>(frame.structure().beams(), Beam::extent);
        frame.structure().slabs().forEach(slab -> bounds.expandToInclude(slab.extent()));
        frame.structure().beams().forEach(beam -> bounds.expandToInclude(beam.extent()));
        List<Lift> lifts = frame.lifts();
        for (Lift lift : lifts) {
            bounds.expandToInclude(lift.body().extent());
            Lift next = lift.index() + 1 < lifts.size() ? lifts.get(lift.index() + 1) : null;
            // Of two elements spliced between floors, the upper one meets the floor.
            if (next == null || next.stack() != lift.stack() || next.head() != lift.head()) {
                supports.add(new Support(lift.body().at(lift.head()).plan(), lift.head(), lift, null));
            }
            if ((lift.index() == 0 || lifts.get(lift.index() - 1).stack() != lift.stack())
                    && lift.carriedTo().isEmpty()) {
                supports.add(new Support(lift.part().bottom().plan(), lift.foot(), null, null));
            }
        }
        List<Double> levels = lifts.stream()
                .map(lift -> Math.rint(lift.head() / 100) * 100)
                .distinct()
                .sorted()
                .toList();
        walls.forEach(wall -> addWall(wall, levels));
    }

    List<Support> supports() {
        return supports;
    }

    /** The column or wall at a level that is nearest to a point. */
    Optional<Support> nearest(Vec2 point, double level) {
        return onFloor(level)
                .min(Comparator.comparingDouble(support -> support.point().distance(point)));
    }

    Share shareOf(Support support) {
        Geometry cell = cell(support);
        if (cell.isEmpty()) {
            return new Share(0, 0, false);
        }
        List<Geometry> covered = new ArrayList<>();
        double volume = 0;
        for (Slab slab : slabsAt(cell.getEnvelopeInternal(), support)) {
            Geometry part = Polygons.areal(Polygons.intersection(cell, slab.outline()));
            covered.add(part);
            volume += part.getArea() * slab.thickness();
        }
        Geometry missing = missingSlabs.computeIfAbsent(Math.round(support.level()), level -> missingSlab(support));
        double missingArea =
                missing.isEmpty() ? 0 : Polygons.intersection(cell, missing).getArea();
        for (Beam beam : beams.near(cell.getEnvelopeInternal(), 0)) {
            if (Math.abs(beam.topNear(support.point()) - support.level()) <= SAME_FLOOR) {
                volume += Polygons.intersection(cell, beam.footprint()).getArea() * beam.area() / beam.webWidth();
            }
        }
        return new Share(
                Polygons.union(covered).getArea() + missingArea,
                volume + missingArea * assumedThickness,
                missingArea > 0);
    }

    /** Where slabs cover little of a floor's columns, the floor is taken to fill their hull. */
    private Geometry missingSlab(Support support) {
        Geometry hull = Polygons.hull(onFloor(support.level())
                .filter(other -> other.lift() != null)
                .map(Support::point)
                .toList());
        if (hull.getArea() == 0) {
            return Polygons.FACTORY.createPolygon();
        }
        Geometry drawn = Polygons.union(slabsAt(hull.getEnvelopeInternal(), support).stream()
                .map(Slab::outline)
                .toList());
        Geometry rest = Polygons.areal(Polygons.difference(hull, drawn));
        return rest.getArea() > 0.7 * hull.getArea() ? rest : Polygons.FACTORY.createPolygon();
    }

    private List<Slab> slabsAt(Envelope area, Support support) {
        return slabs.near(area, 0).stream()
                .filter(slab -> Math.abs(slab.topNear(support.point()) - support.level()) <= SAME_FLOOR)
                .toList();
    }

    /** The support's Voronoi cell. Each support has its own neighbours, as floors may slope or step. */
    private Geometry cell(Support support) {
        Vec2 site = support.point();
        List<Vec2> corners = Stream.of(
                        new Vec2(bounds.getMinX(), bounds.getMinY()),
                        new Vec2(bounds.getMaxX(), bounds.getMinY()),
                        new Vec2(bounds.getMaxX(), bounds.getMaxY()),
                        new Vec2(bounds.getMinX(), bounds.getMaxY()))
                .map(corner -> corner.minus(site))
                .toList();
        List<Vec2> neighbours = onFloor(support.level())
                .map(other -> other.point().minus(site))
                .filter(offset -> offset.length() > 1)
                .sorted(Comparator.comparingDouble(Vec2::length))
                .toList();
        for (Vec2 neighbour : neighbours) {
            if (corners.stream().allMatch(corner -> corner.length() < neighbour.length() / 2)) {
                break;
            }
            corners = nearerThan(corners, neighbour);
        }
        return Polygons.areal(Polygons.hull(corners.stream().map(site::plus).toList()));
    }

    /** Clips a convex ring to the side that is nearer to the origin than to a neighbour. */
    private static List<Vec2> nearerThan(List<Vec2> ring, Vec2 neighbour) {
        double limit = neighbour.dot(neighbour) / 2;
        List<Vec2> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vec2 from = ring.get(i);
            Vec2 to = ring.get((i + 1) % ring.size());
            double start = from.dot(neighbour) - limit;
            double end = to.dot(neighbour) - limit;
            if (start <= 0) {
                kept.add(from);
            }
            if (start * end < 0) {
                kept.add(from.plus(to.minus(from).times(start / (start - end))));
            }
        }
        return kept;
    }

    private Stream<Support> onFloor(double level) {
        return supports.stream().filter(support -> Math.abs(support.level() - level) <= SAME_FLOOR);
    }

    private void addWall(Wall wall, List<Double> levels) {
        Set<Vec2> points = new LinkedHashSet<>();
        for (Coordinate point :
                Densifier.densify(wall.piers().getBoundary(), WALL_STEP).getCoordinates()) {
            points.add(Polygons.vector(point));
        }
        double last = Double.NEGATIVE_INFINITY;
        for (double level : levels) {
            if (level > wall.bottom() + SAME_FLOOR && level <= wall.top() + SAME_FLOOR && level > last + SAME_FLOOR) {
                points.forEach(point -> supports.add(new Support(point, level, null, wall)));
                last = level;
            }
        }
    }
}
