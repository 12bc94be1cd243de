package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.BalanceSheet;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** What each scenario costs and brings, against the first. */
record BalanceSheetWriter(
        Draft draft, Part part, Study study, Scenarios scenarios, Comparison comparison, TwoMethods methods) {
    /** More scenarios than this are left to the tables. */
    private static final int MOST_BULLETS = 4;

    private record StageChange(int scenario, String stage, Estimate diagnoses) {}

    void write() {
        List<BalanceSheet> sheets = BalanceSheet.of(study, scenarios.projection(), comparison);
        Text years = Names.range(comparison.period());
        Text first = scenarios.names().mention(0);
        if (sheets.size() <= MOST_BULLETS) {
            part.paragraph(say(
                            "scenarios.changes.lead",
                            comparison.period().from(),
                            scenarios.targetYear(),
                            scenarios.names().policy(0)))
                    .bullets(sheets.stream()
                            .map(sheet -> change(sheet.scenario()))
                            .toList());
        }
        if (isModelled()) {
            part.paragraph(Text.sentences(
                    methods.source(scenarios.names()::mention),
                    methods.opinion().doubt()));
        }
        part.table(totals(sheets, years, first));
        if (study.hasStages()) {
            part.table(byStage(sheets, years, first));
        }
        if (scenarios.all().stream()
                .anyMatch(scenario -> scenario.ages() != null && !study.ages().contains(scenario.ages()))) {
            part.caution(say("scenarios.balance.outsideStudy", Names.range(study.ages())));
        }
    }

    private static Estimate allDiagnoses(BalanceSheet sheet) {
        return sheet.diagnoses().get(sheet.diagnoses().size() - 1);
    }

    private boolean isModelled() {
        return !methods.opinion().led().isEmpty();
    }

    private Estimate modelled(BalanceSheet sheet, Measure measure) {
        return methods.opinion().modelled(measure, comparison.period(), sheet.scenario());
    }

    /** As readers see it: with the lifetime model's totals where that speaks for the scenario. */
    private BalanceSheet stated(BalanceSheet sheet) {
        return methods.opinion().leads(sheet.scenario())
                ? new BalanceSheet(
                        sheet.scenario(),
                        sheet.invitations(),
                        List.of(modelled(sheet, Measure.CASES)),
                        modelled(sheet, Measure.DEATHS).map(more -> -more),
                        Estimate.NONE)
                : sheet;
    }

    private Text change(int scenario) {
        List<Changes.Change> changes = methods.measures(scenario).stream()
                .map(measure -> Changes.Change.inNumber(
                        methods.stated(measure, comparison.targetYear(), scenario), Measures.things(measure)))
                .toList();
        return Changes.wouldMean(scenarios.names().policy(scenario), changes).capital();
    }

    private TableView<BalanceSheet> totals(List<BalanceSheet> sheets, Text years, Text first) {
        Tidy<BalanceSheet> table = draft.table("balance-sheet", say("scenarios.balance.data"), sheets)
                .key("scenario", sheet -> scenarios.key(sheet.scenario()))
                .key("years", sheet -> comparison.period())
                .number("invitations", BalanceSheet::invitations)
                .estimate("diagnoses", BalanceSheetWriter::allDiagnoses)
                .estimate("deaths_averted", BalanceSheet::averted)
                .estimate("invitations_per_death_averted", BalanceSheet::invitationsPerDeathAverted)
                .estimate("older_deaths_averted", BalanceSheet::olderAverted);
        if (isModelled()) {
            table.estimate("modelled_diagnoses", sheet -> modelled(sheet, Measure.CASES))
                    .estimate(
                            "modelled_deaths_averted",
                            sheet -> modelled(sheet, Measure.DEATHS).map(more -> -more));
        }
        TableView<BalanceSheet> view = table.view(
                        say("scenarios.balance.title"),
                        say("scenarios.balance.caption", first, years, Measures.ages(study)))
                .label(
                        say("scenarios.column.scenario"),
                        sheet -> scenarios.names().label(sheet.scenario()))
                .number(
                        say("scenarios.column.extraInvitations"),
                        sheet -> Numbers.signed(sheet.invitations(), Math.abs(sheet.invitations()) < 10_000 ? 0 : -2))
                .number(say("scenarios.column.extraDiagnoses"), sheet -> Numbers.change(allDiagnoses(stated(sheet)), 0))
                .footnote(say("scenarios.balance.broughtForward", scenarios.targetYear()));
        if (comparison.hasDeaths()) {
            view.number(
                            say("scenarios.column.averted").capital(),
                            sheet -> Numbers.change(stated(sheet).averted(), 0))
                    .number(
                            say("scenarios.column.perDeathAverted"),
                            sheet -> Numbers.significantCell(stated(sheet).invitationsPerDeathAverted(), 2))
                    .dash(say("scenarios.balance.dash"));
        }
        return view;
    }

    private TableView<StageChange> byStage(List<BalanceSheet> sheets, Text years, Text first) {
        List<StageChange> changes = sheets.stream()
                .flatMap(sheet -> IntStream.range(0, study.stages().size())
                        .mapToObj(stage -> new StageChange(
                                sheet.scenario(),
                                study.stages().get(stage),
                                sheet.diagnoses().get(stage))))
                .toList();
        return draft.table("balance-sheet-stages", say("scenarios.stages.data"), changes)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", StageChange::stage)
                .estimate("diagnoses", StageChange::diagnoses)
                .view(say("scenarios.stages.title"), say("scenarios.stages.caption", years, first))
                .where(row -> !methods.opinion().leads(row.scenario()))
                .label(
                        say("scenarios.column.scenario"),
                        row -> scenarios.names().label(row.scenario()))
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(say("scenarios.column.extraDiagnoses"), row -> Numbers.change(row.diagnoses(), 0))
                .dash(say("scenarios.notProjected"));
    }
}
