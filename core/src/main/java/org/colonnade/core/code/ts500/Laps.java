package org.colonnade.core.code.ts500;

import org.colonnade.core.cage.Lap;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.working.Formula;
import org.colonnade.core.working.Unit;
import org.colonnade.core.working.Working;

/** 9.1 and 9.2: the lap of all of a column's bars in one place, as where a combination puts them in tension. */
final class Laps {
    private static final Formula ANCHORAGE =
            new Formula("lb", "{factor}·max(0.12·{fyd}/{fctd}, 20)·{Ø}", Unit.MM, "9.1.2");
    private static final Formula LAP = new Formula("lap", "1.5·{lb}", Unit.MM, "9.2.6");

    private Laps() {}

    static Lap of(ColumnCase column, Strengths strengths, double bar, Working w) {
        // 9.1.2: twice the length for plain bars, and more for those over 32 mm.
        double factor = (column.steel().isPlain() ? 2 : 1) * Math.max(1, 100 / (132 - bar));
        double lb = w.note(
                ANCHORAGE,
                factor * Math.max(0.12 * strengths.fyd() / strengths.fctd(), 20) * bar,
                factor,
                strengths.fyd(),
                strengths.fctd(),
                bar);
        double length = w.note(LAP, 1.5 * lb, lb);
        // 9.2.5: at least six ties along a lap, no more than a quarter of the depth or 200 mm apart.
        return new Lap(length, Math.min(length / 5, Math.min(column.shape().greatestDepth() / 4, 200)), false);
    }
}
