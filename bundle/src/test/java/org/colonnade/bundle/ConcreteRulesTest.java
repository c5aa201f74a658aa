package org.colonnade.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.colonnade.bundle.Run.assertNumber;
import static org.colonnade.bundle.Sheets.typed;
import static org.colonnade.bundle.Sheets.value;

import com.fasterxml.jackson.databind.JsonNode;
import org.colonnade.api.ColumnSheet;
import org.colonnade.api.InputRefusedException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules of Eurocode 2 and ACI 318 that no published example reaches, each worked by hand. */
class ConcreteRulesTest {
    private static final String EC2 = "code: ec2\nsection: {b: 400, h: 400}\nconcrete: C30\nsteel: S500\n"
            + "reinforcement: {cover: 32, barDiameters: [20], tieDiameters: [8]}\n";
    private static final String ACI = "code: aci318\nunits: us\nconcrete: {fck: 4000}\nsteel: Grade 60\n";
    private static final String SHORT = "aboutX: {sway: false, clearLength: 1 m, k: 1}\n";

    @Test
    void ec2ShearNeedsTiesAndThenCrushesTheWeb() throws Exception {
        // d = 350, ρl = 628/140000, k = 1.756: (0.12·1.756·∛13.46 + 0.15·3.125)·140000 = 135.8 kN.
        ColumnSheet sheet = typed(EC2 + SHORT + "loads: [{N: 500, Vy: 300}]");
        assertThat(value(sheet, "VRd,c")).isCloseTo(135.8, withinPercentage(0.1));
        assertThat(value(sheet, "Asw/s")).isCloseTo(300e3 / (315 * 434.78 * 2.5), withinPercentage(0.1));
        assertThat(sheet.text()).contains("PASS: 4Ø20", "ties Ø8/110 ");
        // 400·315·0.528·20/2 = 665.3 kN
        assertThat(typed(EC2 + SHORT + "loads: [{N: 500, Vy: 670}]").text())
                .contains("limit of 665.3 kN (EN 1992-1-1 6.2.3)");
    }

    @Test
    void ec2TiesCloseUpNearFloors() throws Exception {
        assertThat(typed(EC2 + SHORT + "loads: [{N: 500}]").text()).contains("ties Ø8/400 (240 over 400 at each end)");
    }

    @Test
    void ec2LeastSteelGrowsWithTheAxialForce() throws Exception {
        assertThat(value(typed(EC2 + SHORT + "loads: [{N: 2000}]"), "As required"))
                .isCloseTo(460, within(0.5));
    }

    @Test
    void ec2CantileverHasOverTwiceItsLength() throws Exception {
        ColumnSheet sheet =
                typed(EC2 + "aboutX: {sway: true, clearLength: 3000, bottom: fixed, top: free}\nloads: [{N: 100}]");
        assertThat(value(sheet, "l0")).isCloseTo(3000 * 2 * (1 + 0.1 / 1.1), within(1.0));
    }

    /**
     * n = 720/(90000·20) = 0.4, so Kr = 1. λ = 7000/86.6 = 80.8 is over λlim = 20·0.7·1.1·2.6/√0.4 = 63.3, and over
     * 75, so Kφ = 1. With d = 150 + 97.5, e2 = 0.002174/(0.45·247.5)·7000²/10 = 95.64 mm and M2 = 68.86 kNm. N·ei =
     * 720·7/400 = 12.6 kNm. The end has 80 + 12.6 = 92.6, and mid-height 0.4·80 + 12.6 + 68.86 = 113.5.
     */
    @Test
    void ec2LesserEndTakesHalfOfTheSecondOrderMomentInDoubleCurvature() throws Exception {
        ColumnSheet sheet = typed("""
                code: ec2
                ec2: {limitFactors: usual}
                section: {b: 300, h: 300}
                concrete: C30
                steel: S500
                reinforcement: {cover: 32, barDiameters: [25], tieDiameters: [8]}
                bars: {alongB: 2, alongH: 2}
                aboutX: {sway: false, clearLength: 7000, k: 1}
                aboutY: {sway: false, clearLength: 1000, k: 1}
                loads: [{N: 720, Mx_bottom: -72, Mx_top: 80}]
                """);
        assertThat(value(sheet, "MEd")).isCloseTo(72 + 12.6 + 0.5 * 68.86, withinPercentage(0.1));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ec2 | true, clearLength: 3000, bottom: hinged, top: hinged | neither end resists rotation",
                "aci318 | true, clearLength: 3000, bottom: hinged, top: hinged | (ACI 318-19 6.6.4.6.2)",
                "aci318 | false, clearLength: 12000, k: 1 | (ACI 318-19 6.6.4.5.2)",
                "aci318 | false, clearLength: 6000, k: 1 | (ACI 318-19 6.2.5.3)",
                "ec2, ec2: {method: nominal-stiffness} | false, clearLength: 25000, k: 1 | (EN 1992-1-1 5.8.7.3)"
            })
    void slenderColumnsFail(String code, String plane, String reason) throws Exception {
        // ACI at 6 m: Pc = π²·0.4·25924·2.133e9/2/6000² = 3032 kN, so δ = 1/(1 − 1000/2274) = 1.78.
        ColumnSheet sheet = typed("{code: " + code + ", section: {b: 400, h: 400}, concrete: C30, aboutX: {sway: "
                + plane + "}, loads: [{N: 1000}]}");
        assertThat(sheet.passes()).isFalse();
        assertThat(sheet.text()).contains(reason);
    }

    @Test
    void aciCapsTheAxialForce() throws Exception {
        // 0.52·(3.4·(256 − As) + 60·As) = 600 kip
        ColumnSheet sheet = typed(ACI + SHORT + "section: {b: 16, h: 16}\nloads: [{N: 600}]");
        assertThat(value(sheet, "As required")).isCloseTo((600 / 0.52 - 3.4 * 256) / 56.6, withinPercentage(0.1));
    }

    @Test
    void aciSpiralRaisesTheCapAndHasItsOwnPitch() throws Exception {
        ColumnSheet sheet = typed(ACI + SHORT + "aci318: {spiral: true}\nsection: {d: 20}\nloads: [{N: 900}]");
        assertThat(value(sheet, "As required"))
                .isCloseTo((900 / (0.75 * 0.85) - 3.4 * 100 * Math.PI) / 56.6, withinPercentage(0.1));
        // ρs = 0.45·(400/289 − 1)·4/60 = 0.01152, so a #3 spiral needs 4·0.1104·16.625/(0.01152·289) = 2.2 in.
        assertThat(sheet.text()).contains("ties #3/2 in spiral");
    }

    @Test
    void aciShear() throws Exception {
        ColumnSheet sheet = typed(
                ACI + SHORT + "section: {b: 16, h: 16}\nreinforcement: {barDiameters: ['#8'], tieDiameters: ['#4']}\n"
                        + "loads: [{N: 200, Vy: 70}]");
        double vc = (2 * Math.sqrt(4000) + 200e3 / (6 * 256)) * 16 * 13.5 / 1000;
        assertThat(value(sheet, "Vc")).isCloseTo(vc, withinPercentage(0.1));
        assertThat(value(sheet, "Av/s")).isCloseTo((70 / 0.75 - vc) / (60 * 13.5), withinPercentage(0.1));
        assertThat(sheet.text()).contains("ties #4/6.5 in");
    }

    @Test
    void aciTensionIsReducedByNineTenths() throws Exception {
        JsonNode answer = Sheets.sections(Run.text(
                "case.yaml",
                "{method: aci318, units: us, section: {d: 20}, concrete: {fck: 4000},"
                        + " steel: Grade 60, bars: {g: 0.7, count: 8}, loads: [{N: -270}]}"));
        assertNumber(answer, "/0/loads/0/requiredSteel", 270 / 0.9 / 60);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "section: {b: 16 kip, h: 16} | section.b: the unit 'kip' is not one of cm, ft, in, m, mm",
                "section: {b: 0.1, h: 16} | 0.1 is outside the range 0.7874 to 1969 in",
                "reinforcement: {barDiameters: [No. 12]} | there is no bar No. 12"
            })
    void badUnitsAreRefused(String line, String message) {
        assertThatThrownBy(() -> typed(ACI + SHORT + line + "\nloads: [{N: 1}]"))
                .isInstanceOf(InputRefusedException.class)
                .hasMessageContaining(message);
    }
}
