package org.pencilmark.papers.cone;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.pencilmark.reference.cone.NewtonMethod.LATTICE_PROJECTION;
import static org.pencilmark.reference.cone.NewtonMethod.MEHROTRA;
import static org.pencilmark.reference.cone.NewtonMethod.NONPARAMETRIC_IPM;
import static org.pencilmark.reference.cone.NewtonMethod.SEMISMOOTH_FB;
import static org.pencilmark.reference.cone.NewtonMethod.SEMISMOOTH_MIN;
import static org.pencilmark.reference.cone.NewtonMethod.SOFT_MAX;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.pencilmark.api.Matrix;
import org.pencilmark.datasets.Gallery;
import org.pencilmark.datasets.cone.ConeProblems;
import org.pencilmark.linalg.Definiteness;
import org.pencilmark.linalg.HermitianEigen;
import org.pencilmark.linalg.Norms;
import org.pencilmark.papers.Notebook;
import org.pencilmark.reference.cone.ConeNewton;
import org.pencilmark.reference.cone.ConeNewton.Stop;
import org.pencilmark.reference.cone.NewtonMethod;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.CostTable;
import org.pencilmark.reports.profile.Profile;

/**
 * The Dolan-Moré profiles of the Newton-type methods. The papers list neither their matrices nor their starts, so the
 * problems are ours: five patterns at each of 19 orders, with 20 starts each.
 */
final class NewtonProfiles {
    private static final int[] ORDERS = {3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 40, 50, 65, 80, 100, 140, 200, 300};
    private static final List<String> PATTERNS = List.of("uniform", "positive", "symmetric", "sparse", "banded");
    private static final int GENERATED = 95;
    private static final int SMALL = 40;
    private static final int FIRST_LARGE = 65;
    private static final int STARTS = 20;
    private static final String OTHER_SET = "the paper does not list its matrices";

    /** The four plots. A solver that never succeeds on a problem has no cost there. */
    enum Measure {
        TIME,
        SOLUTIONS,
        FAILURES,
        ITERATIONS;

        double of(Starts runs) {
            return runs.solutions() == 0
                    ? Double.POSITIVE_INFINITY
                    : switch (this) {
                        case TIME -> runs.seconds();
                        case SOLUTIONS -> runs.solutions();
                        case FAILURES -> 1 + runs.failures();
                        case ITERATIONS -> Math.max(1, runs.steps());
                    };
        }

        String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A matrix of a set. Its number seeds the starts. */
    record Subject(int number, String name, Matrix a) {}

    private NewtonProfiles() {}

    static void lattice(Notebook notebook) {
        boolean full = notebook.settings().full();
        List<Subject> subjects = new ArrayList<>(generated(0, full ? GENERATED : SMALL));
        for (int k = 1; k <= 5; k++) {
            int number = GENERATED + k - 1;
            String name = "bcsstk0" + k;
            HarwellBoeing.read(k, notebook)
                    .ifPresent(h -> subjects.add(
                            new Subject(number, name, HarwellBoeing.scaled(h).toDense())));
        }
        Map<Measure, Profile> profiles =
                profiles(subjects, List.of(LATTICE_PROJECTION, SEMISMOOTH_FB, SEMISMOOTH_MIN), Stop.ADLY_RAMMAL);
        report(notebook, "", profiles, measure -> measure == Measure.ITERATIONS ? SEMISMOOTH_MIN : LATTICE_PROJECTION);
        double share =
                requireNonNull(profiles.get(Measure.SOLUTIONS)).curves().get(0).at(1);
        notebook.disputed(
                "share of problems on which the lattice method finds the most", 0.99, share, share >= 0.9, OTHER_SET);
        if (!full) {
            notebook.remark("The 55 generated problems of orders 20 to 300 run with --full.");
        }
    }

    static void interior(Notebook notebook) {
        List<NewtonMethod> methods = List.of(MEHROTRA, NONPARAMETRIC_IPM, LATTICE_PROJECTION, SOFT_MAX);
        report(
                notebook,
                "small ",
                profiles(generated(0, SMALL), methods, Stop.ADLY_HADDOU_LE),
                measure -> switch (measure) {
                    case FAILURES -> LATTICE_PROJECTION;
                    case SOLUTIONS -> MEHROTRA;
                    case TIME, ITERATIONS -> SOFT_MAX;
                });
        if (notebook.settings().full()) {
            report(
                    notebook,
                    "large ",
                    profiles(generated(FIRST_LARGE, GENERATED), methods.subList(0, 3), Stop.ADLY_HADDOU_LE),
                    measure -> LATTICE_PROJECTION);
        } else {
            notebook.remark("The second set, of 30 problems of orders 65 to 300, runs with --full.");
        }
    }

    private static void report(
            Notebook notebook, String set, Map<Measure, Profile> profiles, Function<Measure, NewtonMethod> winners) {
        profiles.forEach((measure, profile) -> {
            String paper = new ConeNewton(winners.apply(measure)).id();
            List<Profile.Curve> ranking = profile.curves().stream()
                    .sorted(Comparator.comparingDouble(curve -> -curve.at(1)))
                    .toList();
            notebook.disputed(
                    "most often best in " + measure.label() + ", of "
                            + profile.table().problems().size() + " " + set + "problems",
                    paper,
                    ranking.stream()
                            .map(curve -> curve.solver() + " " + Text.percent(curve.at(1)))
                            .collect(joining(", ")),
                    ranking.stream()
                            .anyMatch(curve -> curve.solver().equals(paper)
                                    && curve.at(1) >= ranking.get(0).at(1)),
                    OTHER_SET);
            notebook.profile(
                    new Contest(
                            set.replace(' ', '-') + measure.label(),
                            List.of(profile),
                            List.of(
                                    "Each problem has " + STARTS
                                            + " starts. Time and iterations are means over the successful runs, and failures are counted from 1.")));
        });
    }

    static Map<Measure, Profile> profiles(List<Subject> subjects, List<NewtonMethod> methods, Stop stop) {
        Map<Measure, CostTable.Builder> tables = new EnumMap<>(Measure.class);
        for (Measure measure : Measure.values()) {
            tables.put(measure, new CostTable.Builder(measure.label()));
        }
        // Untimed runs first, or the first solver would pay for compiling the code that they share.
        subjects.stream()
                .limit(10)
                .forEach(subject -> methods.forEach(method -> run(subject, options(subject, method, stop))));
        for (Subject subject : subjects) {
            CostTable.Item item = new CostTable.Item(subject.name, subject.a.rows(), List.of());
            for (NewtonMethod method : methods) {
                ConeNewton.Options options = options(subject, method, stop);
                Starts runs = run(subject, options);
                tables.forEach((measure, table) -> table.put(new ConeNewton(options).id(), item, measure.of(runs)));
            }
        }
        Map<Measure, Profile> profiles = new EnumMap<>(Measure.class);
        tables.forEach((measure, table) ->
                profiles.put(measure, Profile.of(table.build(), new Profile.Options(0, measure == Measure.SOLUTIONS))));
        return profiles;
    }

    private static Starts run(Subject subject, ConeNewton.Options options) {
        return Starts.of(subject.a, options, STARTS, 1000L + subject.number);
    }

    /** The lattice method is shifted so that every eigenvalue is positive. */
    private static ConeNewton.Options options(Subject subject, NewtonMethod method, Stop stop) {
        double least = HermitianEigen.valuesOf(Definiteness.hermitianPart(subject.a))[0];
        return ConeNewton.Options.paper(method, stop, least > 0 ? 0 : 0.01 * Norms.infinity(subject.a) - least);
    }

    static List<Subject> generated(int from, int to) {
        return IntStream.range(from, to).mapToObj(NewtonProfiles::generated).toList();
    }

    private static Subject generated(int number) {
        int n = ORDERS[number / PATTERNS.size()];
        String pattern = PATTERNS.get(number % PATTERNS.size());
        Matrix u = ConeProblems.uniform(n, number);
        Matrix s = Matrix.of(n, n, (i, j) -> 2 * u.get(i, j) - 1);
        Matrix a =
                switch (pattern) {
                    case "uniform" -> s;
                    case "positive" -> Matrix.of(n, n, (i, j) -> 1 + 9 * u.get(i, j));
                    case "symmetric" -> Definiteness.hermitianPart(s);
                    case "sparse" ->
                        Matrix.of(n, n, (i, j) -> i == j || u.get(j, i) < 4.0 / n ? 1000 * s.get(i, j) : 0);
                    default ->
                        Matrix.of(n, n, (i, j) -> Math.abs(i - j) <= 2 ? s.get(i, j) : 0)
                                .plus(Gallery.tridiagonal(n, -1, 4, -1));
                };
        return new Subject(number, pattern + "-" + n, a);
    }
}
