package org.colonnade.core.cage;

import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.geometry.Vec2;

/**
 * One piece of a set of ties, by its centre line in the section's axes.
 *
 * @param path a hoop's or a turn's does not repeat its first point
 */
public record TieShape(BarMark.Role role, List<Vec2> path) {
    public boolean isClosed() {
        return role != BarMark.Role.CROSS_TIE;
    }

    /** Without hooks. */
    double length() {
        return IntStream.range(0, isClosed() ? path.size() : path.size() - 1)
                .mapToDouble(i -> path.get(i).distance(path.get((i + 1) % path.size())))
                .sum();
    }
}
