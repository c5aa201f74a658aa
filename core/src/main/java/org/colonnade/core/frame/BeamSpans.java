package org.colonnade.core.frame;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.material.MaterialKind;
import org.colonnade.core.members.Beam;
import org.colonnade.core.members.Slab;
import org.colonnade.core.members.Wall;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Follows each beam from a joint to its next support: a column, else a wall, else a girder. */
final class BeamSpans {
    /** Two supports closer than this along a beam are one. */
    private static final double SHORTEST_SPAN = 400;

    private final PlanIndex<BeamRun> runs;
    private final PlanIndex<Wall> walls;
    private final FloorFinder floors;
    private final Releases releases;
    private final double tolerance;
    private final Map<Integer, NavigableSet<Double>> supports = new ConcurrentHashMap<>();

    /** @param bearing the floors at which a stack holds the floor up */
    BeamSpans(
            PlanIndex<BeamRun> runs,
            PlanIndex<Wall> walls,
            FloorFinder floors,
            Releases releases,
            List<Floor> bearing,
            double tolerance) {
        this.runs = runs;
        this.walls = walls;
        this.floors = floors;
        this.releases = releases;
        this.tolerance = tolerance;
        bearing.forEach(floor ->
                floor.beams().forEach(contact -> supportsOf(contact.run()).add(contact.station())));
    }

    List<Arm> arms(Floor floor) {
        List<Arm> arms = new ArrayList<>();
        for (Floor.BeamContact contact : floor.beams()) {
            for (int sense : new int[] {1, -1}) {
                nextSupport(contact.run(), contact.station(), sense)
                        .ifPresent(far -> arms.add(arm(floor, contact, far)));
            }
        }
        return arms;
    }

    private Arm arm(Floor floor, Floor.BeamContact contact, double far) {
        BeamRun run = contact.run();
        double near = contact.station();
        Vec2 direction = run.direction().times(Math.signum(far - near));
        Beam beam = run.weakestBetween(near, far);
        Vec2 middle = run.at((near + far) / 2);
        Optional<Slab> flange = floors.flange(beam, middle);
        // An exporter may cut the slab's depth out of the beam.
        double depth = beam.depth()
                + flange.map(slab -> Math.max(0, slab.topNear(middle) - beam.topNear(middle)))
                        .orElse(0.0);
        double span = Math.hypot(far - near, run.topAt(far) - run.topAt(near));
        FloorMember.Kind kind = flange.isPresent() ? FloorMember.Kind.FLANGED_BEAM : FloorMember.Kind.RECTANGULAR_BEAM;
        double top = beam.topNear(run.at(near));
        boolean stiff = beam.material().mayBeConcrete()
                && !releases.freesBeam(floor.centre().at(floor.level()), direction);
        // In sway, a beam that is free to turn at its far end gives 3EI/l, and the formulas for k assume 6EI/l.
        boolean hingedAtFarEnd = releases.freesBeam(run.at(far).at(floor.level()), direction.times(-1));
        return new Arm(
                new FloorMember(beam.id().label(), kind, beam.webWidth(), depth, span, hingedAtFarEnd ? 0.5 : 1),
                direction,
                run.at(far),
                top - beam.depth(),
                top,
                stiff,
                beam.material().kind() == MaterialKind.UNKNOWN);
    }

    private Optional<Double> nextSupport(BeamRun run, double from, int sense) {
        double start = from + sense * SHORTEST_SPAN;
        if (sense > 0 ? start > run.length() : start < 0) {
            return Optional.empty();
        }
        NavigableSet<Double> stations = supportsOf(run);
        return Optional.ofNullable(sense > 0 ? stations.ceiling(start) : stations.floor(start))
                .or(() -> runs.near(run.extent(), tolerance).stream()
                        .flatMap(girder -> stationOnGirder(run, girder).stream())
                        .filter(station -> sense * (station - start) >= 0)
                        .min(Comparator.comparingDouble(station -> sense * station)));
    }

    /** Where a run rests on another that is itself held on both sides; an edge beam on cantilever tips is not. */
    private Optional<Double> stationOnGirder(BeamRun run, BeamRun girder) {
        double sine = run.direction().cross(girder.direction());
        if (Math.abs(sine) < 0.2) {
            return Optional.empty();
        }
        double station = girder.origin().minus(run.origin()).cross(girder.direction()) / sine;
        double onGirder = girder.station(run.at(station));
        double reach = girder.width() / 2 / Math.abs(sine) + tolerance;
        boolean rests = station >= -reach
                && station <= run.length() + reach
                && run.soffitAt(station) <= girder.topAt(onGirder) + tolerance
                && run.topAt(station) >= girder.soffitAt(onGirder)
                && supportsOf(girder).floor(onGirder) != null
                && supportsOf(girder).ceiling(onGirder) != null;
        return rests ? Optional.of(station) : Optional.empty();
    }

    private NavigableSet<Double> supportsOf(BeamRun run) {
        return supports.computeIfAbsent(run.index(), index -> wallSupports(run));
    }

    private NavigableSet<Double> wallSupports(BeamRun run) {
        NavigableSet<Double> stations = new TreeSet<>();
        LineString axis = Polygons.line(run.at(-tolerance), run.at(run.length() + tolerance));
        for (Wall wall : walls.near(run.extent(), tolerance)) {
            Vec2 centre = Polygons.centroid(wall.piers());
            double soffit = run.soffitAt(run.station(centre));
            if (wall.bottom() < soffit - Stack.PROTRUSION && wall.top() >= soffit - tolerance) {
                Polygons.parts(wall.piers()).stream()
                        .filter(axis::intersects)
                        .forEach(pier -> stations.add(centreAlong(run, pier)));
            }
        }
        return stations;
    }

    /** The middle of the part of a pier that lies on the run's line. */
    private static double centreAlong(BeamRun run, Geometry pier) {
        double reach = pier.getEnvelopeInternal().getDiameter() + SHORTEST_SPAN;
        Geometry crossing = Polygons.intersection(pier, Polygons.line(run.at(-reach), run.at(run.length() + reach)));
        return run.station(Polygons.centroid(crossing.isEmpty() ? pier : crossing));
    }
}
