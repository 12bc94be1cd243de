package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.stats.Estimate;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The sentences on the programme, or on one unit. Each is empty where there is nothing to say. */
record PerformanceFindings(Performance performance, List<LatestResult> indicators, String unit) {
    private static final int MOST_NAMED = 3;

    /** The cascade's last period in words, and the chief indicator. */
    Text headline() {
        Text cascade = cascade();
        Text both =
                Text.sentences(cascade, chief(cascade.isEmpty() ? Text.EMPTY : IndicatorWords.period(cascadePeriod())));
        return both.isEmpty() ? say("performance.finding.none") : both;
    }

    /** Above the scorecard, which has the rest. */
    Text opening() {
        Text both = Text.sentences(chief(Text.EMPTY), standards(false));
        return both.isEmpty() ? headline() : both;
    }

    private Text cascade() {
        List<Performance.Step> steps = performance.cascade().stream()
                .filter(step -> step.unit().equals(unit))
                .toList();
        String period = cascadePeriod();
        String preset = IndicatorWords.preset(performance.settings());
        List<Text> counts = new ArrayList<>();
        for (Performance.Step step : steps) {
            if (step.period().equals(period) && Double.isFinite(step.count())) {
                counts.add(say(
                        "performance.finding.step", new People(step.count()), counts.isEmpty(), step.step(), preset));
            }
        }
        return counts.size() < 2
                ? Text.EMPTY
                : say("performance.finding.cascade", IndicatorWords.period(period), Text.list(counts));
    }

    private String cascadePeriod() {
        return performance.cascade().stream()
                .filter(step -> step.unit().equals(unit))
                .map(Performance.Step::period)
                .reduce(Place.ALL, (earlier, later) -> later);
    }

    /** {@code said} is a period that need not be named again. */
    private Text chief(Text said) {
        List<LatestResult> own = indicators.stream()
                .filter(each -> each.estimate(each.place(unit)).exists())
                .toList();
        return Text.sentences(LatestResult.chief(own, 1).stream()
                .map(each -> value(each, said))
                .toList());
    }

    private Text value(LatestResult latest, Text said) {
        Text period = IndicatorWords.period(latest.period());
        IndicatorWords words = latest.words();
        return say(
                "performance.finding.value",
                words.name().capital(),
                words.phrase(latest.estimate(latest.place(unit))),
                period.equals(said) ? Text.EMPTY : period,
                unit.equals(Place.ALL)
                        ? Text.EMPTY
                        : words.amount(latest.estimate(latest.place(Place.ALL)).value()));
    }

    Text standards() {
        return standards(true);
    }

    private Text standards(boolean namingMisses) {
        List<LatestResult> rated = indicators.stream()
                .filter(each -> each.rating(each.place(unit)) != null)
                .toList();
        if (rated.isEmpty()) {
            return Text.EMPTY;
        }
        List<LatestResult> missed = rated.stream()
                .filter(each -> each.rating(each.place(unit)) == Rating.UNMET)
                .toList();
        long unsure = rated.stream()
                .filter(each -> each.words().spansLevel(each.estimate(each.place(unit))))
                .count();
        return Text.sentences(
                rated.size() == 1
                        ? say(
                                "performance.finding.standard",
                                rated.get(0).quoted(),
                                missed.isEmpty(),
                                against(rated.get(0)))
                        : say(
                                "performance.finding.standards",
                                rated.size() - missed.size(),
                                rated.size(),
                                missed.isEmpty()),
                !namingMisses || missed.isEmpty() || rated.size() == 1
                        ? Text.EMPTY
                        : say(
                                "performance.finding.missed",
                                some(missed.stream()
                                        .map(each -> say("performance.finding.miss", each.quoted(), against(each)))
                                        .toList())),
                unsure == 0 ? Text.EMPTY : say("performance.finding.unsure", unsure, rated.size() == 1));
    }

    private Text against(LatestResult latest) {
        Indicator indicator = latest.indicator();
        return say(
                "performance.finding.against",
                latest.words().amount(latest.estimate(latest.place(unit)).value()),
                indicator.acceptable() != null,
                IndicatorWords.range(indicator.acceptable() != null ? indicator.acceptable() : indicator.desirable()));
    }

    /** A fall in interval cancers may be no more than late registration, so they are left out. */
    Text changes() {
        List<LatestResult> compared = indicators.stream()
                .filter(each -> each.isLastPeriod() && !each.countsIntervalCancers())
                .filter(each -> each.change(each.place(unit)).hasInterval())
                .toList();
        if (compared.isEmpty()) {
            return Text.EMPTY;
        }
        String before = performance.periods().get(performance.periods().size() - 2);
        List<Text> clear = compared.stream()
                .filter(each -> each.change(each.place(unit)).excludes(0))
                .map(each -> {
                    Estimate change = each.change(each.place(unit));
                    return say(
                            "performance.finding.moved",
                            each.quoted(),
                            change.value() > 0,
                            each.words().size(change));
                })
                .toList();
        return clear.isEmpty()
                ? say("performance.finding.noChange", before, compared.size())
                : say("performance.finding.changes", before, some(clear), compared.size() - clear.size());
    }

    /** Of the programme: how many units stand out, and how far they differ. */
    Text units() {
        List<LatestResult> compared = indicators.stream()
                .filter(each -> each.funnel() != null && !each.hidesSignals())
                .toList();
        if (compared.isEmpty()) {
            return Text.EMPTY;
        }
        long outside = compared.stream()
                .flatMap(each -> each.signalled().stream())
                .map(Funnel.Unit::unit)
                .distinct()
                .count();
        long all = compared.stream()
                .flatMap(each -> each.funnelUnits().stream())
                .map(Funnel.Unit::unit)
                .distinct()
                .count();
        List<LatestResult> varied =
                compared.stream().filter(each -> each.tau2() > 0).toList();
        Text spread = varied.stream()
                .filter(each -> observed(each).getCount() > 1)
                .max(LatestResult.BY_SPREAD)
                .map(each -> say(
                        "performance.finding.spread",
                        each.quoted(),
                        each.words().amount(observed(each).getMin()),
                        each.words().amount(observed(each).getMax())))
                .orElse(Text.EMPTY);
        boolean partial = indicators.stream().anyMatch(LatestResult::hidesSignals);
        return Text.sentences(
                varied.isEmpty() ? Text.EMPTY : say("performance.finding.varied", varied.size(), compared.size()),
                spread,
                say("performance.finding.outside", outside, all, !varied.isEmpty(), compared.size()),
                partial ? say("performance.finding.signalsHidden") : Text.EMPTY);
    }

    /** The values of the funnel's units that have enough to rate. */
    static DoubleSummaryStatistics observed(LatestResult latest) {
        return latest.funnelUnits().stream()
                .filter(each -> each.denominator() >= LatestResult.FEWEST_TO_RATE)
                .mapToDouble(each -> each.numerator() / each.denominator())
                .summaryStatistics();
    }

    /** Of a unit: where it stands out. */
    Text signals() {
        List<LatestResult> compared =
                indicators.stream().filter(each -> isCompared(each, unit)).toList();
        List<Text> outside = compared.stream()
                .filter(each -> each.signal(unit) != Funnel.Signal.NONE)
                .map(each -> say(
                        "performance.finding.signal",
                        each.quoted(),
                        each.signal(unit) == Funnel.Signal.HIGH,
                        each.words().amount(each.estimate(each.place(unit)).value()),
                        each.words().amount(each.estimate(each.place(Place.ALL)).value())))
                .toList();
        Text hidden = indicators.stream().anyMatch(LatestResult::hidesSignals)
                ? say("performance.finding.signalsHidden")
                : Text.EMPTY;
        if (compared.isEmpty()) {
            return hidden;
        }
        return Text.sentences(
                outside.isEmpty()
                        ? say("performance.finding.within", compared.size())
                        : say("performance.finding.signals", some(outside)),
                compared.stream().anyMatch(each -> each.tau2() > 0) ? say("performance.finding.wide") : Text.EMPTY,
                hidden);
    }

    static boolean isCompared(LatestResult latest, String unit) {
        return !latest.hidesSignals()
                && latest.funnelUnits().stream().anyMatch(each -> each.unit().equals(unit));
    }

    Text inequality() {
        List<LatestResult> indexed = indicators.stream()
                .filter(each -> index(each, unit).isPresent())
                .toList();
        return Text.sentences(
                LatestResult.chief(indexed, 1).stream().map(this::gap).toList());
    }

    private Text gap(LatestResult latest) {
        Estimate slope = index(latest, unit).orElseThrow().slope();
        return slope.excludes(0)
                ? say("performance.finding.gap", latest.quoted(), latest.words().size(slope), slope.value() > 0)
                : say(
                        "performance.finding.noGap",
                        latest.quoted(),
                        latest.words().signed(slope));
    }

    static Optional<IndicatorResult.Inequality> index(LatestResult latest, String unit) {
        return latest.result().inequalities().stream()
                .filter(each ->
                        each.period().equals(latest.period()) && each.unit().equals(unit))
                .filter(each -> each.slope().exists())
                .findFirst();
    }

    private static Text some(List<Text> items) {
        return items.size() <= MOST_NAMED + 1
                ? Text.list(items)
                : say(
                        "performance.finding.andMore",
                        Text.joined(", ", items.subList(0, MOST_NAMED)),
                        items.size() - MOST_NAMED);
    }
}
