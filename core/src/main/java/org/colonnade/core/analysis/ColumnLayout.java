package org.colonnade.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.colonnade.core.frame.End;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.frame.Lift;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.Beam;
import org.colonnade.core.members.ColumnBody;
import org.colonnade.core.section.Axis;
import org.colonnade.core.settings.ColumnSettings;
import org.colonnade.core.settings.Fixity;
import org.colonnade.core.settings.Settings;

/** Lays out each lift from joint centre to joint centre, cut wherever a beam or a force acts on it in between. */
final class ColumnLayout {
    private static final double SHORTEST = 100;

    private final Layout layout;
    private final List<Lift> lifts;
    private final Sections sections;
    private final Hinges hinges;
    private final PlanIndex<Beam> beams;
    private final PlanIndex<Vec3> forces;
    private final Settings settings;
    private final double tolerance;

    /** @param forces the points at which an analysis export's forces act */
    ColumnLayout(Layout layout, Frame frame, Settings settings, Sections sections, Hinges hinges, List<Vec3> forces) {
        this.layout = layout;
        this.settings = settings;
        this.sections = sections;
        this.hinges = hinges;
        this.forces = new PlanIndex<>(forces, point -> Polygons.around(point.plan(), 0));
        tolerance = settings.frame().jointTolerance();
        lifts = frame.lifts();
        beams = new PlanIndex<>(frame.structure().beams(), Beam::extent);
    }

    void add() {
        Joint below = null;
        for (Lift lift : lifts) {
            below = add(
                    lift, below == null || lifts.get(lift.index() - 1).stack() != lift.stack() ? foot(lift) : below);
        }
    }

    private Joint foot(Lift lift) {
        Joint foot = joint(lift, lift.foot());
        foot.foot = true;
        if (lift.carriedTo().isEmpty()) {
            foot.ground();
        }
        return foot;
    }

    private Joint add(Lift lift, Joint bottom) {
        Sections.Section section = sections.column(lift);
        ColumnBody body = lift.body();
        double perHeight = Math.max(lift.shape().area(), body.shape().area())
                * sections.unitWeight(lift.part().column().material())
                / body.axis().z();
        double from = bottom.point.z();
        double to = Math.max(from + SHORTEST, top(lift));
        Member.Tip start = new Member.Tip(bottom, body.at(from), hingesAtFoot(lift, bottom));
        for (double z : cuts(lift, from, to)) {
            Joint joint = joint(lift, z);
            Member.Tip end = new Member.Tip(
                    joint,
                    joint.point,
                    z == lift.head() ? hinges.at(joint.point, body.axis().times(-1)) : List.of());
            layout.members.add(new Member(
                    Member.Kind.COLUMN,
                    lift.id(),
                    start,
                    end,
                    section,
                    perHeight * (z - start.point().z()),
                    lift.index()));
            start = Member.Tip.rigid(joint, joint.point);
        }
        return start.joint();
    }

    /** Of two elements spliced between floors, the lower ends at the splice. */
    private double top(Lift lift) {
        Lift next = lifts.get(Math.min(lift.index() + 1, lifts.size() - 1));
        boolean spliced = next.index() != lift.index() && next.stack() == lift.stack() && next.head() == lift.head();
        return spliced ? lift.part().to() : lift.head();
    }

    private List<Vec3> hingesAtFoot(Lift lift, Joint bottom) {
        ColumnBody body = lift.body();
        if (bottom.isGrounded()) {
            return Stream.of(Axis.values())
                    .filter(axis -> lift.spans().about(axis).bottom() != End.Ideal.FIXED)
                    .map(axis -> axis == Axis.X ? body.xAxis() : body.yAxis())
                    .toList();
        }
        List<Vec3> axes = new ArrayList<>(hinges.at(bottom.point, body.axis()));
        if (bottom.foot) {
            axes.addAll(hinges.ofSupport(bottom.point));
            if (settings.forColumn(lift.id(), ColumnSettings::base).equals(Optional.of(Fixity.HINGED))) {
                axes.addAll(List.of(body.xAxis(), body.yAxis()));
            }
        }
        return List.copyOf(axes);
    }

    /** The heights of the joints above the foot. A bracket or a cantilever holds nothing, but it loads the lift. */
    private List<Double> cuts(Lift lift, double from, double to) {
        ColumnBody body = lift.body();
        Vec3 foot = body.at(from);
        Vec3 head = body.at(to);
        List<Double> heights = new ArrayList<>(List.of(to));
        for (Beam beam : beams.near(body.extent(), tolerance)) {
            double z = beam.topNear(head.plan());
            if (z > from + SHORTEST
                    && z < to - SHORTEST
                    && !Joint.isLevel(foot, beam, tolerance)
                    && heights.stream().noneMatch(height -> Joint.isLevel(body.at(height), beam, tolerance))
                    && BeamAxis.touches(beam, body.footprint(z), tolerance)) {
                heights.add(z);
            }
        }
        // Without a joint within its reach, a force would drop to the floor below and miss the lift.
        for (Vec3 point : forces.near(body.extent(), tolerance)) {
            double z = point.z();
            if (z > from + Joint.SAME_FLOOR
                    && z < to
                    && heights.stream().noneMatch(height -> Math.abs(height - z) <= Joint.SAME_FLOOR)
                    && body.footprint(z).isWithinDistance(Polygons.point(point.plan()), tolerance)) {
                heights.add(z);
            }
        }
        Collections.sort(heights);
        return heights;
    }

    private Joint joint(Lift lift, double z) {
        return layout.joint(Joint.Kind.COLUMN, lift.body().at(z), lift.body().footprint(z));
    }
}
