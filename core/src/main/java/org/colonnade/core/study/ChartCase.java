package org.colonnade.core.study;

import java.util.List;
import java.util.stream.IntStream;
import org.colonnade.core.code.ChartScale;
import org.colonnade.core.section.Axis;
import org.colonnade.core.section.Bar;
import org.colonnade.core.section.SectionForces;
import org.colonnade.core.section.SectionSolver;
import org.colonnade.core.section.Shape;

/**
 * A design chart to be traced. The section's bars give the pattern of the steel, and are scaled for each curve.
 *
 * @param fileName without a folder or an extension
 * @param angles arctan(my/mx), in radians
 * @param ratios the amounts of steel, as the code's {@link ChartScale} measures them
 */
public record ChartCase(
        String fileName, String title, ReinforcedSection section, List<Double> angles, List<Double> ratios) {
    private static final int RAYS = 180;

    /** A chart is about this many times as wide in m as it is tall in n, so rays are spread to suit. */
    private static final double ASPECT = 0.25;

    /** Stands for no steel, which the solver cannot have. */
    private static final double TRACE_OF_STEEL = 1e-6;

    public ChartScale scale() {
        return section.code().chartScale(section.concrete(), section.steel());
    }

    public Chart trace() {
        ChartScale scale = scale();
        SectionSolver solver = new SectionSolver(
                section.shape(),
                section.bars(),
                scale.nominal() ? section.laws().unreduced() : section.laws());
        return new Chart(
                this,
                scale,
                angles.stream()
                        .map(angle -> new Chart.Panel(
                                angle,
                                ratios.stream()
                                        .map(ratio -> curve(solver, scale, angle, ratio))
                                        .toList()))
                        .toList());
    }

    /** Rays from the origin meet the surface once, even where φ makes it turn back on N. */
    private Chart.Curve curve(SectionSolver solver, ChartScale scale, double angle, double ratio) {
        Shape shape = section.shape();
        double force = scale.stress() * shape.area();
        double steel = Math.max(ratio, TRACE_OF_STEEL) / scale.steelFactor() * shape.area();
        double steelScale =
                steel / section.bars().stream().mapToDouble(Bar::area).sum();
        return new Chart.Curve(
                ratio,
                IntStream.rangeClosed(0, RAYS)
                        .mapToObj(ray -> {
                            double n = Math.cos(Math.PI * ray / RAYS);
                            double m = ASPECT * Math.sin(Math.PI * ray / RAYS);
                            double used = solver.utilisation(
                                    new SectionForces(
                                            n * force,
                                            m * Math.cos(angle) * force * shape.depth(Axis.X),
                                            m * Math.sin(angle) * force * shape.depth(Axis.Y)),
                                    steelScale);
                            return new Chart.Point(n / used, m / used);
                        })
                        .toList());
    }
}
