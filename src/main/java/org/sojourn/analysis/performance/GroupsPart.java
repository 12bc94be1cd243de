package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.document.TableView;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** The breakdowns, the standardised values and the indices of inequality. */
record GroupsPart(Draft draft, PerformanceTables tables, List<LatestResult> indicators) {
    private static final int MOST_COLUMNS = 6;

    /** With more groups, they become the lines, and only the chief indicators are shown. */
    private static final int CHIEF_COLUMNS = 4;

    private static final int MOST_LINES = 40;

    private Performance performance() {
        return tables.shown().results();
    }

    private static Place place(LatestResult latest, String unit, String by, String level) {
        return new Place(latest.period(), unit, by, level);
    }

    private List<String> levels(String by, List<LatestResult> among, String unit) {
        return performance().levels().getOrDefault(by, List.of()).stream()
                .filter(level -> among.stream().anyMatch(each -> each.has(place(each, unit, by, level))))
                .toList();
    }

    private Text when() {
        return Text.joined(
                "",
                Grids.last(performance().periods(), 1).stream()
                        .map(IndicatorWords::period)
                        .toList());
    }

    void breakdowns(Part part) {
        List<String> columns = performance().settings().by();
        boolean standardised = !performance().settings().weights().isEmpty();
        if (columns.isEmpty() && !standardised) {
            return;
        }
        part.heading(say("performance.groups.heading"));
        for (String by : columns) {
            List<String> levels = levels(by, indicators, Place.ALL);
            // An indicator that keeps one group's rows only has nothing to compare.
            List<LatestResult> lines = indicators.stream()
                    .filter(each -> levels(by, List.of(each), Place.ALL).size() >= Math.min(2, levels.size()))
                    .toList();
            if (levels.size() > MOST_LINES) {
                part.paragraph(say("performance.groups.many", by, levels.size()));
            } else if (levels.size() > MOST_COLUMNS || lines.size() == 1) {
                groupsAsLines(part, by, levels, LatestResult.chief(lines, CHIEF_COLUMNS));
            } else if (!levels.isEmpty()) {
                TableView<LatestResult> view =
                        start(lines, by).label(say("performance.column.indicator"), LatestResult::heading);
                levels.forEach(level ->
                        view.number(IndicatorWords.level(level), each -> each.cell(place(each, Place.ALL, by, level))));
                part.table(noted(view, lines, Place.ALL, by));
            }
        }
        if (standardised) {
            standardised(part);
        }
    }

    private <R> TableView<R> start(List<R> lines, String by) {
        return Grids.of(
                        draft,
                        tables.results(),
                        lines,
                        say("performance.groups", by.replace('_', ' '), when()),
                        say(
                                "performance.groups.caption",
                                by.equals(performance().settings().deprivation())))
                .dash(say("performance.dash"));
    }

    private <R> TableView<R> noted(TableView<R> view, List<LatestResult> shown, String unit, String by) {
        boolean few = shown.stream()
                .anyMatch(each -> levels(by, List.of(each), unit).stream()
                        .anyMatch(level -> each.isTooFew(place(each, unit, by, level))));
        return few ? view.footnote(say("performance.note.tooFew", LatestResult.FEWEST_TO_RATE)) : view;
    }

    private void groupsAsLines(Part part, String by, List<String> levels, List<LatestResult> columns) {
        TableView<String> view =
                start(levels, by).label(IndicatorWords.column(by), level -> IndicatorWords.level(level));
        columns.forEach(each -> view.number(each.heading(), level -> each.cell(place(each, Place.ALL, by, level))));
        if (!columns.isEmpty()) {
            part.table(noted(view, columns, Place.ALL, by));
        }
    }

    /** One unit's chief indicator in each group, beside the programme's. */
    void ofUnit(Part part, String unit, Text finding) {
        for (LatestResult latest : LatestResult.chief(
                indicators.stream().filter(each -> each.has(each.place(unit))).toList(), 1)) {
            List<Place> lines = performance().settings().by().stream()
                    .filter(by -> levels(by, List.of(latest), unit).size() <= MOST_LINES)
                    .flatMap(by ->
                            levels(by, List.of(latest), unit).stream().map(level -> place(latest, unit, by, level)))
                    .toList();
            if (lines.isEmpty()) {
                return;
            }
            TableView<Place> view = Grids.of(
                            draft,
                            tables.results(),
                            lines,
                            say(
                                    "performance.groups.unit",
                                    latest.words().name(),
                                    IndicatorWords.period(latest.period())),
                            say("performance.groups.unitCaption", latest.words().heading()))
                    .groups(place -> say(
                            "performance.groups.name",
                            IndicatorWords.column(place.by()).toString()))
                    .label(say("performance.column.group"), place -> IndicatorWords.level(place.level()))
                    .number(say("performance.column.whose", false), latest::cell)
                    .number(
                            say("performance.programme"),
                            place -> latest.cell(place(latest, Place.ALL, place.by(), place.level())))
                    .dash(say("performance.dash"));
            if (lines.stream().anyMatch(latest::isTooFew)) {
                view.footnote(say("performance.note.tooFew", LatestResult.FEWEST_TO_RATE));
            }
            part.heading(say("performance.groups.heading"));
            if (!finding.isEmpty()) {
                part.paragraph(finding);
            }
            part.table(view);
        }
    }

    private void standardised(Part part) {
        Predicate<LatestResult> hidden =
                each -> tables.shown().hidesStandardised(each.indicator(), each.place(Place.ALL));
        part.table(Grids.of(
                        draft,
                        tables.results(),
                        indicators,
                        say("performance.standardised", when()),
                        say(
                                "performance.standardised.caption",
                                standard(performance().settings())))
                .label(say("performance.column.indicator"), LatestResult::heading)
                .number(say("performance.column.crude"), each -> each.bareCell(each.place(Place.ALL)))
                .number(
                        say("performance.column.standardised"),
                        each -> hidden.test(each)
                                ? IndicatorWords.HIDDEN
                                : each.words().cell(each.standardised(each.place(Place.ALL))))
                .dash(say("performance.standardised.dash")));
    }

    static Text standard(PerformanceSettings settings) {
        return say("performance.standard", String.valueOf(settings.standard()));
    }

    void inequality(Part part, Text finding) {
        String by = performance().settings().deprivation();
        if (by == null) {
            return;
        }
        Predicate<LatestResult> hidden =
                each -> tables.shown().hidesInequality(each.indicator(), each.period(), Place.ALL);
        List<LatestResult> lines = indicators.stream()
                .filter(hidden.or(
                        each -> PerformanceFindings.index(each, Place.ALL).isPresent()))
                .toList();
        part.heading(say("performance.inequality.heading"));
        if (!finding.isEmpty() || lines.isEmpty()) {
            part.paragraph(lines.isEmpty() ? say("performance.inequality.none") : finding);
        }
        Function<LatestResult, IndicatorResult.Inequality> index =
                each -> PerformanceFindings.index(each, Place.ALL).orElseThrow();
        part.table(Grids.of(
                        draft,
                        tables.inequality(),
                        lines,
                        say("performance.inequality", when()),
                        say("performance.inequality.caption"))
                .label(say("performance.column.indicator"), LatestResult::heading)
                .number(
                        say("performance.column.slope"),
                        each -> hidden.test(each)
                                ? IndicatorWords.HIDDEN
                                : each.words().changeCell(index.apply(each).slope()))
                .number(
                        say("performance.column.relative"),
                        each -> hidden.test(each)
                                ? IndicatorWords.HIDDEN
                                : Numbers.change(index.apply(each).relative(), 2)));
    }
}
