package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.CellTable;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.programme.Component;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.report.Draft;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** The scenarios of a projection, as every section names, colours and marks them. */
public record Scenarios(Projection projection, boolean withProgramme) {
    private static final double NOTICEABLE_SHARE = 0.05;

    public List<Scenario> all() {
        return projection.settings().scenarios();
    }

    public List<Integer> indices() {
        return IntStream.range(0, all().size()).boxed().toList();
    }

    /** Those whose projections the documents show. */
    public List<Integer> shown(Draft draft) {
        return indices().stream().filter(draft::showsProjection).toList();
    }

    public boolean several() {
        return all().size() > 1;
    }

    public boolean isAdaptive() {
        return projection.settings().trend() == Trend.ADAPTIVE;
    }

    public int targetYear() {
        return projection.years().to();
    }

    /** As tidy tables name it. */
    public String key(int scenario) {
        return all().get(scenario).name();
    }

    /** Shades the projected years and marks the change of policy. */
    public List<LineChart.Marker> markers() {
        List<LineChart.Marker> markers = new ArrayList<>();
        markers.add(new LineChart.Marker(projection.years().from() - 0.5, say("incidence.scenario.projected"), true));
        int changeYear = projection.settings().changeYear();
        if (several() && projection.years().contains(changeYear)) {
            markers.add(new LineChart.Marker(changeYear - 0.5, say("incidence.scenario.policyChange"), false));
        }
        return markers;
    }

    /** For a caption: why the projection may dip as it leaves the study, where invitations at some ages end there. */
    public Text dipNote() {
        int last = projection.years().from() - 1;
        CellTable planned = projection.personYears().get(0);
        // Two years, since cohorts may take turns.
        List<Integer> next = new Range(last + 1, Math.min(last + 2, targetYear())).values();
        double invited = 0;
        double dropped = 0;
        Map<Range, FittedSums.Sum> byAge = new FittedSums(
                        projection.all().projector().model())
                .by(cell -> cell.period().contains(last) && cell.component().isInvitationYear(), Cell::age);
        for (Map.Entry<Range, FittedSums.Sum> age : byAge.entrySet()) {
            double personYears = age.getValue().observed().personYears();
            invited += personYears;
            if (next.stream().allMatch(year -> planned.total(year, age.getKey(), Component::isInvitationYear) == 0)) {
                dropped += personYears;
            }
        }
        return dropped > NOTICEABLE_SHARE * invited ? say("incidence.rates.dip", last) : Text.EMPTY;
    }

    /** A scenario's line. The others branch from the first in the year before the policy changes. */
    public <R> Series line(int scenario, Stream<R> rows, ToDoubleFunction<R> year, ToDoubleFunction<R> value) {
        int branch = projection.settings().changeYear() - 1;
        return Plots.line(
                names().label(scenario),
                Ink.scenario(scenario),
                rows.filter(row -> scenario == 0 || year.applyAsDouble(row) >= branch),
                year,
                value);
    }

    /** Null where nothing was projected. */
    public static @Nullable Scenarios of(Inputs inputs) {
        return inputs.outcome(ProjectionAnalysis.class)
                .value()
                .map(projection -> new Scenarios(projection, inputs.programme() != null))
                .orElse(null);
    }

    public ScenarioNames names() {
        return new ScenarioNames(all());
    }
}
