package org.pencilmark.reports.render;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pencilmark.reports.FailureGroup;
import org.pencilmark.reports.Overview;
import org.pencilmark.reports.Run;
import org.pencilmark.reports.Text;
import org.pencilmark.reports.Trial;
import org.pencilmark.reports.profile.Contest;
import org.pencilmark.reports.profile.CostTable;
import org.pencilmark.reports.profile.Profile;

/** The self-contained HTML report. Its template escapes every value, and its scripts redraw the profiles from the costs. */
final class Page {
    private static final Configuration TEMPLATES = templates();

    private Page() {}

    static String of(@Nullable Overview overview, List<Contest> contests, boolean verified) {
        Map<String, Object> model = new HashMap<>();
        model.put("verified", verified);
        model.put("contests", contests.stream().map(Page::contest).toList());
        model.put("data", data(contests));
        model.put(
                "headline",
                overview != null
                        ? overview.headline()
                        : headline(contests.get(0).main()));
        if (overview != null) {
            model.put("passed", overview.passes());
            model.put("warnings", overview.warnings());
            model.put(
                    "levels",
                    overview.byLevel().entrySet().stream()
                            .map(level -> List.of(
                                    level.getKey(),
                                    level.getValue().outcome(),
                                    level.getValue().toString()))
                            .toList());
            model.put("duels", DuelTable.rows(overview.duels()));
            model.put("grids", CheckGrid.of(overview));
            model.put(
                    "failures", overview.failures().stream().map(Page::failure).toList());
            model.put(
                    "known",
                    overview.knownFailures().stream().map(Page::failure).toList());
            model.put("mended", overview.mended().stream().map(Object::toString).toList());
            model.put(
                    "figures",
                    overview.results().trials().stream()
                            .filter(trial -> !trial.figures().isEmpty())
                            .map(Page::figures)
                            .toList());
            model.put(
                    "runs", overview.results().runs().stream().map(Page::facts).toList());
        }
        StringWriter page = new StringWriter();
        try {
            TEMPLATES.getTemplate("report.ftlh").process(model, page);
        } catch (IOException | TemplateException e) {
            throw new IllegalStateException("the template of the report is broken", e);
        }
        return page.toString();
    }

    private static String headline(Profile profile) {
        Profile.Curve best = Collections.max(profile.curves(), Comparator.comparingDouble(curve -> curve.at(1)));
        Profile.Curve surest = Collections.max(profile.curves(), Comparator.comparingDouble(Profile.Curve::solved));
        String field = Text.count(profile.curves().size(), "solver") + " on "
                + Text.count(profile.table().problems().size(), "problem");
        return surest.solved() == 0
                ? "Of " + field + ", none solves any."
                : "Of " + field + ", none is best more often than " + best.solver() + " (" + Text.percent(best.at(1))
                        + "), and none solves more than " + surest.solver() + " (" + Text.percent(surest.solved())
                        + ").";
    }

    private static Map<String, Object> contest(Contest contest) {
        return Map.of("title", contest.title(), "notes", contest.notes(), "picture", ProfileSvg.of(contest.main()));
    }

    private static Map<String, Object> failure(FailureGroup group) {
        FailureGroup.Cause cause = group.cause();
        Map<String, Object> model = new HashMap<>(Map.of(
                "verdict",
                cause.verdict().toString(),
                "solver",
                cause.solver().label(),
                "kind",
                cause.solver().kind(),
                "extent",
                group.extent(),
                "message",
                group.message(),
                "sources",
                group.sources()));
        group.check()
                .ifPresent(check -> model.put(
                        "check",
                        Map.of(
                                "id",
                                check.id(),
                                "demand",
                                requireNonNullElse(check.demand(), ""),
                                "measurement",
                                check.measurement())));
        group.example()
                .ifPresent(example -> model.put(
                        "example",
                        Map.of(
                                "size",
                                Integer.toString(example.size()),
                                "input",
                                example.input(),
                                "replay",
                                example.replay())));
        return model;
    }

    private static Map<String, Object> figures(Trial trial) {
        return Map.of(
                "title",
                trial.solverName().label() + " on " + trial.caseId() + ": " + trial.verdict(),
                "pictures",
                trial.figures().stream().map(FigureSvg::of).toList());
    }

    private static Map<String, String> facts(Run run) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("command", run.command());
        facts.put("started", run.started());
        facts.put("seed", Long.toString(run.seed()));
        run.versions().forEach((name, version) -> facts.put(name + " version", version));
        facts.putAll(run.machine());
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    /** The costs as JSON, in which a failure is null, and no character can end the script element around it. */
    private static String data(List<Contest> contests) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        for (Contest contest : contests) {
            ObjectNode node = all.addObject();
            CostTable table = contest.main().table();
            ArrayNode solvers = node.putArray("solvers");
            for (int s = 0; s < table.solvers().size(); s++) {
                solvers.addObject()
                        .put("name", table.solvers().get(s))
                        .put("colour", Stroke.number(s).colour())
                        .put("dashes", Stroke.number(s).dashArray());
            }
            ArrayNode problems = node.putArray("problems");
            table.problems()
                    .forEach(problem -> problem.tags()
                            .forEach(problems.addObject()
                                    .put("size", problem.size())
                                    .putArray("tags")::add));
            ArrayNode measures = node.putArray("measures");
            for (Profile profile : contest.profiles()) {
                ArrayNode rows = measures.addObject()
                        .put("name", profile.table().measure())
                        .put("floor", profile.options().floor())
                        .put("maximize", profile.options().maximize())
                        .putArray("costs");
                for (double[] costs : profile.table().costs()) {
                    ArrayNode row = rows.addArray();
                    Arrays.stream(costs).forEach(cost -> row.add(Double.isFinite(cost) ? Double.valueOf(cost) : null));
                }
            }
        }
        return all.toString().replace("<", "\\u003c").replace(">", "\\u003e").replace("&", "\\u0026");
    }

    private static Configuration templates() {
        Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
        configuration.setClassForTemplateLoading(Page.class, "");
        configuration.setDefaultEncoding("UTF-8");
        configuration.setLocale(Locale.ROOT);
        configuration.setLocalizedLookup(false);
        configuration.setLogTemplateExceptions(false);
        configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
        return configuration;
    }
}
