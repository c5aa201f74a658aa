package org.colonnade.core.study;

import java.util.List;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.section.Shape;

/** A section with its bars and materials, and the code by which it resists. */
public record ReinforcedSection(
        DesignCode code, Shape shape, List<Bar> bars, Concrete concrete, Steel steel, boolean spiral) {
    public SectionLaws laws() {
        return spiral ? code.spiralLaws(concrete, steel) : code.laws(concrete, steel);
    }
}
