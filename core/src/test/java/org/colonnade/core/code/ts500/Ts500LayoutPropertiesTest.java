package org.colonnade.core.code.ts500;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.detailing.BarSettings;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.detailing.Ties;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.material.Concrete;
import org.colonnade.core.material.Steel;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.FibreSolver;
import org.colonnade.core.section.RandomSection;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.section.Shape;

class Ts500LayoutPropertiesTest {
    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void aChosenLayoutCanBeBuiltAndCarriesItsLoad(@ForAll long seed) {
        Random random = new Random(seed);
        Shape shape = RandomSection.shape(random);
        double n = shape.area() * random.nextDouble(0.002, 0.012);
        double mx = shape.area() * shape.depth(Axis.X) * random.nextDouble(-2, 2) / 1e6;
        double my = shape.area() * shape.depth(Axis.Y) * random.nextDouble(-1.5, 1.5) / 1e6;
        ColumnDesign design = Columns.design(Columns.column(shape, false, 2000, Columns.load(n, mx, my)));
        assertThat(design.failures()).isEmpty();
        Layout layout = design.reinforcement().layout();
        Ties ties = design.reinforcement().ties();

        assertThat(layout.area() / shape.area()).isBetween(0.01, 0.04);
        assertThat(layout.area()).isGreaterThanOrEqualTo(design.reinforcement().requiredSteel() - 0.01);
        assertThat(ties.diameter()).isGreaterThanOrEqualTo(Math.max(8, layout.diameter() / 3));
        assertThat(ties.spacing()).isBetween(50.0, Math.min(200, 12 * layout.diameter()));
        for (Bar bar : layout.bars()) {
            double toFace = shape instanceof Circle circle
                    ? circle.d() / 2 - bar.position().length()
                    : shape.toPolygon().getBoundary().distance(Polygons.point(bar.position()));
            assertThat(toFace - layout.diameter() / 2 - ties.diameter()).isGreaterThan(24.5);
            double[] gaps = layout.bars().stream()
                    .filter(other -> other != bar)
                    .mapToDouble(other -> other.position().distance(bar.position()))
                    .sorted()
                    .toArray();
            assertThat(gaps[0] - layout.diameter())
                    .isGreaterThanOrEqualTo(Math.max(40, 1.5 * layout.diameter()) - 1e-6);
            assertThat(gaps[1]).isLessThanOrEqualTo(300 + 1e-6);
        }
        SectionForces load = new SectionForces(n * 1e3, mx * 1e6, my * 1e6);
        assertThat(new FibreSolver(shape, layout.bars(), new Ts500().laws(Concrete.of(30), Steel.of(420)))
                        .capacity(load))
                .isGreaterThan(0.997 * Math.hypot(load.mx(), load.my()));
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void noLighterRectangularLayoutWouldDo(@ForAll long seed) {
        Random random = new Random(seed);
        Rectangle shape = new Rectangle(300 + 50 * random.nextInt(5), 300 + 50 * random.nextInt(7));
        double n = shape.area() * random.nextDouble(0.001, 0.008);
        SectionForces load = new SectionForces(
                n * 1e3,
                shape.area() * shape.h() * random.nextDouble(1, 3),
                shape.area() * shape.b() * random.nextDouble(1, 2));
        double chosen = Columns.design(
                        Columns.column(shape, false, 1500, Columns.load(n, load.mx() / 1e6, load.my() / 1e6)))
                .reinforcement()
                .layout()
                .area();
        for (double diameter : BarSettings.DEFAULTS.barDiameters()) {
            for (int counts = 0; counts < 100; counts++) {
                List<Bar> bars = grid(shape, diameter, 2 + counts / 10, 2 + counts % 10);
                double area = bars.stream().mapToDouble(Bar::area).sum();
                if (area >= 0.01 * shape.area() && area < chosen - 1) {
                    assertThat(new SectionSolver(shape, bars, new Ts500().laws(Concrete.of(30), Steel.of(420)))
                                    .utilisation(load))
                            .isGreaterThan(1);
                }
            }
        }
    }

    /** Bars round the faces; none where they would be too close or too far apart. */
    private static List<Bar> grid(Rectangle shape, double diameter, int alongB, int alongH) {
        double inset = 25 + Math.max(8, 2 * Math.ceil(diameter / 6)) + diameter / 2;
        double dx = (shape.b() - 2 * inset) / (alongB - 1);
        double dy = (shape.h() - 2 * inset) / (alongH - 1);
        if (Math.max(dx, dy) > 300 || Math.min(dx, dy) - diameter < Math.max(40, 1.5 * diameter)) {
            return List.of();
        }
        return IntStream.range(0, alongB * alongH)
                .filter(i -> i % alongB % (alongB - 1) == 0 || i / alongB % (alongH - 1) == 0)
                .mapToObj(i -> Bar.at(
                        new Vec2(inset - shape.b() / 2 + dx * (i % alongB), inset - shape.h() / 2 + dy * (i / alongB)),
                        diameter))
                .toList();
    }
}
