package org.pencilmark.reports;

import java.util.List;

/** A plot of curves, as data. {@link org.pencilmark.reports.render.FigureSvg} draws it. */
public record Figure(String title, Axis x, Axis y, List<Series> series) {

    /** An axis, which takes its range from the data. */
    public record Axis(String label, boolean logarithmic) {
        public static Axis linear(String label) {
            return new Axis(label, false);
        }

        public static Axis log(String label) {
            return new Axis(label, true);
        }
    }

    /** Points, joined in order unless {@code scattered}. Those that the axes cannot show are left out. */
    public record Series(String name, double[] x, double[] y, boolean scattered) {
        public Series {
            if (x.length != y.length) {
                throw new IllegalArgumentException(
                        name + " has " + x.length + " values of x but " + y.length + " of y");
            }
        }

        public static Series line(String name, double[] x, double[] y) {
            return new Series(name, x, y, false);
        }

        public static Series points(String name, double[] x, double[] y) {
            return new Series(name, x, y, true);
        }
    }
}
