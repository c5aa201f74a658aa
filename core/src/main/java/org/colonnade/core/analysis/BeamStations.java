package org.colonnade.core.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Beam;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Joins each beam to the columns, walls and other beams that it touches. */
final class BeamStations {
    /** Beams that meet this near to a joint meet in it; a shorter member would only spoil the matrix. */
    static final double SNAP = 300;

    /** This near to a column, a beam is left to the column, so that no wall takes load off it through a stub. */
    private static final double COLUMN_ZONE = 1000;

    /** A joint at a plan distance from the beam's start. It may lie beyond an end, at a column's centre. */
    record Station(double at, Joint joint) {}

    private final Layout layout;
    private final List<Beam> beams;
    private final double tolerance;
    private final List<List<Station>> stations = new ArrayList<>();

    private BeamStations(Layout layout, List<Beam> beams, double tolerance) {
        this.layout = layout;
        this.beams = beams;
        this.tolerance = tolerance;
    }

    /** Each beam's stations, in no order. The layout gains a joint wherever two beams meet away from its own. */
    static List<List<Station>> of(Layout layout, List<Beam> beams, double tolerance) {
        return new BeamStations(layout, beams, tolerance).find();
    }

    private List<List<Station>> find() {
        PlanIndex<Joint> bearings = new PlanIndex<>(layout.joints, Joint::extent);
        beams.forEach(beam -> stations.add(onBearings(beam, bearings)));
        PlanIndex<Integer> index = new PlanIndex<>(
                IntStream.range(0, beams.size()).boxed().toList(),
                i -> beams.get(i).extent());
        for (int i = 0; i < beams.size(); i++) {
            for (int other : index.near(beams.get(i).extent(), tolerance)) {
                if (other > i) {
                    join(i, other);
                }
            }
        }
        return stations;
    }

    private List<Station> onBearings(Beam beam, PlanIndex<Joint> bearings) {
        List<Joint> touched = bearings.near(beam.extent(), tolerance).stream()
                .filter(joint -> Joint.isLevel(joint.point, beam, tolerance)
                        && BeamAxis.touches(beam, joint.footprint, tolerance))
                .sorted(Comparator.comparing((Joint joint) -> joint.kind)
                        .thenComparingDouble(joint -> Math.abs(joint.point.z() - beam.topNear(joint.point.plan()))))
                .toList();
        List<Station> found = new ArrayList<>();
        for (Joint joint : touched) {
            for (double at : joint.kind == Joint.Kind.COLUMN
                    ? List.of(BeamAxis.station(beam, joint.point.plan()))
                    : within(beam, joint)) {
                boolean yields = joint.kind == Joint.Kind.WALL && !joint.needsCarrying();
                Optional<Station> rival = found.stream()
                        .filter(other -> Math.abs(other.at() - at)
                                < (yields && other.joint().kind == Joint.Kind.COLUMN ? COLUMN_ZONE : SNAP))
                        .findFirst();
                if (rival.isEmpty()) {
                    found.add(new Station(at, joint));
                } else if (joint.needsCarrying() || rival.get().joint().needsCarrying()) {
                    rival.get().joint().absorb(joint);
                }
            }
        }
        return found;
    }

    /** Where a beam enters and leaves a wall. */
    private List<Double> within(Beam beam, Joint wall) {
        Geometry band = BeamAxis.extended(beam, tolerance).buffer(beam.webWidth() / 2, 2);
        List<Double> found = new ArrayList<>();
        for (Polygon part : Polygons.parts(Polygons.intersection(band, wall.footprint))) {
            DoubleSummaryStatistics range = Stream.of(part.getCoordinates())
                    .mapToDouble(corner -> BeamAxis.station(beam, Polygons.vector(corner)))
                    .summaryStatistics();
            found.addAll(
                    range.getMax() - range.getMin() < 2 * SNAP
                            ? List.of((range.getMin() + range.getMax()) / 2)
                            : List.of(range.getMin(), range.getMax()));
        }
        return found;
    }

    private void join(int first, int second) {
        meeting(beams.get(first), beams.get(second)).ifPresent(point -> {
            Optional<Station> own = near(first, point);
            Optional<Station> other = near(second, point);
            if (own.isPresent() && other.isPresent()) {
                Joint one = own.get().joint();
                Joint two = other.get().joint();
                if (two.root().kind == Joint.Kind.BEAM) {
                    one.absorb(two);
                } else if (one.root().kind == Joint.Kind.BEAM) {
                    two.absorb(one);
                }
                return;
            }
            Joint joint = own.or(() -> other)
                    .map(Station::joint)
                    .orElseGet(() -> layout.joint(
                            Joint.Kind.BEAM, point.at(beams.get(first).topNear(point)), Polygons.point(point)));
            for (int beam : new int[] {first, second}) {
                if (near(beam, point).isEmpty()) {
                    stations.get(beam).add(new Station(BeamAxis.station(beams.get(beam), point), joint));
                }
            }
        });
    }

    /** Where two beams cross, or where one continues the other. */
    private Optional<Vec2> meeting(Beam first, Beam second) {
        if (Math.min(first.start().z(), first.end().z()) - first.depth() - tolerance
                        > Math.max(second.start().z(), second.end().z())
                || Math.min(second.start().z(), second.end().z()) - second.depth() - tolerance
                        > Math.max(first.start().z(), first.end().z())) {
            return Optional.empty();
        }
        Vec2 start = first.start().plan();
        double sine = first.direction().cross(second.direction());
        Stream<Vec2> crossing = Math.abs(sine) < 0.2
                ? Stream.empty()
                : Stream.of(start.plus(first.direction()
                        .times(second.start().plan().minus(start).cross(second.direction()) / sine)));
        Stream<Vec2> ends = Stream.of(first.start(), first.end(), second.start(), second.end())
                .map(Vec3::plan);
        double reach = Math.max(first.webWidth(), second.webWidth()) / 2 + tolerance;
        return Stream.concat(crossing, ends)
                .filter(point -> BeamAxis.distance(first, point) <= reach && BeamAxis.distance(second, point) <= reach)
                .filter(point -> first.topNear(point) - first.depth() - tolerance <= second.topNear(point)
                        && second.topNear(point) - second.depth() - tolerance <= first.topNear(point))
                .findFirst();
    }

    /** The station whose joint takes in a point: by being near, or by its body. */
    private Optional<Station> near(int beam, Vec2 point) {
        double at = BeamAxis.station(beams.get(beam), point);
        return stations.get(beam).stream()
                .filter(station -> Math.abs(station.at() - at) < SNAP
                        || station.joint().footprint.isWithinDistance(Polygons.point(point), tolerance))
                .min(Comparator.comparingDouble(station -> Math.abs(station.at() - at)));
    }
}
