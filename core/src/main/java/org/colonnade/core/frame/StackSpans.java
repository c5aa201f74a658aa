package org.colonnade.core.frame;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.section.Axis;
import org.colonnade.core.settings.ColumnSettings;
import org.colonnade.core.settings.Fixity;
import org.colonnade.core.settings.Settings;

/** The spans of one stack's pieces: between which holds each one buckles in a plane, and what restrains it there. */
record StackSpans(Stack stack, List<Hold> holds, List<Piece> pieces, Base base, Releases releases, Settings settings) {
    private static final double SHORTEST = 100;

    Span of(Piece piece, Axis axis) {
        Vec2 plane = piece.body().deflection(axis);
        int lower = holdBelow(piece.below() + 1, plane);
        int upper = holdAbove(piece.below(), plane);
        Hold foot = holds.get(lower);
        Hold head = holds.get(upper);
        double from = foot.holds(plane) ? foot.topIn(plane) : stack.bottom();
        double to = head.holds(plane) ? head.soffitIn(plane) : Math.max(head.level(), stack.top());
        double inertia = piece.shape().inertia().forBuckling(axis);
        for (Piece other : pieces) {
            if (other.below() >= lower && other.below() < upper) {
                inertia = Math.min(inertia, other.inertiaAlong(plane));
            }
        }
        End bottom = lower == 0 ? baseEnd(plane) : jointEnd(lower, 1, plane);
        End top = head.holds(plane) ? jointEnd(upper, -1, plane) : End.Ideal.FREE;
        return new Span(
                bottom,
                top,
                foot.level(),
                head.level(),
                from,
                (to - from) / piece.body().axis().z(),
                Math.max(SHORTEST, (head.holds(plane) ? head.lowestSoffitIn(plane) : to) - from)
                        / piece.body().axis().z(),
                inertia);
    }

    /** Whether a member of unknown material restrains an end of a piece's spans. */
    boolean leansOnAssumedConcrete(Piece piece) {
        for (Axis axis : Axis.values()) {
            Vec2 plane = piece.body().deflection(axis);
            for (int hold : new int[] {holdBelow(piece.below() + 1, plane), holdAbove(piece.below(), plane)}) {
                if ((hold > 0 || base == Base.STRUCTURE) && holds.get(hold).leansOnAssumedConcrete()) {
                    return true;
                }
            }
        }
        return false;
    }

    Optional<Fixity> statedBase() {
        return settings.forColumn(stack.columns().get(0).id(), ColumnSettings::base);
    }

    private End baseEnd(Vec2 plane) {
        if (statedBase().isPresent()) {
            return statedBase().get() == Fixity.FIXED ? End.Ideal.FIXED : End.Ideal.HINGED;
        }
        Vec3 point = stack.at(stack.bottom()).at(stack.bottom());
        boolean released = releases.freesSupport(point, plane) || releases.freesColumn(point, 1, plane);
        boolean fixed = base != Base.STRUCTURE && settings.frame().base() == Fixity.FIXED && !released;
        return fixed ? End.Ideal.FIXED : base == Base.STRUCTURE ? jointEnd(0, 1, plane) : End.Ideal.HINGED;
    }

    private End jointEnd(int hold, int sense, Vec2 plane) {
        double level = holds.get(hold).level();
        List<FloorMember> floor = holds.get(hold).restraintIn(plane);
        if (floor.isEmpty() || releases.freesColumn(stack.at(level).at(level), sense, plane)) {
            return End.Ideal.HINGED;
        }
        List<JointColumn> columns = new ArrayList<>();
        int above = 0;
        while (above < pieces.size() && pieces.get(above).below() < hold) {
            above++;
        }
        if (above > 0) {
            columns.add(jointColumn(
                    pieces.get(above - 1),
                    plane,
                    level - holds.get(holdBelow(hold, plane)).level()));
        }
        if (above < pieces.size()) {
            columns.add(jointColumn(
                    pieces.get(above), plane, holds.get(holdAbove(hold, plane)).level() - level));
        }
        return new End.Joint(List.copyOf(columns), floor);
    }

    private static JointColumn jointColumn(Piece piece, Vec2 plane, double rise) {
        return new JointColumn(
                piece.part().column().id().label(),
                piece.inertiaAlong(plane),
                rise / piece.body().axis().z());
    }

    private int holdBelow(int hold, Vec2 plane) {
        int found = hold - 1;
        while (found > 0 && !holds.get(found).holds(plane)) {
            found--;
        }
        return found;
    }

    private int holdAbove(int hold, Vec2 plane) {
        int found = hold + 1;
        while (found < holds.size() - 1 && !holds.get(found).holds(plane)) {
            found++;
        }
        return found;
    }
}
