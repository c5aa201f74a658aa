package org.colonnade.core.code.concrete;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.colonnade.core.Greatest;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.working.Working;

/**
 * What one combination asks of the section.
 *
 * @param points the forces that the section must carry; with first-order moments where the column is unstable
 */
public record Demand(ColumnLoad load, PerAxis<DesignMoments> axes, List<SectionForces> points) {
    /** An unstable column is at least this far over; the cap keeps a column with no stiffness at all finite. */
    private static final double LEAST_OVERLOAD = 1.0001;

    private static final double MOST_OVERLOAD = 999;

    /** Both design moments act at once, with the minimum about one axis at a time. */
    static Demand of(ColumnRules rules, ColumnLoad load, BarTotals bars, StoreyResistance storey) {
        DesignMoments aboutX = rules.moments(load, Axis.X, bars, storey, Working.NONE);
        DesignMoments aboutY = rules.moments(load, Axis.Y, bars, storey, Working.NONE);
        boolean mirrored = rules.column().isMirrored();
        boolean alone = rules.minimumMoment() == MinimumMoment.ALONE;
        List<SectionForces> points = new ArrayList<>(2);
        for (DesignMoments.Sense y : aboutY.senses(mirrored)) {
            for (DesignMoments.Sense x : aboutX.senses(mirrored)) {
                double n = load.forces().axial();
                if (alone) {
                    addNew(points, n, x.acting(), y.acting());
                }
                addNew(points, n, x.raised(), alone ? 0 : y.acting());
                addNew(points, n, alone ? 0 : x.acting(), y.raised());
            }
        }
        if (load.forces().leastAxial() != load.forces().axial()) {
            List.copyOf(points).forEach(point -> addNew(points, load.forces().leastAxial(), point.mx(), point.my()));
        }
        return new Demand(load, new PerAxis<>(aboutX, aboutY), List.copyOf(points));
    }

    private static void addNew(List<SectionForces> points, double n, double mx, double my) {
        for (int i = 0; i < points.size(); i++) {
            SectionForces known = points.get(i);
            if (known.n() == n && known.mx() == mx && known.my() == my) {
                return;
            }
        }
        points.add(new SectionForces(n, mx, my));
    }

    /** The demand in which a measure of one axis is greatest. */
    public static Demand worst(List<Demand> demands, Axis axis, ToDoubleFunction<DesignMoments> measure) {
        return Greatest.of(demands, demand -> measure.applyAsDouble(demand.about(axis)));
    }

    public String name() {
        return load.forces().combination();
    }

    public DesignMoments about(Axis axis) {
        return axes.about(axis);
    }

    boolean isStable() {
        return axes.x().isStable() && axes.y().isStable();
    }

    boolean isCarried(SectionSolver solver, double steelScale) {
        boolean carried = isStable();
        for (int i = 0; carried && i < points.size(); i++) {
            carried = solver.carries(points.get(i), steelScale);
        }
        return carried;
    }

    ColumnDesign.CombinationDesign checked(SectionSolver solver) {
        SectionForces worst = points.get(0);
        double most = Double.NEGATIVE_INFINITY;
        for (SectionForces point : points) {
            double used = solver.utilisation(point);
            if (Double.compare(used, most) > 0) {
                most = used;
                worst = point;
            }
        }
        return new ColumnDesign.CombinationDesign(
                name(),
                load.forces().axial(),
                new PerAxis<>(axes.x().moment(), axes.y().moment()),
                utilisation(most),
                worst);
    }

    /** An unstable column has no design moment, so its measure is its load over the unstable one, where that is larger. */
    private double utilisation(double section) {
        if (isStable()) {
            return section;
        }
        double ratio = Stream.of(axes.x().stability(), axes.y().stability())
                .mapToDouble(stability -> Math.max(stability.own(), stability.storey()))
                .max()
                .orElseThrow();
        return Math.max(section, Math.max(LEAST_OVERLOAD, Math.min(ratio, MOST_OVERLOAD)));
    }
}
