package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.document.TableView;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** The latest results of the programme, or of one unit beside it: the indicators, and the cascade. */
record Scorecard(Draft draft, PerformanceTables tables, String unit) {
    private static final int MOST_PERIODS = 3;

    private Performance performance() {
        return tables.shown().results();
    }

    private boolean ofProgramme() {
        return unit.equals(Place.ALL);
    }

    /** The brief's table has no levels. */
    TableView<LatestResult> indicators(List<LatestResult> indicators, boolean withLevels) {
        List<LatestResult> lines = indicators.stream()
                .filter(each -> ofProgramme() || each.has(each.place(unit)))
                .toList();
        List<String> periods = performance().periods();
        boolean changes = periods.size() > 1;
        boolean rated = lines.stream().anyMatch(each -> each.indicator().hasLevels());
        TableView<LatestResult> view = Grids.of(
                        draft,
                        tables.results(),
                        lines,
                        say(
                                "performance.scorecard",
                                Text.joined(
                                        "",
                                        Grids.last(periods, 1).stream()
                                                .map(IndicatorWords::period)
                                                .toList())),
                        say("performance.scorecard.caption", changes))
                .label(say("performance.column.indicator"), LatestResult::heading)
                .number(say("performance.column.result", ofProgramme()), each -> each.cell(each.place(unit)))
                .dash(say("performance.dash"));
        if (!ofProgramme()) {
            view.number(say("performance.programme"), each -> each.bareCell(each.place(Place.ALL)));
        }
        if (lines.stream().anyMatch(each -> each.signal(unit) != Funnel.Signal.NONE)) {
            view.words(say("performance.column.position"), this::position);
        }
        if (rated && withLevels) {
            view.words(say("performance.column.levels"), each -> levels(each.indicator()));
        }
        if (rated) {
            view.words(say("performance.column.rating"), this::rating);
        }
        if (changes) {
            view.number(say("performance.column.change"), each -> each.changeCell(each.place(unit)));
        }
        footnotes(view, lines, rated && withLevels);
        return view;
    }

    private void footnotes(TableView<LatestResult> view, List<LatestResult> lines, boolean levels) {
        if (lines.stream().anyMatch(this::isUnsure)) {
            view.footnote(say("performance.note.spans"));
        }
        if (lines.stream().anyMatch(each -> each.isTooFew(each.place(unit)))) {
            view.footnote(say("performance.note.tooFew", LatestResult.FEWEST_TO_RATE));
        }
        String source = performance().settings().source();
        if (levels) {
            view.footnote(say("performance.note.levels", source == null ? Text.EMPTY : Text.verbatim(source)));
        }
    }

    private static Text levels(Indicator indicator) {
        Text desirable = IndicatorWords.range(indicator.desirable());
        return Text.sentences(
                IndicatorWords.range(indicator.acceptable()),
                desirable.isEmpty() ? desirable : say("performance.desirable", desirable));
    }

    private boolean isUnsure(LatestResult latest) {
        Place place = latest.place(unit);
        return latest.rating(place) != null && latest.words().spansLevel(latest.estimate(place));
    }

    private Text rating(LatestResult latest) {
        Place place = latest.place(unit);
        Rating rating = latest.rating(place);
        if (!latest.indicator().hasLevels()) {
            return Text.EMPTY;
        }
        if (rating != null) {
            return say("performance.rating", rating, isUnsure(latest));
        }
        return latest.hides(place)
                ? IndicatorWords.HIDDEN
                : latest.isTooFew(place) ? say("performance.tooFew") : Numbers.DASH;
    }

    private Text position(LatestResult latest) {
        if (PerformanceFindings.isCompared(latest, unit)) {
            return say("performance.position", latest.signal(unit));
        }
        return latest.hidesSignals() ? IndicatorWords.HIDDEN : Numbers.DASH;
    }

    /** The programme's last few periods, or a unit's last beside the programme's. */
    void cascade(Part part) {
        List<Performance.Step> steps = performance().cascade().stream()
                .filter(step -> step.unit().equals(unit) || step.unit().equals(Place.ALL))
                .toList();
        List<String> periods = Grids.last(
                steps.stream()
                        .filter(step -> step.unit().equals(unit))
                        .map(Performance.Step::period)
                        .distinct()
                        .toList(),
                ofProgramme() ? MOST_PERIODS : 1);
        if (performance().steps().size() < 2 || periods.isEmpty()) {
            return;
        }
        String preset = IndicatorWords.preset(performance().settings());
        Text first = say("performance.step", performance().steps().get(0), preset);
        Text when = periods.size() == 1 ? IndicatorWords.period(periods.get(0)) : Text.EMPTY;
        part.heading(say("performance.cascade.heading"))
                .table(Grids.of(
                                draft,
                                tables.cascade(),
                                steps,
                                say("performance.cascade", when),
                                say("performance.cascade.caption", first))
                        .where(step -> periods.contains(step.period()))
                        .sorted(Comparator.comparing(step -> step.unit().equals(Place.ALL)))
                        .label(
                                say("performance.column.step"),
                                step -> say("performance.step", step.step(), preset)
                                        .capital())
                        .across(step -> !ofProgramme()
                                ? say("performance.column.whose", step.unit().equals(Place.ALL))
                                : periods.size() > 1 ? IndicatorWords.period(step.period()) : Text.EMPTY)
                        .number(say("performance.column.number"), step -> orHidden(step, Numbers.whole(step.count())))
                        .number(
                                say("performance.column.per1000"),
                                step -> orHidden(step, Numbers.fixed(step.per1000(), 1)))
                        .dash(say("performance.dash")));
    }

    private Text orHidden(Performance.Step step, Text value) {
        return tables.shown().hides(step) ? IndicatorWords.HIDDEN : value;
    }
}
