package org.pencilmark.reports.render;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.pencilmark.reports.Figure;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Profile;

/** An axis: the range that it covers, as plotted, and its labelled ticks. */
record Scale(String label, double low, double high, SortedMap<Double, String> ticks) {

    /** The axis of ratios, plotted as their logarithms to base 2. It ends a little beyond the last step. */
    static Scale ofRatios(Profile profile) {
        double high = Math.max(1, 1.04 * log2(profile.largestRatio()));
        SortedMap<Double, String> ticks = new TreeMap<>();
        for (int k = 0, step = (int) Math.ceil(high / 10); k <= high; k += step) {
            ticks.put((double) k, k <= 13 ? Integer.toString(1 << k) : "2^" + k);
        }
        String measure = profile.table().measure();
        return new Scale(
                profile.options().maximize()
                        ? "\u03C4: best " + measure + " over the solver's"
                        : "\u03C4: " + measure + " as a multiple of the best solver's",
                0,
                high,
                ticks);
    }

    static Scale ofShares() {
        SortedMap<Double, String> ticks = new TreeMap<>();
        IntStream.rangeClosed(0, 5).forEach(k -> ticks.put(k / 5.0, 20 * k + "%"));
        return new Scale("problems solved within \u03C4", 0, 1, ticks);
    }

    /** An axis with round ticks around some values, which are logarithms to base 10 if the axis is logarithmic. */
    static Scale around(Figure.Axis axis, DoubleSummaryStatistics values) {
        double least = values.getCount() == 0 ? 0 : values.getMin();
        double most = values.getCount() == 0 ? 1 : values.getMax();
        double span = Math.max(most - least, Math.max(1e-9 * Math.abs(most), most == least ? 1 : 0));
        double decade = Math.pow(10, Math.floor(Math.log10(span / 6)));
        double round = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * decade)
                .filter(candidate -> span / candidate <= 7)
                .findFirst()
                .orElse(10 * decade);
        double step = axis.logarithmic() ? Math.max(1, round) : round;
        long first = (long) Math.floor(least / step);
        long last = Math.max(first + 1, (long) Math.ceil(most / step));
        SortedMap<Double, String> ticks = new TreeMap<>();
        LongStream.rangeClosed(first, last)
                .forEach(k -> ticks.put(
                        k * step, axis.logarithmic() ? Text.number(Math.pow(10, k * step)) : tickLabel(k * step)));
        return new Scale(axis.label(), first * step, last * step, ticks);
    }

    /** Neighbouring ticks may differ only in a late digit, so all but the rounding noise is kept. */
    private static String tickLabel(double value) {
        BigDecimal exact = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
        return exact.precision() <= 3 ? Text.number(value) : exact.toString();
    }

    static double log2(double x) {
        return Math.log(x) / Math.log(2);
    }

    /** How far along the axis a value is, from 0 to 1. */
    double position(double value) {
        return (value - low) / (high - low);
    }
}
