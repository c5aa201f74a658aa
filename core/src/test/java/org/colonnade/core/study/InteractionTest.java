package org.colonnade.core.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.ConcreteLaw;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.section.SteelLaw;
import org.colonnade.core.section.StrengthReduction;
import org.junit.jupiter.api.Test;

/** A 300×500 section with a 17 MPa block and four bars of 500 mm² that yield at 365 MPa, worked by hand. */
class InteractionTest {
    private static final Rectangle SHAPE = new Rectangle(300, 500);
    private static final ConcreteLaw BLOCK = new ConcreteLaw.Block(17, 0.85, 0.003);
    private static final SteelLaw STEEL = new SteelLaw(365, 200_000, Double.POSITIVE_INFINITY);
    private static final List<Bar> CORNERS =
            List.of(new Bar(-100, -200, 500), new Bar(100, -200, 500), new Bar(100, 200, 500), new Bar(-100, 200, 500));
    private static final double SQUASH = 17 * 300 * 500 + 365 * 2000;

    private final Interaction curves = new Interaction(SHAPE, CORNERS, new SectionLaws(BLOCK, STEEL));

    @Test
    void theCurveRunsFromTheSquashLoadToTheBarsTension() {
        List<SectionForces> curve = curves.about(Axis.X);

        assertThat(curves.mirrored()).isTrue();
        assertThat(curve.get(0).n()).isCloseTo(SQUASH, within(1.0));
        assertThat(curve.get(curve.size() - 1).n()).isCloseTo(-365 * 2000, within(1.0));
    }

    @Test
    void whereBothRowsYieldTheCurveIsTheBlocksParabola() {
        // The rows' forces cancel, so the block is N/(17·300) deep; both yield for blocks of 109 to 237 mm.
        assertThat(curves.about(Axis.X))
                .filteredOn(point -> point.n() > 17 * 300 * 110 && point.n() < 17 * 300 * 235)
                .hasSizeGreaterThan(3)
                .allSatisfy(point -> assertThat(point.mx()).isCloseTo(yielded(point.n()), within(1e3)));
        assertThat(curves.at(1e6).get(0).mx()).isCloseTo(yielded(1e6), within(1e3));
    }

    @Test
    void thereIsNoContourAboveTheSquashLoad() {
        assertThat(curves.at(1.01 * SQUASH)).isEmpty();
    }

    @Test
    void aCodesCapCutsTheCurveOff() {
        StrengthReduction capped = new StrengthReduction(0.65, 0.9, 0.002, 0.005, 0.8, 550);

        assertThat(new Interaction(SHAPE, CORNERS, new SectionLaws(BLOCK, STEEL, false, capped))
                        .about(Axis.Y)
                        .subList(0, 3))
                .allSatisfy(point -> assertThat(point.n()).isCloseTo(0.8 * 0.65 * SQUASH, within(1.0)));
    }

    @Test
    void unevenBarsAreDrawnInBothSenses() {
        Interaction uneven = new Interaction(SHAPE, CORNERS.subList(0, 3), new SectionLaws(BLOCK, STEEL));

        assertThat(uneven.mirrored()).isFalse();
        assertThat(uneven.about(Axis.X)).anyMatch(point -> point.mx() < -1e8).anyMatch(point -> point.mx() > 1e8);
        assertThat(uneven.at(1e6)).anyMatch(point -> point.mx() < 0 && point.my() < 0);
    }

    private static double yielded(double n) {
        return n * (250 - n / (17 * 300) / 2) + 365 * 1000 * 400;
    }
}
