package org.sojourn.analysis.backtest.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Trend;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.analysis.othercause.model.OtherCauseSettings;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.UncertaintySettings;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.FitException;
import org.sojourn.text.Text;

/**
 * The method refitted on what was known at the end of earlier years, against what then happened.
 *
 * @param rows under the trend in use and its {@link Trend#withAlternatives() alternatives}
 * @param byTrend each cut's total of cases under every trend; one that could not be projected has no estimate
 */
public record BackTest(List<Row> rows, List<Row> byTrend, List<Failure> failures) {
    /**
     * One year or period, or all the years after the cut together.
     *
     * @param predicted with the interval for the count that will be seen
     */
    public record Row(
            int cutYear, Quantity.Measure measure, Trend trend, Range years, double observed, Estimate predicted) {
        /** As a fraction of what was observed. */
        public double error() {
            return predicted.value() / observed - 1;
        }

        public boolean isCovered() {
            return predicted.lower() <= observed && observed <= predicted.upper();
        }
    }

    /** Why cases or deaths could not be predicted from one cut. */
    public record Failure(int cutYear, Quantity.Measure measure, Text reason) {}

    /**
     * The analyses to repeat.
     *
     * @param cure null where deaths are not projected, as is {@code mortality}
     */
    public record Method(
            @Nullable Programme programme,
            Incidence incidence,
            ProjectionSettings projection,
            @Nullable Cure cure,
            @Nullable Mortality mortality,
            UncertaintySettings uncertainty) {}

    public static BackTest of(Registry registry, Method method, BackTestSettings settings) {
        BackTest test = new BackTest(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Range> periods =
                method.incidence().population().periods(registry.study().years());
        for (int asked : settings.cutYears()) {
            int cutYear = endOfPeriod(periods, asked);
            try {
                test.standAt(cutYear, registry, method);
            } catch (FitException failure) {
                test.failures.add(new Failure(cutYear, Quantity.Measure.CASES, failure.reason()));
            }
        }
        return test;
    }

    /** The last end of a period up to a year, but no earlier than the second's, since a trend needs two. */
    private static int endOfPeriod(List<Range> periods, int year) {
        return periods.stream()
                .mapToInt(Range::to)
                .filter(end -> end <= year)
                .reduce(periods.get(Math.min(1, periods.size() - 1)).to(), Math::max);
    }

    private void standAt(int cutYear, Registry registry, Method method) {
        if (cutYear == registry.study().years().to()) {
            throw new FitException(say("backtest.needsPeriods"));
        }
        Registry known = knownAt(registry, cutYear);
        Range later = new Range(cutYear + 1, registry.study().years().to());
        Schedule schedule = Schedule.observed(known, method.programme());
        IncidenceSettings used = method.incidence().settings();
        Range baseline = used.baselineYears();
        Incidence incidence = Incidence.fit(
                known,
                schedule,
                new IncidenceSettings(
                        used.ageDegree(),
                        baseline != null && baseline.to() <= cutYear && used.ageDegree() == null ? baseline : null,
                        false,
                        null));
        Map<Range, FittedSums.Sum> cases = new FittedSums(method.incidence().all()).by(cell -> true, Cell::period);
        List<Range> periods = incidence.population().periods(later);
        // The origin keeps its distance from the end of the data, and only invitations on file are made.
        int origin = method.projection().trendOrigin() - (later.to() - cutYear);
        ToDoubleFunction<Range> seen = period ->
                cases.getOrDefault(period, FittedSums.Sum.ZERO).observed().cases();
        Trend inUse = method.projection().trend();
        for (Trend trend : Trend.values()) {
            Projection projection;
            try {
                projection = Projection.of(
                        known,
                        method.programme(),
                        incidence,
                        new ProjectionSettings(
                                later.from(),
                                later.to(),
                                trend,
                                origin,
                                method.projection().minimumCases(),
                                List.of(new Scenario("", null))));
            } catch (FitException failure) {
                if (trend == inUse) {
                    throw failure;
                }
                byTrend.add(new Row(
                        cutYear,
                        Quantity.Measure.CASES,
                        trend,
                        later,
                        periods.stream().mapToDouble(seen).sum(),
                        Estimate.NONE));
                continue;
            }
            DeathModel deaths = trend == inUse ? deaths(known, schedule, projection, method) : null;
            Comparison predicted = Comparison.of(known.study(), projection, deaths, periods, method.uncertainty());
            List<Row> ofCases = compare(cutYear, Quantity.Measure.CASES, trend, periods, predicted, seen);
            ofCases.stream().filter(row -> row.years().equals(later)).forEach(byTrend::add);
            if (inUse.withAlternatives().contains(trend)) {
                rows.addAll(ofCases);
            }
            if (deaths != null) {
                List<Deaths> observed = requireNonNull(method.mortality()).observed();
                rows.addAll(compare(
                        cutYear,
                        Quantity.Measure.DEATHS,
                        trend,
                        periods,
                        predicted,
                        period -> period.values().stream()
                                .mapToDouble(observed.get(observed.size() - 1)::total)
                                .sum()));
            }
        }
    }

    private @Nullable DeathModel deaths(Registry known, Schedule schedule, Projection projection, Method method) {
        Cure cure = method.cure();
        Mortality mortality = method.mortality();
        if (cure == null || mortality == null) {
            return null;
        }
        try {
            if (mortality.observed().isEmpty()
                    || mortality.observed().get(0).years().to()
                            < projection.years().to()) {
                throw new FitException(say("backtest.incompleteFollowUp"));
            }
            OtherCauses causes = mortality.model().otherCauses();
            return DeathModel.of(
                    known,
                    schedule,
                    projection,
                    new DeathModel.Survival(
                            cure.refit(known, schedule, cure.settings()),
                            cure.settings().relative(),
                            causes == null
                                    ? null
                                    : OtherCauses.of(
                                            known,
                                            new OtherCauseSettings(
                                                    causes.periods().cuts())),
                            StageWeights.of(known, mortality.settings().unknownStageShares())),
                    mortality.settings());
        } catch (FitException failure) {
            failures.add(new Failure(known.study().years().to(), Quantity.Measure.DEATHS, failure.reason()));
            return null;
        }
    }

    private static List<Row> compare(
            int cutYear,
            Quantity.Measure measure,
            Trend trend,
            List<Range> periods,
            Comparison predicted,
            ToDoubleFunction<Range> observed) {
        return Stream.concat(periods.stream(), Stream.of(predicted.period()))
                .distinct()
                .map(years -> new Row(
                        cutYear,
                        measure,
                        trend,
                        years,
                        periods.stream()
                                .filter(years::contains)
                                .mapToDouble(observed)
                                .sum(),
                        predicted
                                .find(new Quantity(measure, Study.ALL, years), 0)
                                .orElseThrow()
                                .predicted()))
                .toList();
    }

    /** The cases diagnosed by the end of a year, followed until then. */
    public static Registry knownAt(Registry registry, int cutYear) {
        LocalDate end = LocalDate.of(cutYear, 12, 31);
        Cases.Builder cases = new Cases.Builder();
        for (Case diagnosis : registry.cases()) {
            FollowUp followUp = diagnosis.followUp();
            if (diagnosis.year() <= cutYear) {
                double known = Math.max(
                        FollowUp.HALF_DAY,
                        (double) (end.toEpochDay() - diagnosis.date().toEpochDay()) / FollowUp.DAYS_PER_YEAR);
                cases.add(followUp == null ? diagnosis : diagnosis.withFollowUp(followUp.knownAfter(known)));
            }
        }
        Study study = registry.study();
        return new Registry(
                study.during(new Range(study.years().from(), cutYear)),
                registry.areas(),
                cases.build(),
                registry.population(),
                registry.invitations(),
                registry.lifeTable(),
                registry.earlier());
    }
}
