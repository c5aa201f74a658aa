package org.colonnade.core.analysis;

import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Beam;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** A place where members meet. Joints that turn out to be one rigid body are merged, and their root speaks for them. */
final class Joint {
    /** Members whose heights differ by less than this are on one floor. */
    static final double SAME_FLOOR = 750;

    /** What the joint is a part of. */
    enum Kind {
        COLUMN,
        WALL,
        BEAM
    }

    final Kind kind;
    final Vec3 point;

    /** Its body in plan. */
    final Geometry footprint;

    /** Whether a column or a wall starts here, with none under it. */
    boolean foot;

    private boolean grounded;
    private @Nullable Joint mergedInto;

    Joint(Kind kind, Vec3 point, Geometry footprint) {
        this.kind = kind;
        this.point = point;
        this.footprint = footprint;
    }

    Joint root() {
        Joint root = this;
        while (root.mergedInto != null) {
            root = root.mergedInto;
        }
        return root;
    }

    boolean isOneWith(Joint other) {
        return root().equals(other.root());
    }

    void absorb(Joint other) {
        if (!isOneWith(other)) {
            root().grounded |= other.isGrounded();
            other.root().mergedInto = root();
        }
    }

    void ground() {
        root().grounded = true;
    }

    boolean isGrounded() {
        return root().grounded;
    }

    /** Whether it is the foot of a column or a wall that a floor has to carry. */
    boolean needsCarrying() {
        return foot && !isGrounded();
    }

    /** Whether it is on a column or a wall that holds up the floor. */
    boolean isSupport() {
        return kind != Kind.BEAM && !needsCarrying();
    }

    Envelope extent() {
        return footprint.getEnvelopeInternal();
    }

    /** Whether a point lies within the depth of a beam, or of the floor on that beam. */
    static boolean isLevel(Vec3 point, Beam beam, double tolerance) {
        double top = beam.topNear(point.plan());
        return point.z() >= top - beam.depth() - tolerance && point.z() <= top + SAME_FLOOR;
    }
}
