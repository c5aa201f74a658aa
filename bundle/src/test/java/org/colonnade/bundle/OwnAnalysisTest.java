package org.colonnade.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Function;
import org.colonnade.testmodels.Building;
import org.colonnade.testmodels.GridFrame;
import org.colonnade.testmodels.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model with no forces goes through our own analysis, in every code. */
class OwnAnalysisTest {
    private static final GridFrame FRAME = DetailingTest.frame(400, 400);

    @ParameterizedTest
    @CsvSource({"ts500, 1.4, 1.6", "ec2, 1.35, 1.5", "aci318, 1.2, 1.6"})
    void theGroundStoreyCarriesTheFactoredLoads(String code, double dead, double live) {
        Function<String, Double> total = loads -> {
            Run run = Run.of(
                    FRAME.building(Style.PLAIN),
                    "code: " + code + "\nanalysis: {alternateLive: false}\nloads: {" + loads + "}");
            assertThat(run.lifts())
                    .allMatch(lift -> lift.get("forces").asText().equals("analysis")
                            && lift.get("status").asText().equals("pass"));
            assertThat(run.design().summary()).contains("Frame analysis");
            assertThat(run.results().at("/storeys/0/alongX/basis").asText()).isEqualTo("stability-index");
            return run.lifts().stream()
                    .filter(lift -> lift.get("name").asText().endsWith("L0"))
                    .mapToDouble(lift -> Run.items(lift.get("combinations")).stream()
                            .filter(combination ->
                                    combination.get("name").asText().matches(dead + "[GD]\\+" + live + "[QL]"))
                            .findFirst()
                            .orElseThrow()
                            .get("N")
                            .asDouble())
                    .sum();
        };
        // One more kN/m² of each on three floors of 10.4 m square.
        assertThat(total.apply("superimposedDead: 3, live: 4") - total.apply("superimposedDead: 2, live: 3"))
                .isCloseTo(3 * 10.4 * 10.4 * (dead + live), withinPercentage(0.1));
    }

    @Test
    void aciMagnifiesOnlyItsSwayMoments() {
        Run run = Run.of(FRAME.building(Style.PLAIN), "code: aci318\nloads: {superimposedDead: 30, live: 10}");

        assertThat(run.results().at("/storeys/0/alongX/sway").asBoolean()).isTrue();
        assertThat(run.lifts())
                .noneMatch(lift -> lift.get("assumptions").toString().contains("the whole moment"));
    }

    @Test
    void suppliedForcesAreNeverMixedWithIt() {
        Run run = Run.of(FRAME.building(Style.PLAIN), "", DetailingTest.forces("G+Q", place -> new double[] {300, 20}));
        assertThat(run.results().has("analysis")).isFalse();
    }

    @Test
    void wallsAcrossAMovementJointBraceNothing() {
        Building building = FRAME.building(Style.PLAIN);
        new GridFrame(
                        List.of(30_000.0, 36_000.0),
                        GridFrame.spaced(5000),
                        FRAME.levels(),
                        FRAME.column(),
                        FRAME.beam(),
                        120)
                .draw(building);
        building.wall(30_200, 0, 35_800, 0, 0, 9600, 300);
        assertThat(Run.of(building, Run.TRIBUTARY)
                        .results()
                        .at("/storeys/0/alongX/sway")
                        .asBoolean())
                .isTrue();
    }
}
