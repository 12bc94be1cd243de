package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.incidence.model.TrendLayer;
import org.sojourn.analysis.incidence.model.TrendShape;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.FitException;
import org.sojourn.text.Text;

/** The first scenario under each trend, to show how much the choice matters. */
final class ProjectionTrends {
    private static final double LEAST_WEIGHT = 0.01;

    private record Row(Trend trend, String stage, int year, Count count) {}

    private record Weight(String stage, TrendShape shape, double weight) {}

    private ProjectionTrends() {}

    static void write(Draft draft, Part part, Study study, PastIncidence past, Scenarios scenarios) {
        Projection projection = scenarios.projection();
        Trend used = projection.settings().trend();
        Tidy<Row> table = table(draft, study, projection);
        List<Series> lines = new ArrayList<>(List.of(past.observed(Study.ALL, Study.ALL)));
        List<Text> ends = new ArrayList<>();
        for (Trend trend : table.shown().map(Row::trend).distinct().toList()) {
            List<Row> course = table.shown()
                    .filter(row -> row.trend() == trend && row.stage().equals(Study.ALL))
                    .toList();
            lines.add(Plots.line(
                    name(trend).capital(),
                    Ink.category(trend.ordinal()),
                    course.stream(),
                    Row::year,
                    row -> row.count().rate()));
            ends.add(say(
                    "incidence.trends.end",
                    Numbers.whole(course.get(course.size() - 1).count().rate()),
                    name(trend)));
        }
        Text values = say("incidence.trends.values", scenarios.targetYear(), Text.list(ends));
        boolean agree = projection.all().projector().model().isFalling();
        Text choice = Text.sentences(
                agree ? say("incidence.trends.agree") : Text.EMPTY,
                agree && !scenarios.isAdaptive() ? Text.EMPTY : say("incidence.trends.used", name(used)),
                scenarios.isAdaptive() ? say("incidence.trends.starts") : Text.EMPTY);
        part.paragraph(Text.sentences(values, choice))
                .figure(
                        "incidence-trends",
                        say("incidence.trends.title"),
                        Text.sentences(
                                say(
                                        "incidence.trends.caption",
                                        scenarios.names().under(0)),
                                past.hiddenNote(),
                                scenarios.dipNote()),
                        values,
                        new LineChart(
                                Plots.YEARS,
                                IncidenceNames.RATE_AXIS,
                                true,
                                List.of(new LineChart.Panel(Text.EMPTY, lines)),
                                scenarios.markers().subList(0, 1)));
        draft.trimAnnual(part);
    }

    private static Tidy<Row> table(Draft draft, Study study, Projection projection) {
        List<Row> rows = new ArrayList<>();
        for (Trend trend : projection.settings().trend().withAlternatives()) {
            try {
                rows.addAll(rows(study, projection, trend));
            } catch (FitException failure) {
                draft.notice(say("incidence.trends.leftOut", name(trend), failure.reason()));
            }
        }
        return draft.table("incidence-trends", say("incidence.trends.table"), rows)
                .key("trend", row -> Names.key(row.trend()))
                .key("stage", Row::stage)
                .key("year", Row::year)
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate());
    }

    private static List<Row> rows(Study study, Projection projection, Trend trend) {
        List<Row> rows = new ArrayList<>();
        for (Projection.Stage stage : projection.stages()) {
            ProjectedCases cases = projection.under(trend, stage);
            for (int year : projection.years().values()) {
                rows.add(new Row(trend, stage.name(), year, projection.count(cases, year, study.ages())));
            }
        }
        return rows;
    }

    /** Says in words how the adaptive trend weighs its models; other trends have none. */
    static void weights(Draft draft, Study study, Projection projection) {
        List<Weight> rows = new ArrayList<>();
        for (Projection.Stage stage : projection.stages()) {
            TrendLayer layer = stage.projector().layer();
            if (layer == null) {
                return;
            }
            for (TrendShape shape : TrendShape.values()) {
                rows.add(new Weight(stage.name(), shape, layer.weight(shape)));
            }
        }
        Tidy<Weight> table = draft.table("trend-weights", say("incidence.weights.title"), rows)
                .key("stage", Weight::stage)
                .key("model", row -> Names.key(row.shape()))
                .number("weight", Weight::weight);
        List<Text> shares = table.shown()
                .filter(row -> row.stage().equals(Study.ALL))
                .sorted(Comparator.comparingDouble(Weight::weight).reversed())
                .map(row -> say("incidence.weights.share", percent(row.weight()), row.shape()))
                .toList();
        Part checks = draft.checks(say("incidence.weights.heading"))
                .paragraph(say("incidence.weights", study.hasStages(), Text.list(shares)));
        if (study.hasStages()) {
            checks.table(table.view(say("incidence.weights.title"), say("incidence.weights.caption"))
                    .label(say("incidence.weights.stage"), row -> Names.stage(row.stage()))
                    .across(row -> say("incidence.weights.model", row.shape()))
                    .number(Text.EMPTY, row -> percent(row.weight())));
        }
    }

    /** No model is ever ruled out, so a weight is not rounded to none or all. */
    private static Text percent(double weight) {
        if (weight < LEAST_WEIGHT) {
            return say("incidence.weights.under", Numbers.percent(LEAST_WEIGHT, 0));
        }
        return weight > 1 - LEAST_WEIGHT
                ? say("incidence.weights.over", Numbers.percent(1 - LEAST_WEIGHT, 0))
                : Numbers.percent(weight, 0);
    }

    private static Text name(Trend trend) {
        return say("incidence.trends.name", trend);
    }
}
