package org.sojourn.analysis.prognosis;

import java.util.List;
import java.util.stream.Collectors;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.stats.ChiSquareTest;

/** Nested prognostic models against each other, and the tests of proportional hazards. */
final class PrognosisChecks {
    private record Check(FittedModel model, String term, ChiSquareTest test) {}

    private PrognosisChecks() {}

    static void write(Draft draft, Part part, Prognosis prognosis) {
        nested(draft, part, prognosis.nested());
        List<Check> checks = prognosis.models().stream()
                .flatMap(model ->
                        model.proportionality().stream().map(check -> new Check(model, check.term(), check.test())))
                .toList();
        Tidy<Check> table = Coefficients.testColumns(
                draft.table("proportional-hazards", "Tests of proportional hazards", checks)
                        .key("model", row -> row.model().name())
                        .key("method", row -> Names.key(row.model().method()))
                        .key("term", Check::term),
                Check::test);
        draft.checks("Prognosis")
                .table(Coefficients.testColumns(
                                table.view(
                                                "Tests of proportional hazards",
                                                "Each term’s interaction with the period of follow-up. A small p says that its ratios change with time since diagnosis.")
                                        .groups(row -> Names.capital(PrognosisNames.model(row.model())))
                                        .label("Term", row -> Names.capital(PrognosisNames.term(draft, row.term()))),
                                Check::test)
                        .dash("Too few deaths, periods or levels for a test."));
        List<String> changing = checks.stream()
                .filter(check -> isClear(draft, check.test()))
                .map(Check::term)
                .distinct()
                .toList();
        if (!changing.isEmpty()) {
            part.caution("In at least one model, the hazard ratios for " + PrognosisNames.terms(draft, changing)
                    + " appear to change with time since diagnosis (p < "
                    + Numbers.plain(1 - draft.confidence().level())
                    + "). Read them as averages over follow-up; the tests are among the model checks.");
        }
    }

    private static boolean isClear(Draft draft, ChiSquareTest test) {
        return test.p() < 1 - draft.confidence().level();
    }

    private static void nested(Draft draft, Part part, List<Prognosis.Nested> pairs) {
        if (pairs.isEmpty()) {
            return;
        }
        Tidy<Prognosis.Nested> table = Coefficients.testColumns(
                draft.table("prognosis-comparisons", "Nested prognostic models compared", pairs)
                        .key("model", row -> row.larger().name())
                        .key("method", row -> Names.key(row.larger().method()))
                        .key("against", row -> row.smaller().name()),
                Prognosis.Nested::test);
        part.heading("What further terms add");
        part.paragraph(pairs.stream()
                .filter(pair -> pair.larger().method() == pairs.get(0).larger().method())
                .map(pair -> sentence(draft, pair))
                .collect(Collectors.joining(" ")));
        part.table(Coefficients.testColumns(
                        table.view(
                                        "Nested models compared",
                                        "Likelihood-ratio tests on the same cases. A small p says that the larger model fits better than chance would explain.")
                                .groups(row -> Names.capital(PrognosisNames.method(
                                                row.larger().method())) + " models")
                                .label(
                                        "Model",
                                        row -> Names.capital(row.larger().name()))
                                .label(
                                        "Against",
                                        row -> Names.capital(row.smaller().name())),
                        Prognosis.Nested::test)
                .dash("The added terms hold nothing new."));
    }

    private static String sentence(Draft draft, Prognosis.Nested pair) {
        String adding = "Adding " + PrognosisNames.terms(draft, pair.addedTerms()) + " to "
                + PrognosisNames.model(pair.smaller());
        ChiSquareTest test = pair.test();
        if (test.degreesOfFreedom() <= 0) {
            return adding + " gives it nothing new to estimate.";
        }
        return adding
                + (isClear(draft, test)
                        ? " improves its fit ("
                        : " gives no gain in fit that the data can tell from chance (")
                + Numbers.pPhrase(test.p()) + ").";
    }
}
