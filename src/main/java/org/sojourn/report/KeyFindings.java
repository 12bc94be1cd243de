package org.sojourn.report;

import java.util.List;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.Tidy;
import org.sojourn.policy.Comparison;
import org.sojourn.policy.Comparison.Entry;
import org.sojourn.policy.Quantity;
import org.sojourn.policy.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** The answer to the policy question: what each scenario would change. */
final class KeyFindings {
    private final Draft draft;
    private final Study study;
    private final Scenarios scenarios;
    private final Comparison comparison;
    private final List<Measure> measures;

    private KeyFindings(Draft draft, Study study, Scenarios scenarios, Comparison comparison) {
        this.draft = draft;
        this.study = study;
        this.scenarios = scenarios;
        this.comparison = comparison;
        measures = comparison.entries().stream()
                .map(entry -> entry.quantity().measure())
                .distinct()
                .toList();
    }

    static void write(Draft draft, Study study, Scenarios scenarios, Comparison comparison) {
        new KeyFindings(draft, study, scenarios, comparison).write();
    }

    private void write() {
        Part part = draft.opening();
        part.finding(baseline());
        if (!scenarios.several()) {
            return;
        }
        Tidy<Entry> differences = draft.table(
                        "scenario-differences", "Each scenario against the first", comparison.entries())
                .key("scenario", entry -> scenarios.key(entry.scenario()))
                .key("measure", entry -> Names.key(entry.quantity().measure()))
                .key("stage", entry -> entry.quantity().stage())
                .key("years", entry -> entry.quantity().years())
                .estimate("difference", Entry::difference)
                .estimate("relative", Entry::relative)
                .estimate("total", Entry::level);
        part.paragraph("Against that, with the policy changed in "
                + scenarios.projection().settings().changeYear() + ", in " + scenarios.targetYear() + ":");
        part.bullets(scenarios.indices().stream().skip(1).map(this::change).toList());
        part.table(differences
                .view(
                        "Scenarios at a glance",
                        "Projected numbers among " + draft.people() + " aged " + Names.range(study.ages())
                                + ", and their change from " + scenarios.mention(0) + ".")
                .where(entry -> entry.quantity().stage().equals(Study.ALL))
                .groups(entry -> when(entry.quantity().years()))
                .label("Scenario", entry -> scenarios.label(entry.scenario()))
                .across(entry -> Names.capital(things(entry.quantity().measure())))
                .number("Number", entry -> Numbers.whole(entry.level().value()))
                .cell("Change", entry -> entry.scenario() == 0 ? Cell.of("") : Numbers.change(entry.difference(), 0))
                .number(
                        "Change, %",
                        entry -> entry.scenario() == 0
                                ? ""
                                : Numbers.signed(100 * entry.relative().value(), 1))
                .dash("Cannot be projected; see the limits of this evaluation."));
        part.add(figure());
    }

    private static String when(Range years) {
        return years.size() == 1 ? "In " + years : "Total for " + Names.range(years);
    }

    private String things(Measure measure) {
        return measure == Measure.CASES ? "diagnoses" : draft.deaths();
    }

    private Entry entry(Measure measure, int scenario) {
        return comparison
                .find(new Quantity(measure, Study.ALL, comparison.targetYear()), scenario)
                .orElseThrow();
    }

    private String baseline() {
        List<String> levels = measures.stream()
                .filter(measure -> entry(measure, 0).level().exists())
                .map(measure -> Numbers.significant(entry(measure, 0).level().value(), 3) + " " + things(measure))
                .toList();
        String where = " " + draft.disease() + " in " + scenarios.targetYear() + " among " + draft.people() + " aged "
                + Names.range(study.ages());
        if (levels.isEmpty()) {
            return "The data do not allow a projection of" + where + scenarios.under(0) + ".";
        }
        String premise = scenarios.several()
                ? Names.capital(scenarios.policy(0, draft.people())) + " would mean"
                : "If the present trend continues, there will be";
        return premise + " about " + Names.list(levels) + (levels.size() == 1 ? " of" : " from") + where + ".";
    }

    private String change(int scenario) {
        List<String> amounts = measures.stream()
                .map(measure -> Changes.amount(entry(measure, scenario).difference(), things(measure)))
                .toList();
        return Names.capital(scenarios.policy(scenario, draft.people())) + " would mean "
                + String.join(", and ", amounts) + ".";
    }

    private Figure figure() {
        List<ForestChart.Row> rows = scenarios.indices().stream()
                .skip(1)
                .map(scenario -> new ForestChart.Row(
                        "",
                        scenarios.label(scenario),
                        Ink.scenario(scenario),
                        measures.stream()
                                .map(measure ->
                                        Plots.entry(entry(measure, scenario).difference()))
                                .toList()))
                .toList();
        return new Figure(
                "scenario-differences",
                "What each scenario would change",
                "The change in " + scenarios.targetYear() + " from " + scenarios.mention(0) + ", in numbers of "
                        + draft.people() + ". Left of the line is fewer.",
                String.join(
                        " ",
                        scenarios.indices().stream().skip(1).map(this::change).toList()),
                new ForestChart(
                        new Axis("Change in " + scenarios.targetYear(), Axis.Scale.CHANGE),
                        false,
                        measures.stream()
                                .map(measure -> Names.capital(things(measure)))
                                .toList(),
                        rows));
    }
}
