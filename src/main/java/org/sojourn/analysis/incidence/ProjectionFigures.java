package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.incidence.ProjectionSection.Future;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Names;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** Observed, fitted and projected rates, by stage and by age group. */
record ProjectionFigures(
        Study study, PastIncidence past, Tidy<Future> future, Scenarios scenarios, List<Integer> shown) {

    void write(Part part, Text summary) {
        part.figure(
                "incidence-by-stage",
                say("incidence.stageRates.title"),
                caption(
                        say("incidence.stageRates.caption", AgeWords.ages(study.ages())),
                        say("incidence.stageRates.scenarios")),
                summary,
                chart(false, Plots.panels(study.stagesAndAll(), Names::stage, stage -> lines(stage, Study.ALL))));
        if (study.ageGroups().size() > 1) {
            part.figure(
                    "incidence-by-age",
                    say("incidence.ageRates.title"),
                    caption(say("incidence.ageRates.caption"), say("incidence.ageRates.scenarios")),
                    say(
                            "incidence.ageRates.description",
                            Text.list(
                                    study.ageGroups().stream().map(Names::range).toList()),
                            scenarios.targetYear()),
                    chart(
                            true,
                            Plots.panels(
                                    study.ageGroups(), Names::agesLabel, ages -> lines(Study.ALL, ages.toString()))));
        }
    }

    private Text caption(Text rates, Text onScenarios) {
        return Text.sentences(
                rates,
                scenarios.isAdaptive() ? say("incidence.rates.adaptiveStart") : Text.EMPTY,
                scenarios.dipNote(),
                shown.size() > 1 ? onScenarios : Text.EMPTY,
                past.hiddenNote());
    }

    private LineChart chart(boolean sharedY, List<LineChart.Panel> panels) {
        return new LineChart(
                Plots.YEARS,
                IncidenceNames.RATE_AXIS,
                sharedY,
                panels,
                shown.size() > 1 ? scenarios.markers() : scenarios.markers().subList(0, 1));
    }

    private List<Series> lines(String stage, String ageGroup) {
        List<Series> lines = new ArrayList<>(past.observedAndFitted(stage, ageGroup));
        for (int scenario : shown) {
            lines.add(scenarios.line(
                    scenario,
                    future.shown()
                            .filter(row -> row.scenario() == scenario
                                    && row.stage().equals(stage)
                                    && row.group().key().equals(ageGroup)),
                    Future::year,
                    row -> row.count().rate()));
        }
        return lines;
    }
}
