package org.sojourn.analysis.performance;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.document.Detailed;
import org.sojourn.document.TableView;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The units side by side, always in the order of their names or of {@code levels}. */
record UnitsPart(Draft draft, PerformanceTables tables, List<LatestResult> indicators) {
    private static final int MOST_COLUMNS = 7;

    /** With more units, only those outside a funnel are listed. */
    private static final int MOST_UNITS = 30;

    void write(Part part, Text finding) {
        List<String> units = tables.shown().results().units();
        if (units.size() < 2) {
            return;
        }
        part.heading(say("performance.units.heading"));
        if (!finding.isEmpty()) {
            part.paragraph(finding);
        }
        List<String> listed = units;
        if (units.size() > MOST_UNITS) {
            Set<String> outside = indicators.stream()
                    .flatMap(each -> each.signalled().stream())
                    .map(Funnel.Unit::unit)
                    .collect(Collectors.toSet());
            listed = outside.size() > MOST_UNITS
                    ? List.of()
                    : units.stream().filter(outside::contains).toList();
            part.paragraph(say(
                    "performance.units.many",
                    units.stream().filter(unit -> !unit.equals(Place.UNKNOWN)).count(),
                    listed.isEmpty()));
        }
        List<List<LatestResult>> runs = Grids.split(indicators, MOST_COLUMNS);
        for (int i = 0; i < runs.size(); i++) {
            grid(part, runs.get(i), listed, say("performance.units", i + 1, runs.size()));
        }
        FunnelFigure.write(part, indicators, Place.ALL);
        variation(part);
    }

    private void grid(Part part, List<LatestResult> columns, List<String> units, Text title) {
        List<String> lines = new ArrayList<>(units.stream()
                .filter(unit -> columns.stream().anyMatch(each -> each.has(each.place(unit))))
                .toList());
        if (lines.isEmpty()) {
            return;
        }
        lines.add(Place.ALL);
        List<String> periods = tables.shown().results().periods();
        TableView<String> view = Grids.of(
                        draft,
                        tables.results(),
                        lines,
                        title,
                        say("performance.units.caption", IndicatorWords.period(periods.get(periods.size() - 1))))
                .label(
                        IndicatorWords.column(requireNonNullElse(
                                tables.shown().results().settings().unit(), "")),
                        unit -> unit.equals(Place.ALL) ? say("performance.programme") : IndicatorWords.group(unit))
                .ofUnits()
                .totals(Place.ALL::equals)
                .dash(say("performance.dash"));
        columns.forEach(each -> view.number(each.heading(), unit -> cell(each, unit)));
        BiPredicate<LatestResult, String> signalled = (each, unit) -> each.signal(unit) != Funnel.Signal.NONE;
        if (any(columns, lines, signalled)) {
            view.footnote(say("performance.note.signal"));
        }
        if (any(columns, lines, (each, unit) -> each.rating(each.place(unit)) == Rating.UNMET)) {
            view.footnote(say("performance.note.unmet"));
        }
        if (any(columns, lines, (each, unit) -> each.isTooFew(each.place(unit)))) {
            view.footnote(say("performance.note.tooFew", LatestResult.FEWEST_TO_RATE));
        }
        if (columns.stream().anyMatch(LatestResult::hidesSignals)) {
            view.footnote(say("performance.finding.signalsHidden"));
        }
        part.table(view);
    }

    private static boolean any(List<LatestResult> columns, List<String> units, BiPredicate<LatestResult, String> test) {
        return columns.stream().anyMatch(each -> units.stream().anyMatch(unit -> test.test(each, unit)));
    }

    private static Text cell(LatestResult latest, String unit) {
        Place place = latest.place(unit);
        return new Detailed(
                latest.bareCell(place),
                say(
                        "performance.marks",
                        latest.signal(unit),
                        latest.rating(place) == Rating.UNMET,
                        latest.isTooFew(place)));
    }

    private void variation(Part part) {
        List<LatestResult> lines =
                indicators.stream().filter(each -> each.funnel() != null).toList();
        TableView<LatestResult> view = Grids.of(
                        draft,
                        tables.dispersion(),
                        lines,
                        say("performance.variation"),
                        say("performance.variation.caption", LatestResult.FEWEST_TO_RATE))
                .label(say("performance.column.indicator"), LatestResult::heading)
                .number(say("performance.column.observed"), say("performance.column.lowest"), each -> end(each, false))
                .number(say("performance.column.observed"), say("performance.column.highest"), each -> end(each, true))
                .words(say("performance.column.beyondChance"), this::spread)
                .number(
                        say("performance.column.outside"),
                        say("performance.column.unadjusted"),
                        each -> Numeral.of(each.beyondChance()))
                .number(
                        say("performance.column.outside"),
                        say("performance.column.adjusted"),
                        each -> each.hidesSignals()
                                ? IndicatorWords.HIDDEN
                                : Numeral.of(each.signalled().size()))
                .dash(say("performance.variation.dash"));
        if (lines.stream().anyMatch(LatestResult::hidesSignals)) {
            view.footnote(say("performance.variation.hidden"));
        }
        part.table(view);
        if (lines.stream().anyMatch(UnitsPart::hasFewUnits)) {
            part.caution(say("performance.fewUnits", Funnel.FEWEST_TO_ADJUST));
        }
    }

    static boolean hasFewUnits(LatestResult latest) {
        Funnel funnel = latest.funnel();
        return funnel != null && !latest.hidesSignals() && funnel.hasFewUnits();
    }

    private static Text end(LatestResult latest, boolean highest) {
        DoubleSummaryStatistics values = PerformanceFindings.observed(latest);
        return values.getCount() < 2
                ? Numbers.DASH
                : latest.words().number(highest ? values.getMax() : values.getMin());
    }

    private Text spread(LatestResult latest) {
        Funnel funnel = requireNonNull(latest.funnel());
        if (latest.hidesSignals()) {
            return IndicatorWords.HIDDEN;
        }
        if (latest.tau2() == 0) {
            return funnel.hasFewUnits() ? Numbers.DASH : say("performance.variation.chance");
        }
        Estimate spread = funnel.spread(draft.confidence().z());
        return say(
                "performance.range",
                latest.words().number(spread.lower()),
                latest.words().number(spread.upper()));
    }
}
