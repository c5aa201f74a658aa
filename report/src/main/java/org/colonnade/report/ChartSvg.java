package org.colonnade.report;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.colonnade.core.Figures;
import org.colonnade.core.geometry.Polygons;
import org.colonnade.core.geometry.Vec2;
import org.colonnade.core.section.Rectangle;
import org.colonnade.core.study.Chart;
import org.colonnade.core.study.ReinforcedSection;
import org.colonnade.core.working.UnitSystem;

/** Draws a chart: one angle with tension and compression, or up to four as quadrants of compression. */
public final class ChartSvg {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 1120;
    private static final double LEFT = 80;
    private static final double RIGHT = 870;
    private static final double TOP = 130;
    private static final double BOTTOM = 1050;
    private static final double KEY_SIZE = 90;

    /** The signs of each quadrant on the page, anticlockwise from the upper right. */
    private static final List<Vec2> QUADRANTS =
            List.of(new Vec2(1, -1), new Vec2(-1, -1), new Vec2(-1, 1), new Vec2(1, 1));

    /** An axis that ends on a round number, with five fine divisions to a step. */
    private record Range(double from, double to, double step) {
        static Range of(double least, double most, int steps) {
            double rough = Math.max(most - least, 1e-3) / steps;
            double power = Math.pow(10, Math.floor(Math.log10(rough)));
            double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
            return new Range(Math.floor(least / step + 1e-3) * step, Math.max(1, Math.ceil(most / step)) * step, step);
        }

        double share(double value) {
            return (value - from) / (to - from);
        }
    }

    private final Chart chart;
    private final Svg svg;
    private final boolean quadrants;
    private final Range ms;
    private final Range ns;

    private ChartSvg(Chart chart) {
        this.chart = chart;
        svg = new Svg(WIDTH, HEIGHT, chart.given().title());
        quadrants = chart.panels().size() > 1;
        List<Chart.Point> points = chart.panels().stream()
                .flatMap(panel -> panel.curves().stream())
                .flatMap(curve -> shown(curve).stream())
                .toList();
        double m = points.stream().mapToDouble(Chart.Point::m).max().orElseThrow();
        var n = points.stream().mapToDouble(Chart.Point::n).summaryStatistics();
        ms = quadrants ? Range.of(-m, m, 20) : Range.of(0, m, 14);
        ns = quadrants ? Range.of(-n.getMax(), n.getMax(), 24) : Range.of(n.getMin(), n.getMax(), 18);
    }

    public static String of(Chart chart) {
        ChartSvg drawing = new ChartSvg(chart);
        drawing.heading();
        drawing.key();
        drawing.grid();
        for (int i = 0; i < chart.panels().size(); i++) {
            drawing.panel(chart.panels().get(i), QUADRANTS.get(i));
        }
        return drawing.svg.toString();
    }

    private List<Chart.Point> shown(Chart.Curve curve) {
        return quadrants ? curve.points().subList(0, curve.points().size() / 2 + 1) : curve.points();
    }

    private void heading() {
        ReinforcedSection section = chart.given().section();
        UnitSystem units = section.code().usualUnits();
        String stress = chart.scale().stressSymbol();
        svg.text(new Vec2(LEFT, 42), 21, "start", chart.given().title());
        svg.text(
                new Vec2(LEFT, 68),
                14,
                "start",
                section.code().title() + "; " + section.concrete().name(units) + ", "
                        + section.steel().name(units));
        svg.text(new Vec2(LEFT, 90), 14, "start", "Curves of " + chart.scale().steelFormula());
        svg.text(
                new Vec2(LEFT, 112),
                14,
                "start",
                chart.scale().nominal()
                        ? "Nominal strength: divide the loads by φ = "
                                + Figures.of(section.laws().reduction().compression()) + " first"
                        : "Design strength: enter with the factored loads");
        svg.turnedText(
                new Vec2(28, (TOP + BOTTOM) / 2),
                15,
                "n = N/(Ac·" + stress + ")" + (quadrants ? ", compression in every quadrant" : ""));
        svg.text(
                new Vec2((LEFT + RIGHT) / 2, BOTTOM + 50),
                15,
                "middle",
                "m = √(mx² + my²), with mx = Mx/(Ac·h·" + stress + ") and my = My/(Ac·b·" + stress + ")");
    }

    /** The section with its steel; b runs across the page. */
    private void key() {
        ReinforcedSection section = chart.given().section();
        double scale = KEY_SIZE / section.shape().greatestDepth();
        Function<Vec2, Vec2> place = at -> new Vec2(RIGHT - KEY_SIZE / 2 + scale * at.x(), 68 - scale * at.y());
        var outline = section.shape().toPolygon();
        svg.area(Polygons.corners(outline.getExteriorRing()).stream().map(place).toList(), "#d9d9d9");
        Polygons.holes(outline)
                .forEach(hole -> svg.area(hole.stream().map(place).toList(), "#fff"));
        section.bars()
                .forEach(bar ->
                        svg.dot(place.apply(bar.position()), section.bars().size() > 20 ? 1.8 : 3.5));
    }

    private void grid() {
        rule(ms, m -> List.of(at(m, ns.from), at(m, ns.to)), new Vec2(0, 20), "middle");
        rule(ns, n -> List.of(at(ms.from, n), at(ms.to, n)), new Vec2(-8, 4), "end");
        svg.line(List.of(at(0, ns.from), at(0, ns.to)), "#000", 1.2);
        svg.line(List.of(at(ms.from, 0), at(ms.to, 0)), "#000", 1.2);
    }

    private void rule(Range range, DoubleFunction<List<Vec2>> line, Vec2 labelOffset, String anchor) {
        for (long i = Math.round(5 * range.from / range.step); i <= Math.round(5 * range.to / range.step); i++) {
            double value = i * range.step / 5;
            List<Vec2> ends = line.apply(value);
            svg.line(ends, i % 5 == 0 ? "#aaa" : "#e4e4e4", 0.6);
            if (i % 5 == 0) {
                svg.text(ends.get(0).plus(labelOffset), 12, anchor, Figures.of(quadrants ? Math.abs(value) : value));
            }
        }
    }

    private void panel(Chart.Panel panel, Vec2 signs) {
        Function<Chart.Point, Vec2> place = point -> at(signs.x() * point.m(), -signs.y() * point.n());
        panel.curves()
                .forEach(curve -> svg.line(shown(curve).stream().map(place).toList(), "#14467a", 1.3));
        for (Chart.Curve curve : panel.curves()) {
            Vec2 spot = place.apply(curve.points().get(curve.points().size() * 5 / 18));
            String label = Figures.of(curve.ratio());
            label(spot, 3.2 * label.length() + 1, 5.5, 10, label);
        }
        double tangent = Math.abs(Math.tan(panel.angle()));
        String k = tangent > 1e6 ? "∞" : Figures.of(Math.rint(tangent * 1000) / 1000);
        label(
                new Vec2(signs.x() > 0 ? RIGHT - 105 : LEFT + 105, signs.y() < 0 ? TOP + 22 : BOTTOM - 22),
                98,
                12,
                13,
                "θ = " + Figures.of(Math.toDegrees(panel.angle())) + "°, K = my/mx = " + k);
    }

    /** Text on a white patch. */
    private void label(Vec2 centre, double halfWidth, double halfHeight, int size, String text) {
        svg.area(
                new Rectangle(2 * halfWidth, 2 * halfHeight)
                        .corners().stream().map(centre::plus).toList(),
                "#fff");
        svg.text(centre.plus(new Vec2(0, 0.36 * size)), size, "middle", text);
    }

    private Vec2 at(double m, double n) {
        return new Vec2(LEFT + (RIGHT - LEFT) * ms.share(m), BOTTOM - (BOTTOM - TOP) * ns.share(n));
    }
}
