package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Locale;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Axis;
import org.sojourn.report.Names;
import org.sojourn.report.Plots;
import org.sojourn.stats.Design;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** What readers call the parts of an incidence model. */
public final class IncidenceNames {
    public static final Text AGE = say("incidence.age");
    public static final Axis AGE_AXIS = new Axis(AGE, Axis.Scale.WHOLE);
    public static final Axis RATE_AXIS = Plots.rate(say("incidence.diagnoses"));

    private IncidenceNames() {}

    /** As within a sentence: "first round, later years, at 50–54". */
    public static Text stratum(Stratum stratum) {
        return say("incidence.stratum", Names.component(stratum.component()), Names.range(stratum.ageGroup()));
    }

    /** As within a sentence. */
    static Text stage(String name) {
        return say("incidence.stage", name, name.toLowerCase(Locale.ROOT));
    }

    /** "a polynomial in age of degree 4", with each stage's where they differ. */
    static Text agePolynomial(Incidence incidence) {
        List<IncidenceModel> models = incidence.models();
        int first = models.get(0).form().ageDegree();
        Text degrees = models.stream().allMatch(model -> model.form().ageDegree() == first)
                ? Numeral.of(first)
                : Text.list(models.stream()
                        .map(model -> say("incidence.stageDegree", model.form().ageDegree(), stage(model.stage())))
                        .toList());
        return say("incidence.polynomial", degrees);
    }

    static Text term(Design.Name name) {
        return switch (name.term()) {
            case IncidenceForm.YEAR -> say("incidence.term.year");
            case IncidenceForm.AGE -> say("incidence.term.age", name.level());
            case IncidenceForm.REGION -> say("incidence.term.region", name.level());
            case IncidenceForm.AGE_GROUP -> say("incidence.term.ageGroup", Names.ages(name.level()));
            case IncidenceForm.COMPONENT -> say("incidence.term.component");
            default -> say("incidence.term.other", name.term()).capital();
        };
    }
}
