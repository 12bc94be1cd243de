package org.sojourn.analysis.incidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.IncidenceSection.Past;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Projector;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;

/** Cases projected under each scenario: the second half of the section on incidence. */
final class ProjectionSection {
    private final Draft draft;
    private final Part part;
    private final Study study;
    private final Population population;
    private final Tidy<Past> past;
    private final Scenarios scenarios;
    private final Projection projection;
    private final Tidy<Future> future;

    private record Future(int scenario, String stage, int year, AgeGroup group, Count count) {}

    /** A line of the table that sets the last year observed against the target year; no scenario means observed. */
    private record Milestone(@Nullable Integer scenario, String stage, int year, AgeGroup group, Count count) {}

    private record UnderTrend(Trend trend, String stage, int year, Count count) {}

    private record Assumption(int scenario, String stage, Stratum stratum, double share) {}

    private ProjectionSection(
            Draft draft, Part part, Study study, Population population, Tidy<Past> past, Scenarios scenarios) {
        this.draft = draft;
        this.part = part;
        this.study = study;
        this.population = population;
        this.past = past;
        this.scenarios = scenarios;
        projection = scenarios.projection();
        future = draft.table("incidence-projection", "Projected cases and incidence", futures())
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Future::stage)
                .key("year", Future::year)
                .key("age_group", row -> row.group().key())
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate())
                .open("person_years", row -> row.count().personYears());
    }

    static void write(
            Draft draft, Part part, Study study, Population population, Tidy<Past> past, Scenarios scenarios) {
        ProjectionSection section = new ProjectionSection(draft, part, study, population, past, scenarios);
        part.heading("Projection to " + scenarios.targetYear());
        part.paragraph(section.summary());
        section.gaps();
        section.milestones();
        section.rates();
        section.trends();
        section.assumptions();
        section.methods();
    }

    private List<Future> futures() {
        List<Future> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Projection.Stage stage : projection.stages()) {
                for (int year : projection.years().values()) {
                    for (AgeGroup group : AgeGroup.withTotal(study)) {
                        rows.add(new Future(
                                scenario,
                                stage.name(),
                                year,
                                group,
                                count(stage.cases().get(scenario), year, group.ages())));
                    }
                }
            }
        }
        return rows;
    }

    private Count count(ProjectedCases cases, int year, Range ages) {
        return new Count(
                cases.total(year, ages), projection.personYears().get(0).total(year, ages, component -> true));
    }

    private String summary() {
        Count end = count(projection.all().cases().get(0), scenarios.targetYear(), study.ages());
        if (Double.isNaN(end.cases())) {
            return "Incidence in " + scenarios.targetYear() + " cannot be projected" + scenarios.under(0) + ".";
        }
        return "The projection for " + scenarios.targetYear() + scenarios.under(0) + " is "
                + Numbers.significant(end.cases(), 3) + " diagnoses, or " + Numbers.significant(end.rate(), 3)
                + " per 100,000."
                + past.shown()
                        .filter(row -> row.stage().equals(Study.ALL)
                                && row.group().isTotal()
                                && row.year() == study.years().to())
                        .findFirst()
                        .map(last -> (last.period().size() > 1 ? " The yearly mean in " : " The count in ")
                                + Names.range(last.period()) + " was "
                                + Numbers.whole(last.observed().cases()) + ", or "
                                + Numbers.significant(last.observed().rate(), 3) + " per 100,000.")
                        .orElse("");
    }

    private void milestones() {
        Range last = population.periodOf(study.years().to());
        List<Milestone> rows = Stream.concat(
                        past.shown()
                                .filter(row -> row.year() == study.years().to())
                                .map(row -> new Milestone(null, row.stage(), row.year(), row.group(), row.observed())),
                        future.shown()
                                .filter(row -> row.year() == scenarios.targetYear())
                                .map(row -> new Milestone(
                                        row.scenario(), row.stage(), row.year(), row.group(), row.count())))
                .toList();
        part.table(draft.table("incidence-target-year", "The last year observed against the target year", rows)
                .key("scenario", row -> row.scenario() == null ? "" : scenarios.key(row.scenario()))
                .key("stage", Milestone::stage)
                .key("year", Milestone::year)
                .key("age_group", row -> row.group().key())
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate())
                .view(
                        "Diagnoses observed in " + Names.range(last) + " and projected for " + scenarios.targetYear(),
                        "Numbers of diagnoses" + (study.ageGroups().size() > 1 ? " by age" : "")
                                + ", with rates per 100,000 in brackets."
                                + (study.hasStages()
                                        ? " All cases include those of unknown stage and have their own model, so the stages need not add up to them."
                                        : ""))
                .where(row -> row.group().isWorthShowing(study))
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label(
                        scenarios.several() ? "Scenario" : "Source",
                        row -> row.scenario() == null
                                ? (last.size() > 1 ? "Yearly mean in " : "Observed in ") + Names.range(last)
                                : scenarios.label(row.scenario()))
                .across(row -> row.group().label(), Names.ALL_AGES)
                .cell(
                        "Diagnoses (rate)",
                        row -> new Cell(
                                Numbers.whole(row.count().cases()),
                                Double.isNaN(row.count().rate())
                                        ? ""
                                        : "(" + Numbers.fixed(row.count().rate(), 1) + ")"))
                .dash("Cannot be projected"
                        + (draft.disclosure().isActive() ? ", or hidden to protect individuals." : ".")));
    }

    private void rates() {
        part.add(new Figure(
                "incidence-by-stage",
                "Incidence, observed and projected",
                "Crude rates at " + AgeWords.ages(study.ages()) + "."
                        + (scenarios.several() ? " The scenarios agree until the policy changes." : "")
                        + Plots.hiddenNote(past),
                summary(),
                new LineChart(
                        Plots.YEARS,
                        Plots.rate("Diagnoses"),
                        false,
                        Plots.panels(study.stagesAndAll(), Names::stage, stage -> lines(stage, Study.ALL)),
                        scenarios.markers())));
        if (study.ageGroups().size() > 1) {
            part.add(new Figure(
                    "incidence-by-age",
                    "Incidence by age group",
                    "Crude rates of all cases."
                            + (scenarios.several()
                                    ? " A scenario departs from the others at the ages it newly invites or no longer invites, and at those just above."
                                    : "")
                            + Plots.hiddenNote(past),
                    "Observed, fitted and projected rates for ages "
                            + Names.list(
                                    study.ageGroups().stream().map(Names::range).toList()) + ". The values for "
                            + scenarios.targetYear() + " are in the table of projected diagnoses.",
                    new LineChart(
                            Plots.YEARS,
                            Plots.rate("Diagnoses"),
                            true,
                            Plots.panels(
                                    study.ageGroups(),
                                    ages -> "Ages " + Names.range(ages),
                                    ages -> lines(Study.ALL, ages.toString())),
                            scenarios.markers())));
        }
    }

    private List<Series> lines(String stage, String ageGroup) {
        List<Series> lines = new ArrayList<>(IncidenceSection.history(
                past, row -> row.stage().equals(stage) && row.group().key().equals(ageGroup)));
        for (int scenario : scenarios.indices()) {
            lines.add(scenarios.line(
                    scenario,
                    future.shown()
                            .filter(row -> row.scenario() == scenario
                                    && row.stage().equals(stage)
                                    && row.group().key().equals(ageGroup)),
                    Future::year,
                    row -> row.count().rate()));
        }
        return lines;
    }

    private void trends() {
        List<UnderTrend> rows = new ArrayList<>();
        for (Trend trend : Trend.values()) {
            for (Projection.Stage stage : projection.stages()) {
                ProjectedCases cases = projection.under(trend, stage);
                projection
                        .years()
                        .values()
                        .forEach(year ->
                                rows.add(new UnderTrend(trend, stage.name(), year, count(cases, year, study.ages()))));
            }
        }
        Tidy<UnderTrend> table = draft.table("incidence-trends", "The first scenario under each trend", rows)
                .key("trend", row -> Names.key(row.trend()))
                .key("stage", UnderTrend::stage)
                .key("year", UnderTrend::year)
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate());
        List<Series> lines = new ArrayList<>(IncidenceSection.history(
                        past,
                        row -> row.stage().equals(Study.ALL) && row.group().isTotal())
                .subList(0, 1));
        List<String> ends = new ArrayList<>();
        for (Trend trend : Trend.values()) {
            List<UnderTrend> course = table.shown()
                    .filter(row -> row.trend() == trend && row.stage().equals(Study.ALL))
                    .toList();
            lines.add(Plots.line(
                    Names.capital(Names.key(trend)),
                    Ink.category(trend.ordinal()),
                    course.stream(),
                    UnderTrend::year,
                    row -> row.count().rate()));
            ends.add(Numbers.whole(course.get(course.size() - 1).count().rate()) + " with the " + Names.key(trend)
                    + " trend");
        }
        String values = "The rate in " + scenarios.targetYear() + " is " + Names.list(ends) + ".";
        part.add(new Figure(
                "incidence-trends",
                "How much the choice of trend matters",
                "Crude rates of all cases" + scenarios.under(0) + ", per 100,000." + Plots.hiddenNote(past) + " "
                        + values
                        + (isFalling(projection.all())
                                ? " They agree because a falling trend is always projected exponentially."
                                : " This report uses the "
                                        + Names.key(projection.settings().trend()) + " one."),
                values,
                new LineChart(
                        Plots.YEARS,
                        Plots.rate("Diagnoses"),
                        true,
                        List.of(new LineChart.Panel("", lines)),
                        scenarios.markers().subList(0, 1))));
    }

    /** Says which scenarios need rates that the data do not give. */
    private void gaps() {
        for (Projection.Stage stage : projection.stages()) {
            for (Range ages : study.ageGroups()) {
                List<Integer> unknown = unknown(stage, ages);
                if (!unknown.isEmpty()
                        && (stage.name().equals(Study.ALL) || !unknown.equals(unknown(projection.all(), ages)))) {
                    part.caution(
                            "Cases at ages " + Names.range(ages) + Names.inStage(stage.name()) + " cannot be given for "
                                    + scenarios.mention(unknown).replace("every", "any") + ": some of those "
                                    + draft.people()
                                    + " would be in a part of the programme without observed cases, and there is no uninvited rate to stand in for it. Wider age groups may help.");
                }
                if (stage.projector().basis(new Stratum(Component.NOT_INVITED, ages)) == Projector.Basis.NO_CASES) {
                    draft.notice("No cases were seen at ages " + Names.range(ages) + Names.inStage(stage.name())
                            + ", so none are projected there.");
                }
            }
            if (projection.settings().trend() == Trend.LINEAR && isFalling(stage)) {
                draft.notice(
                        "Incidence" + Names.inStage(stage.name())
                                + " was falling, so it is projected exponentially rather than linearly, which keeps it above zero.");
            }
        }
    }

    private static boolean isFalling(Projection.Stage stage) {
        IncidenceModel model = stage.projector().model();
        return model.yearlyChange().times(model.fit().coefficients()) < 0;
    }

    private List<Integer> unknown(Projection.Stage stage, Range ages) {
        return scenarios.indices().stream()
                .filter(scenario -> Double.isNaN(stage.cases().get(scenario).total(ages, component -> true)))
                .toList();
    }

    private void assumptions() {
        if (!scenarios.withProgramme()) {
            return;
        }
        List<Assumption> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Projection.Stage stage : projection.stages()) {
                ProjectedCases cases = stage.cases().get(scenario);
                for (Stratum stratum : Stratum.all(study.ageGroups())) {
                    double share = cases.total(stratum.ageGroup(), component -> component == stratum.component())
                            / cases.total(study.ages(), component -> true);
                    if (stage.projector().basis(stratum) == Projector.Basis.ASSUMED && share > 0) {
                        rows.add(new Assumption(scenario, stage.name(), stratum, share));
                    }
                }
            }
        }
        Tidy<Assumption> table = draft.table(
                        "assumed-risks", "Projected cases that rest on an assumed relative risk of 1", rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Assumption::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .number("share", Assumption::share);
        if (rows.isEmpty()) {
            return;
        }
        Map<List<String>, Double> totals = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> List.of(scenarios.under(row.scenario()), Names.inStage(row.stage())),
                        LinkedHashMap::new,
                        Collectors.summingDouble(Assumption::share)));
        Map.Entry<List<String>, Double> most = Collections.max(totals.entrySet(), Map.Entry.comparingByValue());
        String where = most.getKey().get(1) + most.getKey().get(0);
        draft.notice("Where a part of the programme had fewer than "
                + projection.settings().minimumCases()
                + " cases, its incidence is projected as that of the uninvited. This concerns at most "
                + Numbers.significant(100 * most.getValue(), 2) + "% of the projected cases"
                + (where.isEmpty() ? "" : ", the share" + where) + "; the model checks list each part.");
        draft.checks("Relative risks assumed")
                .table(table.view(
                                "Projected cases that rest on a relative risk of 1",
                                "Parts of the programme with too few cases to project from, and their share of each scenario’s cases in "
                                        + Names.range(projection.years()) + ".")
                        .groups(row -> scenarios.label(row.scenario()))
                        .label("Part of the programme", row -> Names.capital(Names.stratum(row.stratum())))
                        .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                        .number("Share of cases, %", row -> Numbers.fixed(100 * row.share(), 2))
                        .dash("This stage has its own estimate."));
    }

    private void methods() {
        ProjectionSettings settings = projection.settings();
        draft.methods("Projection")
                .paragraph("Projected cases are the fitted rates times the forecast person-years. From "
                        + settings.trendOrigin() + " the calendar trend continues "
                        + (settings.trend() == Trend.LINEAR
                                ? "linearly, adding the same amount each year."
                                        + (projection.stages().stream().anyMatch(ProjectionSection::isFalling)
                                                ? " A falling trend continues exponentially instead."
                                                : "")
                                : "exponentially, adding the same percentage each year."));
        population.periods(projection.years()).stream()
                .filter(period -> period.size() > 1)
                .findFirst()
                .ifPresent(
                        period -> draft.notice(
                                "The population forecast comes in periods of several years, such as "
                                        + Names.range(period)
                                        + ". Each year gets an even share of its period’s person-years, so projected numbers step from one period to the next."));
        draft.limit("The projection takes the trend of " + Names.range(study.years()) + " to continue to "
                + scenarios.targetYear()
                + ", and the population forecast to be right. No interval covers an error in either.");
    }
}
