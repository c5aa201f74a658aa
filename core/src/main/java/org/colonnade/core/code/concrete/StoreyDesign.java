package org.colonnade.core.code.concrete;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.detailing.Detailing;
import org.colonnade.core.detailing.Layout;

/** Designs a storey's columns together, because a sway magnifier depends on all of them, and perhaps on all their bars. */
public final class StoreyDesign {
    /** More steel lowers the magnifier, which may allow less steel. After these rounds bars may only grow, so the loop ends. */
    private static final int FREE_ROUNDS = 3;

    private StoreyDesign() {}

    public static List<ColumnDesign> design(List<ColumnRules> columns, Detailing detailing, BarSettings stock) {
        LayoutCatalogue catalogue = new LayoutCatalogue(detailing, stock);
        List<BarChoice> choices =
                columns.stream().map(rules -> new BarChoice(rules, catalogue)).toList();
        List<Optional<Layout>> layouts = choose(columns, choices);
        StoreyResistance resistance = StoreyResistance.of(columns, layouts);
        return IntStream.range(0, columns.size())
                .parallel()
                .mapToObj(i -> ColumnCheck.of(
                        columns.get(i),
                        catalogue,
                        layouts.get(i).map(layout -> choices.get(i).trial(layout, resistance)),
                        resistance))
                .toList();
    }

    private static List<Optional<Layout>> choose(List<ColumnRules> columns, List<BarChoice> choices) {
        List<Optional<Layout>> layouts =
                choices.stream().map(BarChoice::lightest).toList();
        for (int round = 1; ; round++) {
            StoreyResistance resistance = StoreyResistance.of(columns, layouts);
            List<Optional<Layout>> before = layouts;
            boolean onlyGrow = round > FREE_ROUNDS;
            layouts = IntStream.range(0, columns.size())
                    .parallel()
                    .mapToObj(i -> columns.get(i).column().loads().isEmpty()
                            ? before.get(i)
                            : choices.get(i)
                                    .choose(
                                            resistance,
                                            onlyGrow
                                                    ? before.get(i)
                                                            .map(Layout::area)
                                                            .orElse(0.0)
                                                    : 0))
                    .toList();
            if (StoreyResistance.of(columns, layouts).equals(resistance)
                    || (onlyGrow && totalArea(layouts) <= totalArea(before))) {
                return layouts;
            }
        }
    }

    private static double totalArea(List<Optional<Layout>> layouts) {
        return layouts.stream()
                .flatMap(Optional::stream)
                .mapToDouble(Layout::area)
                .sum();
    }
}
