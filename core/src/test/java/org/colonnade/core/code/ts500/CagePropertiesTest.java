package org.colonnade.core.code.ts500;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.colonnade.core.cage.Cage;
import org.colonnade.core.cage.TieShapes;
import org.colonnade.core.code.ColumnDesign;
import org.colonnade.core.code.ColumnLoad;
import org.colonnade.core.code.DesignCode;
import org.colonnade.core.code.aci318.Aci318;
import org.colonnade.core.code.ec2.Ec2;
import org.colonnade.core.detailing.Layout;
import org.colonnade.core.detailing.Ties;
import org.colonnade.core.frame.LiftHeights;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.Circle;
import org.colonnade.core.section.FibreSolver;
import org.colonnade.core.section.RandomSection;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.Shape;
import org.colonnade.core.settings.SeismicCode;

/** Whatever passes, in any code, keeps that code's limits as they are written out here. */
class CagePropertiesTest {
    enum Rules {
        TS500(new Ts500(), 0.01, 0.04),
        TEC2007(new Ts500().withSeismic(SeismicCode.TEC2007).orElseThrow(), 0.01, 0.04),
        TBDY2018(new Ts500().withSeismic(SeismicCode.TBDY2018).orElseThrow(), 0.01, 0.04),
        EC2(new Ec2(), 0.002, 0.04),
        ACI(new Aci318(), 0.01, 0.08);

        @SuppressWarnings("ImmutableEnumChecker")
        final DesignCode code;

        final double least;
        final double most;

        Rules(DesignCode code, double least, double most) {
            this.code = code;
            this.least = least;
            this.most = most;
        }

        boolean isSeismic() {
            return this == TEC2007 || this == TBDY2018;
        }

        double widestTies(double bar, double tie, double side) {
            return switch (this) {
                case TS500 -> Math.min(12 * bar, 200);
                case TEC2007, TBDY2018 -> Math.min(Math.min(12 * bar, 200), side / 2);
                case EC2 -> Math.min(Math.min(20 * bar, side), 400);
                case ACI -> Math.min(Math.min(16 * bar, 48 * tie), side);
            };
        }

        double widestAtEnds(double bar, double tie, double side) {
            return switch (this) {
                case TEC2007 -> Math.min(side / 3, 100);
                case TBDY2018 -> Math.min(Math.min(side / 3, 150), 6 * bar);
                case EC2 -> 0.6 * widestTies(bar, tie, side);
                case TS500, ACI -> widestTies(bar, tie, side);
            };
        }

        double clear(double bar) {
            return this == EC2 ? Math.max(bar, 27) : Math.max(1.5 * bar, this == ACI ? 38.1 : 40);
        }

        double leastTie(double bar) {
            return this == EC2 ? Math.max(6, bar / 4) : this == ACI ? (bar > 33 ? 12.7 : 9.5) : Math.max(8, bar / 3);
        }

        /** The farthest that a bar's centre may lie from a tie's corner or a cross-tie. */
        double fromHeld(double bar) {
            return this == EC2 ? 150 : this == ACI ? 152.4 + bar : 300;
        }
    }

    @Property(tries = 120, seed = "3", shrinking = ShrinkingMode.OFF, generation = GenerationMode.RANDOMIZED)
    void aCageThatPassesKeepsItsCode(@ForAll Rules rules, @ForAll long seed) {
        Random random = new Random(seed);
        Shape shape = RandomSection.shape(random);
        ColumnLoad[] loads = IntStream.range(0, 3)
                .mapToObj(i -> Columns.named(
                        "G+Q+EX" + i,
                        Columns.load(
                                shape.area() * random.nextDouble(0.001, 0.009),
                                shape.area() * shape.depth(Axis.X) * random.nextDouble(-2, 2) / 1e6,
                                shape.area() * shape.depth(Axis.Y) * random.nextDouble(-1, 1) / 1e6)))
                .toArray(ColumnLoad[]::new);
        ColumnDesign design = rules.code
                .design(List.of(Columns.column(shape, false, 3000, loads)), rules.code.usualBars())
                .get(0);
        Assume.that(design.failures().isEmpty() && design.unchecked().isEmpty());
        Layout layout = design.reinforcement().layout();
        Ties ties = design.reinforcement().ties();
        assertThat(layout.area() / shape.area()).isBetween(rules.least, rules.most);
        assertThat(ties.diameter()).isGreaterThanOrEqualTo(rules.leastTie(layout.diameter()));
        for (Bar bar : layout.bars()) {
            assertThat(toFace(shape, bar.position()) - layout.diameter() / 2 - ties.diameter())
                    .isGreaterThan(24.4);
            assertThat(layout.bars())
                    .allMatch(other -> other == bar
                            || other.position().distance(bar.position()) - layout.diameter()
                                    > rules.clear(layout.diameter()) - 1e-6);
        }
        FibreSolver judge = new FibreSolver(shape, layout.bars(), design.laws());
        for (ColumnLoad load : rules == Rules.ACI ? List.<ColumnLoad>of() : List.of(loads[design.governing()])) {
            SectionForces forces = new SectionForces(
                    load.forces().axial(),
                    load.forces().bending().x().top(),
                    load.forces().bending().y().top());
            assertThat(judge.capacity(forces)).isGreaterThan(0.997 * Math.hypot(forces.mx(), forces.my()));
        }
        assertThat(design.combinations()).allMatch(combination -> combination.utilisation() <= 1);
        Cage cage = Cage.of(
                TieShapes.of(shape, layout, ties),
                layout,
                ties,
                design.reinforcement().lap(),
                25,
                new LiftHeights(3500, 0, 3000, 3500),
                0,
                true);
        assertLevels(rules, shape, layout, ties, cage);
        assertTies(rules, shape, layout, ties, cage);
    }

    private static void assertLevels(Rules rules, Shape shape, Layout layout, Ties ties, Cage cage) {
        List<Double> levels = cage.tieLevels();
        double zone = rules == Rules.TBDY2018
                ? Math.max(1.5 * shape.greatestDepth(), 500)
                : rules == Rules.TEC2007 ? Math.max(shape.greatestDepth(), 500) : shape.greatestDepth();
        assertThat(levels.get(0)).isLessThanOrEqualTo(50);
        assertThat(levels.get(levels.size() - 1)).isBetween(3400.0, 3475 - ties.diameter() / 2);
        for (int i = 1; i < levels.size(); i++) {
            boolean atEnd = levels.get(i - 1) < zone || levels.get(i) > 3000 - zone;
            double widest = atEnd
                    ? rules.widestAtEnds(layout.diameter(), ties.diameter(), shape.leastDepth())
                    : rules.widestTies(layout.diameter(), ties.diameter(), shape.leastDepth());
            assertThat(levels.get(i) - levels.get(i - 1)).isBetween(ties.diameter() + 25, widest + 1e-6);
        }
    }

    private static void assertTies(Rules rules, Shape shape, Layout layout, Ties ties, Cage cage) {
        List<Vec2> corners =
                cage.tieShapes().stream().flatMap(tie -> tie.path().stream()).toList();
        assertThat(corners).allMatch(corner -> toFace(shape, corner) - ties.diameter() / 2 > 24);
        List<Bar> held = layout.bars().stream()
                .filter(bar -> shape instanceof Circle
                        || corners.stream()
                                .anyMatch(corner -> corner.distance(bar.position())
                                        < (layout.diameter() + ties.diameter()) / 2 + 2))
                .toList();
        assertThat(layout.bars())
                .allMatch(bar -> held.stream()
                        .anyMatch(other ->
                                other.position().distance(bar.position()) <= rules.fromHeld(layout.diameter()) + 1e-6));
        if (rules.isSeismic() && shape instanceof Rectangle rectangle) {
            List<Double> legs = Stream.concat(
                            Stream.of(-1, 1).map(side -> side * (rectangle.b() - 50 - ties.diameter()) / 2),
                            cage.tieShapes().stream()
                                    .filter(tie -> !tie.isClosed()
                                            && Math.abs(tie.path().get(0).x()
                                                            - tie.path().get(1).x())
                                                    < 1)
                                    .map(tie -> tie.path().get(0).x()))
                    .sorted()
                    .toList();
            IntStream.range(1, legs.size())
                    .forEach(i ->
                            assertThat(legs.get(i) - legs.get(i - 1)).isLessThanOrEqualTo(25 * ties.diameter() + 1e-6));
            double core = (rectangle.b() - 50) * (rectangle.h() - 50);
            double ash = Math.max(0.3 * (shape.area() / core - 1), 0.075)
                    * ties.endSpacing()
                    * (rectangle.b() - 50 - ties.diameter())
                    * 30
                    / 420;
            assertThat(legs.size() * Math.PI * ties.diameter() * ties.diameter() / 4)
                    .isGreaterThanOrEqualTo(ash * 2 / 3);
        }
    }

    private static double toFace(Shape shape, Vec2 point) {
        return shape instanceof Circle circle
                ? circle.d() / 2 - point.length()
                : shape.toPolygon().getBoundary().distance(Polygons.point(point))
                        * (shape.toPolygon().contains(Polygons.point(point)) ? 1 : -1);
    }
}
