package org.colonnade.core.given;

import java.util.List;
import java.util.stream.Stream;
import org.colonnade.core.detailing.ModelledBar;
import org.colonnade.core.members.ElementId;

/**
 * The reinforcement that the models already hold.
 *
 * @param drawn reinforcing bars, wherever they lie
 * @param scheduled the bars that an element's properties state
 */
public record ModelBars(List<ModelledBar> drawn, List<Scheduled> scheduled, List<String> warnings) {
    public static final ModelBars NONE = new ModelBars(List.of(), List.of(), List.of());

    /** The main bars between two distances along an element's axis, one diameter for each. */
    public record Scheduled(ElementId column, double from, double to, List<Double> diameters) {}

    public ModelBars and(ModelBars other) {
        return new ModelBars(
                joined(drawn, other.drawn), joined(scheduled, other.scheduled), joined(warnings, other.warnings));
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
