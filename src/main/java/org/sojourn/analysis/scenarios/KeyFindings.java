package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.BriefWriter;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** The answer to the policy question: what each scenario would change, and how sure that is. */
record KeyFindings(Study study, Scenarios scenarios, Comparison comparison, TwoMethods methods) {
    void write(Draft draft) {
        Part part = draft.opening().finding(baseline()).assuming(say("scenarios.assumption", scenarios.isAdaptive()));
        if (!scenarios.several()) {
            return;
        }
        int year = scenarios.targetYear();
        int changeYear = comparison.period().from();
        Text first = scenarios.names().mention(0);
        List<Text> changes =
                scenarios.indices().stream().skip(1).map(this::change).toList();
        if (changes.size() > BriefWriter.MOST_BULLETS) {
            part.paragraph(say(
                            "scenarios.changes.summary",
                            changeYear,
                            year,
                            first,
                            Directions.of(methods, comparison.targetYear())))
                    .paragraph(say("scenarios.changes.follow"));
        } else {
            part.paragraph(say("scenarios.changes.lead", changeYear, year, first));
        }
        part.bullets(changes);
        if (isModelled()) {
            part.qualify(Text.sentences(methods.source(), methods.opinion().doubt()));
        }
        Tidy<Entry> table = table(draft);
        part.offerToBrief(withChanges(table.view(
                                say("scenarios.options.title", year),
                                say("scenarios.options.caption", Measures.ages(study)))
                        .where(entry -> entry.quantity().years().equals(comparison.targetYear()))
                        .label(
                                say("scenarios.column.option"),
                                entry -> Text.verbatim(scenarios.key(entry.scenario()))
                                        .capital())
                        .words(
                                say("scenarios.column.invited"),
                                entry -> Names.invited(scenarios.all().get(entry.scenario()))))
                .dash(say("scenarios.notProjected")));
        part.figure(
                "scenario-differences",
                say("scenarios.changes.title"),
                say("scenarios.changes.caption", year, first),
                Text.sentences(changes),
                chart());
        part.table(withChanges(table.view(
                                say("scenarios.glance.title"),
                                say("scenarios.glance.caption", Measures.ages(study), first))
                        .groups(entry -> Measures.when(entry.quantity().years()))
                        .label(
                                say("scenarios.column.scenario"),
                                entry -> scenarios.names().label(entry.scenario())))
                .number(
                        say("scenarios.column.percent"),
                        entry -> entry.scenario() == 0 ? Text.EMPTY : Numbers.signed(100 * methods.relative(entry), 1))
                .dash(say("scenarios.glance.dash")));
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
            view.footnote(methods.footnote());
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
                    scenarios.names().under(0));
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
                scenarios.several() ? scenarios.names().mention(0) : Text.EMPTY,
                Text.list(counts),
                scenarios.targetYear(),
                Measures.ages(study));
    }

    private Text change(int scenario) {
        List<Changes.Change> changes = methods.measures(scenario).stream()
                .map(measure -> Changes.Change.inNumber(
                        methods.stated(measure, comparison.targetYear(), scenario), Measures.things(measure)))
                .toList();
        return Changes.wouldMean(scenarios.names().policy(scenario), changes).capital();
    }

    private ForestChart chart() {
        List<Measure> measures = comparison.measures();
        List<ForestChart.Row> rows = scenarios.indices().stream()
                .skip(1)
                .map(scenario -> new ForestChart.Row(
                        Text.EMPTY,
                        scenarios.names().label(scenario),
                        Ink.scenario(scenario),
                        measures.stream()
                                .map(measure -> Plots.entry(methods.stated(measure, comparison.targetYear(), scenario)))
                                .toList()))
                .toList();
        return new ForestChart(
                new Axis(say("scenarios.changes.axis", scenarios.targetYear()), Axis.Scale.CHANGE),
                false,
                measures.stream()
                        .map(measure -> Measures.things(measure).capital())
                        .toList(),
                rows);
    }
}
