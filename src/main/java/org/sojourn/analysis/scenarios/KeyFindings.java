package org.sojourn.analysis.scenarios;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.BalanceSheet;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Alternatives;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The answer to the policy question: what each scenario would change, and how sure that is. */
record KeyFindings(
        Study study,
        Scenarios scenarios,
        Comparison comparison,
        TwoMethods methods,
        @Nullable Programme inForce) {
    void write(Draft draft) {
        Part part = draft.opening().assuming(say("scenarios.assumption", scenarios.isAdaptive()));
        draft.supersede(methods.opinion().led());
        if (!scenarios.several()) {
            part.finding(baseline());
            return;
        }
        Text answer = part.answering(alternatives().wordings());
        part.finding(answer).inContext(baseline());
        if (isModelled()) {
            part.qualify(Text.sentences(
                    methods.source(words()::actions), methods.opinion().doubt()));
        }
        Tidy<Entry> table = table(draft);
        Text years = Names.range(comparison.period());
        Text reference = words().reference();
        part.offerToBrief(withChanges(table.view(
                                say("scenarios.options.title", years),
                                say("scenarios.options.caption", Measures.ages(study)))
                        .where(entry -> entry.quantity().years().equals(comparison.period()))
                        .label(say("scenarios.column.option"), entry -> words().label(entry.scenario())))
                .dash(say("scenarios.notProjected")));
        part.figure(
                "scenario-differences",
                say("scenarios.changes.title"),
                say("scenarios.changes.caption", years, reference),
                answer,
                chart());
        if (scenarios.all().size() == 2) {
            part.setFigureAside();
        }
        part.table(withChanges(table.view(
                                say("scenarios.glance.title"),
                                say("scenarios.glance.caption", Measures.ages(study), reference))
                        .groups(entry -> Measures.when(entry.quantity().years()))
                        .ofScenarios(Entry::scenario)
                        .label(say("scenarios.column.scenario"), entry -> words().label(entry.scenario())))
                .number(
                        say("scenarios.column.percent"),
                        entry -> entry.scenario() == 0 ? Text.EMPTY : Numbers.signed(100 * methods.relative(entry), 1))
                .dash(say("scenarios.glance.dash")));
    }

    /** Scenarios need a programme. */
    private PolicyWords words() {
        return new PolicyWords(scenarios.all(), requireNonNull(inForce));
    }

    Alternatives alternatives() {
        Range years = comparison.period();
        List<Alternatives.Option> options = BalanceSheet.of(study, scenarios.projection(), comparison).stream()
                .map(sheet -> new Alternatives.Option(
                        words().reach(sheet.scenario()),
                        words().ownName(sheet.scenario()),
                        methods.measures(sheet.scenario()).contains(Measure.DEATHS)
                                ? methods.stated(Measure.DEATHS, years, sheet.scenario())
                                : Estimate.NONE,
                        methods.stated(Measure.CASES, years, sheet.scenario()),
                        sheet.invitations()))
                .toList();
        return new Alternatives(
                Names.range(years),
                words().isInForce(0) ? Text.EMPTY : words().reference(),
                say("scenarios.invitations"),
                options);
    }

    private Tidy<Entry> table(Draft draft) {
        List<Entry> rows = comparison.entries().stream()
                .filter(entry ->
                        comparison.isHeadline(entry) && entry.quantity().measure() != Measure.OLDER_DEATHS)
                .toList();
        Tidy<Entry> table = ScenariosSection.keyed(
                        draft.table("scenario-differences", say("scenarios.differences.data"), rows), scenarios)
                .estimate("difference", Entry::difference)
                .estimate("relative", Entry::relative)
                .estimate("total", Entry::level);
        return isModelled() ? table.estimate("modelled_difference", methods.opinion()::modelled) : table;
    }

    private boolean isModelled() {
        return !methods.opinion().led().isEmpty();
    }

    private TableView<Entry> withChanges(TableView<Entry> view) {
        if (isModelled()) {
            view.footnote(say(
                    "scenarios.modelled.footnote",
                    words().actions(methods.opinion().led())));
        }
        return view.where(entry -> entry.quantity().stage().equals(Study.ALL))
                .across(entry -> Measures.things(entry.quantity().measure()).capital())
                .number(say("scenarios.column.number"), entry -> Numbers.whole(methods.level(entry)))
                .number(
                        say("scenarios.column.change"),
                        entry -> entry.scenario() == 0
                                ? Text.EMPTY
                                : Numbers.change(methods.opinion().stated(entry), 0))
                .footnote(say("scenarios.rounding"));
    }

    private Entry entry(Measure measure, int scenario) {
        return comparison.total(measure, comparison.targetYear(), scenario);
    }

    /** Even a lone scenario is named by its policy, which need not be the one in force. */
    private Text baseline() {
        List<Text> counts = comparison.measures().stream()
                .filter(measure -> entry(measure, 0).level().exists())
                .map(measure -> Changes.count(entry(measure, 0).predicted(), say("scenarios.baseline.things", measure)))
                .toList();
        if (counts.isEmpty()) {
            return say(
                    "scenarios.baseline.unknown",
                    scenarios.targetYear(),
                    Measures.ages(study),
                    scenarios.several() ? words().reference() : Text.EMPTY);
        }
        if (!scenarios.withProgramme()) {
            return say(
                    "scenarios.baseline.trend",
                    scenarios.isAdaptive(),
                    Text.list(counts),
                    scenarios.targetYear(),
                    Measures.ages(study));
        }
        Range invited = scenarios.all().get(0).ages();
        return say(
                "scenarios.baseline.policy",
                invited == null ? Text.EMPTY : Names.range(invited),
                words().isInForce(0),
                Text.list(counts),
                scenarios.targetYear(),
                Measures.ages(study));
    }

    private ForestChart chart() {
        List<Measure> measures = comparison.measures();
        List<ForestChart.Row> rows = scenarios.indices().stream()
                .skip(1)
                .map(scenario -> new ForestChart.Row(
                        Text.EMPTY,
                        words().label(scenario),
                        Ink.scenario(scenario),
                        measures.stream()
                                .map(measure -> Plots.entry(methods.stated(measure, comparison.period(), scenario)))
                                .toList()))
                .toList();
        return new ForestChart(
                new Axis(say("scenarios.changes.axis", Names.range(comparison.period())), Axis.Scale.CHANGE),
                false,
                measures.stream()
                        .map(measure -> Measures.things(measure).capital())
                        .toList(),
                rows);
    }
}
