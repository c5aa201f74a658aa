package org.colonnade.core.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.members.Beam;
import org.colonnade.core.members.ColumnBody;
import org.colonnade.core.members.Slab;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Finds the floors along a stack: what touches it, gathered by height. */
final class FloorFinder {
    private record IndexedSlab(int index, Slab slab, PreparedGeometry outline) {
        boolean covers(Vec2 point) {
            return outline.intersects(Polygons.point(point));
        }
    }

    private final PlanIndex<BeamRun> runs;
    private final PlanIndex<IndexedSlab> slabs;
    private final double tolerance;

    FloorFinder(PlanIndex<BeamRun> runs, List<Slab> slabs, double tolerance) {
        this.runs = runs;
        this.slabs = new PlanIndex<>(
                IntStream.range(0, slabs.size())
                        .mapToObj(i -> new IndexedSlab(
                                i,
                                slabs.get(i),
                                PreparedGeometryFactory.prepare(slabs.get(i).outline())))
                        .toList(),
                indexed -> indexed.slab().extent());
        this.tolerance = tolerance;
    }

    /** From the bottom up. */
    List<Floor> along(Stack stack) {
        List<Floor.Contact> contacts = new ArrayList<>();
        Envelope extent = stack.extent();
        runs.near(extent, tolerance).forEach(run -> contact(stack, run).ifPresent(contacts::add));
        slabs.near(extent, tolerance).forEach(slab -> contact(stack, slab).ifPresent(contacts::add));
        contacts.sort(Comparator.comparingDouble(Floor.Contact::soffit));
        List<Floor> floors = new ArrayList<>();
        int first = 0;
        double top = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < contacts.size(); i++) {
            top = Math.max(top, contacts.get(i).top());
            if (i + 1 == contacts.size() || contacts.get(i + 1).soffit() > top + tolerance) {
                List<Floor.Contact> group = contacts.subList(first, i + 1);
                floors.add(
                        new Floor(stack, only(Floor.BeamContact.class, group), only(Floor.SlabContact.class, group)));
                first = i + 1;
            }
        }
        // A slab that lies on the beams counts though the column stops under them, so the test is on the whole floor.
        floors.removeIf(floor ->
                floor.soffit() > stack.top() + Stack.PROTRUSION || floor.top() < stack.bottom() - Stack.PROTRUSION);
        return floors;
    }

    /** The concrete slab, if any, that a beam is cast with at a point, and that gives it a flange. */
    Optional<Slab> flange(Beam beam, Vec2 point) {
        double top = beam.topNear(point);
        Vec2 side = beam.direction().left().times(beam.webWidth() / 2 + tolerance);
        Slab lowest = null;
        for (IndexedSlab near : slabs.near(point, side.length())) {
            Slab slab = near.slab();
            double level = slab.topNear(point);
            if (slab.material().mayBeConcrete()
                    && level - slab.thickness() <= top + tolerance / 4
                    && level > top - beam.depth()
                    && (lowest == null || level < lowest.topNear(point))
                    && (near.covers(point.plus(side)) || near.covers(point.minus(side)))) {
                lowest = slab;
            }
        }
        return Optional.ofNullable(lowest);
    }

    /** Whether a concrete slab covers a plan point at about a height. */
    boolean isSlabAt(Vec2 point, double level) {
        return slabs.near(point, 0).stream()
                .anyMatch(near -> near.slab().material().mayBeConcrete()
                        && Math.abs(near.slab().topNear(point) - level) < Stack.DEEPEST_FLOOR / 2
                        && near.covers(point));
    }

    private Optional<Floor.Contact> contact(Stack stack, BeamRun run) {
        double z = run.topAt(run.station(stack.at(run.topAt(0))));
        if (!isWithinReach(stack, z)) {
            return Optional.empty();
        }
        ColumnBody body = stack.bodyAt(z);
        Vec2 offset = body.at(z).plan().minus(run.origin()).inAxes(run.direction());
        Vec2 towardsRun = run.direction().left().times(offset.y() > 0 ? -1 : 1);
        // Sideways the two must overlap: a beam that passes close by does not hold the column.
        boolean touches = Math.abs(offset.y()) < run.width() / 2 + body.reach(towardsRun) - 1
                && offset.x() + body.reach(run.direction()) >= -tolerance
                && offset.x() - body.reach(run.direction().times(-1)) <= run.length() + tolerance;
        return touches
                ? Optional.of(new Floor.BeamContact(run, offset.x(), run.soffitAt(offset.x()), z))
                : Optional.empty();
    }

    private Optional<Floor.Contact> contact(Stack stack, IndexedSlab near) {
        Slab slab = near.slab();
        double z = slab.topNear(stack.at(slab.onTop().z()));
        boolean touches = isWithinReach(stack, z)
                && (near.covers(stack.at(z))
                        || slab.outline().isWithinDistance(stack.bodyAt(z).footprint(z), tolerance / 4));
        return touches
                ? Optional.of(new Floor.SlabContact(near.index(), slab, z - slab.thickness(), z))
                : Optional.empty();
    }

    private static boolean isWithinReach(Stack stack, double z) {
        return z > stack.bottom() - Stack.DEEPEST_FLOOR && z < stack.top() + 2 * Stack.DEEPEST_FLOOR;
    }

    private static <T> List<T> only(Class<T> kind, List<Floor.Contact> contacts) {
        return contacts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
