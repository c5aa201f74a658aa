package org.colonnade.core.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.detailing.BarSource;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Shape;

/** Groups lifts of one size and grade into a few layouts, at the least cost in main steel. */
final class ColumnTypes {
    private record Kind(Shape shape, Concrete concrete, Steel steel, double cover) {
        static Kind of(ColumnCase column) {
            return new Kind(column.shape(), column.concrete(), column.steel(), column.cover());
        }
    }

    private record Type(Kind kind, Layout layout) {}

    private ColumnTypes() {}

    /** For each lift, the layouts of its kind, lightest first. */
    static Function<ConcreteLift, List<Layout>> choose(StackDesign ungrouped, int most) {
        Map<Kind, Map<Layout, Double>> lengths = new HashMap<>();
        for (StackDesign.Done done : ungrouped.lifts()) {
            done.steel()
                    .filter(steel -> done.concrete().source() == BarSource.DESIGNED)
                    .ifPresent(steel -> lengths.computeIfAbsent(
                                    Kind.of(done.concrete().unloaded()), kind -> new LinkedHashMap<>())
                            .merge(steel.layout(), done.lift().length(), Double::sum));
        }
        Map<Kind, List<Layout>> types = new HashMap<>();
        lengths.forEach((kind, used) -> types.put(kind, fewer(used, most)));
        return lift -> types.getOrDefault(Kind.of(lift.unloaded()), List.of());
    }

    /** "T1" and so on, by lift index: the same for lifts with the same section, grades and main bars. */
    static Map<Integer, String> names(StackDesign stacks, Predicate<StackDesign.Done> passes) {
        Map<Type, String> names = new HashMap<>();
        Map<Integer, String> byLift = new HashMap<>();
        for (StackDesign.Done done : stacks.lifts()) {
            done.steel().filter(steel -> passes.test(done)).ifPresent(steel -> {
                String next = "T" + (names.size() + 1);
                byLift.put(
                        done.lift().index(),
                        names.computeIfAbsent(
                                new Type(Kind.of(done.concrete().unloaded()), steel.layout()), type -> next));
            });
        }
        return byLift;
    }

    /** Drops, one at a time, the layout whose lifts gain least steel by taking the next heavier. */
    private static List<Layout> fewer(Map<Layout, Double> used, int most) {
        List<Layout> kept = new ArrayList<>(used.keySet());
        kept.sort(Comparator.comparingDouble(Layout::area));
        List<Double> lengths = new ArrayList<>(
                kept.stream().map(layout -> used.getOrDefault(layout, 0.0)).toList());
        while (kept.size() > most) {
            int dropped = IntStream.range(0, kept.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i -> lengths.get(i)
                            * (kept.get(i + 1).area() - kept.get(i).area())))
                    .orElseThrow();
            lengths.set(dropped + 1, lengths.get(dropped) + lengths.get(dropped + 1));
            lengths.remove(dropped);
            kept.remove(dropped);
        }
        return List.copyOf(kept);
    }
}
