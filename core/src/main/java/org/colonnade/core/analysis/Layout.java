package org.colonnade.core.analysis;

import java.util.ArrayList;
import java.util.List;
import org.colonnade.core.frame.Frame;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec3;
import org.colonnade.core.members.ElementId;
import org.colonnade.core.settings.Settings;
import org.locationtech.jts.geom.Geometry;

/** The joints and members of the analysis model, while they are being found. */
final class Layout {
    /** A length of beam that hangs on one joint: an overhang, or a stretch inside a column or a wall. */
    record Outrigger(ElementId beam, Joint joint, Vec3 from, Vec3 to) {}

    final List<Joint> joints = new ArrayList<>();
    final List<Member> members = new ArrayList<>();
    final List<Outrigger> outriggers = new ArrayList<>();

    /** Beams that touch nothing. */
    final List<ElementId> strays = new ArrayList<>();

    /** Supports of an analysis export that lie under no column or wall. */
    final List<Vec3> strayingSupports = new ArrayList<>();

    static Layout of(Frame frame, Settings settings, Sections sections, ExportLoads export) {
        double tolerance = settings.frame().jointTolerance();
        Layout layout = new Layout();
        Hinges hinges = new Hinges(frame.structure().releases());
        new ColumnLayout(layout, frame, settings, sections, hinges, export.forcePoints()).add();
        new WallLayout(layout, frame, sections, tolerance).add();
        layout.ground(export.supports());
        new BeamLayout(layout, sections, hinges).add(frame.structure().beams(), tolerance);
        new StripLayout(layout, frame, sections, tolerance).add();
        return layout;
    }

    Joint joint(Joint.Kind kind, Vec3 point, Geometry footprint) {
        Joint joint = new Joint(kind, point, footprint);
        joints.add(joint);
        return joint;
    }

    /** The joints of columns and walls. */
    List<Joint> bearings() {
        return joints.stream().filter(joint -> joint.kind != Joint.Kind.BEAM).toList();
    }

    private void ground(List<Vec3> supports) {
        PlanIndex<Joint> feet =
                new PlanIndex<>(joints.stream().filter(joint -> joint.foot).toList(), Joint::extent);
        for (Vec3 support : supports) {
            List<Joint> held = feet.near(support.plan(), 1).stream()
                    .filter(joint -> Math.abs(joint.point.z() - support.z()) <= Joint.SAME_FLOOR
                            && joint.footprint.isWithinDistance(Polygons.point(support.plan()), 1))
                    .toList();
            held.forEach(Joint::ground);
            if (held.isEmpty()) {
                strayingSupports.add(support);
            }
        }
    }
}
