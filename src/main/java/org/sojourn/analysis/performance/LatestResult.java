package org.sojourn.analysis.performance;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Funnel;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.IndicatorResult;
import org.sojourn.analysis.performance.model.Measurement;
import org.sojourn.analysis.performance.model.Place;
import org.sojourn.analysis.performance.model.Rating;
import org.sojourn.document.Detailed;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** What may be shown of one indicator, at the last period in which the programme has a result for it. */
record LatestResult(ShownPerformance shown, IndicatorResult result, IndicatorWords words, String period) {
    /** A smaller denominator is too few to rate. */
    static final int FEWEST_TO_RATE = 20;

    /** A large variance from a few small counts is weak evidence, so it counts for less than units beyond chance. */
    static final Comparator<LatestResult> BY_SPREAD = Comparator.comparingLong(
                    (LatestResult each) -> Math.min(2, each.beyondChance()))
            .thenComparingDouble(LatestResult::tau2);

    private static final Text TOO_FEW = Text.verbatim("‡");
    private static final Set<String> CORE = Set.of("recall", "detection");

    static List<LatestResult> of(ShownPerformance shown) {
        return shown.results().indicators().stream()
                .map(result -> of(shown, result))
                .toList();
    }

    /** A hidden period is still the latest: an earlier one must not pass for it. */
    private static LatestResult of(ShownPerformance shown, IndicatorResult result) {
        List<String> periods = shown.results().periods();
        String period = result.series(Place.ALL).stream()
                .filter(each -> each.denominator() > 0 || shown.hides(result.indicator(), each.place()))
                .map(each -> each.place().period())
                .reduce((earlier, later) -> later)
                .orElse(periods.isEmpty() ? Place.ALL : periods.get(periods.size() - 1));
        Measurement last = result.latest();
        Estimate typical = last == null ? Estimate.NONE : last.estimate();
        return new LatestResult(
                shown,
                result,
                IndicatorWords.of(result.indicator(), shown.results().settings(), typical),
                period);
    }

    /** Those that matter most, in their own order: participation or the first, recall, detection, any with levels. */
    static List<LatestResult> chief(List<LatestResult> all, int most) {
        List<LatestResult> known = all.stream()
                .filter(each -> each.estimate(each.place(Place.ALL)).exists())
                .toList();
        LatestResult first = known.stream()
                .filter(each -> each.indicator().name().equals("participation"))
                .findFirst()
                .orElse(known.isEmpty() ? null : known.get(0));
        return first(
                known,
                Comparator.comparing((LatestResult each) -> !each.equals(first))
                        .thenComparing(each -> !CORE.contains(each.indicator().name()))
                        .thenComparing(each -> !each.indicator().hasLevels()),
                most);
    }

    /** The first few by some priority, in their own order. */
    static List<LatestResult> first(List<LatestResult> all, Comparator<LatestResult> priority, int most) {
        List<LatestResult> chosen = all.stream().sorted(priority).limit(most).toList();
        return all.stream().filter(chosen::contains).toList();
    }

    /** Comparing every measurement would be slow, and a name is unique. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof LatestResult that
                && indicator().name().equals(that.indicator().name());
    }

    @Override
    public int hashCode() {
        return indicator().name().hashCode();
    }

    Indicator indicator() {
        return result.indicator();
    }

    Place place(String unit) {
        return Place.of(period, unit);
    }

    boolean has(Place place) {
        return result.at(place) != null;
    }

    boolean hides(Place place) {
        return shown.hides(indicator(), place);
    }

    private Optional<Measurement> at(Place place) {
        return Optional.ofNullable(result.at(place));
    }

    Estimate estimate(Place place) {
        return at(place).map(Measurement::estimate).orElse(Estimate.NONE);
    }

    Estimate change(Place place) {
        return at(place).map(Measurement::change).orElse(Estimate.NONE);
    }

    Estimate standardised(Place place) {
        return at(place).map(Measurement::standardised).orElse(Estimate.NONE);
    }

    /** Expected cases are no sample size, but their interval is as wide where they are few. */
    boolean isTooFew(Place place) {
        return at(place)
                .filter(each -> each.denominator() > 0 && each.denominator() < FEWEST_TO_RATE)
                .isPresent();
    }

    /** Null where there is none, or too few to rate. */
    @Nullable
    Rating rating(Place place) {
        return isTooFew(place) ? null : at(place).map(Measurement::rating).orElse(null);
    }

    /** The estimate with its interval, marked where it rests on too few. */
    Text cell(Place place) {
        Text cell = hides(place) ? IndicatorWords.HIDDEN : words.cell(estimate(place));
        return isTooFew(place) && cell instanceof Detailed both
                ? new Detailed(both.value(), both.detail().followedBy(TOO_FEW))
                : cell;
    }

    Text bareCell(Place place) {
        return hides(place)
                ? IndicatorWords.HIDDEN
                : words.number(estimate(place).value());
    }

    Text changeCell(Place place) {
        return shown.hidesChange(indicator(), place) ? IndicatorWords.HIDDEN : words.changeCell(change(place));
    }

    boolean isLastPeriod() {
        List<String> periods = shown.results().periods();
        return periods.indexOf(period) == periods.size() - 1;
    }

    /** The name and scale, with the period where it is not the report's last. */
    Text heading() {
        return isLastPeriod() ? words.heading() : say("performance.inPeriod", words.heading(), period);
    }

    /** The name as a sentence has it, likewise. */
    Text quoted() {
        Text name = say("report.quoted", words.name());
        return isLastPeriod() ? name : say("performance.quotedIn", name, period);
    }

    @Nullable
    Funnel funnel() {
        return result.funnel(period);
    }

    boolean hidesSignals() {
        return shown.hidesAdjustment(indicator(), period) || shown.hidesFunnel(indicator(), period);
    }

    List<Funnel.Unit> funnelUnits() {
        Funnel funnel = funnel();
        return funnel == null ? List.of() : funnel.units();
    }

    /** Zero where there is no funnel, or it is hidden. */
    double tau2() {
        Funnel funnel = funnel();
        return funnel != null && funnel.tau2() > 0 ? funnel.tau2() : 0;
    }

    /** How many units lie outside the unadjusted limits. */
    long beyondChance() {
        Funnel funnel = funnel();
        return funnel == null
                ? 0
                : funnel.units().stream()
                        .filter(unit -> funnel.unadjustedLimits(unit.denominator())
                                .excludes(unit.numerator() / unit.denominator()))
                        .count();
    }

    List<Funnel.Unit> signalled() {
        return funnelUnits().stream()
                .filter(unit -> unit.signal() != Funnel.Signal.NONE)
                .toList();
    }

    Funnel.Signal signal(String unit) {
        return funnelUnits().stream()
                .filter(each -> each.unit().equals(unit))
                .map(Funnel.Unit::signal)
                .findFirst()
                .orElse(Funnel.Signal.NONE);
    }

    /** Such cancers go on being found and registered for years after the screen. */
    boolean countsIntervalCancers() {
        return indicator().expectedCases()
                || indicator().numerator().toLowerCase(Locale.ROOT).contains("interval")
                || Set.of("interval_cancers", "proportional_incidence")
                        .contains(indicator().name());
    }
}
