package org.colonnade.ifc.writeback;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.PolygonShape;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.Shape;
import org.colonnade.ifc.members.ModelBarReader;
import org.colonnade.ifc.model.Measure;
import org.colonnade.ifc.model.Schema;
import org.colonnade.ifc.step.StepEditor;
import org.colonnade.ifc.step.StepRecord;
import org.colonnade.ifc.step.StepStrings;

/** Writes the main bars as IfcReinforcementDefinitionProperties, with one stretch for each lift. */
record MainBars(StepEditor editor, Schema schema, Target target) {
    static final String NAME = ModelBarReader.OWN_DEFINITION;

    private static final String PURPOSE = "Reinforcement configuration requirement";

    /** An element may have one definition for each purpose, and the user's own comes first. */
    static boolean isUsersOwn(StepRecord set) {
        return set.is("IFCREINFORCEMENTDEFINITIONPROPERTIES")
                && !set.text(2).equals(NAME)
                && set.text(4).equalsIgnoreCase(PURPOSE);
    }

    void write(List<PassedLift> lifts) {
        List<String> stretches = lifts.stream().map(this::stretch).toList();
        target.attach(
                editor,
                "IFCREINFORCEMENTDEFINITIONPROPERTIES",
                NAME,
                "$",
                StepStrings.quote(PURPOSE),
                StepEditor.list(stretches));
    }

    private String stretch(PassedLift lift) {
        Layout layout = lift.steel().layout();
        String section =
                add("IFCSECTIONPROPERTIES", ".UNIFORM.", profile(lift.placed().shape()), "$");
        String bars = layout.countByDiameter().entrySet().stream()
                .map(size -> bars(lift.designed().steel(), size.getKey(), size.getValue()))
                .collect(Collectors.joining(","));
        double start = lift.placed().start();
        return add(
                "IFCSECTIONREINFORCEMENTPROPERTIES",
                length(start),
                length(start + lift.placed().top().minus(lift.placed().bottom()).length()),
                "$",
                ".MAIN.",
                section,
                "(" + bars + ")");
    }

    private String bars(Steel steel, double diameter, long count) {
        return add(
                "IFCREINFORCEMENTBARPROPERTIES",
                StepEditor.real(
                        count * new Circle(diameter).area() / target.units().of(Measure.AREA)),
                StepStrings.quote(steel.name()),
                steel.isPlain() ? "$" : ".TEXTURED.",
                "$",
                length(diameter),
                count + (schema == Schema.IFC4X3 ? "" : "."));
    }

    private String profile(Shape shape) {
        if (shape instanceof PolygonShape polygon) {
            String outline = polyline(polygon.outline());
            return polygon.holes().isEmpty()
                    ? add("IFCARBITRARYCLOSEDPROFILEDEF", ".AREA.", "$", outline)
                    : add(
                            "IFCARBITRARYPROFILEDEFWITHVOIDS",
                            ".AREA.",
                            "$",
                            outline,
                            StepEditor.list(
                                    polygon.holes().stream().map(this::polyline).toList()));
        }
        String position = schema == Schema.IFC2X3 ? add("IFCAXIS2PLACEMENT2D", point(Vec2.ORIGIN), "$") : "$";
        return shape instanceof Rectangle rectangle
                ? add("IFCRECTANGLEPROFILEDEF", ".AREA.", "$", position, length(rectangle.b()), length(rectangle.h()))
                : add("IFCCIRCLEPROFILEDEF", ".AREA.", "$", position, length(shape.leastDepth() / 2));
    }

    private String polyline(List<Vec2> ring) {
        List<String> points = new ArrayList<>(ring.stream().map(this::point).toList());
        points.add(points.get(0));
        return add("IFCPOLYLINE", StepEditor.list(points));
    }

    private String point(Vec2 point) {
        return add("IFCCARTESIANPOINT", "(" + length(point.x()) + "," + length(point.y()) + ")");
    }

    private String length(double millimetres) {
        return StepEditor.real(
                Math.rint(millimetres * 1000) / 1000 / target.units().of(Measure.LENGTH));
    }

    private String add(String type, String... attributes) {
        return StepEditor.reference(editor.add(type, attributes));
    }
}
