package org.colonnade.core.code.ts500;

import java.util.List;
import org.colonnade.core.cage.Lap;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.code.Plane;
import org.colonnade.core.code.concrete.BarTotals;
import org.colonnade.core.code.concrete.Clauses;
import org.colonnade.core.code.concrete.ColumnRules;
import org.colonnade.core.code.concrete.Demand;
import org.colonnade.core.code.concrete.DesignMoments;
import org.colonnade.core.code.concrete.Findings;
import org.colonnade.core.code.concrete.MinimumMoment;
import org.colonnade.core.code.concrete.Rigidity;
import org.colonnade.core.code.concrete.StoreyResistance;
import org.colonnade.core.code.concrete.TieLimits;
import org.colonnade.core.code.concrete.Web;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.working.Working;

/** TS 500's rules for one column. */
record Ts500Column(ColumnCase column, Strengths strengths, SlenderColumn slender, Ts500Options options, BarRules bars)
        implements ColumnRules {
    private static final Clauses CLAUSES = new Clauses("TS 500", "7.1", "7.6.2.6", "7.4.1", "9.5", "8.1.4", "8.1.5");

    /** Classes above C50 are outside TS 500 (3.3.1), so no more strength than that is relied on. */
    private static final double STRONGEST_CONCRETE = 50;

    static Ts500Column of(ColumnCase column, Ts500Options options, BarRules bars) {
        Strengths strengths = Strengths.of(column.concrete().atMost(STRONGEST_CONCRETE), column.steel(), Working.NONE);
        return new Ts500Column(column, strengths, new SlenderColumn(column, strengths, options), options, bars);
    }

    @Override
    public Clauses clauses() {
        return CLAUSES;
    }

    @Override
    public SectionLaws laws() {
        return strengths.laws();
    }

    @Override
    public PerAxis<ColumnDesign.Slenderness> slenderness() {
        return slender.slenderness();
    }

    @Override
    public void checkMember(Findings findings) {
        Working w = findings.working();
        Limits limits = new Limits(findings);
        Concrete concrete = column.concrete().atMost(STRONGEST_CONCRETE);
        w.topic("Materials");
        Strengths.of(concrete, column.steel(), w);
        if (concrete.fck() != column.concrete().fck()) {
            findings.assume("TS 500 ends at C50, so " + column.concrete().name() + " is designed as C50");
        }
        limits.concrete(concrete);
        limits.size(column.shape());
        for (Axis axis : Axis.values()) {
            Plane plane = column.planes().about(axis);
            w.topic("Effective length about " + axis.label() + (plane.sway() ? ", sway" : ", braced"));
            limits.slenderness(
                    axis, EffectiveLength.of(column.shape(), axis, plane, w).ratio());
            if (!plane.sway() && column.lacksSustainedLoad()) {
                findings.assume("the sustained part of N is not known, so all of it is taken as sustained (Rm = 1)");
            }
        }
        w.topic("Axial limit");
        column.heaviestLoad().ifPresent(heaviest -> limits.axial(heaviest, column, strengths.fcd(), w));
    }

    @Override
    public boolean barsChangeMoments() {
        return options.rigidity() == Rigidity.WITH_STEEL;
    }

    @Override
    public DesignMoments moments(ColumnLoad load, Axis axis, BarTotals steel, StoreyResistance storey, Working w) {
        return slender.magnify(load, axis, steel.inertia(), storey, w);
    }

    @Override
    public MinimumMoment minimumMoment() {
        return options.minimumMoment();
    }

    @Override
    public double swayCriticalLoad(Axis axis, BarTotals steel) {
        return slender.criticalLoad(axis, steel.inertia(), 0, Working.NONE);
    }

    @Override
    public void checkStability(Axis axis, List<Demand> demands, Findings findings) {
        new Limits(findings).stability(axis, demands);
        if (unmagnifiedSway(Demand.worst(demands, axis, Ts500Column::unmagnifiedSway)
                        .about(axis))
                > 1 - 1 / 1.1) {
            findings.assume(
                    "the storey's βs exceeds 1.1, but 7.6.2.3 does not apply it to a stocky column or one in tension; a second-order analysis would raise this column's moments");
        }
    }

    @Override
    public double usableShare(Layout layout) {
        return layout.area() < BarRules.LEAST_RATIO * column.shape().area() ? 1 / BarRules.SURPLUS : 1;
    }

    @Override
    public double requiredSteel(double forStrength, Working w) {
        return bars.requiredSteel(forStrength, column.shape().area(), w);
    }

    @Override
    public void reviewLayout(Layout layout, SectionForces worst, Findings findings) {
        if (layout.thickest() > 30) {
            findings.assume(
                    "bars over 30 mm need couplers, as they may not be lapped (TS 500 9.2); the bar list does not show this");
        }
        if (2 * layout.area() > BarRules.MOST_RATIO_AT_LAPS * column.shape().area()) {
            findings.assume(
                    "laps must be staggered, at most half the bars in one place, to keep ρ within 0.06 (TS 500 7.4.1); the bar list does not show this");
        }
    }

    /** TS 500 has no web for a circle; {@link Web} gives the usual equivalent. */
    @Override
    public Shear shear(Layout layout, Axis axis) {
        return new Shear(Web.of(column, layout, axis), strengths);
    }

    @Override
    public TieLimits tieLimits(Layout layout, Working w) {
        return TieLimits.hoops(BarRules.widestTieSpacing(layout.diameter(), w));
    }

    @Override
    public Lap lap(Layout layout, Working w) {
        return Laps.of(column, strengths, layout.thickest(), w);
    }

    /** 1.3·ΣNd/ΣNcr where the moment is not magnified, and else 0. */
    private static double unmagnifiedSway(DesignMoments moments) {
        return moments.moment().magnifier() == 1 ? moments.stability().storey() : 0;
    }
}
