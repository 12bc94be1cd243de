package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.document.Axis;
import org.sojourn.document.Detailed;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.report.RefinementsText;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Which features at diagnosis predict death. */
final class PrognosisSection {
    private final Draft draft;
    private final Part part;
    private final Prognosis prognosis;
    private final PrognosisNames names;
    private final List<Method> methods;

    PrognosisSection(Draft draft, Part part, Prognosis prognosis) {
        this.draft = draft;
        this.part = part;
        this.prognosis = prognosis;
        names = new PrognosisNames(prognosis);
        methods =
                prognosis.models().stream().map(FittedModel::method).distinct().toList();
    }

    void write(Study study) {
        hazardRatios();
        PrognosisChecks.write(draft, part, prognosis, names);
        PredictedDeathsPart.write(draft, part, study, prognosis, methods);
        if (prognosis.crossTable() != null) {
            CrossTablePart.write(draft, part, prognosis.crossTable(), names);
        }
        describeMethods();
    }

    private void hazardRatios() {
        List<RatioRow> rows = prognosis.models().stream()
                .flatMap(model -> model.ratios().stream().map(ratio -> new RatioRow(model, ratio)))
                .toList();
        Predicate<RatioRow> secret = RatioDisclosure.secrets(draft, rows);
        Tidy<RatioRow> table = keyed(draft.table(
                        "hazard-ratios",
                        say("prognosis.ratios.table"),
                        rows.stream().filter(row -> !row.isReference()).toList()))
                .estimate("estimate", row -> row.ratio().ratio())
                .hide(secret);
        Tidy<RatioRow> levels = keyed(draft.table("prognosis-levels", say("prognosis.levels.table"), rows))
                .text("state", row -> Names.key(row.ratio().state()))
                .count("cases", row -> row.ratio().cases())
                .count("deaths", row -> row.ratio().deaths())
                .number(
                        "per",
                        row -> row.ratio().term().isLinear()
                                ? row.ratio().term().step()
                                : Double.NaN)
                .estimate("estimate", row -> row.ratio().perStep())
                .hide(secret);
        draft.headline(
                part, PrognosisFinding.of(names, methods.get(0), table.shown().toList()));
        List<Text> deaths = methods.stream()
                .map(method -> say(
                        "prognosis.sample.deaths", new People(prognosis.sample().deaths(method)), method))
                .toList();
        part.paragraph(say("prognosis.sample", new People(prognosis.sample().cases()), Text.list(deaths)));
        PrognosisCautions.write(draft, part, prognosis, names);
        for (Method method : methods) {
            part.table(view(levels, method));
            List<RatioRow> plotted =
                    table.shown().filter(row -> row.model().method() == method).toList();
            if (plotted.stream().anyMatch(row -> row.ratio().logRatio().exists())) {
                figure(method, plotted);
            }
        }
    }

    private static Tidy<RatioRow> keyed(Tidy<RatioRow> table) {
        return table.key("model", row -> row.model().name())
                .key("method", row -> Names.key(row.model().method()))
                .key("term", RatioRow::term)
                .key("level", row -> row.ratio().level());
    }

    private TableView<RatioRow> view(Tidy<RatioRow> levels, Method method) {
        return levels.view(
                        say("prognosis.ratios.title", method),
                        say("prognosis.ratios.caption", PrognosisNames.rate(method)))
                .where(row -> row.model().method() == method)
                .groups(row -> names.term(row.term()).capital())
                .label(
                        say("prognosis.column.feature"),
                        row -> names.level(row.ratio()).capital())
                .number(
                        say("prognosis.column.cases"),
                        row -> Numbers.whole(row.ratio().cases()))
                .number(
                        say("prognosis.column.deaths"),
                        row -> Numbers.whole(row.ratio().deaths()))
                .across(row -> PrognosisNames.heading(row.model()))
                .number(
                        say("prognosis.column.ratio"),
                        row -> row.isReference()
                                ? new Detailed(Numbers.fixed(1, 2), say("prognosis.ratios.reference"))
                                : Numbers.cell(row.ratio().perStep(), 2))
                .dash(say("prognosis.ratios.dash"));
    }

    private void figure(Method method, List<RatioRow> rows) {
        part.figure(
                "hazard-ratios-" + Names.key(method),
                say("prognosis.figure.title", method),
                say("prognosis.figure.caption", PrognosisNames.rate(method)),
                PrognosisFinding.of(names, method, rows),
                Plots.forest(
                        new Axis(say("prognosis.figure.axis", method), Axis.Scale.RATIO),
                        rows.stream(),
                        row -> PrognosisNames.heading(row.model()),
                        row -> say(
                                "prognosis.figure.group",
                                names.term(row.term()).capital(),
                                row.reference().map(names::level).orElse(Text.EMPTY)),
                        row -> names.level(row.ratio()).capital(),
                        row -> row.ratio().perStep()));
    }

    private void describeMethods() {
        Part appendix = draft.methods(say("prognosis.title"))
                .bullets(prognosis.settings().models().stream()
                        .map(model -> say(
                                "prognosis.methods.model",
                                model.name(),
                                model.terms().size(),
                                names.quotedTerms(model.terms())))
                        .toList());
        if (methods.contains(Method.COX)) {
            appendix.paragraph(say("prognosis.methods.cox"));
            draft.limit(say("prognosis.limit.cox"));
        }
        if (methods.contains(Method.EXCESS)) {
            double factor = prognosis.settings().expectedFactor();
            appendix.paragraph(say("prognosis.methods.excess", factor != 1, Numbers.plain(factor)));
            draft.limit(say("prognosis.limit.excess"));
        }
        List<Text> periods = IntStream.range(0, prognosis.periods().size())
                .mapToObj(period -> Names.period(prognosis.periods(), period))
                .toList();
        appendix.paragraph(say("prognosis.methods.periods", Text.list(periods))
                .followedBy(RefinementsText.of(prognosis.sample().refinements(), methods.contains(Method.EXCESS))));
        draft.limit(say("prognosis.limit.associations"));
    }
}
