package org.colonnade.core.study;

import java.util.List;
import org.colonnade.core.Assumption;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.detailing.BarSettings;

/**
 * One column described by hand, with no frame round it.
 *
 * @param assumptions what the description leaves out
 */
public record SingleColumn(String name, ColumnCase column, List<Assumption> assumptions) {
    public ColumnDesign design(DesignCode code, BarSettings bars) {
        return code.design(List.of(column), bars).get(0);
    }
}
