package org.colonnade.core.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;

@PropertyDefaults(tries = 5000, shrinking = ShrinkingMode.OFF)
class SectionSolverPropertiesTest {
    @Property(tries = 200, seed = "1")
    void aPointOfTheFibreSolversSurfaceIsFullyUsed(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces failure = new FibreSolver(section.shape(), section.bars(), section.laws())
                .atAngle(random.nextDouble(2 * Math.PI), section.axialAt(random.nextDouble(0.03, 0.97)));
        assertThat(section.solver().utilisation(failure)).isCloseTo(1, within(0.003));
    }

    @Property(tries = 40, seed = "2")
    void capacityAgreesWithTheFibreSolver(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        Vec2 direction = Vec2.atAngle(random.nextDouble(2 * Math.PI));
        SectionForces load =
                new SectionForces(section.axialAt(random.nextDouble(0.3, 0.7)), direction.y(), direction.x());
        SectionForces capacity = section.solver().capacity(load);
        double expected = new FibreSolver(section.shape(), section.bars(), section.laws()).capacity(load);
        assertThat(new Vec2(capacity.my(), capacity.mx()).distance(direction.times(expected)))
                .isLessThan(0.003 * expected);
    }

    @Property(seed = "3")
    void aCapacityLiesOnTheSurface(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces load = section.load(random);
        SectionForces capacity = section.solver().capacity(load);
        if (capacity.mx() == 0 && capacity.my() == 0) {
            assertThat(section.solver().utilisation(load)).isGreaterThan(1);
        } else {
            assertThat(section.solver().utilisation(capacity)).isCloseTo(1, within(1e-5));
        }
    }

    @Property(seed = "4")
    void turningOrMirroringSectionAndLoadTogetherChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces load = section.load(random);
        Vec2 axes = Vec2.atAngle(random.nextDouble(2 * Math.PI));
        double mirror = random.nextBoolean() ? -1 : 1;
        UnaryOperator<Vec2> move = point -> new Vec2(point.x(), mirror * point.y()).inAxes(axes);
        var polygon = section.shape().toPolygon();
        Shape shape = section.shape() instanceof Circle
                ? section.shape()
                : PolygonShape.centred(Polygons.of(
                        Polygons.corners(polygon.getExteriorRing()).stream()
                                .map(move)
                                .toList(),
                        Polygons.holes(polygon).stream()
                                .map(hole -> hole.stream().map(move).toList())
                                .toList()));
        List<Bar> bars = section.bars().stream()
                .map(bar -> new Bar(
                        move.apply(bar.position()).x(),
                        move.apply(bar.position()).y(),
                        bar.area()))
                .toList();
        Vec2 moment = move.apply(new Vec2(load.my(), load.mx()));
        double moved = new SectionSolver(shape, bars, section.laws())
                .utilisation(new SectionForces(load.n(), moment.y(), moment.x()));
        assertThat(moved).isCloseTo(section.solver().utilisation(load), withinPercentage(1e-3));
    }

    @Property(seed = "5")
    void utilisationTendsToOneAtBothPoles(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces pole = random.nextBoolean() ? section.tensionPole() : section.compressionPole();
        double nearness = Math.pow(10, -random.nextInt(2, 13));
        Vec2 offset = Vec2.atAngle(random.nextDouble(2 * Math.PI))
                .times(nearness * Math.abs(pole.n()) * section.shape().leastDepth());
        double utilisation = section.solver()
                .utilisation(new SectionForces(pole.n(), pole.mx() + offset.y(), pole.my() + offset.x()));
        assertThat(utilisation).isBetween(1 - 1e-6, 1 + 1e-6 + 20 * nearness);
    }

    @Property(seed = "6")
    void capacityShrinksToThePolesOwnMoment(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        boolean tension = random.nextBoolean();
        SectionForces pole = tension ? section.tensionPole() : section.compressionPole();
        double nearness = Math.pow(10, -random.nextInt(2, 10));
        double n = section.axialAt(tension ? nearness : 1 - nearness);
        SectionForces capacity =
                section.solver().capacity(new SectionForces(n, random.nextGaussian(), random.nextGaussian()));
        double lever = 2 * section.shape().greatestDepth();
        assertThat(Math.hypot(capacity.mx(), capacity.my()))
                .isBetween(0.0, Math.hypot(pole.mx(), pole.my()) + Math.abs(n - pole.n()) * lever + 1);
    }

    @Property(seed = "7")
    void theRequiredSteelIsJustEnough(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces load = section.load(random);
        double required = section.solver().requiredSteel(load);
        double scale = Math.max(required, 1e-3)
                / section.bars().stream().mapToDouble(Bar::area).sum();
        List<Bar> scaled = section.bars().stream()
                .map(bar -> new Bar(bar.x(), bar.y(), bar.area() * scale))
                .toList();
        double utilisation = new SectionSolver(section.shape(), scaled, section.laws()).utilisation(load);
        assertThat(utilisation).isBetween(required == 0 ? 0 : 1 - 1e-5, 1 + 1e-5);
    }

    @Property(seed = "8")
    void utilisationGrowsInProportionToTheLoad(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection section = RandomSection.of(random);
        SectionForces load = section.load(random);
        double factor = Math.pow(10, random.nextInt(-6, 7));
        SectionSolver solver = section.solver();
        assertThat(solver.utilisation(new SectionForces(load.n() * factor, load.mx() * factor, load.my() * factor)))
                .isCloseTo(factor * solver.utilisation(load), withinPercentage(1e-3));
    }

    @Property(seed = "9")
    void theRoughSearchGivesTheVerdictOfTheExactOne(@ForAll long seed) {
        Random random = new Random(seed);
        RandomSection plain = RandomSection.of(random);
        RandomSection section = random.nextBoolean() ? plain : plain.reduced(0.8);
        SectionSolver solver = section.solver();
        SectionForces load = section.load(random);
        double steel = random.nextDouble(0.05, 1.5);
        double wanted = random.nextBoolean() ? 1.0001 : random.nextDouble(0.5, 1.5);
        double factor = wanted / solver.utilisation(load, steel);
        assertThat(solver.carries(new SectionForces(load.n() * factor, load.mx() * factor, load.my() * factor), steel))
                .isEqualTo(wanted <= 1);
    }
}
