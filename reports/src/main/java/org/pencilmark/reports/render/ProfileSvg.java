package org.pencilmark.reports.render;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Profile;

/** A performance profile as SVG: step curves on a log2 axis, each labelled at the right edge with its solved share. */
final class ProfileSvg {
    private static final int RESOLUTION = 1000;

    private ProfileSvg() {}

    static String of(Profile profile) {
        Scale ratios = Scale.ofRatios(profile);
        List<Profile.Curve> curves = profile.curves();
        Canvas canvas = new Canvas(
                "Performance profile on "
                        + Text.count(profile.table().problems().size(), "problem"),
                ratios,
                Scale.ofShares(),
                curves.stream().map(ProfileSvg::label).toList());
        List<Integer> ranking = ranking(profile);
        for (int s = 0; s < curves.size(); s++) {
            List<double[]> corners = new ArrayList<>();
            for (double[] step : steps(curves.get(s), ratios)) {
                if (!corners.isEmpty()) {
                    corners.add(new double[] {step[0], corners.get(corners.size() - 1)[1]});
                }
                corners.add(step);
            }
            canvas.line(corners, Stroke.number(s));
            canvas.leader(curves.get(s).solved(), ranking.indexOf(s), Stroke.number(s));
            canvas.legend(ranking.indexOf(s), label(curves.get(s)), Stroke.number(s), false);
        }
        return canvas.finish();
    }

    static String label(Profile.Curve curve) {
        return curve.solver() + " (" + Text.percent(curve.solved()) + ")";
    }

    /** The indices of the curves, the highest at the right edge first. */
    static List<Integer> ranking(Profile profile) {
        List<Profile.Curve> curves = profile.curves();
        return IntStream.range(0, curves.size())
                .boxed()
                .sorted(Comparator.comparingDouble((Integer s) -> -curves.get(s).solved())
                        .thenComparingDouble(s -> curves.get(s).lastStep()))
                .toList();
    }

    /** The points {log2 tau, fraction} up to the end of the axis. Of steps too close to tell apart, the last is kept. */
    static List<double[]> steps(Profile.Curve curve, Scale ratios) {
        double[] x = Arrays.stream(curve.taus()).map(Scale::log2).toArray();
        IntToDoubleFunction cell = k -> Math.ceil(RESOLUTION * ratios.position(x[k]));
        List<double[]> steps = new ArrayList<>();
        for (int k = 0; k < x.length; k++) {
            if (k == x.length - 1 || cell.applyAsDouble(k) < cell.applyAsDouble(k + 1)) {
                steps.add(new double[] {x[k], curve.fractions()[k]});
            }
        }
        steps.add(new double[] {ratios.high(), curve.solved()});
        return steps;
    }
}
