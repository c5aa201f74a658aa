package org.colonnade.core.study;

import java.util.List;
import org.colonnade.core.code.ChartScale;

/** A dimensionless design chart: for each direction of bending, one interaction curve for each amount of steel. */
public record Chart(ChartCase given, ChartScale scale, List<Panel> panels) {
    /** The curves for one angle θ = arctan(my/mx), in radians. */
    public record Panel(double angle, List<Curve> curves) {}

    /** The points run from pure compression to pure tension, and the i-th of every curve lies on one ray. */
    public record Curve(double ratio, List<Point> points) {}

    /** The relative axial force, and the size of the relative moment. */
    public record Point(double n, double m) {}
}
