package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.text.Text;

/** Nested prognostic models against each other, and the tests of proportional hazards. */
final class PrognosisChecks {
    private record Check(FittedModel model, String term, ChiSquareTest test) {}

    private PrognosisChecks() {}

    static void write(Draft draft, Part part, Prognosis prognosis, PrognosisNames names) {
        nested(draft, part, prognosis.nested(), names);
        List<Check> checks = prognosis.models().stream()
                .flatMap(model ->
                        model.proportionality().stream().map(check -> new Check(model, check.term(), check.test())))
                .toList();
        Tidy<Check> table = Coefficients.testColumns(
                draft.table("proportional-hazards", say("prognosis.proportional.title"), checks)
                        .key("model", row -> row.model().name())
                        .key("method", row -> Names.key(row.model().method()))
                        .key("term", Check::term),
                Check::test);
        draft.checks(say("prognosis.title"))
                .table(Coefficients.testColumns(
                                table.view(say("prognosis.proportional.title"), say("prognosis.proportional.caption"))
                                        .groups(row -> PrognosisNames.model(row.model())
                                                .capital())
                                        .label(
                                                say("prognosis.column.term"),
                                                row -> names.term(row.term()).capital()),
                                Check::test)
                        .dash(say("prognosis.proportional.dash")));
        List<String> changing = checks.stream()
                .filter(check -> isClear(draft, check.test()))
                .map(Check::term)
                .distinct()
                .toList();
        if (!changing.isEmpty()) {
            part.caution(say(
                    "prognosis.proportional.caution",
                    names.quotedTerms(changing),
                    Numbers.plain(1 - draft.confidence().level())));
        }
    }

    private static boolean isClear(Draft draft, ChiSquareTest test) {
        return test.p() < 1 - draft.confidence().level();
    }

    private static void nested(Draft draft, Part part, List<Prognosis.Nested> pairs, PrognosisNames names) {
        if (pairs.isEmpty()) {
            return;
        }
        Tidy<Prognosis.Nested> table = Coefficients.testColumns(
                draft.table("prognosis-comparisons", say("prognosis.nested.table"), pairs)
                        .key("model", row -> row.larger().name())
                        .key("method", row -> Names.key(row.larger().method()))
                        .key("against", row -> row.smaller().name()),
                Prognosis.Nested::test);
        part.heading(say("prognosis.nested.heading"));
        part.paragraph(Text.sentences(pairs.stream()
                .filter(pair -> pair.larger().method() == pairs.get(0).larger().method())
                .map(pair -> sentence(draft, pair, names))
                .toList()));
        part.table(Coefficients.testColumns(
                        table.view(say("prognosis.nested.title"), say("prognosis.nested.caption"))
                                .groups(row -> say(
                                        "prognosis.nested.group", row.larger().method()))
                                .label(say("prognosis.column.model"), row -> PrognosisNames.heading(row.larger()))
                                .label(say("prognosis.column.against"), row -> PrognosisNames.heading(row.smaller())),
                        Prognosis.Nested::test)
                .dash(say("prognosis.nested.dash")));
    }

    private static Text sentence(Draft draft, Prognosis.Nested pair, PrognosisNames names) {
        Text terms = names.quotedTerms(pair.addedTerms());
        Text model = PrognosisNames.model(pair.smaller());
        ChiSquareTest test = pair.test();
        return test.degreesOfFreedom() <= 0
                ? say("prognosis.nested.nothingNew", terms, model)
                : say("prognosis.nested.tested", terms, model, isClear(draft, test), Numbers.pPhrase(test.p()));
    }
}
