package org.colonnade.core.code.ts500;

import java.util.List;
import org.colonnade.core.Figures;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.concrete.Demand;
import org.colonnade.core.code.concrete.Findings;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.PolygonShape;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;
import org.locationtech.jts.algorithm.MinimumDiameter;

/** The limits on a column's size, load, slenderness and stability. Each check adds a line for a rule that is broken. */
final class Limits {
    private static final double LEAST_SIDE = 250;
    private static final double LEAST_DIAMETER = 300;
    private static final double LEAST_LEG = 200;
    private static final double LEAST_BOX_WALL = 120;
    private static final double LEAST_AREA = 75_000;
    private static final double MOST_SLENDERNESS = 100;
    private static final double MOST_STOREY_RATIO = 0.45;
    private static final double WEAKEST_CONCRETE = 16;

    /** A drawn size may fall short of a limit by rounding in the model. */
    private static final double ROUNDING = 0.05;

    private static final Formula AXIAL = new Formula("limit of Nd", "0.9·{fcd}·{Ac}", Unit.KN, "7.4.1");
    private static final Formula SIZING =
            new Formula("least Ac", "{Nd}/(0.75·{fcd})", Unit.MM2, "sizing without an analysis");

    private final Findings findings;

    Limits(Findings findings) {
        this.findings = findings;
    }

    void size(Shape shape) {
        if (shape instanceof Circle circle) {
            atLeast("the diameter", circle.d(), LEAST_DIAMETER);
            return;
        }
        if (shape instanceof PolygonShape) {
            polygon(shape);
        } else {
            atLeast("the least side", shape.leastDepth(), LEAST_SIDE);
        }

        if (shape.area() < LEAST_AREA * (1 - 1e-4)) {
            findings.fail(
                    "the area of " + findings.show(Unit.MM2, shape.area()) + " is under "
                            + findings.show(Unit.MM2, LEAST_AREA),
                    "7.4.1");
        }
    }

    void concrete(Concrete concrete) {
        if (concrete.fck() < WEAKEST_CONCRETE) {
            findings.fail(concrete.name() + " is below C16, the lowest class", "3.3.1");
        }
    }

    void axial(LiftLoad heaviest, ColumnCase column, double fcd, Working w) {
        double ac = column.shape().area();
        double nd = heaviest.axial();
        double limit = w.note(AXIAL, 0.9 * fcd * ac, fcd, ac);
        if (nd > limit) {
            findings.fail(
                    "overloaded: Nd = " + findings.show(Unit.KN, nd) + " in " + heaviest.combination()
                            + " exceeds 0.9·fcd·Ac = " + findings.show(Unit.KN, limit),
                    "7.4.1");
        } else if (column.estimated() && ac < sizingArea(nd, fcd, w)) {
            findings.fail(
                    "too small without an analysis: Nd/(0.75·fcd) needs "
                            + findings.show(Unit.MM2, sizingArea(nd, fcd, Working.NONE)) + ", and the section has "
                            + findings.show(Unit.MM2, ac),
                    "7.4.1, with a margin for the unknown moments");
        }
    }

    static double sizingArea(double nd, double fcd, Working w) {
        return w.note(SIZING, nd / (0.75 * fcd), nd, fcd);
    }

    void slenderness(Axis axis, double ratio) {
        if (Double.isInfinite(ratio)) {
            findings.fail(
                    "unstable about " + axis.label() + ": neither end resists rotation, and the column can sway",
                    "7.6.2.2");
        } else if (ratio > MOST_SLENDERNESS) {
            findings.fail(
                    "too slender about " + axis.label() + ": lk/i = " + Figures.of(Figures.roundedUp(ratio, 1))
                            + " exceeds 100, so a second-order analysis is needed",
                    "7.6.2");
        }
    }

    void stability(Axis axis, List<Demand> demands) {
        Demand own = Demand.worst(demands, axis, moments -> moments.stability().own());
        double ratio = own.about(axis).stability().own();
        if (ratio >= 1 && Double.isFinite(ratio)) {
            findings.fail(
                    "unstable about " + axis.label() + ": 1.3·Nd/Ncr = " + Figures.of(ratio) + " in " + own.name(),
                    "7.6.2.5");
        }
        Demand storey =
                Demand.worst(demands, axis, moments -> moments.stability().storey());
        double sum = storey.about(axis).stability().storey() / 1.3;
        if (sum > MOST_STOREY_RATIO) {
            findings.fail(
                    "the storey is " + (1.3 * sum >= 1 ? "unstable" : "too flexible") + " about " + axis.label()
                            + ": ΣNd/ΣNcr = " + Figures.of(sum) + " in " + storey.name() + " exceeds 0.45",
                    "7.6.2.5");
        }
    }

    private void polygon(Shape shape) {
        var outline = shape.toPolygon();
        atLeast("the least side", new MinimumDiameter(outline).getLength(), LEAST_SIDE);
        double thickness = outline.getNumInteriorRing() > 0 ? LEAST_BOX_WALL : LEAST_LEG;
        // Shrinking and growing again removes just the parts that are thinner than the limit.
        if (Polygons.offset(Polygons.offset(outline, ROUNDING - thickness / 2), thickness / 2)
                        .getArea()
                < 0.99 * shape.area()) {
            findings.fail("a leg or wall of the section is thinner than " + findings.show(Unit.MM, thickness), "7.4.1");
        }
    }

    private void atLeast(String what, double size, double least) {
        if (size < least - ROUNDING) {
            findings.fail(
                    what + " of " + findings.show(Unit.MM, size) + " is under " + findings.show(Unit.MM, least),
                    "7.4.1");
        }
    }
}
