package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.since.YearlyCounts.Forecast;
import org.sojourn.analysis.since.YearlyCounts.Measure;
import org.sojourn.analysis.since.YearlyCounts.Revision;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The section: what moved, what was revised, how the projection fared, what changed and what has no like. */
final class SinceSection {
    private final Draft draft;
    private final Part part;
    private final Likeness likeness;
    private final Headlines headlines;
    private final Tidy<Revision> revisions;
    private final Tidy<Forecast> forecasts;

    SinceSection(Draft draft, Part part, Likeness likeness, Headlines headlines) {
        this.draft = draft;
        this.part = part;
        this.likeness = likeness;
        this.headlines = headlines;
        YearlyCounts counts = new YearlyCounts(likeness, headlines);
        revisions = draft.table("revisions", say("since.revisions.title"), counts.revisions())
                .key("measure", row -> Names.key(row.measure()))
                .key("year", Revision::year)
                .count("previous", Revision::previous)
                .count("current", Revision::current)
                .hide(Revision::hidden);
        forecasts = draft.table("previous-projection", say("since.forecast.title"), counts.forecasts())
                .key("measure", row -> Names.key(row.measure()))
                .key("year", Forecast::year)
                .number("projected", row -> row.projected().value())
                .count("observed", Forecast::observed)
                .number("prediction_lower", row -> row.projected().lower())
                .number("prediction_upper", row -> row.projected().upper())
                .hide(Forecast::hidden);
    }

    void write() {
        Text finding = Text.sentences(moved(), fared(Measure.CASES));
        draft.headline(part, Text.sentences(added(), finding.isEmpty() ? say("since.nothing") : finding));
        ChangedInputs inputs = new ChangedInputs(likeness.then(), likeness.now());
        if (inputs.files().isEmpty() && inputs.settings().isEmpty()) {
            part.caution(say("since.sameRun"));
        }
        movements();
        revisions();
        headlines.indicators().write(draft, part);
        forecasts();
        inputs.write(draft, part);
        if (!headlines.unmatched().isEmpty()) {
            part.heading(say("since.unmatched.title")).bullets(List.copyOf(headlines.unmatched()));
            draft.notice(say("since.unmatched.notice"));
        }
        draft.limit(say("since.limit"));
        if (draft.disclosure().isActive()) {
            draft.notice(say("since.hidden", draft.disclosure().minimum() - 1));
        }
    }

    /** The new periods of screening, which are what a report without a registry mostly brings. */
    private Text added() {
        List<String> before = periods(likeness.then());
        List<Text> added = periods(likeness.now()).stream()
                .filter(period -> !before.contains(period) && !period.equals(Study.ALL))
                .map(Text::verbatim)
                .toList();
        return before.isEmpty() || added.isEmpty() ? Text.EMPTY : say("since.adds", Text.list(added));
    }

    private static List<String> periods(Edition edition) {
        return edition.totals("performance", "unit", "by").stream()
                .map(row -> row.text("period"))
                .distinct()
                .toList();
    }

    private Text moved() {
        List<Movement> all = headlines.movements();
        List<Movement> moved = all.stream().filter(Movement::moved).toList();
        return moved.stream()
                .max(Comparator.comparingDouble(Movement::size))
                .<Text>map(most -> say(
                        "since.moved",
                        Numeral.of(moved.size()),
                        Numeral.of(all.size()),
                        most.label().capital(),
                        most.inSentence(most.previous().value()),
                        Numbers.phrase(most.current(), most::inSentence)))
                .orElse(all.isEmpty() ? Text.EMPTY : say("since.unmoved", Numeral.of(all.size())));
    }

    private void movements() {
        TableView<Movement> view = draft.table("headline-changes", say("since.movements.title"), headlines.movements())
                .key("headline", Movement::name)
                .estimate("previous", row -> row.previous().map(value -> value / row.scale()))
                .estimate("current", row -> row.current().map(value -> value / row.scale()))
                .view(say("since.movements.title"), say("since.movements.caption"))
                .where(Movement::moved)
                .groups(row -> row.topic().capital())
                .label(
                        say("since.movements.estimate"),
                        row -> say("since.movements.label", row.label().capital(), row.percent()))
                .number(say("since.previous"), row -> Numbers.cell(row.previous(), row.decimals()))
                .number(say("since.current"), row -> Numbers.cell(row.current(), row.decimals()))
                .number(say("since.change"), Movement::shownChange)
                .footnote(say("since.movements.others"));
        if (likeness.then().confidence() != likeness.now().confidence()) {
            view.footnote(say("since.movements.otherLevel", earlierLevel()));
        }
        part.table(view);
    }

    private Text earlierLevel() {
        return Numbers.withPercentSign(Numbers.plain(100 * likeness.then().confidence()));
    }

    private void revisions() {
        if (revisions.rows().isEmpty()) {
            return;
        }
        part.heading(say("since.revisions.title"))
                .paragraph(Text.sentences(revised(Measure.CASES), revised(Measure.DEATHS), hiddenNote(revisions)))
                .table(revisions
                        .view(say("since.revisions.table"), say("since.revisions.caption"))
                        .where(row -> !revisions.hides(row) && row.changed())
                        .groups(row -> measure(row.measure()))
                        .label(say("since.year"), row -> Text.verbatim(Integer.toString(row.year())))
                        .number(say("since.previous"), row -> Numbers.whole(row.previous()))
                        .number(say("since.current"), row -> Numbers.whole(row.current()))
                        .number(say("since.change"), row -> Numbers.signed(row.change(), 0)));
    }

    static Text hiddenNote(Tidy<?> table) {
        long hidden = table.rows().size() - table.shown().count();
        return hidden == 0 ? Text.EMPTY : say("since.revisions.hidden", Numeral.of(hidden));
    }

    private static Text measure(Measure measure) {
        return (measure == Measure.CASES ? Names.DIAGNOSES : Names.DEATHS).capital();
    }

    private Text revised(Measure measure) {
        List<Revision> shown =
                revisions.shown().filter(row -> row.measure() == measure).toList();
        List<Revision> changed = shown.stream().filter(Revision::changed).toList();
        Text of = say("since.counts", measure);
        return changed.stream()
                .max(Comparator.comparingDouble(row -> Math.abs(row.change())))
                .<Text>map(most -> say(
                        "since.revised",
                        of.capital(),
                        Numeral.of(changed.size()),
                        Numeral.of(shown.size()),
                        most.year(),
                        new People(most.previous()),
                        new People(most.current())))
                .orElse(shown.isEmpty() ? Text.EMPTY : say("since.unrevised", of.capital(), Numeral.of(shown.size())));
    }

    private List<Forecast> shown(Measure measure) {
        return forecasts.shown().filter(row -> row.measure() == measure).toList();
    }

    private Text fared(Measure measure) {
        List<Forecast> years = shown(measure);
        double projected =
                years.stream().mapToDouble(row -> row.projected().value()).sum();
        double observed = years.stream().mapToDouble(Forecast::observed).sum();
        if (!(projected > 0)) {
            return Text.EMPTY;
        }
        Range span = new Range(years.get(0).year(), years.get(years.size() - 1).year());
        long outside = years.stream()
                .filter(row -> row.projected().excludes(row.observed()))
                .count();
        Text limits = years.size() == 1
                ? say(
                        "since.fared.oneYear",
                        outside > 0,
                        earlierLevel(),
                        Numbers.whole(years.get(0).projected().lower()),
                        Numbers.whole(years.get(0).projected().upper()))
                : say("since.fared.years", Numeral.of(outside), Numeral.of(years.size()), earlierLevel());
        return Text.sentences(
                say(
                        "since.fared",
                        Numbers.whole(projected),
                        measure,
                        span.size() == years.size()
                                ? Names.range(span)
                                : Text.list(years.stream()
                                        .map(row -> Names.range(Range.of(row.year())))
                                        .toList()),
                        new People(observed),
                        Numbers.percent(Math.abs(observed / projected - 1), 1),
                        observed > projected),
                years.stream().allMatch(row -> row.projected().hasInterval()) ? limits : say("since.fared.noLimits"));
    }

    private void forecasts() {
        if (forecasts.rows().isEmpty()) {
            if (!revisions.rows().isEmpty()
                    && !likeness.then().totals("incidence-projection").isEmpty()) {
                headlines.skip(say("since.forecast.what"), say("since.unlike.notYet"));
            }
            return;
        }
        List<Measure> measures = Stream.of(Measure.values())
                .filter(measure -> !shown(measure).isEmpty())
                .toList();
        part.heading(say("since.forecast.title"))
                .paragraph(Text.sentences(fared(Measure.DEATHS), say("since.forecast.basis")));
        if (shown(Measure.CASES).size() > 1) {
            part.figure(
                    "previous-projection",
                    say("since.forecast.figure"),
                    Text.sentences(say("since.forecast.figureCaption", earlierLevel()), Plots.hiddenNote(forecasts)),
                    Text.sentences(measures.stream().map(this::fared).toList()),
                    new LineChart(
                            Plots.YEARS,
                            new Axis(say("since.forecast.axis"), Axis.Scale.FROM_ZERO),
                            false,
                            Plots.panels(measures, SinceSection::measure, this::series),
                            List.of()));
        }
        part.table(forecasts
                .view(say("since.forecast.table"), say("since.forecast.caption", earlierLevel()))
                .groups(row -> measure(row.measure()))
                .label(say("since.year"), row -> Text.verbatim(Integer.toString(row.year())))
                .number(say("since.forecast.projected"), row -> Numbers.cell(row.projected(), 0))
                .number(say("since.forecast.observed"), row -> Numbers.whole(row.observed()))
                .number(
                        say("since.forecast.difference"),
                        row -> Numbers.signed(row.observed() - row.projected().value(), 0)));
    }

    private List<Series> series(Measure measure) {
        List<Forecast> years = shown(measure);
        Stream<Point> observed = Stream.concat(
                revisions
                        .shown()
                        .filter(row -> row.measure() == measure)
                        .map(row -> Point.of(row.year(), row.current())),
                years.stream().map(row -> Point.of(row.year(), row.observed())));
        return List.of(
                new Series(
                        say("since.forecast.projected"),
                        Ink.MODEL,
                        Series.Mark.LINE,
                        years.stream()
                                .map(row -> Plots.point(row.year(), row.projected()))
                                .toList()),
                Plots.observed(observed, Point::x, Point::y));
    }
}
