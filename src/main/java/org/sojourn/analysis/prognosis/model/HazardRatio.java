package org.sojourn.analysis.prognosis.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.Estimate;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.Periods;

/**
 * One level of a term against its reference, or one unit of a number.
 *
 * @param level empty for a number
 * @param cases those at this level; for a period, those who reach it
 * @param logRatio none unless the state is {@link State#ESTIMATED} or {@link State#SHARED}
 */
public record HazardRatio(Term term, String level, double cases, double deaths, State state, Estimate logRatio) {
    /** Whether there is an estimate, or why not. */
    public enum State {
        REFERENCE,
        ESTIMATED,
        /** Estimated, but it also stands for a column that was left out. */
        SHARED,
        CONSTANT,
        NO_CASES,
        NO_DEATHS,
        COLLINEAR,
        UNBOUNDED
    }

    /** The cases and deaths at a level. */
    record Counts(double cases, double deaths) {}

    public Estimate ratio() {
        return logRatio.map(Math::exp);
    }

    /** The same, but for a number the ratio for its term's round step. */
    public Estimate perStep() {
        return logRatio.map(log -> Math.exp(log * (term.isLinear() ? term.step() : 1)));
    }

    static List<HazardRatio> of(
            Term term,
            Sample sample,
            Method method,
            Design<Patient> design,
            Regression regression,
            Confidence confidence) {
        List<String> levels = term.isLinear() ? List.of("") : term.levels();
        double[] cases = new double[levels.size()];
        double[] deaths = new double[levels.size()];
        for (Patient patient : sample.patients()) {
            int level = term.isLinear() ? 0 : term.levelOf(patient);
            cases[level] += patient.count();
            deaths[level] += patient.deaths(method);
        }
        List<HazardRatio> ratios = new ArrayList<>();
        for (int level = 0; level < levels.size(); level++) {
            Design.Name name = new Design.Name(term.name(), levels.get(level));
            int column = design.indexOf(name.term(), name.level());
            double scale = term.isLinear() ? term.spread() : 1;
            Estimate estimate = column < 0
                    ? Estimate.NONE
                    : regression
                            .fit()
                            .estimate(regression.place(column), confidence)
                            .map(log -> log / scale);
            State state;
            if (cases[level] == 0) {
                state = State.NO_CASES;
            } else if (term.isConstant()) {
                state = State.CONSTANT;
            } else if (column < 0) {
                state = design.repeated().contains(name) ? State.COLLINEAR : State.REFERENCE;
            } else {
                state = stateOf(estimate, deaths[level], design.isConfounded(name));
            }
            ratios.add(of(term, name.level(), new Counts(cases[level], deaths[level]), state, estimate));
        }
        return ratios;
    }

    /** The periods of follow-up as a term, whose levels are their starts. */
    static List<HazardRatio> ofPeriods(ExcessHazard<Patient> model, Sample sample, Confidence confidence) {
        Periods periods = model.periods();
        List<String> starts = IntStream.range(0, periods.size())
                .mapToObj(period -> BigDecimal.valueOf(periods.start(period))
                        .stripTrailingZeros()
                        .toPlainString())
                .toList();
        Term term = new Term(ExcessHazard.FOLLOW_UP, -1, starts, 0, 1, 1);
        double[] atRisk = new double[periods.size()];
        double[] deaths = new double[periods.size()];
        for (Patient patient : sample.patients()) {
            int period = periods.of(patient.followUp().years());
            for (int reached = 0; reached <= period; reached++) {
                atRisk[reached] += patient.followUp().entry() < periods.end(reached) ? patient.count() : 0;
            }
            deaths[period] += patient.deaths(Method.EXCESS);
        }
        return IntStream.range(0, periods.size() == 1 ? 0 : periods.size())
                .mapToObj(period -> {
                    Estimate estimate =
                            period == 0 ? Estimate.NONE : model.fit().estimate(model.periodColumn(period), confidence);
                    Counts counts = new Counts(atRisk[period], deaths[period]);
                    return of(
                            term,
                            starts.get(period),
                            counts,
                            period == 0 ? State.REFERENCE : stateOf(estimate, deaths[period], false),
                            estimate);
                })
                .toList();
    }

    private static State stateOf(Estimate estimate, double deaths, boolean shared) {
        if (deaths == 0) {
            return State.NO_DEATHS;
        }
        if (!estimate.hasInterval()) {
            return State.UNBOUNDED;
        }
        return shared ? State.SHARED : State.ESTIMATED;
    }

    private static HazardRatio of(Term term, String level, Counts counts, State state, Estimate estimate) {
        return new HazardRatio(
                term,
                level,
                counts.cases(),
                counts.deaths(),
                state,
                state == State.ESTIMATED || state == State.SHARED ? estimate : Estimate.NONE);
    }
}
