package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Tidy;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.report.Topic;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** The report's first chapter: how the programme ran. It reads only what {@link ShownPerformance} lets through. */
final class PerformanceSection {
    static final Chapter CHAPTER = new Chapter(
            "performance",
            Chapter.Role.REVIEW,
            Topic.of(
                    0,
                    say("performance.question"),
                    say("performance.notCovered.effect"),
                    say("performance.notCovered.reasons")));

    private static final int BRIEF_LINES = 9;
    private static final int BRIEF_PANELS = 3;
    private static final int BRIEF_UNITS = 16;

    private final Draft draft;
    private final PerformanceTables tables;
    private final Performance performance;
    private final List<LatestResult> indicators;

    private PerformanceSection(Draft draft, PerformanceTables tables) {
        this.draft = draft;
        this.tables = tables;
        performance = tables.shown().results();
        indicators = LatestResult.of(tables.shown());
    }

    static void write(Draft draft, Part part, PerformanceTables tables) {
        Stream.of(
                        tables.results(),
                        tables.funnels(),
                        tables.dispersion(),
                        tables.trends(),
                        tables.inequality(),
                        tables.cascade())
                .forEach(Tidy::titled);
        new PerformanceSection(draft, tables).write(part);
    }

    private void write(Part part) {
        PerformanceFindings findings = new PerformanceFindings(performance, indicators, Place.ALL);
        part.finding(findings.opening());
        draft.keyFinding(findings.headline());
        Stream.of(findings.standards(), findings.changes(), findings.units(), findings.inequality())
                .filter(text -> !text.isEmpty())
                .forEach(draft::keyFinding);
        Scorecard scorecard = new Scorecard(draft, tables, Place.ALL);
        part.table(scorecard.indicators(indicators, true));

        warnOfIntervalCancers(part, indicators);
        scorecard.cascade(part);
        new UnitsPart(draft, tables, indicators).write(part, findings.units());
        TrendsPart trends = new TrendsPart(draft, tables, Place.ALL);
        trends.write(part, indicators, findings.changes());
        GroupsPart groups = new GroupsPart(draft, tables, indicators);
        groups.breakdowns(part);
        groups.inequality(part, findings.inequality());
        new PerformanceMethods(draft, tables, indicators).write();

        part.offerToBrief(scorecard.indicators(LatestResult.chief(indicators, BRIEF_LINES), false));
        List<LatestResult> followed = LatestResult.chief(trends.followed(indicators), BRIEF_PANELS);
        if (!followed.isEmpty()) {
            part.offerToBrief(trends.figure(followed, followed.size()));
        } else {
            LatestResult.chief(indicators, 1).forEach(latest -> offerUnits(part, latest));
        }
        if (performance.settings().unitReports()) {
            new UnitReports(draft, tables, indicators).write();
        }
    }

    static void warnOfIntervalCancers(Part part, List<LatestResult> indicators) {
        if (indicators.stream().anyMatch(LatestResult::countsIntervalCancers)) {
            part.caution(say("performance.intervalCancers"));
        }
    }

    /** Without a trend to show, the brief has the chief indicator by unit. */
    private void offerUnits(Part part, LatestResult latest) {
        List<String> units = performance.units().stream()
                .filter(unit -> latest.estimate(latest.place(unit)).exists())
                .toList();
        if (units.size() < 2 || units.size() > BRIEF_UNITS) {
            return;
        }
        Wording wording = draft.wording();
        String title = wording.of(say("performance.brief.units", latest.words().name()));
        ForestChart chart = Plots.forest(
                new Axis(latest.heading(), Axis.Scale.LINEAR),
                Stream.concat(units.stream(), Stream.of(Place.ALL)),
                unit -> Text.EMPTY,
                unit -> Text.EMPTY,
                unit -> unit.equals(Place.ALL) ? say("performance.programme") : IndicatorWords.group(unit),
                unit -> latest.words().scaled(latest.estimate(latest.place(unit))));
        part.offerToBrief(new Figure(
                "performance-units", title, wording.of(say("performance.brief.caption")), title, chart.in(wording)));
    }
}
