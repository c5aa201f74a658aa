package org.colonnade.report;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.colonnade.core.Figures;
import org.colonnade.core.study.Chart;

/** A chart's points, one to a row. It holds numbers only. */
public final class ChartCsv {
    private ChartCsv() {}

    public static String of(Chart chart) {
        StringBuilder csv = new StringBuilder("theta,ratio,n,m,mx,my\n");
        for (Chart.Panel panel : chart.panels()) {
            for (Chart.Curve curve : panel.curves()) {
                curve.points()
                        .forEach(point -> csv.append(DoubleStream.of(
                                        Math.toDegrees(panel.angle()),
                                        curve.ratio(),
                                        point.n(),
                                        point.m(),
                                        point.m() * Math.cos(panel.angle()),
                                        point.m() * Math.sin(panel.angle()))
                                .mapToObj(value -> Figures.of(Math.rint(value * 1e5) / 1e5))
                                .collect(Collectors.joining(",", "", "\n"))));
            }
        }
        return csv.toString();
    }
}
