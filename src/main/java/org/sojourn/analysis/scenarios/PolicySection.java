package org.sojourn.analysis.scenarios;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.BalanceSheet;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;

/** What each scenario costs and brings, and how sure the projections are. */
final class PolicySection {
    private final Draft draft;
    private final Part part;
    private final Study study;
    private final Scenarios scenarios;
    private final Comparison comparison;
    private final boolean withDeaths;

    private record StageChange(BalanceSheet sheet, String stage, Estimate diagnoses) {}

    private PolicySection(Draft draft, Part part, Study study, Scenarios scenarios, Comparison comparison) {
        this.draft = draft;
        this.part = part;
        this.study = study;
        this.scenarios = scenarios;
        this.comparison = comparison;
        withDeaths =
                comparison.entries().stream().anyMatch(entry -> entry.quantity().measure() == Measure.DEATHS);
    }

    static void write(Draft draft, Part part, Study study, Scenarios scenarios, Inputs results) {
        PolicySection section = new PolicySection(
                draft,
                part,
                study,
                scenarios,
                results.result(ScenariosAnalysis.class).orElseThrow());
        if (scenarios.several()) {
            section.balanceSheet(BalanceSheet.of(study, scenarios.projection(), section.comparison));
            part.heading("How sure the numbers are");
        } else {
            part.finding(section.spread());
        }
        section.explain(results);
        section.predictions();
        if (section.withDeaths) {
            section.olderDeaths();
        }
    }

    static Tidy<Entry> keyed(Tidy<Entry> table, Scenarios scenarios) {
        return table.key("scenario", entry -> scenarios.key(entry.scenario()))
                .key("measure", entry -> Names.key(entry.quantity().measure()))
                .key("stage", entry -> entry.quantity().stage())
                .key("years", entry -> entry.quantity().years());
    }

    static String when(Range years) {
        return years.size() == 1 ? "In " + years : "Total for " + Names.range(years);
    }

    private String spread() {
        Estimate cases = comparison
                .find(new Quantity(Measure.CASES, Study.ALL, comparison.period()), 0)
                .orElseThrow()
                .predicted();
        return cases.exists()
                ? "Over " + Names.range(comparison.period()) + ", the projection is "
                        + Changes.count(cases, "diagnoses") + "."
                : "The diagnoses in " + Names.range(comparison.period()) + " cannot be projected.";
    }

    private void balanceSheet(List<BalanceSheet> sheets) {
        draft.headline(
                part,
                "Over the years " + Names.range(comparison.period()) + " together, compared with "
                        + scenarios.mention(0) + ", "
                        + Directions.of(scenarios, draft, comparison, measures(), comparison.period()));
        part.paragraph(widest(sheets));
        Tidy<BalanceSheet> table = draft.table("balance-sheet", "Each scenario’s balance against the first", sheets)
                .key("scenario", sheet -> scenarios.key(sheet.scenario()))
                .key("years", sheet -> comparison.period())
                .number("invitations", BalanceSheet::invitations)
                .estimate(
                        "diagnoses",
                        sheet -> sheet.diagnoses().get(sheet.diagnoses().size() - 1))
                .estimate("deaths_averted", BalanceSheet::averted)
                .estimate("invitations_per_death_averted", BalanceSheet::invitationsPerDeathAverted)
                .estimate("older_deaths_averted", BalanceSheet::olderAverted);
        TableView<BalanceSheet> view = table.view(
                        "The balance sheet",
                        "What each scenario adds to " + scenarios.mention(0) + " over "
                                + Names.range(comparison.period()) + " at " + AgeWords.ages(study.ages()) + ", with "
                                + draft.level() + " intervals.")
                .label("Scenario", sheet -> scenarios.label(sheet.scenario()))
                .number(
                        "Extra invitations",
                        sheet -> Numbers.signed(sheet.invitations(), Math.abs(sheet.invitations()) < 10_000 ? 0 : -2))
                .cell(
                        "Extra diagnoses",
                        sheet -> Numbers.change(
                                sheet.diagnoses().get(sheet.diagnoses().size() - 1), 0))
                .footnote("Extra diagnoses include those only brought forward from after " + scenarios.targetYear()
                        + ". They are not a count of overdiagnosis.");
        if (withDeaths) {
            view.cell(Names.capital(draft.deaths()) + " averted", sheet -> Numbers.change(sheet.averted(), 0))
                    .cell(
                            "Invitations per death averted",
                            sheet -> Numbers.significantCell(sheet.invitationsPerDeathAverted(), 2))
                    .dash(
                            "Given only where more invitations go with clearly fewer deaths, or fewer invitations with clearly more.");
        }
        part.table(view);
        if (study.hasStages()) {
            List<StageChange> changes = sheets.stream()
                    .flatMap(sheet -> IntStream.range(0, study.stages().size())
                            .mapToObj(stage -> new StageChange(
                                    sheet,
                                    study.stages().get(stage),
                                    sheet.diagnoses().get(stage))))
                    .toList();
            part.table(draft.table("balance-sheet-stages", "Each scenario’s extra diagnoses by stage", changes)
                    .key("scenario", row -> scenarios.key(row.sheet().scenario()))
                    .key("stage", StageChange::stage)
                    .estimate("diagnoses", StageChange::diagnoses)
                    .view(
                            "Extra diagnoses by stage",
                            "Over " + Names.range(comparison.period()) + ", against " + scenarios.mention(0) + ", with "
                                    + draft.level()
                                    + " intervals. Cases of unknown stage are not included, and each stage has its own model, so these need not add up to the balance sheet’s.")
                    .label("Scenario", row -> scenarios.label(row.sheet().scenario()))
                    .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                    .cell("Extra diagnoses", row -> Numbers.change(row.diagnoses(), 0))
                    .dash("Cannot be projected."));
        }
        if (scenarios.all().stream()
                .anyMatch(scenario -> scenario.ages() != null && !study.ages().contains(scenario.ages()))) {
            part.caution("A scenario invites ages outside the study’s, " + Names.range(study.ages())
                    + ". Invitations, diagnoses and deaths at those ages are not counted.");
        }
    }

    private List<Measure> measures() {
        return withDeaths ? List.of(Measure.CASES, Measure.DEATHS) : List.of(Measure.CASES);
    }

    private String widest(List<BalanceSheet> sheets) {
        BalanceSheet largest = Collections.max(sheets, Comparator.comparingDouble(BalanceSheet::invitations));
        List<Changes.Change> changes = new ArrayList<>();
        changes.add(Changes.Change.inNumber(
                largest.diagnoses().get(largest.diagnoses().size() - 1), "diagnoses"));
        if (withDeaths) {
            changes.add(Changes.Change.inNumber(largest.averted().map(averted -> -averted), draft.deaths()));
        }
        return Names.capital(scenarios.policy(largest.scenario(), draft.people()))
                + (sheets.size() > 1 ? ", the alternative with the most invitations," : "") + " would mean "
                + Changes.planned(largest.invitations(), "invitations") + " over those years. "
                + Names.capital(Changes.sentences("it would mean", changes));
    }

    private void explain(Inputs results) {
        String sources = withDeaths
                ? "incidence, cure"
                        + (study.hasStages()
                                ? ", other causes of death and the stage weights"
                                : " and other causes of death")
                        + " together"
                : "the incidence model";
        part.paragraph("These intervals carry the uncertainty of " + sources + "."
                + (scenarios.several()
                        ? " An error in the estimates would move all scenarios the same way, so the difference between two is known far better than either’s own level."
                        : "")
                + (withDeaths
                        ? " They are not the likelihood-region bounds of the section on mortality, which vary survival alone and cannot say whether scenarios differ."
                        : "")
                + " No interval covers a wrong trend or a wrong population forecast.");
        draft.methods("Full uncertainty")
                .paragraph("The coefficients of " + (withDeaths ? "every model" : "the incidence model") + " are drawn "
                        + Numbers.whole(comparison.draws())
                        + " times from their normal distribution, and every scenario is projected from the same draw, through the linear response of its log counts to the coefficients. "
                        + (withDeaths && study.hasStages()
                                ? "The stage weights are re-estimated in each draw, from deaths with Poisson variation. "
                                : "")
                        + "Limits are percentiles. A prediction interval adds Poisson variation to each draw."
                        + (scenarios.withProgramme()
                                ? " A relative risk assumed to be 1 varies about it as widely as those estimated for the same part of the programme lie from 1."
                                : ""));
        List<String> unidentified = results.outcome(CureAnalysis.class).value().stream()
                .flatMap(cure -> cure.stages().stream())
                .filter(stage -> !stage.model().identified())
                .map(Cure.Stage::name)
                .toList();
        if (comparison.entries().stream()
                .anyMatch(entry -> comparison.isHeadline(entry)
                        && entry.quantity().measure() != Measure.OLDER_DEATHS
                        && entry.level().exists()
                        && !entry.level().hasInterval())) {
            part.caution(
                    "Some numbers have no interval, because a model behind them did not converge or the data leave them uncertain by a factor of more than 50. Do not rely on them. Fewer terms or wider groups may help.");
        } else if (withDeaths && !unidentified.isEmpty()) {
            part.caution(
                    "A cure model is not identified. The intervals for deaths hold what it cannot estimate at the edge where the fit stopped, and may be too narrow.");
        }
    }

    private void predictions() {
        Tidy<Entry> table = keyed(
                        draft.table(
                                "scenario-predictions",
                                "Each scenario’s cases and deaths, with prediction intervals",
                                comparison.entries().stream()
                                        .filter(entry -> entry.quantity().measure() != Measure.OLDER_DEATHS)
                                        .toList()),
                        scenarios)
                .estimate("expected", Entry::level)
                .number("prediction_lower", entry -> entry.predicted().lower())
                .number("prediction_upper", entry -> entry.predicted().upper());
        part.table(table.view(
                        "The counts to expect",
                        "With " + draft.level()
                                + " prediction intervals, which also allow for chance in the counts that will be seen.")
                .where(entry ->
                        comparison.isHeadline(entry) && entry.quantity().stage().equals(Study.ALL))
                .label("Scenario", entry -> scenarios.label(entry.scenario()))
                .across(entry -> when(entry.quantity().years()) + ": "
                        + Measures.things(draft, entry.quantity().measure()))
                .cell("", entry -> Numbers.cell(entry.predicted(), 0))
                .dash("Cannot be projected."));
        part.add(new Figure(
                "scenario-predictions",
                "The counts to expect, year by year",
                "Numbers in each year" + scenarios.under(0) + ", with " + draft.level()
                        + " prediction intervals shaded.",
                spread(),
                new LineChart(
                        Plots.YEARS,
                        new Axis("Per year", Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                measures(),
                                measure -> Names.capital(Measures.things(draft, measure)),
                                measure -> List.of(new Series(
                                        "",
                                        Ink.scenario(0),
                                        Series.Mark.LINE,
                                        table.shown()
                                                .filter(entry -> entry.scenario() == 0
                                                        && entry.quantity()
                                                                .equals(new Quantity(
                                                                        measure,
                                                                        Study.ALL,
                                                                        Range.of(entry.quantity()
                                                                                .years()
                                                                                .to()))))
                                                .map(entry -> Plots.point(
                                                        entry.quantity().years().to(), entry.predicted()))
                                                .sorted(Comparator.comparingDouble(Point::x))
                                                .toList()))),
                        List.of())));
    }

    private void olderDeaths() {
        List<Entry> rows = comparison.entries().stream()
                .filter(entry -> entry.quantity().measure() == Measure.OLDER_DEATHS)
                .toList();
        if (study.ages().isOpen()) {
            return;
        }
        int last = study.ages().to();
        part.heading("Deaths after age " + last);
        part.paragraph("Some who are diagnosed within the study’s ages die of " + draft.disease()
                + " after them. Those deaths are counted here and nowhere else in this report. They are where inviting the oldest would show most. Cancers diagnosed after "
                + last + " are not included, although a policy may change their number too.");
        TableView<Entry> view = keyed(draft.table("older-deaths", "Deaths above the study’s ages", rows), scenarios)
                .estimate("deaths", Entry::level)
                .estimate("difference", Entry::difference)
                .view(
                        "Deaths after age " + last,
                        "Among those diagnosed at " + Names.range(study.ages()) + " from "
                                + study.years().from() + " on, with " + draft.level() + " intervals.")
                .where(entry -> entry.quantity().stage().equals(Study.ALL))
                .label("Scenario", entry -> scenarios.label(entry.scenario()))
                .across(entry -> when(entry.quantity().years()))
                .cell("Deaths", entry -> Numbers.cell(entry.level(), 0))
                .dash("Cannot be projected.");
        part.table(
                scenarios.several()
                        ? view.cell(
                                "Change",
                                entry -> entry.scenario() == 0 ? Cell.of("") : Numbers.change(entry.difference(), 1))
                        : view);
    }
}
