package org.colonnade.core.analysis;

import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Beam;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** The line along a beam's top face. A station is a plan distance from its start, and may lie beyond an end. */
final class BeamAxis {
    private BeamAxis() {}

    /** A beam may stop short of a body by the tolerance, but sideways the two must overlap. */
    static boolean touches(Beam beam, Geometry body, double tolerance) {
        return extended(beam, tolerance).isWithinDistance(body, Math.max(1, beam.webWidth() / 2 - 1));
    }

    static LineString extended(Beam beam, double extension) {
        return Polygons.line(
                at(beam, -extension).plan(),
                at(beam, beam.planLength() + extension).plan());
    }

    static double distance(Beam beam, Vec2 point) {
        return at(beam, Math.min(Math.max(station(beam, point), 0), beam.planLength()))
                .plan()
                .distance(point);
    }

    static double station(Beam beam, Vec2 point) {
        return point.minus(beam.start().plan()).dot(beam.direction());
    }

    static Vec3 at(Beam beam, double station) {
        return beam.start().towards(beam.end(), station / beam.planLength());
    }
}
