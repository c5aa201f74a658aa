package org.colonnade.core.code.ec2;

import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;

/** 8.4 and 8.7.3: the lap of all of a column's bars in one place, at full stress, in good bond. */
final class Ec2Laps {
    private static final Formula BOND = new Formula("fbd", "2.25·{η2}·0.7·{fctm}/{γc}", Unit.MPA, "8.4.2");
    private static final Formula LAP = new Formula("l0", "max(1.5·{Ø}/4·{fyd}/{fbd}, 15·{Ø}, 200)", Unit.MM, "8.7.3");

    private Ec2Laps() {}

    static double length(DesignStrengths strengths, double gammaC, double bar, Working w) {
        // 8.4.2(2): bond is not taken as better than that of C60.
        double fck = Math.min(strengths.fck(), 60);
        // Table 3.1
        double fctm = fck <= 50 ? 0.30 * Math.pow(fck, 2.0 / 3) : 2.12 * Math.log(1 + (fck + 8) / 10);
        double eta2 = Math.min(1, (132 - bar) / 100);
        double fbd = w.note(BOND, 2.25 * eta2 * 0.7 * fctm / gammaC, eta2, fctm, gammaC);
        return w.note(
                LAP,
                Math.max(1.5 * bar / 4 * strengths.fyd() / fbd, Math.max(15 * bar, 200)),
                bar,
                strengths.fyd(),
                fbd);
    }
}
