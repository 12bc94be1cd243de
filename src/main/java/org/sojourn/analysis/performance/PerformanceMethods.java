package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.PerformanceSettings;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.report.Draft;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The section's limits, notices and methods. */
record PerformanceMethods(Draft draft, PerformanceTables tables, List<LatestResult> indicators) {
    private PerformanceSettings settings() {
        return tables.shown().results().settings();
    }

    private boolean hasFunnels() {
        return indicators.stream().anyMatch(each -> each.funnel() != null);
    }

    List<Text> limits() {
        List<Text> limits = new ArrayList<>(List.of(say("performance.limit.records")));
        if (hasFunnels()) {
            limits.add(say("performance.limit.units"));
        }
        if (indicators.size() > 1) {
            limits.add(say("performance.limit.many"));
        }
        if (settings().deprivation() != null) {
            limits.add(say("performance.limit.deprivation"));
        }
        return limits;
    }

    Text rounding() {
        return settings().rounding() > 1 ? say("performance.rounded", settings().rounding()) : Text.EMPTY;
    }

    /** Rounded like the counts that it could be taken from, but never to none. */
    private People omitted(Omission left) {
        int multiple = settings().rounding();
        double rounded = multiple * Math.floor(left.rows() / multiple + 0.5);
        return new People(draft.disclosure().isSmall(left.rows()) || rounded == 0 ? left.rows() : rounded);
    }

    void write() {
        limits().forEach(draft::limit);
        if (!rounding().isEmpty()) {
            draft.notice(rounding());
        }
        for (LatestResult each : indicators) {
            Text name = say("report.quoted", each.words().name());
            each.result()
                    .omissions()
                    .forEach(left -> draft.notice(
                            Double.isNaN(left.rows())
                                    ? say("performance.omission.hidden", name, left.column())
                                    : say("performance.omission", name, omitted(left), left.column(), left.kind())));
            if (!each.result().skipped().isEmpty()) {
                draft.notice(say(
                        "performance.skipped",
                        name,
                        Text.list(each.result().skipped().stream()
                                .map(Text::verbatim)
                                .toList())));
            }
        }
        Part part = draft.methods(say("performance.title"));
        methods().forEach(part::paragraph);
        part.table(Grids.of(
                        draft,
                        tables.results(),
                        indicators,
                        say("performance.definitions"),
                        say("performance.definitions.caption"))
                .label(say("performance.column.indicator"), LatestResult::heading)
                .words(
                        say("performance.column.definition"),
                        each -> say(
                                        "performance.definition",
                                        countName(each.indicator().numerator()),
                                        countName(each.indicator().denominator()),
                                        each.indicator().expectedCases())
                                .capital())
                .number(say("performance.column.numerator"), each -> count(each, Measurement::numerator))
                .number(say("performance.column.denominator"), each -> count(each, Measurement::denominator))
                .dash(say("performance.dash")));
    }

    private static Text count(LatestResult latest, ToDoubleFunction<Measurement> which) {
        Place place = latest.place(Place.ALL);
        Measurement found = latest.result().at(place);
        if (found == null || latest.hides(place)) {
            return found == null ? Numbers.DASH : IndicatorWords.HIDDEN;
        }
        double count = which.applyAsDouble(found);
        return Numbers.fixed(count, count == Math.rint(count) ? 0 : 1);
    }

    private List<Text> methods() {
        int periods = tables.shown().results().periods().size();
        return Stream.of(
                        Text.sentences(
                                say("performance.method.intervals"),
                                periods > 1 ? say("performance.method.change") : Text.EMPTY,
                                periods > 2 ? say("performance.method.trend") : Text.EMPTY,
                                settings().weights().isEmpty()
                                        ? Text.EMPTY
                                        : say("performance.method.standardised", GroupsPart.standard(settings()))),
                        hasFunnels() ? say("performance.method.funnel", Funnel.FEWEST_TO_ADJUST) : Text.EMPTY,
                        settings().deprivation() == null ? Text.EMPTY : say("performance.method.inequality"))
                .filter(text -> !text.isEmpty())
                .toList();
    }

    /** The presets' counts have names that can be translated. */
    private static Text countName(String count) {
        return say("performance.countName", count.replace('_', ' '));
    }
}
