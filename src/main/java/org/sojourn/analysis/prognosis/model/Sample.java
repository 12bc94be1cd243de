package org.sojourn.analysis.prognosis.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.FitException;
import org.sojourn.survival.Periods;
import org.sojourn.survival.Refinements;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The followed cases of known stage that have a value for every term of every model. */
public final class Sample {
    /** More categories than this are names or dates rather than groups. */
    static final int MOST_LEVELS = 50;

    private final List<Patient> patients;
    private final List<Patient> byLifeTable;
    private final Map<String, Term> terms = new LinkedHashMap<>();
    private final Map<String, Long> missing = new LinkedHashMap<>();
    private long unknownStage;
    private long eligible;
    private final Refinements refinements;

    Sample(Registry registry, PrognosisSettings settings) {
        refinements = Refinements.of(registry);
        List<Variable> variables = settings.models().stream()
                .flatMap(model -> model.terms().stream())
                .distinct()
                .map(name -> Variable.of(name, registry, settings))
                .toList();
        for (Variable variable : variables) {
            if (variable.levels().size() > MOST_LEVELS) {
                throw new FitException(say(
                        "prognosis.fit.manyCategories",
                        variable.name(),
                        variable.levels().size(),
                        MOST_LEVELS));
            }
        }
        long[] lacking = new long[variables.size()];
        Cohorts byTime = new Cohorts();
        Cohorts byRate = new Cohorts();
        boolean withLifeTable = settings.methods().contains(Method.EXCESS);
        Periods periods = new Periods(settings.cuts());
        Study study = registry.study();
        for (int row = 0; row < registry.cases().rows(); row++) {
            Case found = registry.cases().get(row);
            FollowUp followUp = found.followUp();
            double[] values = followUp == null ? null : values(found, row, variables, lacking);
            if (followUp != null && values != null) {
                double years = followUp.years();
                Range ages = study.ageGroups().get(study.ageGroupOf(found.age().from()));
                Outset outset = Outset.of(followUp.entry(), 0, Double.NaN);
                byTime.add(
                        new Cohorts.Alike(
                                values, found.stage(), ages, 0, Case.NO_DAY, null, outset, followUp.status(), years),
                        years,
                        found.count());
                if (withLifeTable) {
                    byRate.add(alikeInRate(found, followUp, values, periods), years, found.count());
                }
            }
        }
        patients = byTime.patients();
        byLifeTable = byRate.patients();
        IntStream.range(0, lacking.length)
                .filter(i -> lacking[i] > 0)
                .forEach(i -> missing.put(variables.get(i).name(), lacking[i]));
        if (patients.isEmpty()) {
            throw new FitException(eligible == 0 ? say("prognosis.fit.noCases") : noCompleteCase());
        }
        variables.forEach(variable -> terms.put(variable.name(), Term.of(variable, terms.size(), patients)));
    }

    private Text noCompleteCase() {
        List<Text> lacking = missing.entrySet().stream()
                .map(term ->
                        say("prognosis.fit.missing", term.getKey(), new People(term.getValue()), new People(eligible)))
                .toList();
        return say("prognosis.fit.noCompleteCase", Text.clauses(lacking));
    }

    /** Within one period and one expected hazard at exit, the excess hazard's likelihood is linear in the time. */
    private static Cohorts.Alike alikeInRate(Case found, FollowUp followUp, double[] values, Periods periods) {
        boolean exact = followUp.outset().hasExactAge();
        return new Cohorts.Alike(
                values,
                found.stage(),
                found.age(),
                found.year(),
                exact ? found.dayOfYear() : Case.NO_DAY,
                found.sex(),
                followUp.outset(),
                followUp.status(),
                exact ? followUp.years() : followUp.exitYear() + periods.of(followUp.years()));
    }

    /** Null for a case that no model can use, which is counted. */
    private double @Nullable [] values(Case found, int row, List<Variable> variables, long[] lacking) {
        if (found.stage() == Case.UNKNOWN_STAGE) {
            unknownStage += found.count();
            return null;
        }
        eligible += found.count();
        double[] values = new double[variables.size()];
        boolean complete = true;
        for (int i = 0; i < values.length; i++) {
            values[i] = variables.get(i).byRow().applyAsDouble(row);
            if (Double.isNaN(values[i])) {
                lacking[i] += found.count();
                complete = false;
            }
        }
        return complete ? values : null;
    }

    /** With single ages, years and sexes, but only mean times of exit. Empty without the excess-hazard method. */
    List<Patient> byLifeTable() {
        return byLifeTable;
    }

    /** With exact times, the longest first, but only age groups and no year or sex. */
    List<Patient> patients() {
        return patients;
    }

    double longestFollowUp() {
        return patients.get(0).followUp().years();
    }

    public Refinements refinements() {
        return refinements;
    }

    public Term term(String name) {
        return requireNonNull(terms.get(name));
    }

    public long cases() {
        return patients.stream().mapToLong(Patient::count).sum();
    }

    public long deaths(Method method) {
        return patients.stream().mapToLong(patient -> patient.deaths(method)).sum();
    }

    public long unknownStage() {
        return unknownStage;
    }

    /** The followed cases of known stage, complete or not. */
    public long eligible() {
        return eligible;
    }

    /** For each term that some eligible cases lack, their number. */
    public Map<String, Long> missing() {
        return Collections.unmodifiableMap(missing);
    }
}
