package org.sojourn.analysis.naturalhistory;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.naturalhistory.model.DeathComparison;
import org.sojourn.analysis.naturalhistory.model.Sensitivity;
import org.sojourn.document.Axis;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The relative risk of death with one assumption changed at a time. */
final class AssumptionsPart {
    private AssumptionsPart() {}

    static void write(Draft draft, Part part, DeathComparison deaths) {
        Tidy<Sensitivity.Result> table = draft.table(
                        "sensitivity-analyses", say("naturalhistory.assumptions.title"), deaths.sensitivity())
                .key("analysis", result -> Names.key(result.change()))
                .key("value", Sensitivity.Result::value)
                .key("reference", Sensitivity.Result::reference)
                .number("estimate", Sensitivity.Result::relativeRisk);
        Text summary = say(
                "naturalhistory.assumptions.summary",
                Text.list(deaths.references().stream()
                        .map(reference -> range(table, reference.source().name()))
                        .toList()));
        part.heading(say("naturalhistory.assumptions.heading")).paragraph(summary);
        part.table(table.view(say("naturalhistory.assumptions.title"), say("naturalhistory.assumptions.caption"))
                .groups(AssumptionsPart::group)
                .label(say("naturalhistory.column.analysis"), AssumptionsPart::label)
                .across(result -> RiskOfDeathSection.against(result.reference()))
                .number(say("naturalhistory.column.relativeRisk"), result -> Numbers.fixed(result.relativeRisk(), 2))
                .dash(say("naturalhistory.assumptions.dash")));
        part.figure(
                "sensitivity-analyses",
                say("naturalhistory.assumptions.figure.title"),
                say("naturalhistory.assumptions.figure.caption"),
                summary,
                Plots.forest(
                        new Axis(say("naturalhistory.risk.axis"), Axis.Scale.RATIO),
                        table.shown(),
                        result -> RiskOfDeathSection.against(result.reference()),
                        AssumptionsPart::group,
                        AssumptionsPart::label,
                        result -> Estimate.withoutInterval(result.relativeRisk())));
    }

    private static Text range(Tidy<Sensitivity.Result> table, String reference) {
        double[] risks = table.shown()
                .filter(result -> result.reference().equals(reference))
                .mapToDouble(Sensitivity.Result::relativeRisk)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return risks.length == 0
                ? say("naturalhistory.assumptions.noRange")
                : say(
                        "naturalhistory.assumptions.range",
                        Numbers.fixed(risks[0], 2),
                        Numbers.fixed(risks[risks.length - 1], 2),
                        reference);
    }

    private static Text label(Sensitivity.Result result) {
        return switch (result.change()) {
            case NONE -> say("naturalhistory.assumption.none");
            case OPPORTUNISTIC_BEFORE -> say("naturalhistory.assumption.before", points(result));
            case OPPORTUNISTIC_BETWEEN -> say("naturalhistory.assumption.between", points(result));
            case DISTRICT -> say("naturalhistory.assumption.district", result.value());
            case AGE_GROUP -> say("naturalhistory.assumption.ages", Names.ages(result.value()));
            case SENSITIVITY ->
                say("naturalhistory.assumption.setTo", Numbers.percent(Double.parseDouble(result.value()), 0));
            case NO_EXPECTED_FACTOR -> say("naturalhistory.assumption.uncorrected");
        };
    }

    private static Text points(Sensitivity.Result result) {
        return Numbers.signed(100 * Double.parseDouble(result.value()), 0);
    }

    private static Text group(Sensitivity.Result result) {
        return switch (result.change()) {
            case NONE -> say("naturalhistory.assumptions.main");
            case OPPORTUNISTIC_BEFORE, OPPORTUNISTIC_BETWEEN -> say("naturalhistory.assumptions.opportunistic");
            case DISTRICT, AGE_GROUP -> say("naturalhistory.assumptions.rounds");
            case SENSITIVITY -> say("naturalhistory.assumptions.sensitivity");
            case NO_EXPECTED_FACTOR -> say("naturalhistory.assumptions.mortality");
        };
    }
}
