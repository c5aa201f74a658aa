package org.colonnade.core.code.ts500;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.colonnade.core.code.ts500.Columns.column;
import static org.colonnade.core.code.ts500.Columns.design;
import static org.colonnade.core.code.ts500.Columns.load;

import java.util.List;
import org.colonnade.core.code.ColumnCase;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.concrete.MinimumMoment;
import org.colonnade.core.code.concrete.Rigidity;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.frame.End;
import org.colonnade.core.loads.Bending;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.FibreSolver;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.RandomSection;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.Shape;
import org.colonnade.core.working.UnitSystem;
import org.junit.jupiter.api.Test;

class Ts500DesignTest {
    private static final Rectangle SQUARE = new Rectangle(400, 400);

    @Test
    void anAxialForceOverTheLimitFails() {
        // 0.9·20·160000 = 2880 kN
        assertThat(design(column(SQUARE, false, 2500, load(2870, 0, 0))).failures())
                .isEmpty();
        assertThat(design(column(SQUARE, false, 2500, load(2890, 0, 0))).failures())
                .singleElement()
                .asString()
                .contains("overloaded", "2880 kN", "TS 500 7.4.1");
    }

    @Test
    void aMomentThatFourPerCentCannotCarryFails() {
        ColumnDesign design = design(column(SQUARE, false, 2500, load(1000, 600, 0)));
        assertThat(design.failures()).singleElement().asString().contains("overloaded", "TS 500 7.1");
        assertThat(design.governingCombination().orElseThrow().utilisation()).isGreaterThan(1);
        assertThat(design.reinforcement().requiredSteel()).isGreaterThan(6400);
    }

    @Test
    void slendernessOverOneHundredFails() {
        // k = 0.8 and i = 120, so the limit is at 15 m.
        assertThat(design(column(SQUARE, false, 14_900, load(100, 0, 0))).failures())
                .isEmpty();
        assertThat(design(column(SQUARE, false, 15_100, load(100, 0, 0))).failures())
                .hasSize(2)
                .allSatisfy(reason -> assertThat(reason).contains("too slender", "TS 500 7.6.2"));
    }

    @Test
    void aDenominatorBelowZeroIsInstability() {
        // Ncr = π²·0.4·31801·2.1333e9/1.5/11200² = 1423 kN, and 1.3·1200 is more.
        ColumnDesign design = design(column(SQUARE, false, 14_000, load(1200, 0, 0)));
        assertThat(design.failures())
                .isNotEmpty()
                .allSatisfy(reason -> assertThat(reason).contains("unstable", "TS 500 7.6.2.5"));
        assertThat(design.combinations().get(0).moments().x().magnifier()).isInfinite();
        assertThat(design.combinations().get(0).utilisation()).isCloseTo(1.3 * 1200 / 1423.4, withinPercentage(0.1));
    }

    @Test
    void aStoreyOverTheLimitFailsEvenItsLightColumns() {
        // k = 1.3435, so Ncr = 3956 kN, and 0.45 of it is 1780 kN.
        assertThat(design(column(SQUARE, true, 5000, load(100, 1770, Bending.NONE, Bending.NONE)))
                        .failures())
                .isEmpty();
        assertThat(design(column(SQUARE, true, 5000, load(100, 1790, Bending.NONE, Bending.NONE)))
                        .failures())
                .hasSize(2)
                .allSatisfy(reason -> assertThat(reason).contains("exceeds 0.45"));
    }

    @Test
    void aSwayColumnHingedAtBothEndsIsUnstable() {
        ColumnCase leaning = new ColumnCase(
                SQUARE,
                Concrete.of(30),
                Steel.of(420),
                25,
                PerAxis.of(axis -> Columns.plane(SQUARE, axis, true, End.Ideal.HINGED, End.Ideal.HINGED, 3000)),
                List.of(load(100, 0, 0)),
                false,
                true,
                null,
                UnitSystem.SI);
        ColumnDesign design = design(leaning);
        assertThat(design.failures()).anyMatch(reason -> reason.contains("neither end resists rotation"));
        assertThat(design.combinations().get(0).utilisation()).isFinite().isGreaterThan(1);
    }

    @Test
    void tensionIsNotMagnifiedAndNeedsItsYieldForceInSteel() {
        ColumnDesign design = design(column(SQUARE, true, 6000, load(-1000, 0, 0), load(500, 0, 0)));
        assertThat(design.combinations().get(0).moments().x().magnifier()).isEqualTo(1);
        assertThat(design.governing()).isZero();
        assertThat(design.reinforcement().requiredSteel()).isCloseTo(1e6 / (420 / 1.15), withinPercentage(0.01));
    }

    @Test
    void theMinimumMomentActsWithTheOtherAxisMoment() {
        ColumnDesign design = design(column(SQUARE, false, 2500, load(2000, 150, 0)));
        var fibres = new FibreSolver(
                SQUARE, design.reinforcement().layout().bars(), new Ts500().laws(Concrete.of(30), Steel.of(420)));
        double utilisation = design.combinations().get(0).utilisation();
        // emin = 27 mm, so My = 54 kNm; scaled by the utilisation, that point is on the surface.
        SectionForces onSurface = new SectionForces(2000e3 / utilisation, 150e6 / utilisation, 54e6 / utilisation);
        assertThat(fibres.capacity(onSurface))
                .isCloseTo(Math.hypot(onSurface.mx(), onSurface.my()), withinPercentage(0.3));
    }

    @Test
    void rigidityFromTheBarsUsesTheBarsThatWereChosen() {
        var options = new Ts500Options(Rigidity.WITH_STEEL, 0.5, false, MinimumMoment.WITH_OTHER_AXIS);
        List<ColumnDesign> designs = new Ts500(options)
                .design(
                        List.of(
                                column(
                                        SQUARE,
                                        true,
                                        4000,
                                        load(1400, 1700, Bending.between(150e6, -150e6, 0), Bending.NONE)),
                                column(
                                        SQUARE,
                                        true,
                                        4000,
                                        load(300, 1700, Bending.between(60e6, -60e6, 0), Bending.NONE))),
                        BarSettings.DEFAULTS);
        double lk = 0.95 * Math.sqrt(2) * 4000;
        double[] ncr = designs.stream()
                .mapToDouble(design -> design.reinforcement().layout().bars().stream()
                        .mapToDouble(bar -> bar.area() * bar.y() * bar.y())
                        .sum())
                .map(is -> Math.PI * Math.PI * (0.2 * 31_801 * Math.pow(400, 4) / 12 + 200_000 * is) / 1.5 / (lk * lk))
                .toArray();
        assertThat(ncr[0]).isGreaterThan(ncr[1]);
        assertThat(designs.get(0).combinations().get(0).moments().x().magnifier())
                .isCloseTo(1 / (1 - 1.3 * 1400e3 / ncr[0]), withinPercentage(0.01));
        assertThat(designs.get(1).combinations().get(0).moments().x().magnifier())
                .isCloseTo(1 / (1 - 1.3 * 1700e3 / (ncr[0] + ncr[1])), withinPercentage(0.01));
        assertThat(designs).allSatisfy(design -> assertThat(design.failures()).isEmpty());
    }

    @Test
    void theReducedMinimumKeepsThirtyPerCentInHand() {
        var reduced = new Ts500(new Ts500Options(Rigidity.CONCRETE_ONLY, 0.5, true, MinimumMoment.WITH_OTHER_AXIS));
        Rectangle large = new Rectangle(600, 600);
        assertThat(reduced.design(List.of(column(large, false, 2500, load(500, 0, 0))), BarSettings.DEFAULTS)
                        .get(0)
                        .reinforcement()
                        .requiredSteel())
                .isEqualTo(1800);
        // 730.4 kN of tension needs 2000 mm².
        var steel = reduced.design(List.of(column(large, false, 2500, load(-730.435, 0, 0))), BarSettings.DEFAULTS)
                .get(0)
                .reinforcement();
        assertThat(steel.requiredSteel()).isCloseTo(2600, within(1.0));
        assertThat(steel.layout().area()).isBetween(2600.0, 2900.0);
    }

    @Test
    void shearTightensTheTiesAndThenCrushesTheWeb() {
        var steel = design(column(SQUARE, false, 2500, load(800, 800, Bending.between(0, 0, 350e3), Bending.NONE)))
                .reinforcement();
        double d = 400 - 25 - steel.ties().diameter() - steel.layout().diameter() / 2;
        double vcr = 0.65 * 1.278 * 400 * d * (1 + 0.07 * 5);
        double vw = steel.ties().legs().x()
                * Math.PI
                * Math.pow(steel.ties().diameter(), 2)
                / 4
                / steel.ties().spacing()
                * 365.2
                * d;
        assertThat(0.8 * vcr + vw).isBetween(350e3, 385e3);
        // 0.22·20·400·360 = 634 kN
        assertThat(design(column(SQUARE, false, 2500, load(800, 800, Bending.between(0, 0, 640e3), Bending.NONE)))
                        .failures())
                .anyMatch(reason -> reason.contains("shear") && reason.contains("8.1.5"));
    }

    @Test
    void sectionsUnderTheLeastSizesFail() {
        assertThat(sizeFailures(new Rectangle(250, 300))).isEmpty();
        assertThat(sizeFailures(new Circle(300))).isEmpty();
        assertThat(sizeFailures(RandomSection.polygon(0, 0, 600, 0, 600, 200, 200, 200, 200, 600, 0, 600)))
                .isEmpty();
        assertThat(sizeFailures(new Rectangle(240, 600)))
                .singleElement()
                .asString()
                .contains("least side");
        assertThat(sizeFailures(new Rectangle(250, 290)))
                .singleElement()
                .asString()
                .contains("area");
        assertThat(sizeFailures(new Circle(290))).singleElement().asString().contains("diameter");
        assertThat(sizeFailures(RandomSection.polygon(0, 0, 600, 0, 600, 190, 200, 190, 200, 600, 0, 600)))
                .singleElement()
                .asString()
                .contains("thinner than 200");
    }

    @Test
    void theSignOfTheMomentMattersInATee() {
        Shape tee =
                RandomSection.polygon(-125, 0, 125, 0, 125, 450, 450, 450, 450, 700, -450, 700, -450, 450, -125, 450);
        // Under heavy compression the narrow stem is the weak side.
        double flangeCompressed = design(column(tee, false, 2500, load(4000, 500, 0)))
                .reinforcement()
                .requiredSteel();
        double stemCompressed = design(column(tee, false, 2500, load(4000, -700, 0)))
                .reinforcement()
                .requiredSteel();
        assertThat(design(column(tee, false, 2500, load(4000, -500, 0)))
                        .reinforcement()
                        .requiredSteel())
                .isBetween(flangeCompressed, stemCompressed);
        assertThat(design(column(tee, false, 2500, load(2500, 850, 0)))
                        .reinforcement()
                        .requiredSteel())
                .isLessThan(design(column(tee, false, 2500, load(2500, -850, 0)))
                        .reinforcement()
                        .requiredSteel());
    }

    private static List<String> sizeFailures(Shape shape) {
        return design(column(shape, false, 2000, load(100, 0, 0))).failures();
    }
}
