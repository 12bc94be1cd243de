package org.sojourn.analysis.prognosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.analysis.prognosis.model.Sample;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;

/** What the prognostic models left out, and why a ratio has no estimate. */
final class PrognosisCautions {
    private PrognosisCautions() {}

    static void write(Draft draft, Part part, Prognosis prognosis) {
        prognosis.failures().forEach(part::caution);
        Sample sample = prognosis.sample();
        if (sample.unknownStage() > 0) {
            draft.notice("The prognostic models leave out "
                    + draft.counted((double) sample.unknownStage(), "case", "cases") + " of unknown stage.");
        }
        List<String> lacking = new ArrayList<>();
        sample.missing().forEach((term, cases) -> {
            lacking.add(quoted(draft, term) + " is missing for " + draft.counted(cases, "case", "cases"));
            if (2 * cases > sample.eligible()) {
                part.caution(
                        "The term " + quoted(draft, term) + " is missing for "
                                + Numbers.percent((double) cases / sample.eligible(), 0)
                                + " of the cases. Every model rests on the few that have it, who may be unlike the rest. Leave the term out to use more cases.");
            }
        });
        if (!lacking.isEmpty()) {
            draft.notice("So that they compare, all prognostic models leave out the "
                    + draft.counted((double) (sample.eligible() - sample.cases()), "case", "cases")
                    + " with a missing value: "
                    + Names.list(lacking)
                    + ".");
        }
        prognosis.models().stream()
                .flatMap(model ->
                        model.ratios().stream().flatMap(ratio -> reason(draft, model, ratio, prognosis).stream()))
                .distinct()
                .forEach(part::caution);
    }

    private static Optional<String> reason(Draft draft, FittedModel model, HazardRatio ratio, Prognosis prognosis) {
        String term = "the term " + quoted(draft, ratio.term().name());
        String subject = ratio.term().isLinear()
                ? term
                : "the level “" + PrognosisNames.level(ratio, prognosis.periods()) + "” of " + term;
        String inModel = "In the model “" + model.name() + "”, " + subject;
        String noDeaths = "There are no " + PrognosisNames.deaths(draft, model.method()) + " at " + subject;
        return switch (ratio.state()) {
            case ESTIMATED -> Optional.empty();
            case REFERENCE ->
                ratio.deaths() > 0
                        ? Optional.empty()
                        : Optional.of(
                                noDeaths
                                        + ", which is the reference, so nothing can be compared with it. Choose another reference, or merge levels.");
            case SHARED ->
                Optional.of(inModel
                        + " cannot be told apart from a later term that is left out, so its ratio stands for both.");
            case CONSTANT ->
                Optional.of(Names.capital(term) + " is the same for every case, so it has no hazard ratio.");
            case NO_CASES ->
                Optional.of("No case in the models has " + subject
                        + ", so it has no hazard ratio and is not the reference.");
            case NO_DEATHS ->
                Optional.of(noDeaths + ", so its hazard ratio cannot be estimated. Merge it with another level.");
            case COLLINEAR ->
                Optional.of(inModel
                        + " follows exactly from the terms before it, so it is left out and has no hazard ratio.");
            case UNBOUNDED ->
                Optional.of("In " + PrognosisNames.model(model) + ", the data set no bound on the ratio for " + subject
                        + ". "
                        + (model.method() == Method.EXCESS
                                ? "That happens where a level or its reference has no more deaths than the life table expects."
                                : "That happens where a term sets those who died wholly apart from the rest.")
                        + " Merge levels, or try fewer terms.");
        };
    }

    private static String quoted(Draft draft, String term) {
        return PrognosisNames.terms(draft, List.of(term));
    }
}
