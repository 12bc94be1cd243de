package org.sojourn.analysis.othercause;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Axis;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.report.RefinementsText;
import org.sojourn.stats.Estimate;
import org.sojourn.survival.Periods;
import org.sojourn.text.Text;

/** Deaths from other causes, against the general population. */
final class OtherCauseSection {
    private record Row(String stage, Range ages, int period, double observed, double expected, Estimate ratio) {
        Text diagnosedAt() {
            return say("othercause.diagnosedAt", Names.range(ages));
        }
    }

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
        Tidy<Row> table = draft.table("other-cause-ratios", say("othercause.ratios.table"), rows)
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
        Text finding = finding(draft, study, rows);
        draft.headline(part, finding);
        part.table(table.view(say("othercause.ratios.title"), say("othercause.ratios.caption"))
                .groups(Row::diagnosedAt)
                .label(say("othercause.ratios.period"), row -> Names.period(periods, row.period()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(say("othercause.ratios.deaths"), row -> Numbers.whole(row.observed()))
                .number(say("othercause.hazardRatio"), row -> Numbers.cell(row.ratio(), 2))
                .dash(say("othercause.ratios.dash")));
        part.figure(
                "other-cause-ratios",
                say("othercause.figure.title"),
                Text.sentences(say("othercause.figure.caption"), Plots.hiddenNote(table)),
                finding,
                Plots.forest(
                        new Axis(say("othercause.hazardRatio"), Axis.Scale.RATIO),
                        table.shown(),
                        row -> Names.stage(row.stage()),
                        Row::diagnosedAt,
                        row -> say("othercause.period", Names.period(periods, row.period())),
                        row -> row.observed() > 0 ? row.ratio() : Estimate.NONE));
        long empty = rows.stream().filter(row -> row.observed() == 0).count();
        if (empty > 0) {
            draft.notice(say("othercause.noDeaths", empty, rows.size()));
        }
        draft.methods(say("othercause.methods.title"))
                .paragraph(say("othercause.methods", study.exactAge(), RefinementsText.of(causes.refinements(), true)));
    }

    private static Text finding(Draft draft, Study study, List<Row> rows) {
        List<Text> ratios = new ArrayList<>();
        List<Text> unclear = new ArrayList<>();
        for (String stage : study.stages()) {
            List<Row> own =
                    rows.stream().filter(row -> row.stage().equals(stage)).toList();
            Estimate ratio = draft.confidence()
                    .ratio(
                            own.stream().mapToDouble(Row::observed).sum(),
                            own.stream().mapToDouble(Row::expected).sum());
            if (ratio.exists() && !draft.caseGroups().hides(stage, CaseFilter.ALL.status(Status.OTHER::equals))) {
                ratios.add(Changes.times(ratio, say("othercause.reference", ratios.isEmpty()))
                        .followedBy(Names.inStage(stage)));
                if (!ratio.excludes(1)) {
                    unclear.add(say(
                            "othercause.inStage",
                            stage,
                            stage.toLowerCase(Locale.ROOT).contains("stage")));
                }
            }
        }
        return ratios.isEmpty()
                ? say("othercause.finding.none")
                : Text.sentences(
                        say("othercause.finding", Text.list(ratios)),
                        unclear.isEmpty()
                                ? Text.EMPTY
                                : say(
                                        "othercause.finding.unclear",
                                        unclear.size() == ratios.size(),
                                        Text.list(unclear)));
    }
}
