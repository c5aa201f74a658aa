package org.colonnade.core.code.concrete;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.detailing.Arrangement;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.detailing.Detailing;
import org.colonnade.core.detailing.GivenLayouts;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.detailing.LayoutRules;
import org.colonnade.core.detailing.Layouts;
import org.colonnade.core.section.Shape;

/** The layouts that a code allows with the stocked bars. Remembers those of each section. */
final class LayoutCatalogue {
    private record Key(Shape shape, double cover, double leastTie) {}

    private final Detailing detailing;
    private final BarSettings stock;
    private final List<Double> tieDiameters;
    private final Map<Key, List<Layout>> layouts = new ConcurrentHashMap<>();

    LayoutCatalogue(Detailing detailing, BarSettings stock) {
        this.detailing = detailing;
        this.stock = stock;
        tieDiameters = stock.tieDiameters().stream()
                .filter(tie -> tie >= detailing.leastTie(0))
                .toList();
    }

    List<Double> tieDiameters() {
        return tieDiameters;
    }

    /** With the thinnest ties. */
    Optional<Layout> lightest(ColumnCase column) {
        List<Layout> all = tieDiameters.isEmpty() ? List.of() : layouts(column, tieDiameters.get(0));
        return all.isEmpty() ? Optional.empty() : Optional.of(all.get(0));
    }

    /** Lightest first, with ties of at least the given size. */
    List<Layout> layouts(ColumnCase column, double leastTie) {
        List<Layout> all = layouts.computeIfAbsent(
                new Key(column.shape(), column.cover(), leastTie),
                key -> Layouts.buildable(column.shape(), new LayoutRules(detailing, stock, column.cover(), leastTie)));
        Arrangement wanted = column.arrangement();
        return wanted == null ? all : all.stream().filter(wanted::matches).toList();
    }

    /** Empty where the column's bars are to be designed. */
    Optional<GivenLayouts> given(ColumnCase column) {
        return Optional.ofNullable(column.brief().given())
                .map(given ->
                        new GivenLayouts(column.shape(), given, new LayoutRules(detailing, stock, column.cover(), 0)));
    }

    Detailing detailing() {
        return detailing;
    }
}
