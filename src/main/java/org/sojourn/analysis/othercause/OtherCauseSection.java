package org.sojourn.analysis.othercause;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.RefinementsText;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.survival.Periods;

/** Deaths from other causes, against the general population. */
final class OtherCauseSection {
    private record Row(String stage, Range ages, int period, double observed, double expected, Estimate ratio) {}

    private OtherCauseSection() {}

    static void write(Draft draft, Part part, Study study, OtherCauses causes) {
        Periods periods = causes.periods();
        List<Row> rows = new ArrayList<>();
        for (int stage = 0; stage < study.stages().size(); stage++) {
            for (int group = 0; group < study.ageGroups().size(); group++) {
                for (int period = 0; period < periods.size(); period++) {
                    rows.add(new Row(
                            study.stages().get(stage),
                            study.ageGroups().get(group),
                            period,
                            causes.observed()[stage][group][period],
                            causes.expected()[stage][group][period],
                            causes.ratio(stage, group, period, draft.confidence())));
                }
            }
        }
        Tidy<Row> table = draft.table(
                        "other-cause-ratios", "Deaths from other causes against the general population", rows)
                .key("stage", Row::stage)
                .key("age_group", Row::ages)
                .key("from", row -> periods.start(row.period()))
                .count("observed", Row::observed)
                .open("expected", Row::expected)
                .estimate("estimate", Row::ratio)
                .hide(draft.disclosure()
                        .within(
                                "other causes",
                                rows,
                                Row::observed,
                                row -> List.of(row.stage() + " stage", row.ages(), row.period())));
        String finding = finding(draft, study, rows);
        draft.headline(part, finding);
        part.table(table.view(
                        "Deaths from other causes",
                        "Observed deaths over those expected in the general population of the same age and year, with "
                                + draft.level() + " intervals. Above 1 is more deaths.")
                .groups(row -> "Diagnosed at " + Names.range(row.ages()))
                .label("Years since diagnosis", row -> Names.period(periods, row.period()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number("Deaths", row -> Numbers.whole(row.observed()))
                .cell("Hazard ratio", row -> Numbers.cell(row.ratio(), 2))
                .dash("Nobody was followed this long."));
        part.add(new Figure(
                "other-cause-ratios",
                "Other causes by time since diagnosis",
                "Hazard ratios against the general population, with " + draft.level()
                        + " intervals, by years since diagnosis. Periods without a death cannot be shown on this scale."
                        + Plots.hiddenNote(table),
                finding,
                Plots.forest(
                        new Axis("Hazard ratio", Axis.Scale.RATIO),
                        table.shown(),
                        row -> Names.stage(row.stage()),
                        row -> "Diagnosed at " + Names.range(row.ages()),
                        row -> Names.period(periods, row.period()) + " years",
                        row -> row.observed() > 0 ? row.ratio() : Estimate.NONE)));
        long empty = rows.stream().filter(row -> row.observed() == 0).count();
        if (empty > 0) {
            draft.notice(
                    "In " + empty + " of the " + rows.size()
                            + " combinations of stage, age and follow-up, nobody died of another cause. The table gives the exact upper limit there, and any projection uses a ratio of 1.");
        }
        draft.methods("Other causes")
                .paragraph(
                        "Each ratio is the observed deaths from other causes over the expected ones: the life table’s rate, at the age and year reached"
                                + (study.exactAge() ? "" : " in each year of follow-up")
                                + ", times the time at risk. The interval is the ratio times exp(±z / √deaths)."
                                + RefinementsText.of(causes.refinements(), true));
    }

    private static String finding(Draft draft, Study study, List<Row> rows) {
        List<String> ratios = new ArrayList<>();
        List<String> unclear = new ArrayList<>();
        for (String stage : study.stages()) {
            List<Row> own =
                    rows.stream().filter(row -> row.stage().equals(stage)).toList();
            Estimate ratio = draft.confidence()
                    .ratio(
                            own.stream().mapToDouble(Row::observed).sum(),
                            own.stream().mapToDouble(Row::expected).sum());
            if (ratio.exists() && !draft.caseGroups().hides(stage, kind -> kind.status() == Status.OTHER)) {
                ratios.add(Changes.times(ratio, ratios.isEmpty() ? "the general population’s rate" : "that rate")
                        + Names.inStage(stage));
                if (!ratio.excludes(1)) {
                    unclear.add(Names.inStage(stage).strip());
                }
            }
        }
        return ratios.isEmpty()
                ? "There is too little follow-up to show the deaths from other causes."
                : "Over all follow-up, patients died of other causes at " + Names.list(ratios) + "."
                        + (unclear.isEmpty()
                                ? ""
                                : " The data cannot tell whether their rate differs from the population’s"
                                        + (unclear.size() == ratios.size() ? "" : " " + Names.list(unclear)) + ".");
    }
}
