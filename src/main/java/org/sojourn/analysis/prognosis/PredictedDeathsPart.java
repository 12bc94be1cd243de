package org.sojourn.analysis.prognosis;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** The prognostic models' predicted deaths against Kaplan-Meier's. */
final class PredictedDeathsPart {
    private record Row(FittedModel model, FittedModel.Deaths deaths) {
        boolean isTotal() {
            return deaths.ageGroup().equals(Study.ALL);
        }
    }

    private PredictedDeathsPart() {}

    static void write(Draft draft, Part part, Study study, Prognosis prognosis, List<Method> methods) {
        List<Row> rows = prognosis.models().stream()
                .flatMap(model -> model.deaths().stream().map(deaths -> new Row(model, deaths)))
                .toList();
        prognosis.settings().horizons().stream()
                .filter(years -> rows.stream().noneMatch(row -> row.deaths().years() == years))
                .forEach(years -> draft.notice(say("prognosis.predicted.tooLate", Numbers.plain(years))));
        if (rows.isEmpty()) {
            return;
        }
        Tidy<Row> table = draft.table("predicted-deaths", say("prognosis.predicted.table"), rows)
                .key("model", row -> row.model().name())
                .key("method", row -> Names.key(row.model().method()))
                .key("years", row -> row.deaths().years())
                .key("stage", row -> row.deaths().stage())
                .key("age_group", row -> row.deaths().ageGroup())
                .count("cases", row -> row.deaths().cases())
                .estimate("kaplan_meier", row -> row.deaths().observed())
                .number("predicted", row -> row.deaths().predicted())
                .hide(row -> draft.disclosure().isSmall(row.deaths().observed().value()))
                .hide(row -> draft.caseGroups()
                        .hides(
                                row.deaths().stage(),
                                (row.isTotal()
                                                ? CaseFilter.ALL
                                                : draft.caseGroups()
                                                        .inAgeGroup(row.deaths().ageGroup()))
                                        .staged()));
        part.heading(say("prognosis.predicted.heading"));
        for (Method method : methods) {
            List<Row> own =
                    rows.stream().filter(row -> row.model().method() == method).toList();
            if (!own.isEmpty() && own.stream().filter(Row::isTotal).noneMatch(table::hides)) {
                part.paragraph(finding(method, own));
            }
            TableView<Row> view = table.view(
                            say("prognosis.predicted.title", PrognosisNames.deaths(method)),
                            say("prognosis.predicted.caption", method))
                    .where(row -> row.model().method() == method)
                    .groups(row -> say(
                            "prognosis.predicted.group",
                            Numbers.plain(row.deaths().years())));
            if (study.hasStages()) {
                view.label(
                        say("prognosis.column.stage"),
                        row -> row.deaths().stage().equals(Study.ALL)
                                ? say("prognosis.predicted.allStages")
                                : Names.stage(row.deaths().stage()));
            }
            part.table(view.label(
                            say("prognosis.column.age"),
                            row -> Names.ages(row.deaths().ageGroup()))
                    .number(
                            say("prognosis.column.cases"),
                            row -> Numbers.whole(row.deaths().cases()))
                    .number(
                            say("prognosis.column.observed"),
                            row -> Numbers.cell(row.deaths().observed(), 0))
                    .across(row -> PrognosisNames.heading(row.model()))
                    .number(
                            say("prognosis.column.predicted"),
                            row -> Numbers.whole(row.deaths().predicted()))
                    .totals(Row::isTotal)
                    .dash(say("prognosis.predicted.dash")));
        }
    }

    private static Text finding(Method method, List<Row> rows) {
        double last =
                rows.stream().mapToDouble(row -> row.deaths().years()).max().orElseThrow();
        List<FittedModel> models = rows.stream().map(Row::model).distinct().toList();
        List<List<FittedModel.Deaths>> byModel = models.stream()
                .map(model -> model.deaths().stream()
                        .filter(deaths -> deaths.years() == last)
                        .toList())
                .toList();
        int total = byModel.get(0).size() - 1;
        List<Text> predictions = IntStream.range(0, models.size())
                .mapToObj(i -> say(
                        "prognosis.predicted.fromModel",
                        Numbers.whole(byModel.get(i).get(total).predicted()),
                        models.get(i).name()))
                .toList();
        Text totals = say(
                "prognosis.predicted.totals",
                Numbers.plain(last),
                method,
                PrognosisNames.deaths(method),
                Numbers.phrase(byModel.get(0).get(total).observed(), 0),
                Text.list(predictions));
        if (models.size() == 1 || total == 0) {
            return totals;
        }
        double widest = IntStream.range(0, total)
                .mapToDouble(group -> {
                    var predicted = byModel.stream()
                            .mapToDouble(deaths -> deaths.get(group).predicted()
                                    / deaths.get(group).cases())
                            .summaryStatistics();
                    return predicted.getMax() - predicted.getMin();
                })
                .max()
                .orElseThrow();
        return Text.sentences(totals, say("prognosis.predicted.widest", Numbers.fixed(100 * widest, 1)));
    }
}
