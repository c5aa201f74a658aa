package org.colonnade.core.analysis;

import java.util.List;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.ElementId;

/**
 * A stretch of a column, wall, beam or slab strip between two joints. Columns and walls run upwards.
 *
 * @param weight of a column or a wall; a floor's weight is spread over whatever carries it
 * @param lift the index of the lift that it is a part of, or {@link #NO_LIFT}
 */
record Member(Kind kind, ElementId id, Tip start, Tip end, Sections.Section section, double weight, int lift) {
    static final int NO_LIFT = -1;

    enum Kind {
        COLUMN,
        WALL,
        BEAM,
        STRIP
    }

    /** @param hinges the world axes about which the end turns freely */
    record Tip(Joint joint, Vec3 point, List<Vec3> hinges) {
        static Tip rigid(Joint joint, Vec3 point) {
            return new Tip(joint, point, List.of());
        }

        boolean turnsAbout(Vec3 axis) {
            return anyAlong(hinges, axis);
        }

        /** Whether one of some unit axes is more than about 12° from square to another. */
        static boolean anyAlong(List<Vec3> axes, Vec3 axis) {
            return axes.stream().anyMatch(other -> Math.abs(other.dot(axis)) > 0.2);
        }
    }

    boolean isUpright() {
        return kind == Kind.COLUMN || kind == Kind.WALL;
    }
}
