package org.pencilmark.reports.render;

import java.util.List;
import java.util.stream.IntStream;
import org.pencilmark.reports.Figure;

/** Draws a {@link Figure}. */
public final class FigureSvg {
    private FigureSvg() {}

    public static String of(Figure figure) {
        List<List<double[]>> points =
                figure.series().stream().map(series -> plotted(figure, series)).toList();
        Canvas canvas = new Canvas(
                figure.title(),
                scale(figure.x(), points, 0),
                scale(figure.y(), points, 1),
                figure.series().stream().map(Figure.Series::name).toList());
        for (int s = 0; s < points.size(); s++) {
            Figure.Series series = figure.series().get(s);
            if (series.scattered()) {
                canvas.dots(points.get(s), Stroke.number(s));
            } else {
                canvas.line(points.get(s), Stroke.number(s));
            }
            canvas.legend(s, series.name(), Stroke.number(s), series.scattered());
        }
        return canvas.finish();
    }

    private static List<double[]> plotted(Figure figure, Figure.Series series) {
        return IntStream.range(0, series.x().length)
                .mapToObj(k -> new double[] {plotted(figure.x(), series.x()[k]), plotted(figure.y(), series.y()[k])})
                .filter(point -> Math.abs(point[0]) < 1e300 && Math.abs(point[1]) < 1e300)
                .toList();
    }

    private static double plotted(Figure.Axis axis, double value) {
        return axis.logarithmic() ? Math.log10(value) : value;
    }

    private static Scale scale(Figure.Axis axis, List<List<double[]>> points, int coordinate) {
        return Scale.around(
                axis,
                points.stream()
                        .flatMap(List::stream)
                        .mapToDouble(point -> point[coordinate])
                        .summaryStatistics());
    }
}
