package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.IncidenceAnalysis;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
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
import org.sojourn.stats.Outcome;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The scenarios side by side, and how sure the projections are. */
record ScenariosSection(
        Draft draft, Part part, Study study, Scenarios scenarios, Comparison comparison, SecondOpinion opinion) {
    void write(KeyFindings findings, Outcome<Cure> cure, Fan fan) {
        if (scenarios.several()) {
            part.finding(part.answering(findings.alternatives().wordings()));
            TwoMethods methods = new TwoMethods(scenarios, comparison, opinion);
            new BalanceSheetWriter(draft, part, study, scenarios, comparison, methods).write();
            methods.write(draft, part);
            warnOfProjections();
            part.heading(say("scenarios.intervals.heading"));
        } else {
            part.finding(spread());
        }
        explainIntervals(cure);
        predictions(fan);
        if (comparison.hasDeaths() && !study.ages().isOpen()) {
            olderDeaths();
        }
    }

    /** Those sections leave out the scenarios for which the lifetime model speaks. */
    private void warnOfProjections() {
        if (!opinion.led().isEmpty()) {
            Text warning = say("scenarios.modelled.elsewhere", scenarios.names().mention(opinion.led()));
            draft.warn(IncidenceAnalysis.CHAPTER, warning);
            draft.warn(MortalityAnalysis.CHAPTER, warning);
        }
    }

    static Tidy<Entry> keyed(Tidy<Entry> table, Scenarios scenarios) {
        return table.key("scenario", entry -> scenarios.key(entry.scenario()))
                .key("measure", entry -> Names.key(entry.quantity().measure()))
                .key("stage", entry -> entry.quantity().stage())
                .key("years", entry -> entry.quantity().years());
    }

    private static boolean isOlder(Entry entry) {
        return entry.quantity().measure() == Measure.OLDER_DEATHS;
    }

    private boolean isProjectedTotal(Entry entry) {
        return entry.quantity().stage().equals(Study.ALL) && !opinion.leads(entry.scenario());
    }

    private Text spread() {
        Estimate cases = comparison.total(Measure.CASES, comparison.period(), 0).predicted();
        Text years = Names.range(comparison.period());
        return cases.exists()
                ? say("scenarios.spread", years, Changes.count(cases, Names.DIAGNOSES))
                : say("scenarios.spread.unknown", years);
    }

    private void explainIntervals(Outcome<Cure> cure) {
        boolean withDeaths = comparison.hasDeaths();
        part.paragraph(say("scenarios.intervals", withDeaths, study.hasStages(), scenarios.several()))
                .paragraph(
                        scenarios.isAdaptive()
                                ? say("scenarios.intervals.adaptive")
                                : say("scenarios.intervals.straight"));
        draft.methods(say("scenarios.methods.heading"))
                .paragraph(Text.sentences(
                        say(
                                "scenarios.methods",
                                withDeaths,
                                Numeral.of(comparison.draws()),
                                withDeaths && study.hasStages(),
                                scenarios.withProgramme()),
                        scenarios.isAdaptive() ? say("scenarios.methods.adaptive") : Text.EMPTY));
        boolean unidentified = cure.value().stream()
                .flatMap(fitted -> fitted.stages().stream())
                .anyMatch(stage -> !stage.model().identified());
        if (comparison.entries().stream()
                .anyMatch(entry -> comparison.isHeadline(entry)
                        && !isOlder(entry)
                        && entry.level().exists()
                        && !entry.level().hasInterval())) {
            part.caution(say("scenarios.intervals.missing"));
        } else if (withDeaths && unidentified) {
            part.caution(say("scenarios.intervals.unidentified"));
        }
    }

    private void predictions(Fan fan) {
        List<Entry> rows =
                comparison.entries().stream().filter(entry -> !isOlder(entry)).toList();
        Tidy<Entry> table = keyed(
                        draft.table("scenario-predictions", say("scenarios.predictions.data"), rows), scenarios)
                .estimate("expected", Entry::level)
                .number("prediction_lower", entry -> entry.predicted().lower())
                .number("prediction_upper", entry -> entry.predicted().upper());
        part.table(table.view(say("scenarios.predictions.title"), say("scenarios.predictions.caption"))
                .where(entry -> comparison.isHeadline(entry) && isProjectedTotal(entry))
                .label(
                        say("scenarios.column.scenario"),
                        entry -> scenarios.names().label(entry.scenario()))
                .across(entry -> say(
                        "scenarios.predictions.column",
                        Measures.when(entry.quantity().years()),
                        Measures.things(entry.quantity().measure())))
                .number(Text.EMPTY, entry -> Numbers.cell(entry.predicted(), 0))
                .dash(say("scenarios.notProjected")));
        fan.write(part, table, spread());
    }

    private void olderDeaths() {
        List<Entry> rows =
                comparison.entries().stream().filter(ScenariosSection::isOlder).toList();
        Text title = say("scenarios.older.title", study.ages().to());
        part.heading(title).paragraph(say("scenarios.older", study.ages().to()));
        TableView<Entry> view = keyed(draft.table("older-deaths", say("scenarios.older.data"), rows), scenarios)
                .estimate("deaths", Entry::level)
                .estimate("difference", Entry::difference)
                .view(
                        title,
                        say(
                                "scenarios.older.caption",
                                Names.range(study.ages()),
                                study.years().from()))
                .where(this::isProjectedTotal)
                .label(
                        say("scenarios.column.scenario"),
                        entry -> scenarios.names().label(entry.scenario()))
                .across(entry -> Measures.when(entry.quantity().years()))
                .number(say("scenarios.column.deaths"), entry -> Numbers.cell(entry.level(), 0))
                .dash(say("scenarios.notProjected"));
        if (scenarios.all().size() - opinion.led().size() > 1) {
            view.number(
                    say("scenarios.column.change"),
                    entry -> entry.scenario() == 0 ? Text.EMPTY : Numbers.change(entry.difference(), 1));
        }
        part.table(view);
    }
}
