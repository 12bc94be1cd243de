package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Map;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.analysis.prognosis.model.Term;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.Periods;
import org.sojourn.text.Text;

/** What readers call the prognostic models, their terms and their levels. */
final class PrognosisNames {
    private final Map<String, String> labels;
    private final Periods periods;

    PrognosisNames(Prognosis prognosis) {
        labels = prognosis.settings().labels();
        periods = prognosis.periods();
    }

    /** As within a sentence. */
    Text term(String name) {
        String label = labels.get(name);
        return label != null
                ? Text.verbatim(label)
                : switch (name) {
                    case PrognosisSettings.STAGE -> say("prognosis.term.stage");
                    case PrognosisSettings.AGE_GROUP -> say("prognosis.term.ageGroup");
                    case ExcessHazard.FOLLOW_UP -> say("prognosis.term.followUp");
                    case "year" -> say("prognosis.term.year");
                    default -> Text.verbatim(name.replace('_', ' '));
                };
    }

    Text quotedTerms(List<String> names) {
        return Text.list(names.stream()
                .map(name -> say("prognosis.term.quoted", term(name)))
                .toList());
    }

    static Text level(String term, String level) {
        if (level.isEmpty()) {
            return say("prognosis.level.missing");
        }
        return term.equals(PrognosisSettings.AGE_GROUP) || level.matches("\\d+-\\d+")
                ? Names.ages(level)
                : Text.verbatim(level);
    }

    Text level(HazardRatio ratio) {
        Term term = ratio.term();
        if (term.isLinear()) {
            return say("prognosis.level.step", Numbers.plain(term.step()));
        }
        return term.name().equals(ExcessHazard.FOLLOW_UP)
                ? say(
                        "prognosis.level.period",
                        Names.period(periods, term.levels().indexOf(ratio.level())))
                : level(term.name(), ratio.level());
    }

    /** "the Cox model “clinical”". */
    static Text model(FittedModel model) {
        return say("prognosis.model", model.method(), model.name());
    }

    static Text heading(FittedModel model) {
        return Text.verbatim(model.name()).capital();
    }

    static Text deaths(Method method) {
        return say("prognosis.deaths", method);
    }

    static Text rate(Method method) {
        return say("prognosis.rate", method);
    }
}
