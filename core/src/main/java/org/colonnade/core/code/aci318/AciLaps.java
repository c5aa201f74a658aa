package org.colonnade.core.code.aci318;

import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;

/** 10.7.5.2: a Class B tension lap, and no less than the compression lap. Uncoated bars in normalweight concrete. */
final class AciLaps {
    private static final Formula DEVELOPMENT =
            new Formula("ld", "{fy}·{ψg}·{db}/({2.1 or 1.7}·{√f'c})", Unit.MM, "25.4.2.3");
    private static final Formula LAP = new Formula("lap", "max(1.3·{ld}, {lsc}, 300)", Unit.MM, "25.5.2, 25.5.5");
    private static final double NUMBER_6 = 19.1;

    private AciLaps() {}

    static double length(ColumnCase column, double bar, Working w) {
        double fy = column.steel().fyk();
        double root = Math.min(Math.sqrt(column.concrete().fck()), 8.3);
        double grade = fy <= 420 ? 1 : fy <= 555 ? 1.15 : 1.3;
        double divisor = bar <= NUMBER_6 ? 2.1 : 1.7;
        double ld = w.note(DEVELOPMENT, fy * grade * bar / (divisor * root), fy, grade, bar, divisor, root);
        // 25.5.5.1
        double lsc = (fy <= 420 ? 0.071 * fy : 0.13 * fy - 24)
                * bar
                * (column.concrete().fck() < 20.6 ? 4.0 / 3 : 1);
        return w.note(LAP, Math.max(Math.max(1.3 * ld, lsc), 300), ld, lsc);
    }
}
