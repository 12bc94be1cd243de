package org.sojourn.analysis.since;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.IndicatorWords;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The whole programme's indicators in the periods that both reports have. */
final class IndicatorPairs {
    private static final String TABLE = "performance";
    private static final double PERCENT = 100;
    private static final List<String> DEFINITION =
            List.of("numerator", "denominator", "where", "type", "background", "missing");

    private final Headlines headlines;
    private final Likeness likeness;
    private final List<Pair> pairs = new ArrayList<>();

    record Pair(IndicatorWords words, PublishedRow previous, PublishedRow current) {
        boolean hidden() {
            return previous.isHidden() || current.isHidden();
        }

        boolean revised() {
            return Stream.of("numerator", "denominator")
                    .anyMatch(count -> Math.round(previous.number(count)) != Math.round(current.number(count)));
        }

        String period() {
            return current.text("period");
        }
    }

    /** Adds each indicator's latest shared period to the headlines. */
    IndicatorPairs(Headlines headlines, Likeness likeness, @Nullable Performance performance) {
        this.headlines = headlines;
        this.likeness = likeness;
        Text topic = say("since.performance");
        if (headlines.inBoth(TABLE, topic)
                && performance != null
                && headlines.alike(
                        topic,
                        likeness.differingWithinPeriods(
                                "performance.preset",
                                "performance.rounding",
                                "data.screening.where",
                                "data.eligible.where"))) {
            performance.indicators().forEach(result -> add(result, performance.settings()));
        }
    }

    private void add(IndicatorResult result, PerformanceSettings settings) {
        Indicator indicator = result.indicator();
        Map<String, PublishedRow> before = byPeriod(likeness.then(), indicator);
        Map<String, PublishedRow> after = byPeriod(likeness.now(), indicator);
        double typical = after.values().stream()
                .mapToDouble(row -> row.number("estimate"))
                .filter(Double::isFinite)
                .reduce(Double.NaN, (earlier, later) -> later);
        IndicatorWords words = IndicatorWords.of(indicator, settings, Estimate.withoutInterval(typical));
        Optional<Text> reason =
                before.isEmpty() ? Optional.of(say("since.unlike.absent", false)) : redefined(indicator);
        if (!headlines.alike(words.name(), reason)) {
            return;
        }
        List<String> shared =
                after.keySet().stream().filter(before::containsKey).toList();
        List<Pair> like = shared.stream()
                .filter(period -> sameUnits(indicator, period))
                .map(period -> new Pair(words, requireNonNull(before.get(period)), requireNonNull(after.get(period))))
                .toList();
        if (shared.isEmpty()) {
            headlines.skip(words.name(), say("since.unlike.windows"));
        } else if (like.size() < shared.size()) {
            headlines.skip(words.name(), say("since.unlike.units", like.isEmpty()));
        }
        pairs.addAll(like);
        like.stream().reduce((earlier, later) -> later).ifPresent(this::headline);
    }

    private void headline(Pair latest) {
        Indicator indicator = latest.words().indicator();
        boolean percent = indicator.isProportion() && indicator.per() == PERCENT;
        Text name = percent ? latest.words().name() : latest.words().heading();
        headlines.pair(
                String.join(" ", TABLE, indicator.name(), latest.period()),
                say("since.performance"),
                say("since.performance.label", name, IndicatorWords.period(latest.period())),
                latest.previous(),
                latest.current(),
                new Headlines.Reading(
                        "estimate", indicator.per(), latest.words().decimals(), percent));
    }

    private Optional<Text> redefined(Indicator indicator) {
        return likeness.differingWithinPeriods(Stream.concat(
                        DEFINITION.stream().map(key -> "performance.indicators." + indicator.name() + "." + key),
                        Stream.of(indicator.numerator(), indicator.denominator())
                                .map(count -> "performance.counts." + count))
                .toArray(String[]::new));
    }

    /** A report without units says nothing of them. */
    private boolean sameUnits(Indicator indicator, String period) {
        List<Set<String>> units = Stream.of(likeness.then(), likeness.now())
                .map(edition -> Likeness.units(
                        edition, row -> row.is("indicator", indicator.name()) && row.is("period", period)))
                .toList();
        return units.contains(Set.<String>of())
                || units.get(0).equals(units.get(1))
                || likeness.differingWithinPeriods("performance.unit").isPresent();
    }

    private static Map<String, PublishedRow> byPeriod(Edition edition, Indicator indicator) {
        Map<String, PublishedRow> rows = new LinkedHashMap<>();
        edition.totals(TABLE, "unit", "by").stream()
                .filter(row -> row.is("indicator", indicator.name()))
                .forEach(row -> rows.put(row.text("period"), row));
        return rows;
    }

    void write(Draft draft, Part part) {
        if (pairs.isEmpty()) {
            return;
        }
        Tidy<Pair> table = draft.table("performance-revisions", say("since.performance.revisions"), pairs)
                .key("indicator", pair -> pair.words().indicator().name())
                .key("period", Pair::period);
        for (String count : List.of("numerator", "denominator")) {
            table.count("previous_" + count, pair -> pair.previous().number(count))
                    .count(count, pair -> pair.current().number(count));
        }
        table.hide(Pair::hidden);
        TableView<Pair> view = table.view(say("since.performance.revisions"), say("since.performance.caption"))
                .where(pair -> !table.hides(pair) && pair.revised())
                .groups(pair -> pair.words().name())
                .label(say("since.performance.period"), pair -> IndicatorWords.period(pair.period()));
        for (String count : List.of("numerator", "denominator")) {
            Text over = say("since.performance.count", count);
            view.number(
                            over,
                            say("since.previous"),
                            pair -> Numbers.whole(pair.previous().number(count)))
                    .number(
                            over,
                            say("since.current"),
                            pair -> Numbers.whole(pair.current().number(count)));
        }
        part.heading(say("since.performance.revisions"))
                .paragraph(Text.sentences(
                        say(
                                "since.performance.revised",
                                Numeral.of(table.shown().filter(Pair::revised).count()),
                                Numeral.of(table.shown().count())),
                        SinceSection.hiddenNote(table)))
                .table(view);
    }
}
