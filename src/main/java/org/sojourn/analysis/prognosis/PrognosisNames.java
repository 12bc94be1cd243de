package org.sojourn.analysis.prognosis;

import java.util.List;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.PrognosisSettings;
import org.sojourn.analysis.prognosis.model.Term;
import org.sojourn.report.Draft;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.Periods;

/** What readers call the prognostic models, their terms and their levels. */
final class PrognosisNames {
    private PrognosisNames() {}

    /** As within a sentence. */
    static String term(Draft draft, String name) {
        String label = draft.termLabels().get(name);
        return label != null
                ? label
                : switch (name) {
                    case PrognosisSettings.STAGE -> "stage";
                    case PrognosisSettings.AGE_GROUP -> "age group";
                    case ExcessHazard.FOLLOW_UP -> "time since diagnosis";
                    case "year" -> "year of diagnosis";
                    default -> name.replace('_', ' ');
                };
    }

    static String terms(Draft draft, List<String> names) {
        return Names.list(
                names.stream().map(name -> "“" + term(draft, name) + "”").toList());
    }

    static String level(String term, String level) {
        if (level.isEmpty()) {
            return "missing";
        }
        return term.equals(PrognosisSettings.AGE_GROUP) || level.matches("\\d+-\\d+") ? Names.ages(level) : level;
    }

    static String level(HazardRatio ratio, Periods periods) {
        Term term = ratio.term();
        if (term.isLinear()) {
            return "per increase of " + Numbers.plain(term.step());
        }
        return term.name().equals(ExcessHazard.FOLLOW_UP)
                ? Names.period(periods, term.levels().indexOf(ratio.level())) + " years"
                : level(term.name(), ratio.level());
    }

    static String method(Method method) {
        return method == Method.COX ? "Cox" : "excess-hazard";
    }

    /** "the Cox model “clinical”". */
    static String model(FittedModel model) {
        return "the " + method(model.method()) + " model “" + model.name() + "”";
    }

    static String deaths(Draft draft, Method method) {
        return method == Method.COX ? "deaths from " + draft.disease() : "deaths from any cause";
    }
}
