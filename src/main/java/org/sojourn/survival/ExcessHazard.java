package org.sojourn.survival;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.Maximiser;
import org.sojourn.stats.PeriodInteraction;

/**
 * The excess-hazard model of all deaths: hazard = factor * expected + exp(period + terms). The design's coefficients
 * come first, then one for each period after the first. To test further terms or cuts, fit again with them and use
 * {@link ChiSquareTest#likelihoodRatio}.
 */
public final class ExcessHazard<R> {
    /** The name of the periods as a term. */
    public static final String FOLLOW_UP = "follow_up";

    private static final Comparator<DesignRow> ROW_ORDER = (a, b) -> {
        int order = Arrays.compare(a.columns(), b.columns());
        return order != 0 ? order : Arrays.compare(a.values(), b.values());
    };

    private final Design<R> design;
    private final Periods periods;
    private final List<ExcessLikelihood> byPeriod = new ArrayList<>();
    private final Fit fit;

    private record Death(int period, double expected, int count) {}

    private record Tally(double[] years, List<Death> deaths) {}

    private ExcessHazard(Design<R> design, Periods periods, Map<DesignRow, Tally> tallies) {
        this.design = design;
        this.periods = periods;
        for (int period = 0; period < periods.size(); period++) {
            List<ExcessLikelihood.Cell> cells = new ArrayList<>();
            for (Map.Entry<DesignRow, Tally> entry : tallies.entrySet()) {
                if (entry.getValue().years()[period] > 0) {
                    cells.add(cell(entry.getKey(), entry.getValue(), period));
                }
            }
            byPeriod.add(new ExcessLikelihood(cells));
        }
        ExcessLikelihood whole = likelihood();
        double deaths = whole.cells().stream()
                .flatMapToDouble(cell -> Arrays.stream(cell.deaths()))
                .sum();
        if (deaths == 0) {
            throw new FitException(say("survival.noDeaths"));
        }
        double[] start = new double[design.size() + periods.size() - 1];
        start[0] = Math.log(deaths
                / whole.cells().stream()
                        .mapToDouble(ExcessLikelihood.Cell::years)
                        .sum());
        fit = Maximiser.maximise(whole, start);
    }

    /**
     * Fits the model to patients who all have follow-up. Cuts that nobody outlives are left out of {@link #periods}.
     *
     * @throws FitException where nobody died
     */
    public static <R> ExcessHazard<R> fit(
            List<R> patients, Function<R, Case> caseOf, Design<R> design, LifeTable table, ExcessSettings settings) {
        double longest = patients.stream()
                .map(patient -> followUp(caseOf.apply(patient), settings))
                .filter(Objects::nonNull)
                .mapToDouble(FollowUp::years)
                .max()
                .orElse(0);
        Periods periods = new Periods(settings.cuts()).upTo(longest);
        Map<DesignRow, Tally> tallies = new TreeMap<>(ROW_ORDER);
        for (R patient : patients) {
            Case found = caseOf.apply(patient);
            FollowUp followUp = followUp(found, settings);
            if (followUp == null) {
                continue;
            }
            Tally tally = tallies.computeIfAbsent(
                    design.row(patient), row -> new Tally(new double[periods.size()], new ArrayList<>()));
            int last = periods.of(followUp.years());
            for (int period = 0; period <= last; period++) {
                tally.years()[period] += found.count()
                        * (periods.timeIn(period, followUp.years()) - periods.timeIn(period, followUp.entry()));
            }
            if (followUp.status().isDeath()) {
                tally.deaths()
                        .add(new Death(
                                last, settings.expectedFactor() * table.rateAtExit(found, followUp), found.count()));
            }
        }
        return new ExcessHazard<>(design, periods, tallies);
    }

    /** Null for one who enters after the censoring. */
    private static @Nullable FollowUp followUp(Case patient, ExcessSettings settings) {
        return requireNonNull(patient.followUp(), "each patient needs follow-up")
                .cutOffAt(settings.censorYears());
    }

    private ExcessLikelihood.Cell cell(DesignRow terms, Tally tally, int period) {
        Map<Double, Double> deaths = new TreeMap<>();
        for (Death death : tally.deaths()) {
            if (death.period() == period) {
                deaths.merge(death.expected(), (double) death.count(), Double::sum);
            }
        }
        return new ExcessLikelihood.Cell(
                period == 0 ? terms : terms.with(periodColumn(period)),
                tally.years()[period],
                unboxed(deaths.keySet()),
                unboxed(deaths.values()));
    }

    private static double[] unboxed(Collection<Double> numbers) {
        double[] array = new double[numbers.size()];
        int at = 0;
        for (double number : numbers) {
            array[at++] = number;
        }
        return array;
    }

    ExcessLikelihood likelihood() {
        return new ExcessLikelihood(
                byPeriod.stream().flatMap(part -> part.cells().stream()).toList());
    }

    public Fit fit() {
        return fit;
    }

    public Periods periods() {
        return periods;
    }

    /** The place of the coefficient that compares a later period with the first. */
    public int periodColumn(int period) {
        return design.size() + period - 1;
    }

    /** Relative survival to a time, for someone with a patient's terms, at any coefficients. */
    public double relativeSurvival(R like, double years, double[] coefficients) {
        double weightedYears = periods.timeIn(0, years);
        for (int period = 1; period < periods.size(); period++) {
            weightedYears += periods.timeIn(period, years) * Math.exp(coefficients[periodColumn(period)]);
        }
        return Math.exp(-weightedYears * Math.exp(design.row(like).times(coefficients)));
    }

    /** Tests whether a term's hazard ratios are the same in every period. */
    public ChiSquareTest proportionality(String term) {
        return PeriodInteraction.test(byPeriod, fit, design.columnsOf(term));
    }
}
