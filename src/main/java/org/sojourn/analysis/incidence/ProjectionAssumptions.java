package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sojourn.analysis.incidence.model.ProjectedCases;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Projector;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** What a projection takes for granted, and where the data give it nothing to go on. */
final class ProjectionAssumptions {
    /** How far ahead the adaptive trend was held against real registries. */
    private static final int YEARS_TESTED = 10;

    private final Draft draft;
    private final Study study;
    private final Scenarios scenarios;
    private final Projection projection;

    private record Assumption(int scenario, String stage, Stratum stratum, double share) {}

    ProjectionAssumptions(Draft draft, Study study, Scenarios scenarios) {
        this.draft = draft;
        this.study = study;
        this.scenarios = scenarios;
        projection = scenarios.projection();
    }

    /** Says which scenarios need rates that the data do not give. */
    void gaps(Part part) {
        for (Projection.Stage stage : projection.stages()) {
            for (Range ages : study.ageGroups()) {
                List<Integer> unknown = unknown(stage, ages);
                if (!unknown.isEmpty()
                        && (stage.name().equals(Study.ALL) || !unknown.equals(unknown(projection.all(), ages)))) {
                    part.caution(say(
                            "incidence.assumed.gap",
                            Names.range(ages),
                            Names.inStage(stage.name()),
                            scenarios.names().isEvery(unknown),
                            scenarios.names().mention(unknown)));
                }
                if (stage.projector().basis(new Stratum(Component.NOT_INVITED, ages)) == Projector.Basis.NO_CASES) {
                    draft.notice(say("incidence.assumed.noCases", Names.range(ages), Names.inStage(stage.name())));
                }
            }
            if (projection.settings().trend() == Trend.LINEAR
                    && stage.projector().model().isFalling()) {
                draft.notice(say("incidence.assumed.falling", Names.inStage(stage.name())));
            }
        }
    }

    private List<Integer> unknown(Projection.Stage stage, Range ages) {
        return scenarios.indices().stream()
                .filter(scenario -> Double.isNaN(stage.cases().get(scenario).total(ages, component -> true)))
                .toList();
    }

    void assumedRisks() {
        if (!scenarios.withProgramme()) {
            return;
        }
        List<Assumption> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Projection.Stage stage : projection.stages()) {
                ProjectedCases cases = stage.cases().get(scenario);
                double all = cases.total(study.ages(), component -> true);
                for (Stratum stratum : Stratum.all(study.ageGroups())) {
                    double share = cases.total(stratum.ageGroup(), component -> component == stratum.component()) / all;
                    if (stage.projector().basis(stratum) == Projector.Basis.ASSUMED && share > 0) {
                        rows.add(new Assumption(scenario, stage.name(), stratum, share));
                    }
                }
            }
        }
        Tidy<Assumption> table = draft.table("assumed-risks", say("incidence.assumed.table"), rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Assumption::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .number("share", Assumption::share);
        List<Assumption> shown = rows.stream()
                .filter(row -> draft.showsProjection(row.scenario()))
                .toList();
        if (shown.isEmpty()) {
            return;
        }
        Map<Text, Double> totals = shown.stream()
                .collect(Collectors.groupingBy(
                        row -> Names.inStage(row.stage())
                                .followedBy(scenarios.names().under(row.scenario())),
                        LinkedHashMap::new,
                        Collectors.summingDouble(Assumption::share)));
        Map.Entry<Text, Double> most = Collections.max(totals.entrySet(), Map.Entry.comparingByValue());
        draft.notice(say(
                "incidence.assumed.notice",
                projection.settings().minimumCases(),
                Numbers.significant(100 * most.getValue(), 2),
                most.getKey()));
        draft.checks(say("incidence.assumed.checks"))
                .table(table.view(
                                say("incidence.assumed.title"),
                                say("incidence.assumed.caption", Names.range(projection.years())))
                        .where(shown::contains)
                        .groups(row -> scenarios.names().label(row.scenario()))
                        .label(
                                say("incidence.assumed.part"),
                                row -> IncidenceNames.stratum(row.stratum()).capital())
                        .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                        .number(say("incidence.assumed.share"), row -> Numbers.fixed(100 * row.share(), 2))
                        .dash(say("incidence.assumed.dash")));
    }

    void methods(Population population) {
        draft.methods(say("incidence.projection.title")).paragraph(method());
        population.periods(projection.years()).stream()
                .filter(period -> period.size() > 1)
                .findFirst()
                .ifPresent(period -> draft.notice(say("incidence.projection.periods", Names.range(period))));
        if (scenarios.isAdaptive()) {
            draft.limit(say("incidence.projection.limit.adaptive"));
            if (projection.years().size() > YEARS_TESTED) {
                draft.limit(say("incidence.projection.limit.untested", YEARS_TESTED));
            }
        } else {
            draft.limit(say("incidence.projection.limit", Names.range(study.years()), scenarios.targetYear()));
        }
        if (scenarios.shown(draft).size() > 1) {
            draft.limit(say("incidence.projection.limit.simulated"));
        }
    }

    private Text method() {
        ProjectionSettings settings = projection.settings();
        if (scenarios.isAdaptive()) {
            return Text.sentences(
                    say("incidence.projection.methods.adaptive", study.years().to()),
                    settings.trendOrigin() == projection.years().from()
                            ? Text.EMPTY
                            : say("incidence.projection.methods.origin", settings.trendOrigin()));
        }
        boolean falls = settings.trend() == Trend.LINEAR
                && projection.stages().stream()
                        .anyMatch(stage -> stage.projector().model().isFalling());
        return Text.sentences(
                say("incidence.projection.methods", settings.trendOrigin(), settings.trend() == Trend.LINEAR),
                falls ? say("incidence.projection.methods.falling") : Text.EMPTY);
    }
}
