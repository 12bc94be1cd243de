package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.mortality.model.EarlierDeaths;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;

/** Mortality with the deaths of those diagnosed before the study added. */
final class TotalMortality {
    private record Row(int scenario, int year, AgeGroup group, double earlier, Count total) {}

    private record Seen(int year, Count deaths) {}

    private TotalMortality() {}

    static void write(Draft draft, Part part, Registry registry, Scenarios scenarios, Inputs results) {
        results.outcome(EarlierDeathsAnalysis.class)
                .failure()
                .ifPresent(reason -> part.caution("Total mortality could not be given. " + reason));
        results.outcome(EarlierDeathsAnalysis.class)
                .value()
                .flatMap(found -> found)
                .ifPresent(earlier -> write(
                        draft,
                        part,
                        registry,
                        scenarios,
                        results.outcome(MortalityAnalysis.class).needed(),
                        earlier));
    }

    private static void write(
            Draft draft,
            Part part,
            Registry registry,
            Scenarios scenarios,
            Mortality mortality,
            EarlierDeaths earlier) {
        Study study = registry.study();
        Population population = requireNonNull(registry.population());
        List<Row> rows = rows(study, population, scenarios, mortality, earlier);
        Tidy<Row> table = draft.table("mortality-total", "Total mortality, earlier diagnoses included", rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("year", Row::year)
                .key("age_group", row -> row.group().key())
                .number("earlier_deaths", Row::earlier)
                .number("deaths", row -> row.total().cases())
                .number("rate", row -> row.total().rate());
        List<Row> first = table.shown()
                .filter(row -> row.scenario() == 0 && row.group().isTotal())
                .toList();
        Row last = first.get(first.size() - 1);
        String summary = "The " + draft.counted((double) earlier.cases(), "diagnosis", "diagnoses") + " of "
                + Names.range(earlier.diagnosed())
                + " add " + about(first.get(0).earlier()) + " " + draft.deaths() + " in "
                + first.get(0).year()
                + " and " + about(last.earlier()) + " in " + last.year()
                + ", the same under every policy."
                + (Double.isFinite(last.total().rate())
                        ? " With them, mortality in " + last.year() + scenarios.under(0) + " is "
                                + Numbers.fixed(last.total().rate(), 1) + " per 100,000."
                        : "");
        // The disease is named, since total mortality alone would be read as deaths from all causes.
        String title = "Total mortality from " + draft.disease();
        part.heading(title).paragraph(summary);
        List<Series> lines = new ArrayList<>(List.of(Plots.observed(
                observed(draft, study, population, mortality, earlier).shown(),
                Seen::year,
                row -> row.deaths().rate())));
        scenarios
                .indices()
                .forEach(scenario -> lines.add(scenarios.line(
                        scenario,
                        table.shown()
                                .filter(row -> row.scenario() == scenario
                                        && row.group().isTotal()),
                        Row::year,
                        row -> row.total().rate())));
        lines.add(Plots.line(
                "Diagnosed before " + study.years().from(),
                Ink.GUIDE,
                first.stream(),
                Row::year,
                row -> new Count(row.earlier(), row.total().personYears()).rate()));
        part.add(new Figure(
                "mortality-total",
                title,
                "Crude rates at ages " + Names.range(study.ages()) + ". Diagnoses from before "
                        + earlier.diagnosed().from() + " are still missing, which lowers the first years.",
                summary,
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.capital(draft.deaths())),
                        true,
                        List.of(new LineChart.Panel("", lines)),
                        scenarios.markers())));
        if (!earlier.identified()) {
            draft.notice(
                    "A cure model of the earlier diagnoses is not identified. Their deaths within the years followed depend little on that, but later ones may.");
        }
        draft.methods(title)
                .paragraph(
                        "Cases diagnosed in " + Names.range(earlier.diagnosed())
                                + " have cure models and stage weights of their own, with the study’s distributions and terms less those of the programme. Their deaths are projected in the same way and added.");
    }

    private static Tidy<Seen> observed(
            Draft draft, Study study, Population population, Mortality mortality, EarlierDeaths earlier) {
        List<Seen> rows = new ArrayList<>();
        Deaths before = earlier.observed();
        if (before != null && !mortality.observed().isEmpty()) {
            Deaths within = mortality.observed().get(mortality.observed().size() - 1);
            within.years().values().stream()
                    .filter(before.years()::contains)
                    .forEach(year -> rows.add(new Seen(
                            year,
                            new Count(within.total(year) + before.total(year), population.total(year, study.ages())))));
        }
        return draft.table("mortality-total-observed", "Observed deaths, earlier diagnoses included", rows)
                .key("year", Seen::year)
                .count("deaths", row -> row.deaths().cases())
                .number("rate", row -> row.deaths().rate())
                .hide(row -> MortalitySection.hidesDeaths(draft, Study.ALL, Range.of(row.year()), study.ages())
                        || draft.disclosure().isSmall(requireNonNull(before).total(row.year())));
    }

    private static List<Row> rows(
            Study study, Population population, Scenarios scenarios, Mortality mortality, EarlierDeaths earlier) {
        List<Row> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (int year : mortality.years().values()) {
                for (AgeGroup group : AgeGroup.withTotal(study)) {
                    double added = earlier.modelled().get(year, group.index());
                    rows.add(new Row(
                            scenario,
                            year,
                            group,
                            added,
                            new Count(
                                    added
                                            + mortality
                                                    .all()
                                                    .scenarios()
                                                    .get(scenario)
                                                    .deaths()
                                                    .get(year, group.index()),
                                    population.total(year, group.ages()))));
                }
            }
        }
        return rows;
    }

    private static String about(double deaths) {
        return deaths < 1 ? "less than 1" : "about " + Numbers.fixed(deaths, deaths < 100 ? 0 : -1);
    }
}
