package org.colonnade.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.members.Beam;
import org.colonnade.core.members.Slab;
import org.colonnade.core.members.Wall;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Lays out each pier of a wall as a wide column, with a joint at every floor that touches it. */
final class WallLayout {
    /** What goes less far down than this is a deeper footing, not a storey below. */
    private static final double STOREY_BELOW = 1800;

    private static final double NEARBY = 15_000;

    /** A pier whose area over its half perimeter is less than this is a skin or a sliver, and only weighs. */
    private static final double THINNEST = 70;

    private final Layout layout;
    private final Frame frame;
    private final Sections sections;
    private final double tolerance;
    private final PlanIndex<Slab> slabs;
    private final PlanIndex<Beam> beams;

    WallLayout(Layout layout, Frame frame, Sections sections, double tolerance) {
        this.layout = layout;
        this.frame = frame;
        this.sections = sections;
        this.tolerance = tolerance;
        slabs = new PlanIndex<>(frame.structure().slabs(), Slab::extent);
        beams = new PlanIndex<>(frame.structure().beams(), Beam::extent);
    }

    void add() {
        for (Wall wall : frame.walls()) {
            Polygons.parts(wall.piers()).stream()
                    .filter(pier -> 2 * pier.getArea() / pier.getLength() >= THINNEST)
                    .forEach(pier -> add(wall, pier));
        }
        PlanIndex<Joint> index = new PlanIndex<>(layout.joints, Joint::extent);
        for (Joint foot : layout.joints.stream().filter(Joint::needsCarrying).toList()) {
            stand(foot, index);
        }
    }

    private void add(Wall wall, Polygon pier) {
        Vec2 centre = Polygons.centroid(pier);
        List<Double> levels = levels(wall, pier);
        if (levels.size() < 2) {
            return;
        }
        Sections.Section section = sections.wall(wall, pier);
        // The pier's own weight, shared over a length that may reach into the floors.
        double perHeight = pier.getArea()
                * sections.unitWeight(wall.material())
                * (wall.top() - wall.bottom())
                / (levels.get(levels.size() - 1) - levels.get(0));
        Joint below = layout.joint(Joint.Kind.WALL, centre.at(levels.get(0)), pier);
        below.foot = true;
        for (double level : levels.subList(1, levels.size())) {
            Joint above = layout.joint(Joint.Kind.WALL, centre.at(level), pier);
            layout.members.add(new Member(
                    Member.Kind.WALL,
                    wall.id(),
                    Member.Tip.rigid(below, below.point),
                    Member.Tip.rigid(above, above.point),
                    section,
                    perHeight * (level - below.point.z()),
                    Member.NO_LIFT));
            below = above;
        }
    }

    /** From the bottom up. Slabs set a floor's level; beams and the wall's own ends count only away from them. */
    private List<Double> levels(Wall wall, Polygon pier) {
        List<Double> levels = new ArrayList<>();
        Stream.concat(
                        floors(pier, wall.bottom() - Joint.SAME_FLOOR / 2, wall.top() + Joint.SAME_FLOOR),
                        Stream.of(wall.bottom(), wall.top()))
                .forEachOrdered(z -> {
                    if (levels.stream().allMatch(level -> Math.abs(level - z) > Joint.SAME_FLOOR)) {
                        levels.add(z);
                    }
                });
        Collections.sort(levels);
        return levels;
    }

    private Stream<Double> floors(Geometry pier, double lowest, double highest) {
        Vec2 centre = Polygons.centroid(pier);
        DoublePredicate within = z -> z >= lowest && z <= highest;
        return Stream.concat(
                slabs.near(pier.getEnvelopeInternal(), tolerance).stream()
                        .filter(slab -> within.test(slab.topNear(centre))
                                && slab.outline().isWithinDistance(pier, tolerance))
                        .map(slab -> slab.topNear(centre)),
                beams.near(pier.getEnvelopeInternal(), tolerance).stream()
                        .filter(beam -> within.test(beam.topNear(centre)) && BeamAxis.touches(beam, pier, tolerance))
                        .map(beam -> beam.topNear(centre)));
    }

    /** A foot stands on the walls under it, else on the ground, else on columns; what remains is left to the floor. */
    private void stand(Joint foot, PlanIndex<Joint> index) {
        List<Joint> under = index.near(foot.extent(), 0).stream()
                .filter(other -> !other.foot
                        && Math.abs(other.point.z() - foot.point.z()) <= Joint.SAME_FLOOR
                        && overlap(foot, other))
                .toList();
        List<Joint> walls =
                under.stream().filter(other -> other.kind == Joint.Kind.WALL).toList();
        if (!walls.isEmpty()) {
            walls.forEach(wall -> wall.absorb(foot));
        } else if (foot.kind == Joint.Kind.WALL && isOnGround(foot, index)) {
            foot.ground();
        } else if (foot.kind == Joint.Kind.WALL) {
            under.forEach(column -> column.absorb(foot));
        }
    }

    private static boolean overlap(Joint first, Joint second) {
        return Polygons.intersection(first.footprint, second.footprint).getArea()
                > Math.min(first.footprint.getArea(), second.footprint.getArea()) / 4;
    }

    private boolean isOnGround(Joint foot, PlanIndex<Joint> index) {
        double z = foot.point.z();
        boolean onFooting = frame.structure().footings().stream()
                .anyMatch(footing -> z >= footing.bottom() - tolerance
                        && z <= footing.top() + Joint.SAME_FLOOR
                        && footing.outline().intersects(foot.footprint));
        // Unlike a column, a wall with a storey beneath is never taken as founded: it would brace what it does not.
        return onFooting
                || index.near(foot.extent(), NEARBY).stream().noneMatch(other -> other.point.z() < z - STOREY_BELOW);
    }
}
