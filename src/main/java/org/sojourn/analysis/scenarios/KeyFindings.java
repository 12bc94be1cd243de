package org.sojourn.analysis.scenarios;

import java.util.List;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.BriefWriter;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;

/** The answer to the policy question: what each scenario would change, and how sure that is. */
final class KeyFindings {
    private static final String ROUNDING = "Changes are worked out before rounding.";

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
                .filter(measure -> measure != Measure.OLDER_DEATHS)
                .distinct()
                .toList();
    }

    static void write(Draft draft, Study study, Scenarios scenarios, Comparison comparison) {
        KeyFindings findings = new KeyFindings(draft, study, scenarios, comparison);
        draft.opening().finding(findings.baseline());
        if (scenarios.several()) {
            findings.differences(draft.opening());
        }
    }

    private void differences(Part part) {
        Tidy<Entry> differences = PolicySection.keyed(
                        draft.table(
                                "scenario-differences",
                                "Each scenario against the first",
                                comparison.entries().stream()
                                        .filter(entry -> comparison.isHeadline(entry)
                                                && measures.contains(
                                                        entry.quantity().measure()))
                                        .toList()),
                        scenarios)
                .estimate("difference", Entry::difference)
                .estimate("relative", Entry::relative)
                .estimate("total", Entry::level);
        List<String> changes =
                scenarios.indices().stream().skip(1).map(this::change).toList();
        String premise = "Were the policy changed in "
                + scenarios.projection().settings().changeYear();
        if (changes.size() > BriefWriter.MOST_BULLETS) {
            part.paragraph(premise + ", then in " + scenarios.targetYear() + ", compared with " + scenarios.mention(0)
                    + ", " + Directions.of(scenarios, draft, comparison, measures, comparison.targetYear()));
            part.paragraph("These are the changes, with " + draft.level() + " intervals in brackets:");
        } else {
            part.paragraph(premise + ", this is how " + scenarios.targetYear() + " would differ from "
                    + scenarios.mention(0) + ", with " + draft.level() + " intervals in brackets:");
        }
        part.bullets(changes);
        part.offerToBrief(differences
                .view(
                        "The options in " + scenarios.targetYear(),
                        "Numbers among " + draft.people() + " " + AgeWords.aged(study.ages())
                                + ", and their change from the first option, with " + draft.level() + " intervals.")
                .where(entry -> entry.quantity().stage().equals(Study.ALL)
                        && entry.quantity().years().equals(comparison.targetYear()))
                .label("Option", entry -> Names.capital(scenarios.key(entry.scenario())))
                .words("Invited", entry -> Names.invited(scenarios.all().get(entry.scenario())))
                .across(entry ->
                        Names.capital(Measures.things(draft, entry.quantity().measure())))
                .number("Number", entry -> Numbers.whole(entry.level().value()))
                .cell("Change", entry -> entry.scenario() == 0 ? Cell.of("") : Numbers.change(entry.difference(), 0))
                .footnote(ROUNDING)
                .dash("Cannot be projected."));
        part.add(figure(String.join(" ", changes)));
        part.table(differences
                .view(
                        "Scenarios at a glance",
                        "Projected numbers among " + draft.people() + " " + AgeWords.aged(study.ages())
                                + ", and their change from " + scenarios.mention(0) + ", with " + draft.level()
                                + " intervals.")
                .where(entry -> entry.quantity().stage().equals(Study.ALL))
                .groups(entry -> PolicySection.when(entry.quantity().years()))
                .label("Scenario", entry -> scenarios.label(entry.scenario()))
                .across(entry ->
                        Names.capital(Measures.things(draft, entry.quantity().measure())))
                .number("Number", entry -> Numbers.whole(entry.level().value()))
                .cell("Change", entry -> entry.scenario() == 0 ? Cell.of("") : Numbers.change(entry.difference(), 0))
                .number(
                        "%",
                        entry -> entry.scenario() == 0
                                ? ""
                                : Numbers.signed(100 * entry.relative().value(), 1))
                .footnote(ROUNDING)
                .dash("Cannot be projected; see the limits of this evaluation."));
    }

    private Entry entry(Measure measure, int scenario) {
        return comparison
                .find(new Quantity(measure, Study.ALL, comparison.targetYear()), scenario)
                .orElseThrow();
    }

    private String baseline() {
        List<Measure> known = measures.stream()
                .filter(measure -> entry(measure, 0).level().exists())
                .toList();
        String where = " in " + scenarios.targetYear() + " among " + draft.people() + " " + AgeWords.aged(study.ages());
        if (known.isEmpty()) {
            return "The data do not allow a projection of " + draft.disease() + where + scenarios.under(0) + ".";
        }
        List<String> levels = known.stream()
                .map(measure -> Changes.count(
                        entry(measure, 0).predicted(),
                        measure == Measure.CASES ? "diagnoses of " + draft.disease() : draft.deaths() + " from it"))
                .toList();
        return "If " + premise() + ", " + Names.list(levels) + " are expected" + where + ".";
    }

    /** Even a lone scenario is named by its policy, which need not be the one in force. */
    private String premise() {
        if (!scenarios.withProgramme()) {
            return "the present trend continues";
        }
        Range ages = scenarios.all().get(0).ages();
        return (ages == null
                        ? "invitations stop"
                        : draft.people() + " aged " + Names.range(ages) + " are invited to screening")
                + (scenarios.several() ? " (" + scenarios.mention(0) + ")" : "");
    }

    private String change(int scenario) {
        return Names.capital(Changes.sentences(
                scenarios.policy(scenario, draft.people()) + " would mean",
                measures.stream()
                        .map(measure -> Changes.Change.inNumber(
                                entry(measure, scenario).difference(), Measures.things(draft, measure)))
                        .toList()));
    }

    private Figure figure(String description) {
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
                        + draft.people() + ", with " + draft.level()
                        + " intervals. Where an interval crosses the line, the data cannot tell whether there would be more or fewer.",
                description,
                new ForestChart(
                        new Axis("Change in " + scenarios.targetYear(), Axis.Scale.CHANGE),
                        false,
                        measures.stream()
                                .map(measure -> Names.capital(Measures.things(draft, measure)))
                                .toList(),
                        rows));
    }
}
