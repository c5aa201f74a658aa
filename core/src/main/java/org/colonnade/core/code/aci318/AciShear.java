package org.colonnade.core.code.aci318;

import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.concrete.ShearRule;
import org.colonnade.core.code.concrete.Web;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.section.Axis;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.UnitSystem;
import org.colonnade.core.working.Working;

/**
 * 22.5 and 10.6.2: the shear that goes with bending about one axis, in normalweight concrete.
 *
 * @param other the web for the other axis
 */
record AciShear(Web web, Web other, double fc, double fyt) implements ShearRule {
    /** Table 21.2.1 */
    private static final double PHI = 0.75;

    private static final double PSI = UnitSystem.PSI;

    /** 22.5.1.11 limits the sum of the two ratios Vu/φVn to 1.5, which holds where each is within this. */
    private static final double BIAXIAL_SHARE = 0.75;

    private static final Formula ACTING = new Formula("Vu", "the design shear", Unit.KN, "");
    private static final Formula BIAXIAL = new Formula("Vu for biaxial shear", "{Vu}/0.75", Unit.KN, "22.5.1.11");
    private static final Formula AXIAL =
            new Formula("Nu/6Ag", "min({Nu}/(6·{Ag}), 0.05·{f′c})", Unit.MPA, "22.5.5.1.2");
    private static final Formula SIZE = new Formula("λs", "min(√(2/(1 + {d}/254)), 1)", Unit.NONE, "22.5.5.1.3");
    private static final Formula PLAIN =
            new Formula("Vc without Av,min", "(0.664·{λs}·∛{ρw}·√{f′c} + {Nu/6Ag})·{bw}·{d}", Unit.KN, "22.5.5.1(c)");
    private static final Formula TIED = new Formula("Vc", "(0.166·√{f′c} + {Nu/6Ag})·{bw}·{d}", Unit.KN, "22.5.5.1(a)");
    private static final Formula MINIMUM =
            new Formula("Av,min/s", "max(0.0623·√{f′c}, 0.345)·{bw}/{fyt}", Unit.MM2_PER_MM, "10.6.2.2");
    private static final Formula NEEDED =
            new Formula("Av/s", "max({Vu}/0.75 − {Vc}, 0)/({fyt}·{d})", Unit.MM2_PER_MM, "22.5.8.5.3");
    private static final Formula CRUSHING =
            new Formula("limit of Vu", "0.75·({Vc} + 0.664·√{f′c}·{bw}·{d})", Unit.KN, "22.5.1.2");

    static AciShear of(ColumnCase column, Layout layout, Axis axis) {
        // Table 20.2.2.4(a) limits the strength of ties in shear.
        return new AciShear(
                Web.of(column, layout, axis),
                Web.of(column, layout, axis.other()),
                column.concrete().fck(),
                Math.min(column.steel().fyk(), 60_000 * PSI));
    }

    @Override
    public double acting(LiftLoad load) {
        return web.shear(load) / (isBiaxial(load) ? BIAXIAL_SHARE : 1);
    }

    @Override
    public double crushing(LiftLoad load, Working w) {
        double vc = withTies(load, Working.NONE);
        return w.note(
                CRUSHING, PHI * (vc + 8 * NominalStrength.root(fc) * web.bw() * web.d()), vc, fc, web.bw(), web.d());
    }

    @Override
    public Need need(LiftLoad load, Working w) {
        double vu = w.note(ACTING, web.shear(load));
        if (!needsTies(web, load, w)) {
            return Need.NONE;
        }
        vu = isBiaxial(load) ? w.note(BIAXIAL, acting(load), vu) : vu;
        double vc = withTies(load, w);
        double vs = Math.max(vu / PHI - vc, 0);
        double root = NominalStrength.root(fc);
        double least = w.note(MINIMUM, Math.max(0.75 * root, 50 * PSI) * web.bw() / fyt, fc, web.bw(), fyt);
        double needed = w.note(NEEDED, vs / (fyt * web.d()), vu, vc, fyt, web.d());
        // Table 10.7.6.5.2
        double widest = Math.min(web.d() / 2, 24 * UnitSystem.INCH) / (vs > 4 * root * web.bw() * web.d() ? 2 : 1);
        return new Need(Math.max(least, needed), widest);
    }

    /** 22.5.1.10. A circle takes the resultant instead. */
    private boolean isBiaxial(LiftLoad load) {
        return !web.round() && needsTies(web, load, Working.NONE) && needsTies(other, load, Working.NONE);
    }

    /** 10.6.2.1: above half of φVc. */
    private boolean needsTies(Web part, LiftLoad load, Working w) {
        double size = w.note(SIZE, Math.min(Math.sqrt(2 / (1 + part.d() / (10 * UnitSystem.INCH))), 1), part.d());
        double rho = part.tensionSteel() / (part.bw() * part.d());
        double axial = axialStress(load, w);
        double vc = w.note(
                PLAIN,
                bounded(8 * size * Math.cbrt(rho), axial) * part.bw() * part.d(),
                size,
                rho,
                fc,
                axial,
                part.bw(),
                part.d());
        return part.shear(load) > 0.5 * PHI * vc;
    }

    private double withTies(LiftLoad load, Working w) {
        double axial = axialStress(load, Working.NONE);
        return w.note(TIED, bounded(2, axial) * web.bw() * web.d(), fc, axial, web.bw(), web.d());
    }

    private double axialStress(LiftLoad load, Working w) {
        return w.note(AXIAL, Math.min(load.leastAxial() / (6 * web.ac()), 0.05 * fc), load.leastAxial(), web.ac(), fc);
    }

    /** 22.5.3.1 and 22.5.5.1.1: √f′c counts up to 100 psi, and the stress lies between 0 and 5√f′c. */
    private double bounded(double roots, double axial) {
        double root = Math.min(NominalStrength.root(fc), 100 * PSI);
        return Math.max(0, Math.min(roots * root + axial, 5 * root));
    }
}
