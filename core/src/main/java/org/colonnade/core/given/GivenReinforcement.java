package org.colonnade.core.given;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.colonnade.core.detailing.BarSource;
import org.colonnade.core.detailing.GivenBars;
import org.colonnade.core.detailing.ModelledBar;
import org.colonnade.core.frame.Lift;
import org.colonnade.core.frame.LiftHeights;
import org.colonnade.core.geometry.PlanIndex;
import org.colonnade.core.members.ElementId;
import org.colonnade.core.settings.ColumnSettings;
import org.colonnade.core.settings.Settings;

/** Finds the bars that the user chose for a lift: those of the settings, else those drawn, else those scheduled. */
public final class GivenReinforcement {
    private final Settings settings;
    private final PlanIndex<ModelledBar> drawn;
    private final Map<ElementId, List<ModelBars.Scheduled>> scheduled;

    public GivenReinforcement(ModelBars bars, Settings settings) {
        this.settings = settings;
        drawn = new PlanIndex<>(bars.drawn(), ModelledBar::extent);
        scheduled = bars.scheduled().stream().collect(Collectors.groupingBy(ModelBars.Scheduled::column));
    }

    public Optional<GivenBars> of(Lift lift) {
        return settings.forColumn(lift.id(), ColumnSettings::bars)
                .or(() -> DrawnCage.of(lift, drawn.near(lift.body().extent(), 0)))
                .or(() -> scheduled(lift));
    }

    /** Where several stretches share the lift, the lightest must carry its forces. */
    private Optional<GivenBars> scheduled(Lift lift) {
        double start = lift.part().bottom().minus(lift.body().bottom()).length();
        LiftHeights heights = lift.heights();
        double margin = (heights.clearTo() - heights.clearFrom()) / 16;
        return scheduled.getOrDefault(lift.id(), List.of()).stream()
                .filter(stretch -> stretch.to() > start + heights.clearFrom() + margin
                        && stretch.from() < start + heights.clearTo() - margin)
                .map(ModelBars.Scheduled::diameters)
                .min(Comparator.comparingDouble(
                        bars -> bars.stream().mapToDouble(bar -> bar * bar).sum()))
                .map(bars -> new GivenBars(BarSource.MODEL, bars, List.of(), null, null));
    }
}
