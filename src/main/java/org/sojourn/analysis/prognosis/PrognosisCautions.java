package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.analysis.prognosis.model.Sample;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** What the prognostic models left out, and why a ratio has no estimate. */
final class PrognosisCautions {
    private PrognosisCautions() {}

    static void write(Draft draft, Part part, Prognosis prognosis, PrognosisNames names) {
        prognosis.failures().forEach(part::caution);
        Sample sample = prognosis.sample();
        if (sample.unknownStage() > 0) {
            draft.notice(say("prognosis.caution.unknownStage", new People(sample.unknownStage())));
        }
        List<Text> lacking = new ArrayList<>();
        sample.missing().forEach((term, cases) -> {
            lacking.add(say("prognosis.caution.missing", names.term(term), new People(cases)));
            if (2 * cases > sample.eligible()) {
                part.caution(say(
                        "prognosis.caution.mostlyMissing",
                        names.term(term),
                        Numbers.percent((double) cases / sample.eligible(), 0)));
            }
        });
        if (!lacking.isEmpty()) {
            draft.notice(say(
                    "prognosis.caution.incomplete",
                    new People(sample.eligible() - sample.cases()),
                    Text.list(lacking)));
        }
        prognosis.models().stream()
                .flatMap(model -> model.ratios().stream().map(ratio -> reason(model, ratio, names)))
                .filter(reason -> !reason.isEmpty())
                .distinct()
                .forEach(part::caution);
    }

    /** Empty where the ratio needs no caution. */
    private static Text reason(FittedModel model, HazardRatio ratio, PrognosisNames names) {
        Text term = names.term(ratio.term().name());
        Text subject = ratio.term().isLinear()
                ? say("prognosis.caution.term", term)
                : say("prognosis.caution.level", names.level(ratio), term);
        Text deaths = PrognosisNames.deaths(model.method());
        return switch (ratio.state()) {
            case ESTIMATED -> Text.EMPTY;
            case REFERENCE ->
                ratio.deaths() > 0 ? Text.EMPTY : say("prognosis.caution.noDeathsAtReference", deaths, subject);
            case SHARED -> say("prognosis.caution.shared", model.name(), subject);
            case CONSTANT -> say("prognosis.caution.constant", term);
            case NO_CASES -> say("prognosis.caution.noCases", subject);
            case NO_DEATHS -> say("prognosis.caution.noDeaths", deaths, subject);
            case COLLINEAR -> say("prognosis.caution.collinear", model.name(), subject);
            case UNBOUNDED -> say("prognosis.caution.unbounded", PrognosisNames.model(model), subject, model.method());
        };
    }
}
