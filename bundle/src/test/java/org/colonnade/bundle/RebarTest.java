package org.colonnade.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;
import org.colonnade.testmodels.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Cages written as geometry, and bars in a model read back for checking. */
class RebarTest {
    private static final String FORCES = DetailingTest.forces("G+Q+EX", place -> new double[] {900, 150});
    private static final String SEISMIC = "sway: braced\nseismic: tbdy2018\n";

    private static String model(String schema) {
        return DetailingTest.frame(400, 500)
                .building(Style.PLAIN.in(schema, Style.Length.METRE).sited(30, 1e5))
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4"})
    void aSecondRunReplacesTheBarsAndOneWithoutRemovesThem(String schema) {
        String drawn = Run.of(model(schema), SEISMIC + "rebar: true", FORCES).annotated();
        Annotated annotated = new Annotated(drawn);
        assertThat(annotated.all("IFCREINFORCINGBAR")).hasSize(2 * 27);
        assertThat(annotated.all("IFCSWEPTDISKSOLID")).hasSizeLessThan(27);
        Run again = Run.of(drawn, SEISMIC + "rebar: true", FORCES);
        assertThat(again.annotated()).isEqualTo(drawn);
        assertThat(again.design().models().get(0).changed()).isFalse();
        assertThat(Run.of(drawn, SEISMIC, FORCES).annotated())
                .isEqualTo(Run.of(model(schema), SEISMIC, FORCES).annotated());
    }

    @Test
    void barsThatTheUserDrewAreCheckedAndKept() {
        Run designed = Run.of(model("IFC4"), SEISMIC + "rebar: true", FORCES);
        String theirs = designed.annotated().replace("Designed by Colonnade", "Drawn by hand");
        Run checked = Run.of(theirs, SEISMIC + "rebar: true", FORCES);
        JsonNode lift = checked.lift("C2-2-L1");
        assertThat(lift.get("reasons")).isEmpty();
        assertThat(lift.get("barsFrom").asText()).isEqualTo("model");
        for (String pointer :
                List.of("/providedSteel", "/utilisation", "/ties/endSpacing", "/ties/legsAlongX", "/ties/legsAlongY")) {
            Run.assertNumber(lift, pointer, designed.lift("C2-2-L1").at(pointer).asDouble());
        }
        assertThat(new Annotated(checked.annotated()).all("IFCREINFORCINGBAR"))
                .isEqualTo(new Annotated(theirs).all("IFCREINFORCINGBAR"));
        JsonNode overloaded = Run.of(theirs, SEISMIC, DetailingTest.forces("G+Q+EX", place -> new double[] {900, 400}))
                .lift("C2-2-L1");
        assertThat(overloaded.get("reasons").toString()).contains("overloaded: the given layout");
    }

    @Test
    void aBarThatIsDrawnOverItsRibsCountsAtItsNominalSize() {
        Run designed = Run.of(model("IFC4"), "sway: braced\nrebar: true", FORCES);
        String theirs = designed.annotated().replace("Designed by Colonnade", "Drawn by hand");
        String ribbed = Pattern.compile("(IFCSWEPTDISKSOLID\\(#\\d+,)([\\d.]+)")
                .matcher(theirs)
                .replaceAll(disk -> disk.group(1) + 1.125 * Double.parseDouble(disk.group(2)));
        JsonNode lift = Run.of(ribbed, "sway: braced", FORCES).lift("C2-2-L1");
        assertThat(ribbed).isNotEqualTo(theirs);
        assertThat(lift.get("barsFrom").asText()).isEqualTo("model");
        Run.assertNumber(
                lift,
                "/providedSteel",
                designed.lift("C2-2-L1").get("providedSteel").asDouble());
    }

    @Test
    void barsThatTheUserScheduledAreChecked() {
        Run designed = Run.of(model("IFC4"), "sway: braced", FORCES);
        String theirs = designed.annotated().replace("Colonnade_MainBars", "Our bars");
        JsonNode lift = Run.of(theirs, "sway: braced", DetailingTest.forces("G+Q+EX", place -> new double[] {900, 400}))
                .lift("C2-2-L1");
        assertThat(lift.get("barsFrom").asText()).isEqualTo("model");
        assertThat(lift.get("status").asText()).isEqualTo("fail");
        Run.assertNumber(
                lift,
                "/providedSteel",
                designed.lift("C2-2-L1").get("providedSteel").asDouble());
    }
}
