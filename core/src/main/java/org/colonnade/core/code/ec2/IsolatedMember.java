package org.colonnade.core.code.ec2;

import java.util.Objects;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.code.concrete.BarTotals;
import org.colonnade.core.code.concrete.DesignMoments;
import org.colonnade.core.code.concrete.MinimumMoment;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.loads.Bending;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Inertia;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;

/** Takes one column through 5.8 about one axis, from its first-order moments to its design moments. */
record IsolatedMember(
        ColumnCase column, Axis axis, ColumnDesign.Slenderness length, DesignStrengths strengths, Ec2Options options) {
    private static final Formula FIRST_ORDER = new Formula("M02", "the largest first-order moment", Unit.KNM, "");
    private static final Formula GLOBAL = new Formula("storey's magnifier", "1/(1 − {θ})", Unit.NONE, "5.8.2(6), H.2");
    private static final Formula SWAYED = new Formula("M02", "{first order}·{storey's magnifier}", Unit.KNM, "H.2");
    private static final Formula LESSER_END = new Formula("M0e", "max({M0e}, {|M01|} − 0.5·{NEd}·{e2})", Unit.KNM, "");
    private static final Formula TENSION = new Formula("MEd", "M02, as there is no compression", Unit.KNM, "5.8.2");
    private static final Formula SHORT = new Formula("MEd", "max({M02} + {NEd}·{ei}, {Mmin})", Unit.KNM, "5.8.3.1");
    private static final Formula CURVATURE =
            new Formula("MEd", "max({M02} + {NEd}·{ei}, {Mmin}, {M0e} + {NEd}·({ei} + {e2}))", Unit.KNM, "5.8.8.2");
    private static final Formula STIFFNESS =
            new Formula("MEd", "max({M02} + {NEd}·{ei}, {Mmin}, ({M0e} + {NEd}·{ei})·{MEd/M0Ed})", Unit.KNM, "5.8.7.3");

    /**
     * What slenderness does to the moment along the column: it adds N·e2, or multiplies by a growth.
     *
     * @param ratio NEd/NB
     */
    private record Effect(Formula formula, double e2, double growth, double ratio) {}

    DesignMoments moments(ColumnLoad load, BarTotals bars, Working w) {
        Bending bending = load.planes().about(axis).bending();
        double nEd = load.planes().about(axis).axial();
        double m02 = w.note(FIRST_ORDER, bending.peak());
        double theta = column.planes().about(axis).span().isCantilever()
                ? 0
                : Objects.requireNonNullElse(load.planes().about(axis).driftIndex(), 0.0);
        if (theta >= 1) {
            return DesignMoments.magnified(
                    new ColumnDesign.Moment(m02, 0, Double.POSITIVE_INFINITY),
                    bending,
                    new DesignMoments.Stability(0, theta));
        }
        // A column that is short by its own load still steadies its storey, so its end moments grow with the
        // storey's sway.
        double global = theta == 0 ? 1 : w.note(GLOBAL, 1 / (1 - theta), theta);
        double swayed = theta == 0 ? m02 : w.note(SWAYED, global * m02, m02, global);
        if (nEd <= 0) {
            w.note(TENSION, swayed);
            return DesignMoments.magnified(
                    new ColumnDesign.Moment(m02, 0, global), bending, DesignMoments.Stability.AMPLE);
        }
        double minimum = SecondOrder.minimumMoment(
                Math.max(0, load.forces().axial()), column.shape().depth(axis), w);
        if (Double.isInfinite(length.ratio())) {
            return unstable(bending, minimum, Double.POSITIVE_INFINITY);
        }
        double ei = SecondOrder.imperfection(length, options.national().inclination(), w);
        Effect effect = effect(load, bars, length.sway() || nEd * ei >= m02 ? 1 : bending.endRatio(), w);
        if (Double.isInfinite(effect.growth)) {
            return unstable(bending, minimum, effect.ratio);
        }
        // An unbraced column's second-order moment is greatest at its ends, so it has no equivalent moment.
        double equivalent = SecondOrder.equivalentMoment(
                length.sway() ? 1 : bending.endRatio(), m02, effect.formula.equals(SHORT) ? Working.NONE : w);
        // In double curvature the peak lies near an end, where about half of N·e2 acts. Design guides check this; the
        // standard is silent.
        double m01 = Math.abs(bending.endRatio()) * m02;
        double m0e = effect.formula.equals(CURVATURE) && m01 - 0.5 * nEd * effect.e2 > equivalent
                ? w.note(LESSER_END, m01 - 0.5 * nEd * effect.e2, equivalent, m01, nEd, effect.e2)
                : equivalent;
        double mEd = w.note(
                effect.formula,
                Math.max(minimum, total(swayed, m0e, nEd, ei, effect)),
                swayed,
                nEd,
                ei,
                minimum,
                m0e,
                effect.formula.equals(CURVATURE) ? effect.e2 : effect.growth);
        double basis = Math.max(m02, minimum);
        // 5.8.9(2): the imperfection acts about one axis at a time. Where minimums act alone, a loaded axis keeps it.
        double always = options.minimumMoment() == MinimumMoment.ALONE && m02 > 0 ? ei : 0;
        return DesignMoments.of(
                new ColumnDesign.Moment(m02, minimum, basis == 0 ? 1 : mEd / basis),
                new DesignMoments.Stability(effect.ratio, 0),
                sense -> {
                    double end = bending.extreme(sense);
                    return new DesignMoments.Sense(
                            total(global * end, Math.min(m0e, end), nEd, always, effect),
                            Math.max(minimum, total(global * end, Math.min(m0e, end), nEd, ei, effect)));
                });
    }

    /** The larger of the moments at the end and along the column. */
    private static double total(double end, double equivalent, double nEd, double ei, Effect effect) {
        return Math.max(end + nEd * ei, (equivalent + nEd * ei) * effect.growth + nEd * effect.e2);
    }

    private static DesignMoments unstable(Bending bending, double minimum, double ratio) {
        return DesignMoments.magnified(
                new ColumnDesign.Moment(bending.peak(), minimum, Double.POSITIVE_INFINITY),
                bending,
                new DesignMoments.Stability(ratio, 0));
    }

    private Effect effect(ColumnLoad load, BarTotals bars, double rm, Working w) {
        double nEd = load.planes().about(axis).axial();
        double ac = column.shape().area();
        double n = SecondOrder.relativeForce(nEd, ac, strengths.fcd(), w);
        double omega = SecondOrder.mechanicalRatio(bars.area(), strengths.fyd(), ac, strengths.fcd(), w);
        double creep = SecondOrder.effectiveCreep(options, load.sustainedShare(), w);
        if (length.ratio() <= SecondOrder.slendernessLimit(options.limitFactors(), creep, omega, rm, n, w)) {
            return new Effect(SHORT, 0, 1, 0);
        }
        double is = bars.inertia().forBuckling(axis);
        double es = strengths.steel().modulus();
        if (options.method() == Ec2Options.Method.NOMINAL_CURVATURE) {
            double kr = SecondOrder.axialCorrection(omega, n, w);
            double kPhi = SecondOrder.creepCorrection(strengths.fck(), length.ratio(), creep, w);
            double d = SecondOrder.effectiveDepth(bucklingDepth(), Math.sqrt(is / bars.area()), w);
            return new Effect(
                    CURVATURE,
                    SecondOrder.deflection(
                            kr, kPhi, strengths.fyd() / es, d, length.effectiveLength(), options.curvatureFactor(), w),
                    1,
                    0);
        }
        boolean simplified = options.method() == Ec2Options.Method.SIMPLIFIED_STIFFNESS && bars.area() >= 0.01 * ac;
        double kc = simplified
                ? SecondOrder.simplifiedConcreteFactor(creep, w)
                : SecondOrder.concreteFactor(strengths.fck(), n, length.ratio(), creep, w);
        double ic = column.planes().about(axis).span().inertia();
        double nb = SecondOrder.bucklingLoad(
                SecondOrder.rigidity(kc, strengths.ecd(), ic, simplified ? 0 : 1, es, is, w),
                length.effectiveLength(),
                w);
        return new Effect(STIFFNESS, 0, SecondOrder.growth(nb, nEd, w), nEd / nb);
    }

    /** A skew section buckles across its weaker principal axis, where it is shallower than along x or y. */
    private double bucklingDepth() {
        Shape shape = column.shape();
        Inertia inertia = shape.inertia();
        if (!inertia.isSkew()) {
            return shape.depth(axis);
        }
        Vec2 weak = Vec2.atAngle(Math.atan2(2 * inertia.xy(), inertia.xx() - inertia.yy()) / 2)
                .left();
        return Math.min(shape.depth(axis), shape.reach(weak) + shape.reach(weak.times(-1)));
    }
}
