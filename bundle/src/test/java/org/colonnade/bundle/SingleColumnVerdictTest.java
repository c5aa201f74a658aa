package org.colonnade.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import org.colonnade.api.ColumnSheet;
import org.colonnade.api.InputRefusedException;
import org.junit.jupiter.api.Test;

class SingleColumnVerdictTest {
    private static ColumnSheet seismic(String combination) throws InputRefusedException {
        return Sheets.typed(
                "{seismic: tbdy2018, section: {b: 400, h: 400}, concrete: C30, steel: S420, aboutX: {sway: false, clearLength: 3000, k: 1}, loads: [{name: "
                        + combination + ", N: 500}]}");
    }

    @Test
    void aColumnWhoseSeismicRulesCannotBeCheckedDoesNotPass() throws InputRefusedException {
        ColumnSheet sheet = seismic("1.4G+1.6Q");
        assertThat(sheet.passes()).isFalse();
        assertThat(sheet.text())
                .contains("NOT CHECKED", "no combination holds an earthquake")
                .doesNotContain("PASS");
    }

    @Test
    void theSameColumnPassesUnderAnEarthquake() throws InputRefusedException {
        ColumnSheet sheet = seismic("G+Q+E");
        assertThat(sheet.passes()).isTrue();
        assertThat(sheet.text()).contains("PASS").doesNotContain("NOT CHECKED");
    }
}
