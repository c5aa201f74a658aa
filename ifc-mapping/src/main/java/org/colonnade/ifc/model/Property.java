package org.colonnade.ifc.model;

import java.util.List;
import org.colonnade.core.Decimals;
import org.colonnade.ifc.step.StepRecord;
import org.colonnade.ifc.step.Value;

/** A single or an enumerated property. */
public record Property(StepRecord record) {
    private static final String SIGNATURE = "Set by Colonnade to ";

    public static List<Property> allOf(StepRecord set) {
        return set.records(4).stream().map(Property::new).toList();
    }

    /**
     * The description that marks a value in a standard set as ours. It repeats the value, so that one which the user
     * has since edited counts as theirs.
     */
    public static String signature(String value) {
        return SIGNATURE + value;
    }

    public static String spelt(double value) {
        return Decimals.significant(value, 6);
    }

    public String name() {
        return record.text(0);
    }

    public boolean hasValue() {
        return !text().isBlank();
    }

    public boolean isOurs() {
        return record.text(1).equals(signature(text()));
    }

    /** The value as text, whatever its type. */
    public String text() {
        Value value = value().bare();
        if (value instanceof Value.Numeric numeric) {
            return spelt(numeric.value());
        }
        return value instanceof Value.Text text
                ? text.value()
                : value instanceof Value.Constant constant ? constant.name() : "";
    }

    public boolean isNumber() {
        return value().bare() instanceof Value.Numeric;
    }

    /** Whether the value has a unit: its own, or the project's for its type. */
    public boolean isMeasure() {
        return record.has(3)
                || (value() instanceof Value.Typed typed
                        && typed.type().matches("IFC(POSITIVE|NONNEGATIVE)?(LENGTH|FORCE|TORQUE|PRESSURE)MEASURE"));
    }

    /** In N and mm. */
    public double measure(Measure measure, Units units) {
        return record.number(value())
                * record.optionalRecord(3)
                        .map(unit -> Units.sizeOf(unit, measure))
                        .orElseGet(() -> units.of(measure));
    }

    private Value value() {
        return record.is("IFCPROPERTYENUMERATEDVALUE")
                ? record.value(2).items().stream().findFirst().orElse(new Value.Unset())
                : record.value(2);
    }
}
