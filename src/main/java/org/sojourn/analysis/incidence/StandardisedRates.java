package org.sojourn.analysis.incidence;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Standard;
import org.sojourn.analysis.incidence.model.StandardisedRate;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** Incidence with the population's ageing taken out. */
final class StandardisedRates {
    /** No scenario means observed. */
    private record Row(@Nullable Integer scenario, String stage, int year, Range period, double rate) {}

    private StandardisedRates() {}

    static void write(Draft draft, Part part, Study study, Incidence incidence, @Nullable Scenarios scenarios) {
        Standard standard = incidence.settings().standard();
        if (standard == null) {
            return;
        }
        StandardisedRate rate = new StandardisedRate(standard, incidence.population());
        List<Row> rows = new ArrayList<>();
        for (IncidenceModel model : incidence.models()) {
            FittedSums sums = new FittedSums(model);
            for (int year : study.years().values()) {
                Range period = incidence.population().periodOf(year);
                Map<Range, FittedSums.Sum> byAge = sums.by(cell -> cell.period().equals(period), Cell::age);
                rows.add(new Row(
                        null,
                        model.stage(),
                        year,
                        period,
                        rate.of(ages ->
                                byAge.getOrDefault(ages, FittedSums.Sum.ZERO).observed())));
            }
        }
        if (scenarios != null) {
            rows.addAll(projected(scenarios, incidence.population(), rate));
        }
        Tidy<Row> table = draft.table("incidence-standardised", say("incidence.standardised.title"), rows)
                .key(
                        "scenario",
                        row -> row.scenario() == null
                                ? ""
                                : requireNonNull(scenarios).key(row.scenario()))
                .key("stage", Row::stage)
                .key("year", Row::year)
                .number("rate", Row::rate)
                .hide(row -> row.scenario() == null
                        && draft.caseGroups().hides(row.stage(), CaseFilter.ALL.year(row.period()::contains)));
        List<Row> observed = table.shown()
                .filter(row -> row.scenario() == null && row.stage().equals(Study.ALL) && Double.isFinite(row.rate()))
                .toList();
        Text course = observed.isEmpty() ? Text.EMPTY : course(observed.get(0), observed.get(observed.size() - 1));
        part.figure(
                "incidence-standardised",
                say("incidence.standardised.title"),
                Text.sentences(
                        say("incidence.standardised.caption", AgeWords.ages(study.ages()), name(standard)),
                        course,
                        Plots.hiddenNote(table)),
                Text.sentences(say("incidence.standardised.description"), course),
                new LineChart(
                        Plots.YEARS,
                        IncidenceNames.RATE_AXIS,
                        false,
                        Plots.panels(
                                study.stagesAndAll(), Names::stage, stage -> lines(draft, table, stage, scenarios)),
                        scenarios == null ? List.of() : scenarios.markers()));
    }

    private static List<Row> projected(Scenarios scenarios, Population population, StandardisedRate rate) {
        List<Row> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Projection.Stage stage : scenarios.projection().stages()) {
                ProjectedCases cases = stage.cases().get(scenario);
                for (int year : cases.years().values()) {
                    rows.add(new Row(
                            scenario,
                            stage.name(),
                            year,
                            Range.of(year),
                            rate.of(ages -> new Count(cases.total(year, ages), population.total(year, ages)))));
                }
            }
        }
        return rows;
    }

    private static List<Series> lines(Draft draft, Tidy<Row> table, String stage, @Nullable Scenarios scenarios) {
        List<Row> rows = table.shown().filter(row -> row.stage().equals(stage)).toList();
        List<Series> lines = new ArrayList<>(List.of(Plots.observed(
                rows.stream()
                        .filter(row -> row.scenario() == null
                                && row.year() == row.period().from()),
                row -> row.period().midpoint(),
                Row::rate)));
        if (scenarios != null) {
            scenarios
                    .shown(draft)
                    .forEach(scenario -> lines.add(scenarios.line(
                            scenario,
                            rows.stream().filter(row -> scenario.equals(row.scenario())),
                            Row::year,
                            Row::rate)));
        }
        return lines;
    }

    private static Text course(Row first, Row last) {
        return say(
                "incidence.standardised.course",
                Numbers.significant(first.rate(), 3),
                Names.range(first.period()),
                Numbers.significant(last.rate(), 3),
                Names.range(last.period()));
    }

    private static Text name(Standard standard) {
        return standard instanceof Standard.OwnYear own
                ? say("incidence.standardised.ownYear", own.year())
                : say("incidence.standardised.published", (Standard.Published) standard);
    }
}
