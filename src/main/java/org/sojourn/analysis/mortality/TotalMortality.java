package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.mortality.model.EarlierDeaths;
import org.sojourn.analysis.mortality.model.Mortality;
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
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Outcome;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Mortality with the deaths of those diagnosed before the study added. */
final class TotalMortality {
    private record Row(int scenario, int year, AgeGroup group, double earlier, Count total) {}

    private record Seen(int year, Count deaths) {}

    private TotalMortality() {}

    static void write(Draft draft, Part part, Scenarios scenarios, Mortality mortality, Inputs inputs) {
        Outcome<Optional<EarlierDeaths>> outcome = inputs.outcome(EarlierDeathsAnalysis.class);
        outcome.failure().ifPresent(reason -> part.caution(say("mortality.total.failed", reason)));
        outcome.value()
                .flatMap(found -> found)
                .ifPresent(earlier -> write(draft, part, inputs.registry(), scenarios, mortality, earlier));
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
        Tidy<Row> table = draft.table("mortality-total", say("mortality.total.table"), rows)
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
        Text summary = Text.sentences(
                say(
                        "mortality.total.added",
                        new People(earlier.cases()),
                        Names.range(earlier.diagnosed()),
                        about(first.get(0).earlier()),
                        first.get(0).year(),
                        about(last.earlier()),
                        last.year()),
                Double.isFinite(last.total().rate())
                        ? say(
                                "mortality.total.rate",
                                last.year(),
                                scenarios.names().under(0),
                                Numbers.fixed(last.total().rate(), 1))
                        : Text.EMPTY);
        // The disease is named, since total mortality alone would be read as deaths from all causes.
        Text title = say("mortality.total.title");
        part.heading(title).paragraph(summary);
        List<Series> lines = new ArrayList<>(List.of(Plots.observed(
                observed(draft, study, population, mortality, earlier).shown(),
                Seen::year,
                row -> row.deaths().rate())));
        scenarios
                .shown(draft)
                .forEach(scenario -> lines.add(scenarios.line(
                        scenario,
                        table.shown()
                                .filter(row -> row.scenario() == scenario
                                        && row.group().isTotal()),
                        Row::year,
                        row -> row.total().rate())));
        lines.add(Plots.line(
                say("mortality.total.before", study.years().from()),
                Ink.GUIDE,
                first.stream(),
                Row::year,
                row -> new Count(row.earlier(), row.total().personYears()).rate()));
        part.figure(
                "mortality-total",
                title,
                say(
                        "mortality.total.caption",
                        Names.range(study.ages()),
                        earlier.diagnosed().from()),
                summary,
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.DEATHS.capital()),
                        true,
                        List.of(new LineChart.Panel(Text.EMPTY, lines)),
                        scenarios.markers()));
        if (!earlier.identified()) {
            draft.notice(say("mortality.total.notIdentified"));
        }
        draft.methods(title).paragraph(say("mortality.total.methods", Names.range(earlier.diagnosed())));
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
        return draft.table("mortality-total-observed", say("mortality.total.observedTable"), rows)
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

    private static Text about(double deaths) {
        return say("mortality.total.about", deaths < 1, Numbers.fixed(deaths, deaths < 100 ? 0 : -1));
    }
}
