package org.colonnade.core.code.ts500;

import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.concrete.EarthquakeLoads;
import org.colonnade.core.code.concrete.Findings;
import org.colonnade.core.loads.LiftLoad;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.Shape;
import org.colonnade.core.settings.SeismicCode;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;

/**
 * Where TBDY 2018 (chapter 7) and TEC 2007 (chapter 3) differ for a column of high ductility. Their clauses run alike.
 *
 * @param axialRatio the limit of Nd/(Ac·fck)
 * @param confinedDepths the confined length, in greatest depths of the section
 */
record SeismicLimits(
        SeismicCode code,
        int chapter,
        double leastSide,
        double leastDiameter,
        double leastArea,
        double weakestConcrete,
        double strongestSteel,
        double axialRatio,
        double confinedDepths) {
    private static final SeismicLimits TBDY =
            new SeismicLimits(SeismicCode.TBDY2018, 7, 300, 350, 0, 25, 500, 0.40, 1.5);
    private static final SeismicLimits TEC =
            new SeismicLimits(SeismicCode.TEC2007, 3, 250, 300, 75_000, 20, 420, 0.50, 1);

    static SeismicLimits of(SeismicCode code) {
        return code == SeismicCode.TBDY2018 ? TBDY : TEC;
    }

    boolean isTbdy() {
        return code == SeismicCode.TBDY2018;
    }

    /** Such as "TBDY 2018 7.3.4.1", from "3.4.1". */
    String clause(String withinChapter) {
        return code.title() + " " + chapter + "." + withinChapter;
    }

    /** 2.5 and 3.1 of the chapter. */
    void checkMember(ColumnCase column, EarthquakeLoads earthquake, Findings findings) {
        Shape shape = column.shape();
        double least = shape instanceof Circle ? leastDiameter : leastSide;
        if (shape.leastDepth() < least - 0.5) {
            findings.failUnder(
                    "the section is " + findings.show(Unit.MM, shape.leastDepth()) + " across, less than "
                            + findings.show(Unit.MM, least),
                    clause("3.1.1"));
        }
        if (!(shape instanceof Circle) && shape.area() < leastArea - 1) {
            findings.failUnder(
                    "the section's area is less than " + findings.show(Unit.MM2, leastArea), clause("3.1.1"));
        }
        if (column.concrete().fck() < weakestConcrete) {
            findings.failUnder(
                    column.concrete().name() + " is below "
                            + Concrete.of(weakestConcrete).name(),
                    clause("2.5.1"));
        }
        if (column.steel().fyk() > strongestSteel + 1) {
            findings.failUnder(
                    "the steel is stronger than " + findings.show(Unit.MPA, strongestSteel), clause("2.5.3"));
        }
        Working w = findings.working();
        w.topic("Axial limit, " + code.title());
        double fck = column.concrete().fck();
        double limit = w.note(
                new Formula("limit of Ndm", axialRatio + "·{fck}·{Ac}", Unit.KN, clause("3.1.2")),
                axialRatio * fck * shape.area(),
                fck,
                shape.area());
        double ndm = isTbdy()
                ? earthquake.greatestAxial()
                : column.heaviestLoad().map(LiftLoad::axial).orElse(0.0);
        w.note(
                new Formula(
                        "Ndm",
                        isTbdy() ? "the greatest in an earthquake combination" : "the greatest in any combination",
                        Unit.KN,
                        clause("3.1.2")),
                ndm);
        if (ndm > limit) {
            findings.failUnder(
                    "the axial force of " + findings.show(Unit.KN, ndm) + " exceeds the seismic limit of "
                            + findings.show(Unit.KN, limit),
                    clause("3.1.2"));
        }
    }
}
