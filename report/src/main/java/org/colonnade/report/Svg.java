package org.colonnade.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.colonnade.core.geometry.Vec2;

/** Writes an SVG drawing. Text is escaped, so it stays text. */
final class Svg {
    private final StringBuilder xml = new StringBuilder();

    Svg(int width, int height, String title) {
        xml.append(String.format(
                Locale.ROOT,
                "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"sans-serif\">",
                width,
                height));
        xml.append("\n<title>")
                .append(escaped(title))
                .append("</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    }

    void line(List<Vec2> points, String colour, double width) {
        xml.append("<polyline fill=\"none\" stroke=\"" + colour + "\" stroke-width=\"" + width + "\" points=\""
                + places(points) + "\"/>\n");
    }

    void area(List<Vec2> points, String colour) {
        xml.append("<polygon fill=\"" + colour + "\" points=\"" + places(points) + "\"/>\n");
    }

    void dot(Vec2 at, double radius) {
        xml.append("<circle cx=\"" + number(at.x()) + "\" cy=\"" + number(at.y()) + "\" r=\"" + radius + "\"/>\n");
    }

    /** The anchor is "start", "middle" or "end". */
    void text(Vec2 at, int size, String anchor, String text) {
        text("translate(" + places(List.of(at)) + ")", size, anchor, text);
    }

    /** Reads upwards. */
    void turnedText(Vec2 at, int size, String text) {
        text("translate(" + places(List.of(at)) + ") rotate(-90)", size, "middle", text);
    }

    @Override
    public String toString() {
        return xml + "</svg>\n";
    }

    private void text(String transform, int size, String anchor, String text) {
        xml.append("<text transform=\"" + transform + "\" font-size=\"" + size + "\" text-anchor=\"" + anchor + "\">"
                + escaped(text) + "</text>\n");
    }

    private static String places(List<Vec2> points) {
        return points.stream()
                .map(point -> number(point.x()) + "," + number(point.y()))
                .collect(Collectors.joining(" "));
    }

    private static String number(double value) {
        return Double.toString(Math.rint(value * 10) / 10);
    }

    private static String escaped(String text) {
        return PlainText.of(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
