package org.colonnade.core.study;

import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.PerAxis;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionLaws;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.section.Shape;

/**
 * Cuts through a section's design resistance, for drawing. Where the section mirrors about both axes, the cuts cover
 * positive moments only. It serves several threads at once.
 */
public final class Interaction {
    private static final int RAYS_PER_SIDE = 80;
    private static final int DIRECTIONS_PER_QUADRANT = 10;
    private static final double SAME_PLACE = 0.01;

    private final Shape shape;
    private final List<Bar> bars;
    private final SectionLaws laws;
    private final boolean mirrored;
    private final PerAxis<List<SectionForces>> curves;

    public Interaction(Shape shape, List<Bar> bars, SectionLaws laws) {
        this.shape = shape;
        this.bars = bars;
        this.laws = laws;
        mirrored = shape.isDoublySymmetric() && mirrors(bars, -1, 1) && mirrors(bars, 1, -1);
        SectionSolver solver = new SectionSolver(shape, bars, laws);
        boolean oneSide = mirrored;
        curves = PerAxis.of(axis -> curve(solver, axis, shape.depth(axis), oneSide));
    }

    public boolean mirrored() {
        return mirrored;
    }

    /** N against the moment about one axis, with none about the other, from pure compression round by positive moments. */
    public List<SectionForces> about(Axis axis) {
        return curves.about(axis);
    }

    /** Mx against My at one axial force, from +Mx round by +My; empty where that force leaves no moment to resist. */
    public List<SectionForces> at(double axial) {
        SectionSolver solver = new SectionSolver(shape, bars, laws);
        List<SectionForces> contour = IntStream.rangeClosed(0, (mirrored ? 1 : 4) * DIRECTIONS_PER_QUADRANT)
                .mapToObj(i -> Vec2.atAngle(Math.PI / 2 * i / DIRECTIONS_PER_QUADRANT))
                .map(way -> solver.capacity(
                        new SectionForces(axial, way.x() * shape.depth(Axis.X), way.y() * shape.depth(Axis.Y))))
                .toList();
        return contour.stream().allMatch(point -> point.mx() == 0 && point.my() == 0) ? List.of() : contour;
    }

    /** By rays from the origin, as utilisation is measured, so that a code's cap on N is part of the curve. */
    private static List<SectionForces> curve(SectionSolver solver, Axis axis, double depth, boolean oneSide) {
        // Most rays go to the large eccentricities, where the curve bends most.
        double arm = depth / 2.5;
        return IntStream.rangeClosed(0, (oneSide ? 1 : 2) * RAYS_PER_SIDE)
                .mapToObj(i -> Vec2.atAngle(Math.PI * i / RAYS_PER_SIDE))
                .map(way -> new SectionForces(
                        way.x(), axis == Axis.X ? way.y() * arm : 0, axis == Axis.Y ? way.y() * arm : 0))
                .map(ray -> {
                    double used = solver.utilisation(ray);
                    return new SectionForces(ray.n() / used, ray.mx() / used, ray.my() / used);
                })
                .toList();
    }

    private static boolean mirrors(List<Bar> bars, int signX, int signY) {
        return bars.stream()
                .allMatch(bar -> bars.stream()
                        .anyMatch(other -> Math.abs(other.x() - signX * bar.x()) < SAME_PLACE
                                && Math.abs(other.y() - signY * bar.y()) < SAME_PLACE
                                && other.area() == bar.area()));
    }
}
