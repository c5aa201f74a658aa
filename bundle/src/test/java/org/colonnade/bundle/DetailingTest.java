package org.colonnade.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.colonnade.testmodels.Building;
import org.colonnade.testmodels.GridFrame;
import org.colonnade.testmodels.Style;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Continuity, types, check mode and sizing, on a frame of two by two bays and three storeys. */
class DetailingTest {
    private static final GridFrame FRAME = frame(400, 400);

    static GridFrame frame(double b, double h) {
        return new GridFrame(
                GridFrame.spaced(5000, 5000),
                GridFrame.spaced(5000, 5000),
                GridFrame.spaced(3200, 3200, 3200),
                new GridFrame.Size(b, h),
                new GridFrame.Size(250, 500),
                120);
    }

    /** Each lift gets N and equal moments about x, in double curvature. */
    static String forces(String combination, Function<GridFrame.Place, double[]> load) {
        return Run.HEADER
                + FRAME.places().stream()
                        .map(place -> {
                            double[] forces = load.apply(place);
                            return String.format(
                                    Locale.ROOT,
                                    "%s,,%s,%f,%f,%f,%f,0,0,0,%f%n",
                                    place.name(),
                                    combination,
                                    forces[0],
                                    forces[0] / 2,
                                    -forces[1],
                                    forces[1],
                                    forces[1] / 1.35);
                        })
                        .collect(Collectors.joining());
    }

    private static Run run(String settings, Function<GridFrame.Place, double[]> load) {
        return Run.of(FRAME.building(Style.PLAIN), "sway: braced\n" + settings, forces("G+Q+EX", load));
    }

    private static double steel(Run run, String name) {
        return run.lift(name).get("providedSteel").asDouble();
    }

    @Test
    void aLiftHasAtLeastTheBarsOfTheOneAbove() {
        Function<GridFrame.Place, double[]> roofMoment =
                place -> new double[] {300 * (3 - place.storey()), place.storey() == 2 ? 200 : 20};
        Run continuous = run("", roofMoment);
        Run free = run("reinforcement: {continuity: false}", roofMoment);
        assertThat(steel(free, "C1-1-L1")).isLessThan(steel(free, "C1-1-L2"));
        assertThat(steel(continuous, "C1-1-L0"))
                .isEqualTo(steel(continuous, "C1-1-L1"))
                .isEqualTo(steel(free, "C1-1-L2"));
    }

    @Test
    void fewerTypesCostSteelAndStillPass() {
        Function<GridFrame.Place, double[]> varied =
                place -> new double[] {500, 120 + 15 * (3 * place.i() + place.j())};
        Run free = run("", varied);
        Run grouped = run("reinforcement: {types: 2}", varied);
        assertThat(free.lifts().stream().map(lift -> lift.get("type").asText()).distinct())
                .hasSizeGreaterThan(4);
        assertThat(grouped.lifts().stream()
                        .map(lift -> lift.get("type").asText())
                        .distinct())
                .containsExactlyInAnyOrder("T1", "T2");
        assertThat(grouped.design().passed()).isEqualTo(27);
        ToDoubleFunction<Run> mass = run -> run.lifts().stream()
                .mapToDouble(lift -> lift.at("/cage/steelMass").asDouble())
                .sum();
        Run.assertNumber(grouped.results(), "/advice/types/steelMass", mass.applyAsDouble(grouped));
        Run.assertNumber(grouped.results(), "/advice/types/ungroupedSteelMass", mass.applyAsDouble(free));
        assertThat(mass.applyAsDouble(grouped)).isGreaterThan(mass.applyAsDouble(free));
    }

    @Test
    void aCagesMassIsThatOfItsBarsAndTies() {
        JsonNode cage = run(
                        "columns: {C1-1-L2: {bars: 8Ø16, ties: Ø8/150, tieLegsAlongX: 3, tieLegsAlongY: 3}}",
                        place -> new double[] {300, 20})
                .lift("C1-1-L2")
                .get("cage");
        // Bars of 3200 − 25 + 12·16; a hoop of 4·318 + 2π·12 and two cross-ties of 318 + 24, each with 200 of hooks.
        double sets = cage.get("tieLevels").size();
        Run.assertNumber(cage, "/steelMass", 7.85e-6 * (8 * 3370 * 201.06 + sets * (1550 + 2 * 550) * 50.27), 0.1);
        Run.assertNumber(cage, "/lapLength", 1.5 * 0.12 * 365.217 / 1.27802 * 16);
    }

    @Test
    void givenBarsAreCheckedAndNotChanged() {
        Run run = run("""
                columns:
                  C1-1-L0: {bars: 4Ø20+4Ø16, ties: Ø8/150}
                  C1-2-L0: {bars: 8d14}
                  C1-3-L0: {bars: 8Ø20, ties: Ø8/250}
                  C2-1-L0: {bars: 7Ø20}
                  C2-2-L0: {bars: 8Ø20}
                  C2-3-L0: {bars: 28Ø16}
                  C3-1-L0: {bars: 6Ø20+2Ø14+4Ø16, barsAlongB: 4, barsAlongH: 4}
                  C3-2-L0: {bars: 12Ø20, ties: Ø8/150}
                """, place -> new double[] {800, place.name().equals("C2-2-L0") ? 260 : 40});
        JsonNode mixed = run.lift("C1-1-L0");
        assertThat(mixed.get("status").asText()).isEqualTo("pass");
        assertThat(mixed.get("barsFrom").asText()).isEqualTo("settings");
        Run.assertNumber(mixed, "/providedSteel", Math.PI * (400 + 256));
        assertThat(Run.items(mixed.get("bars")))
                .allMatch(bar -> (bar.get("diameter").asDouble() == 20)
                        == (Math.abs(bar.get("x").asDouble() * bar.get("y").asDouble()) > 1));
        assertThat(run.lift("C1-2-L0").get("reasons").toString()).contains("8Ø14 is less than the 1600");
        assertThat(run.lift("C1-3-L0").get("reasons").toString()).contains("ties of Ø8 may be at most 200 mm apart");
        assertThat(run.lift("C2-1-L0").get("status").asText()).isEqualTo("not-checked");
        assertThat(run.lift("C2-2-L0").get("reasons").toString()).contains("overloaded: the given layout, 8Ø20");
        assertThat(run.lift("C2-3-L0").get("reasons").toString()).contains("clear of each other");
        assertThat(run.lift("C3-1-L0").get("reasons").toString()).contains("no one symmetric place");
        assertThat(run.lift("C3-2-L0").get("assumptions").toString())
                .contains("3 along x and 3 along y must be provided");
        assertThat(run.results().at("/advice/enlarge").toString()).contains("other bars are enough");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "columns: {C1-1-L0: {bars: many}} | is not bars such as",
                "columns: {C1-1-L0: {ties: Ø8/100}} | only with the key bars",
                "columns: {C1-1-L0: {bars: 8Ø20, barsAlongB: 4, barsAlongH: 4}} | make 12, not 8",
                "beams: {B99: {hogging: 100, sagging: 50}} | no beam has that Name",
                "{code: ec2, seismic: tbdy2018} | goes with TS 500"
            })
    void badDetailSettingsAreRefused(String settings, String message) {
        assertThatThrownBy(() -> Run.of(FRAME.building(Style.PLAIN), settings)).hasMessageContaining(message);
    }

    @Test
    void theAdvisedSizePassesWhenDrawnAndNoSmallerOneDoes() {
        String forces = forces("G+Q", place -> new double[] {2500, 330});
        JsonNode advice = Run.of(FRAME.building(Style.PLAIN), "sway: sway", forces)
                .results()
                .get("advice");
        assertThat(advice.get("note").asText()).contains("run the analysis again");
        assertThat(advice.get("enlarge")).hasSize(27);
        ToDoubleFunction<String> most = side -> Run.items(advice.get("enlarge")).stream()
                .mapToDouble(entry -> entry.at("/to/" + side).asDouble())
                .max()
                .orElseThrow();
        double b = most.applyAsDouble("b");
        double h = most.applyAsDouble("h");
        BiFunction<Double, Double, Integer> failures =
                (width, depth) -> Run.of(frame(width, depth).building(Style.PLAIN), "sway: sway\nsizing: false", forces)
                        .design()
                        .failed();
        assertThat(failures.apply(b, h)).isZero();
        assertThat(failures.apply(b, h - 50)).isPositive();
    }

    @Test
    void aColumnThatIsLittleUsedIsListedAndOneThatNoSizeHelpsSaysWhy() {
        JsonNode advice = run("columns: {C1-1-L0: {concrete: C12}}", place ->
                        new double[] {place.storey() == 2 ? 200 : 2200, 20})
                .results()
                .get("advice");
        assertThat(Run.items(advice.get("oversized")))
                .hasSize(9)
                .allMatch(entry -> entry.get("name").asText().endsWith("L2")
                        && entry.at("/to/b").asInt() == 350);
        assertThat(advice.at("/enlarge/0/remark").asText()).contains("no larger section passes", "C12");
    }

    @Test
    void beamsCapacitiesRaiseTheColumnsSteelOrFailTheJoint() {
        Function<GridFrame.Place, double[]> load = place -> new double[] {1000, 50};
        Run unknown = run("seismic: tbdy2018", load);
        Run known = run("seismic: tbdy2018\nbeams: {default: {hogging: 260, sagging: 160}}", load);
        Run tooStrong = run("seismic: tbdy2018\nbeams: {default: {hogging: 500, sagging: 400}}", load);
        assertThat(unknown.warnings()).contains("strong-column rule");
        assertThat(unknown.lift("C2-2-L0").get("preliminary").asBoolean()).isTrue();
        assertThat(known.design().passed()).isEqualTo(27);
        assertThat(steel(known, "C2-2-L0")).isGreaterThan(steel(unknown, "C2-2-L0"));
        assertThat(tooStrong.lift("C2-2-L0").get("reasons").toString()).contains("less than 1.2 times the beams' 900");
        assertThat(tooStrong.lift("C2-2-L2").get("reasons").toString()).doesNotContain("top joint");
    }

    @Test
    void aRowOnTheWrongStoreyKeepsItsColumnFromPassing() {
        String forces = forces("G+Q", place -> new double[] {300, 20}) + "C1-1-L0,Levle 0,G+Q+EX,9000,0,0,0,0,0,0,0\n";
        JsonNode lift = Run.of(FRAME.building(Style.PLAIN), "", forces).lift("C1-1-L0");
        assertThat(lift.get("status").asText()).isEqualTo("not-checked");
        assertThat(lift.get("reasons").toString()).contains("Levle 0");
    }

    @Test
    void capacityShearIsFoundBelowTheDeepestBeam() {
        Building building = FRAME.building(Style.PLAIN);
        building.beam(-4800, 0, -200, 0, 3200, 250, 900);
        building.column("Outer", -5000, 0, 0, 3200, 400, 400);
        JsonNode lift = Run.of(building, "seismic: tbdy2018", forces("G+Q+EX", place -> new double[] {800, 50}))
                .lift("C1-1-L0");
        assertThat(Run.items(lift.get("working")).stream()
                        .filter(step -> step.get("symbol").asText().equals("Ve"))
                        .map(step -> step.get("numbers").asText().replaceAll(".*/", "")))
                .containsExactly("2700", "2300");
        Run.assertNumber(lift, "/aboutY/clearLength", 2700);
    }

    @Test
    void noSizeIsSaidToPassWhereTheSeismicRulesCannotBeChecked() {
        JsonNode advice = Run.of(FRAME.building(Style.PLAIN), "seismic: tbdy2018", forces("1.4G+1.6Q", place ->
                        new double[] {place.name().equals("C1-1-L0") ? 4000 : 500, 20}))
                .results()
                .get("advice");
        assertThat(advice.get("enlarge")).hasSize(1);
        assertThat(advice.at("/enlarge/0").hasNonNull("to")).isFalse();
        assertThat(advice.at("/enlarge/0/remark").asText()).contains("no combination holds an earthquake");
    }
}
