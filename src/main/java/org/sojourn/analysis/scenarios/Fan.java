package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/**
 * The first scenario's yearly counts as a fan, after those observed.
 *
 * @param deaths those observed in each stage and then in all; empty where there are none
 */
record Fan(Draft draft, Study study, Scenarios scenarios, List<Deaths> deaths) {
    private record Seen(Measure measure, Range years, double perYear) {}

    void write(Part part, Tidy<Entry> predictions, Text description) {
        Tidy<Seen> seen = seen();
        List<Entry> yearly = predictions
                .shown()
                .filter(entry -> entry.scenario() == 0
                        && entry.quantity().stage().equals(Study.ALL)
                        && entry.quantity().years().size() == 1)
                .sorted(Comparator.comparingInt(
                        entry -> entry.quantity().years().to()))
                .toList();
        List<Measure> measures = yearly.stream()
                .map(entry -> entry.quantity().measure())
                .distinct()
                .sorted()
                .toList();
        part.figure(
                "scenario-predictions",
                say("scenarios.yearly.title"),
                Text.sentences(
                        say(
                                "scenarios.yearly.caption",
                                scenarios.names().under(0),
                                seen.rows().stream().anyMatch(row -> row.years().size() > 1)),
                        scenarios.isAdaptive() ? Text.EMPTY : say("scenarios.yearly.straight"),
                        scenarios.dipNote(),
                        deaths.isEmpty()
                                ? Text.EMPTY
                                : say("scenarios.yearly.deaths", study.years().from()),
                        Plots.hiddenNote(seen)),
                description,
                new LineChart(
                        Plots.YEARS,
                        new Axis(say("scenarios.yearly.axis"), Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                measures,
                                measure -> Measures.things(measure).capital(),
                                measure -> series(measure, seen, yearly)),
                        scenarios.markers().subList(0, 1)));
    }

    /** Bands are translucent, so the inner one shows darker. */
    private static List<Series> series(Measure measure, Tidy<Seen> seen, List<Entry> yearly) {
        List<Entry> own = yearly.stream()
                .filter(entry -> entry.quantity().measure() == measure)
                .toList();
        return List.of(
                Plots.observed(
                        seen.shown().filter(row -> row.measure() == measure),
                        row -> row.years().midpoint(),
                        Seen::perYear),
                band(say("scenarios.yearly.projected"), own, Entry::predicted),
                band(Text.EMPTY, own, Entry::middleHalf));
    }

    private static Series band(Text label, List<Entry> yearly, Function<Entry, Estimate> interval) {
        return new Series(
                label,
                Ink.scenario(0),
                Series.Mark.LINE,
                yearly.stream()
                        .map(entry -> Plots.point(entry.quantity().years().to(), interval.apply(entry)))
                        .toList());
    }

    /** Not written out: incidence-observed and mortality-observed hold these counts, and hide the same ones. */
    private Tidy<Seen> seen() {
        List<Seen> rows = new ArrayList<>();
        new FittedSums(scenarios.projection().all().projector().model())
                .by(cell -> true, Cell::period)
                .forEach((period, sum) ->
                        rows.add(new Seen(Measure.CASES, period, sum.observed().cases() / period.size())));
        if (!deaths.isEmpty()) {
            Deaths all = deaths.get(deaths.size() - 1);
            all.years().values().stream()
                    .filter(year -> study.years().contains(year))
                    .forEach(year -> rows.add(new Seen(Measure.DEATHS, Range.of(year), all.total(year))));
        }
        return new Tidy<>("observed", Text.EMPTY, rows, draft.wording())
                .count("per_year", Seen::perYear)
                .hide(row -> Measures.hides(draft, study, row.measure(), row.years()));
    }
}
