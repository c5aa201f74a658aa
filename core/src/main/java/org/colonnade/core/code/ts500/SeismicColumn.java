package org.colonnade.core.code.ts500;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.colonnade.core.cage.Lap;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.code.JointMoments;
import org.colonnade.core.code.concrete.BarTotals;
import org.colonnade.core.code.concrete.Clauses;
import org.colonnade.core.code.concrete.ColumnRules;
import org.colonnade.core.code.concrete.Demand;
import org.colonnade.core.code.concrete.DesignMoments;
import org.colonnade.core.code.concrete.EarthquakeLoads;
import org.colonnade.core.code.concrete.Findings;
import org.colonnade.core.code.concrete.MinimumMoment;
import org.colonnade.core.code.concrete.ShearRule;
import org.colonnade.core.code.concrete.StoreyResistance;
import org.colonnade.core.code.concrete.TieLimits;
import org.colonnade.core.code.concrete.Web;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.PolygonShape;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.settings.SeismicCode;
import org.colonnade.core.working.Working;

/** TS 500's rules for one column, with those of a Turkish seismic code on top. */
record SeismicColumn(
        Ts500Column ordinary,
        SeismicLimits limits,
        EarthquakeLoads earthquake,
        Map<Layout, PerAxis<CapacityDesign>> tried)
        implements ColumnRules {
    static SeismicColumn of(Ts500Column ordinary, SeismicCode code) {
        return new SeismicColumn(
                ordinary, SeismicLimits.of(code), EarthquakeLoads.of(ordinary.column()), new ConcurrentHashMap<>());
    }

    /** TS 500's ties, for Ve where that exceeds an earthquake combination's own shear. */
    private record CapacityShear(Shear shear, double ve, Set<String> earthquakes) implements ShearRule {
        @Override
        public double acting(LiftLoad load) {
            return shear.acting(load);
        }

        @Override
        public Need need(LiftLoad load, Working w) {
            boolean seismic = earthquakes.contains(load.combination());
            return shear.need(Math.max(acting(load), seismic ? ve : 0), load.leastAxial(), w);
        }

        @Override
        public double crushing(LiftLoad load, Working w) {
            return shear.crushing(load, w);
        }
    }

    @Override
    public void checkMember(Findings findings) {
        ordinary.checkMember(findings);
        limits.checkMember(column(), earthquake, findings);
        String title = limits.code().title();
        if (earthquake.loads().isEmpty() && !column().loads().isEmpty()) {
            findings.cannotCheck(title + " cannot be checked: no combination holds an earthquake");
        } else if (!earthquake.named()) {
            findings.assume("combinations whose names do not say what they hold are taken as earthquake combinations");
        }
        if (column().shape() instanceof PolygonShape) {
            findings.cannotCheck("the confinement of " + title + " is checked only in rectangles and circles");
        }
        findings.assume("the shear of the beam-column joints (" + limits.clause("5") + ") is not checked");
    }

    @Override
    public boolean prefers(Layout layout) {
        return Stream.of(Axis.values())
                .allMatch(axis -> column().joints().about(axis).equals(JointMoments.UNKNOWN)
                        || capacity(layout, axis).isStrong());
    }

    @Override
    public void reviewLayout(Layout layout, SectionForces worst, Findings findings) {
        ordinary.reviewLayout(layout, worst, findings);
        Stream.of(Axis.values())
                .forEach(axis -> capacity(layout, axis).check(Web.of(column(), layout, axis), findings));
    }

    @Override
    public ShearRule shear(Layout layout, Axis axis) {
        return new CapacityShear(
                ordinary.shear(layout, axis),
                capacity(layout, axis).shear(Working.NONE),
                earthquake.loads().stream().map(LiftLoad::combination).collect(Collectors.toSet()));
    }

    @Override
    public TieLimits tieLimits(Layout layout, Working w) {
        TieLimits usual = ordinary.tieLimits(layout, w);
        return new Confinement(limits, column(), layout)
                .ties(
                        usual,
                        PerAxis.of(axis -> capacity(layout, axis).tiesAtEnds(Web.of(column(), layout, axis), w)),
                        w);
    }

    /** 3.3.1 of the chapter: in the middle third, with close ties. TS 500's lap is longer than the lb asked for. */
    @Override
    public Lap lap(Layout layout, Working w) {
        Lap usual = ordinary.lap(layout, w);
        return new Lap(
                usual.length(),
                Math.min(usual.tieSpacing(), Math.min(column().shape().leastDepth() / 3, 150)),
                true);
    }

    private CapacityDesign capacity(Layout layout, Axis axis) {
        return tried.computeIfAbsent(
                        layout,
                        key -> PerAxis.of(
                                plane -> CapacityDesign.of(limits, earthquake, ordinary.strengths(), layout, plane)))
                .about(axis);
    }

    @Override
    public ColumnCase column() {
        return ordinary.column();
    }

    @Override
    public Clauses clauses() {
        Clauses usual = ordinary.clauses();
        return new Clauses(
                usual.code(),
                usual.section(),
                usual.biaxial(),
                usual.steel(),
                usual.spacing(),
                usual.shearSteel() + ", " + limits.clause("3.4"),
                usual.crushing());
    }

    @Override
    public SectionLaws laws() {
        return ordinary.laws();
    }

    @Override
    public PerAxis<ColumnDesign.Slenderness> slenderness() {
        return ordinary.slenderness();
    }

    @Override
    public boolean barsChangeMoments() {
        return ordinary.barsChangeMoments();
    }

    @Override
    public DesignMoments moments(ColumnLoad load, Axis axis, BarTotals bars, StoreyResistance storey, Working w) {
        return ordinary.moments(load, axis, bars, storey, w);
    }

    @Override
    public MinimumMoment minimumMoment() {
        return ordinary.minimumMoment();
    }

    @Override
    public double swayCriticalLoad(Axis axis, BarTotals bars) {
        return ordinary.swayCriticalLoad(axis, bars);
    }

    @Override
    public void checkStability(Axis axis, List<Demand> demands, Findings findings) {
        ordinary.checkStability(axis, demands, findings);
    }

    @Override
    public double requiredSteel(double forStrength, Working w) {
        return ordinary.requiredSteel(forStrength, w);
    }
}
