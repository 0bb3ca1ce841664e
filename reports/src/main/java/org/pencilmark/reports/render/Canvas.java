package org.pencilmark.reports.render;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** An SVG picture with two axes and room for a legend on the right. */
final class Canvas {
    private static final double LEFT = 72;
    private static final double TOP = 38;
    private static final double WIDTH = 500;
    private static final double ROW = 17;

    private final Xml xml = new Xml();
    private final Scale x;
    private final Scale y;
    private final double height;

    Canvas(String title, Scale x, Scale y, List<String> legend) {
        this.x = x;
        this.y = y;
        height = Math.max(320, ROW * legend.size());
        double fullWidth = LEFT
                + WIDTH
                + 70
                + 7.4 * legend.stream().mapToInt(String::length).max().orElse(0);
        double fullHeight = TOP + height + 52;
        xml.open(
                        "svg",
                        "xmlns",
                        "http://www.w3.org/2000/svg",
                        "width",
                        fullWidth,
                        "height",
                        fullHeight,
                        "viewBox",
                        "0 0 " + Xml.coordinate(fullWidth) + " " + Xml.coordinate(fullHeight),
                        "role",
                        "img",
                        "font-family",
                        "sans-serif",
                        "font-size",
                        12)
                .leaf("title", title)
                .empty("rect", "width", "100%", "height", "100%", "fill", "white")
                .leaf("text", title, "x", LEFT, "y", 20, "font-size", 14);
        x.ticks()
                .forEach((value, label) -> xml.empty(
                                "line",
                                "x1",
                                left(value),
                                "x2",
                                left(value),
                                "y1",
                                TOP,
                                "y2",
                                TOP + height,
                                "stroke",
                                "#e3e3e3")
                        .leaf("text", label, "x", left(value), "y", TOP + height + 17, "text-anchor", "middle"));
        y.ticks()
                .forEach((value, label) -> xml.empty(
                                "line",
                                "x1",
                                LEFT,
                                "x2",
                                LEFT + WIDTH,
                                "y1",
                                top(value),
                                "y2",
                                top(value),
                                "stroke",
                                "#e3e3e3")
                        .leaf("text", label, "x", LEFT - 6, "y", top(value) + 4, "text-anchor", "end"));
        xml.empty("rect", "x", LEFT, "y", TOP, "width", WIDTH, "height", height, "fill", "none", "stroke", "#888")
                .leaf("text", x.label(), "x", LEFT + WIDTH / 2, "y", TOP + height + 40, "text-anchor", "middle")
                .leaf(
                        "text",
                        y.label(),
                        "transform",
                        "translate(16 " + Xml.coordinate(TOP + height / 2) + ") rotate(-90)",
                        "text-anchor",
                        "middle");
    }

    /** Joins points, each {x, y}. */
    void line(List<double[]> points, Stroke stroke) {
        stroked(
                points.stream()
                        .map(point -> Xml.coordinate(left(point[0])) + "," + Xml.coordinate(top(point[1])))
                        .collect(joining(" ")),
                stroke);
    }

    void dots(List<double[]> points, Stroke stroke) {
        points.forEach(point ->
                xml.empty("circle", "cx", left(point[0]), "cy", top(point[1]), "r", 2.5, "fill", stroke.colour()));
    }

    /** Adds a row to the legend, counted from the top. */
    void legend(int row, String label, Stroke stroke, boolean scattered) {
        double middle = TOP + ROW * row + 6;
        double start = LEFT + WIDTH + 22;
        if (scattered) {
            xml.empty("circle", "cx", start + 16, "cy", middle, "r", 2.5, "fill", stroke.colour());
        } else {
            stroked(
                    Xml.coordinate(start) + "," + Xml.coordinate(middle) + " " + Xml.coordinate(start + 32) + ","
                            + Xml.coordinate(middle),
                    stroke);
        }
        xml.leaf("text", label, "x", start + 38, "y", middle + 4);
    }

    /** Leads from a value on the right edge to a row of the legend. */
    void leader(double value, int row, Stroke stroke) {
        xml.empty(
                "line",
                "x1",
                LEFT + WIDTH,
                "y1",
                top(value),
                "x2",
                LEFT + WIDTH + 20,
                "y2",
                TOP + ROW * row + 6,
                "stroke",
                stroke.colour(),
                "stroke-width",
                0.5);
    }

    String finish() {
        return xml.close().toString();
    }

    private void stroked(String points, Stroke stroke) {
        xml.empty(
                "polyline",
                "points",
                points,
                "fill",
                "none",
                "stroke",
                stroke.colour(),
                "stroke-width",
                1.8,
                "stroke-dasharray",
                stroke.dashArray());
    }

    private double left(double value) {
        return LEFT + WIDTH * x.position(value);
    }

    private double top(double value) {
        return TOP + height * (1 - y.position(value));
    }
}
