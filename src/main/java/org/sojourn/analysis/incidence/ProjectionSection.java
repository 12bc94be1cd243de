package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.document.Detailed;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Cases projected under each scenario: the second half of the section on incidence. */
final class ProjectionSection {
    private final Draft draft;
    private final Study study;
    private final PastIncidence past;
    private final Scenarios scenarios;
    private final Projection projection;

    record Future(int scenario, String stage, int year, AgeGroup group, Count count) {}

    /** A line of the table that sets the last year observed against the target year; no scenario means observed. */
    private record Milestone(@Nullable Integer scenario, String stage, int year, AgeGroup group, Count count) {}

    private ProjectionSection(Draft draft, Study study, PastIncidence past, Scenarios scenarios) {
        this.draft = draft;
        this.study = study;
        this.past = past;
        this.scenarios = scenarios;
        projection = scenarios.projection();
    }

    static void write(
            Draft draft, Part part, Study study, Population population, PastIncidence past, Scenarios scenarios) {
        ProjectionSection section = new ProjectionSection(draft, study, past, scenarios);
        Tidy<Future> future = section.future();
        Text summary = section.summary();
        part.heading(say("incidence.projection.heading", scenarios.targetYear()))
                .paragraph(summary);
        ProjectionTrends.weights(draft, study, scenarios.projection());
        ProjectionAssumptions assumptions = new ProjectionAssumptions(draft, study, scenarios);
        assumptions.gaps(part);
        part.table(section.milestones(future, population.periodOf(study.years().to())));
        new ProjectionFigures(study, past, future, scenarios, scenarios.shown(draft)).write(part, summary);
        ProjectionTrends.write(draft, part, study, past, scenarios);
        assumptions.assumedRisks();
        assumptions.methods(population);
        StageMixNotes.write(draft, section.projection);
    }

    private Tidy<Future> future() {
        List<Future> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Projection.Stage stage : projection.stages()) {
                for (int year : projection.years().values()) {
                    for (AgeGroup group : AgeGroup.withTotal(study)) {
                        rows.add(new Future(
                                scenario,
                                stage.name(),
                                year,
                                group,
                                projection.count(stage.cases().get(scenario), year, group.ages())));
                    }
                }
            }
        }
        return draft.table("incidence-projection", say("incidence.projection.table"), rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Future::stage)
                .key("year", Future::year)
                .key("age_group", row -> row.group().key())
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate())
                .open("person_years", row -> row.count().personYears());
    }

    private Text summary() {
        int year = scenarios.targetYear();
        Text under = scenarios.names().under(0);
        Count end = projection.count(projection.all().cases().get(0), year, study.ages());
        if (Double.isNaN(end.cases())) {
            return say("incidence.projection.none", year, under);
        }
        return Text.sentences(
                say(
                        "incidence.projection.summary",
                        year,
                        under,
                        Numbers.significant(end.cases(), 3),
                        Numbers.significant(end.rate(), 3)),
                past.in(study.years().to())
                        .filter(row ->
                                row.stage().equals(Study.ALL) && row.group().isTotal())
                        .findFirst()
                        .map(last -> lastObserved(last.period(), last.observed()))
                        .orElse(Text.EMPTY));
    }

    private static Text lastObserved(Range period, Count count) {
        Text rate = Numbers.significant(count.rate(), 3);
        return period.size() > 1
                ? say("incidence.projection.lastMean", Names.range(period), Numbers.whole(count.cases()), rate)
                : say("incidence.projection.lastCount", Names.range(period), new People(count.cases()), rate);
    }

    private TableView<Milestone> milestones(Tidy<Future> future, Range last) {
        List<Milestone> rows = Stream.concat(
                        past.in(study.years().to())
                                .map(row -> new Milestone(null, row.stage(), row.year(), row.group(), row.observed())),
                        future.shown()
                                .filter(row -> row.year() == scenarios.targetYear())
                                .map(row -> new Milestone(
                                        row.scenario(), row.stage(), row.year(), row.group(), row.count())))
                .toList();
        return draft.table("incidence-target-year", say("incidence.target.table"), rows)
                .key("scenario", row -> row.scenario() == null ? "" : scenarios.key(row.scenario()))
                .key("stage", Milestone::stage)
                .key("year", Milestone::year)
                .key("age_group", row -> row.group().key())
                .number("cases", row -> row.count().cases())
                .number("rate", row -> row.count().rate())
                .view(
                        say("incidence.target.title", Names.range(last), scenarios.targetYear()),
                        Text.sentences(
                                say(
                                        "incidence.target.caption",
                                        study.ageGroups().size() > 1),
                                study.hasStages() ? say("incidence.target.stages") : Text.EMPTY))
                .where(row -> row.group().isWorthShowing(study))
                .where(row -> row.scenario() == null || draft.showsProjection(row.scenario()))
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label(
                        say("incidence.target.source", scenarios.several()),
                        row -> row.scenario() == null
                                ? say("incidence.target.observed", last.size() > 1, Names.range(last))
                                : scenarios.names().label(row.scenario()))
                .across(row -> row.group().name(), Names.ALL_AGES)
                .number(say("incidence.target.diagnoses"), row -> withRate(row.count()))
                .dash(say("incidence.target.dash", draft.disclosure().isActive()));
    }

    private static Text withRate(Count count) {
        return new Detailed(
                Numbers.whole(count.cases()),
                Double.isNaN(count.rate()) ? Text.EMPTY : say("incidence.target.rate", Numbers.fixed(count.rate(), 1)));
    }
}
