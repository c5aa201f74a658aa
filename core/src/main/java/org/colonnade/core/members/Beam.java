package org.colonnade.core.members;

import java.util.List;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.material.MemberMaterial;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A straight beam.
 *
 * @param start the middle of the top face at one end
 * @param webWidth the width that counts for stiffness
 * @param area the cross-section's area, for its weight
 */
public record Beam(
        ElementId id, MemberMaterial material, Vec3 start, Vec3 end, double webWidth, double depth, double area) {
    public Vec2 direction() {
        return end.minus(start).plan().unit();
    }

    public double planLength() {
        return start.plan().distance(end.plan());
    }

    /** The height of the top face nearest to a plan point. */
    public double topNear(Vec2 point) {
        if (start.z() == end.z()) {
            return start.z();
        }
        double fraction = point.minus(start.plan()).dot(direction()) / planLength();
        return start.towards(end, Math.min(1, Math.max(0, fraction))).z();
    }

    public Envelope extent() {
        Envelope extent = new Envelope(start.x(), end.x(), start.y(), end.y());
        extent.expandBy(webWidth / 2);
        return extent;
    }

    public Polygon footprint() {
        Vec2 side = direction().left().times(webWidth / 2);
        return Polygons.of(List.of(
                start.plan().minus(side),
                end.plan().minus(side),
                end.plan().plus(side),
                start.plan().plus(side)));
    }
}
