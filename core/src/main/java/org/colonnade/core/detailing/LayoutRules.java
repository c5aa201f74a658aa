package org.colonnade.core.detailing;

import java.util.List;

/**
 * What a code and the site demand of a layout.
 *
 * @param cover the clear cover to the ties
 * @param leastTie a tie diameter to start from, where shear needs more than the code's least
 */
public record LayoutRules(Detailing code, BarSettings stock, double cover, double leastTie) {
    List<Double> barDiameters() {
        return stock.barDiameters().stream()
                .filter(bar -> bar >= code.leastBar())
                .toList();
    }

    /** The tie that goes round a bar; NaN where none is stocked. */
    double tieDiameter(double bar) {
        return stock.tieDiameters().stream()
                .filter(tie -> tie >= Math.max(leastTie, code.leastTie(bar)))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Between neighbouring bars on a rectangle's face. */
    double widestOnAFace(double bar, double tie) {
        return Math.min(code.widestSpacing(), betweenHeldBars(bar, tie));
    }

    /** The legs for a face whose bars are {@code gap} apart. */
    Layout.Legs legs(double gap, int gaps, double bar, double tie) {
        int gapsBetweenHeld = (int) Math.max(
                1, Math.min(code.gapsBetweenHeld(gap, bar), Math.floor(betweenHeldBars(bar, tie) / gap + 1e-9)));
        return new Layout.Legs((gaps + gapsBetweenHeld - 1) / gapsBetweenHeld + 1, gaps + 1);
    }

    /** Legs pass beside their bars, so they may lie farther apart than the bars do. */
    private double betweenHeldBars(double bar, double tie) {
        return code.widestLegSpacing(tie) - bar - tie;
    }
}
