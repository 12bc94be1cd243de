package org.sojourn.analysis.prognosis;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Case;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;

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
                .forEach(years -> draft.notice("Nobody was followed for " + years(years)
                        + ", so the prognostic models predict no deaths by then."));
        if (rows.isEmpty()) {
            return;
        }
        Tidy<Row> table = draft.table(
                        "predicted-deaths", "Deaths predicted by the prognostic models, and Kaplan-Meier’s", rows)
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
                                kind -> kind.stage() != Case.UNKNOWN_STAGE
                                        && (row.isTotal()
                                                || draft.caseGroups()
                                                        .ageGroupOf(kind)
                                                        .equals(row.deaths().ageGroup()))));
        part.heading("Predicted against observed deaths");
        for (Method method : methods) {
            List<Row> own =
                    rows.stream().filter(row -> row.model().method() == method).toList();
            if (!own.isEmpty() && own.stream().filter(Row::isTotal).noneMatch(table::hides)) {
                part.paragraph(finding(draft, method, own));
            }
            TableView<Row> view = table.view(
                            "Predicted and observed " + PrognosisNames.deaths(draft, method),
                            "The deaths there would be if every case were followed for the whole time"
                                    + (method == Method.COX ? " and none died of another cause" : "")
                                    + ". Observed deaths are the cases times the Kaplan–Meier risk, with "
                                    + draft.level() + " intervals.")
                    .where(row -> row.model().method() == method)
                    .groups(row -> "By " + years(row.deaths().years()) + " after diagnosis");
            if (study.hasStages()) {
                view.label(
                        "Stage",
                        row -> row.deaths().stage().equals(Study.ALL)
                                ? "All known stages"
                                : Names.stage(row.deaths().stage()));
            }
            part.table(view.label("Age", row -> Names.ages(row.deaths().ageGroup()))
                    .number("Cases", row -> Numbers.whole(row.deaths().cases()))
                    .cell("Observed", row -> Numbers.cell(row.deaths().observed(), 0))
                    .across(row -> Names.capital(row.model().name()))
                    .number("Predicted", row -> Numbers.whole(row.deaths().predicted()))
                    .totals(Row::isTotal)
                    .dash("Nobody in this group was followed so long."));
        }
    }

    private static String years(double years) {
        return Numbers.plain(years) + (years == 1 ? " year" : " years");
    }

    private static String finding(Draft draft, Method method, List<Row> rows) {
        double last =
                rows.stream().mapToDouble(row -> row.deaths().years()).max().orElseThrow();
        List<FittedModel> models = rows.stream().map(Row::model).distinct().toList();
        List<List<FittedModel.Deaths>> byModel = models.stream()
                .map(model -> model.deaths().stream()
                        .filter(deaths -> deaths.years() == last)
                        .toList())
                .toList();
        int total = byModel.get(0).size() - 1;
        String totals = "Had every case been followed for " + years(last)
                + (method == Method.COX ? " and none died of another cause" : "") + ", Kaplan–Meier would put the "
                + PrognosisNames.deaths(draft, method) + " at "
                + Numbers.phrase(byModel.get(0).get(total).observed(), 0, "") + ". The prediction is "
                + Names.list(IntStream.range(0, models.size())
                        .mapToObj(i -> Numbers.whole(byModel.get(i).get(total).predicted()) + " from the model “"
                                + models.get(i).name() + "”")
                        .toList())
                + ".";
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
        return totals + " Within any one group, the models differ by at most " + Numbers.fixed(100 * widest, 1)
                + " deaths in 100 cases.";
    }
}
