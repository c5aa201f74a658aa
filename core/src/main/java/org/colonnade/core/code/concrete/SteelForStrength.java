package org.colonnade.core.code.concrete;

import org.colonnade.core.detailing.Layout;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.working.Working;

/** The least area that carries every combination, with a layout's bars all scaled alike. */
record SteelForStrength(ColumnRules rules, Layout layout, SectionSolver solver, StoreyResistance storey) {
    private static final double NEGLIGIBLE_SCALE = 1e-5;
    private static final double PRECISION = 1e-5;

    /** Infinite where the column is unstable, or no amount is enough. Below the code's least steel, only the governing combination counts. */
    double of(Trial trial) {
        if (!trial.demands().stream().allMatch(Demand::isStable)) {
            return Double.POSITIVE_INFINITY;
        }
        double scale =
                raised(NEGLIGIBLE_SCALE, NEGLIGIBLE_SCALE, trial.demands().get(trial.governing()));
        double floor = ofNoAccount() / layout.area();
        for (int i = 0; i < trial.demands().size() && Double.isFinite(scale); i++) {
            scale = raised(scale, Math.max(scale, floor), trial.demands().get(i));
        }
        return scale == NEGLIGIBLE_SCALE ? 0 : scale * layout.area();
    }

    /** Only a demand that enough steel cannot carry needs a search of its own. */
    private double raised(double scale, double enough, Demand demand) {
        return carries(demand, enough * (1 + PRECISION))
                ? scale
                : Math.max(scale, rules.barsChangeMoments() ? bisect(demand, enough) : atFixedMoments(demand));
    }

    /** An area for strength that leaves the code's requirement at its least. */
    private double ofNoAccount() {
        double least = rules.requiredSteel(0, Working.NONE);
        return rules.requiredSteel(least, Working.NONE) > least ? 0 : least * (1 - 2 * PRECISION);
    }

    private double atFixedMoments(Demand demand) {
        return demand.points().stream().mapToDouble(solver::requiredSteel).max().orElseThrow() / layout.area();
    }

    /** Each trial has the moments that go with its own steel. */
    private double bisect(Demand demand, double tooLittle) {
        double low = tooLittle;
        double high =
                tooLittle < 1 && carries(demand, 1) ? 1 : rules.column().shape().area() / layout.area();
        if (high != 1 && !carries(demand, high)) {
            return Double.POSITIVE_INFINITY;
        }
        while (high - low > PRECISION * high) {
            double middle = (low + high) / 2;
            if (carries(demand, middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    private boolean carries(Demand demand, double scale) {
        Demand scaled = rules.barsChangeMoments()
                ? Demand.of(rules, demand.load(), BarTotals.of(layout).times(scale), storey)
                : demand;
        return scaled.isCarried(solver, scale);
    }
}
