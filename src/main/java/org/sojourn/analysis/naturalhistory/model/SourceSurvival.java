package org.sojourn.analysis.naturalhistory.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.ExcessSettings;
import org.sojourn.text.Text;

/** One population's relative survival by node status: the excess-hazard model with stage as its one term. */
public final class SourceSurvival {
    private static final int AGE_BAND = 5;

    private final NaturalHistorySettings.Source source;
    private final Registry registry;
    private final ExcessSettings form;
    private final List<Case> patients = new ArrayList<>();
    private final double[] cases = new double[2];
    private final ExcessHazard<Case> model;
    private final List<Case> examples = new ArrayList<>();

    /** What is added to the model to test it. */
    public enum Addition {
        AGE,
        DISTRICT,
        YEARLY_PERIODS
    }

    SourceSurvival(Registry registry, NaturalHistorySettings.Source source, List<Double> cuts, int years) {
        this.source = source;
        this.registry = registry;
        form = new ExcessSettings(cuts.stream().filter(cut -> cut < years).toList(), source.expectedFactor(), years);
        IntPredicate belongs = source.where().entrySet().stream()
                .map(column -> registry.cases()
                        .attribute(column.getKey())
                        .rowsWith(value -> column.getValue().test(value.text())))
                .reduce(row -> true, IntPredicate::and);
        for (Case patient : registry.cases().where(belongs)) {
            if (patient.stage() != Case.UNKNOWN_STAGE && patient.followUp() != null) {
                patients.add(patient);
                cases[patient.stage()] += patient.count();
            }
        }
        for (int stage : List.of(0, 1)) {
            examples.add(patients.stream()
                    .filter(patient -> patient.stage() == stage)
                    .findFirst()
                    .orElseThrow(() -> new FitException(say(
                            "naturalhistory.failure.noCases",
                            source.name(),
                            registry.study().stages().get(stage)))));
        }
        model = fit(terms(), form);
        if (!model.fit().converged()) {
            throw new FitException(say("naturalhistory.failure.notConverged", source.name()));
        }
    }

    private Design.Builder<Case> terms() {
        return Design.over(patients).categorical("stage", registry.study().stages(), Case::stage);
    }

    private ExcessHazard<Case> fit(Design.Builder<Case> terms, ExcessSettings settings) {
        try {
            return ExcessHazard.fit(
                    patients, patient -> patient, terms.build(), requireNonNull(registry.lifeTable()), settings);
        } catch (FitException failure) {
            throw new FitException(
                    Text.sentences(say("naturalhistory.failure.noSurvival", source.name()), failure.reason()));
        }
    }

    public NaturalHistorySettings.Source source() {
        return source;
    }

    public double cases() {
        return cases[0] + cases[1];
    }

    public double negativeShare() {
        return cases[0] / cases();
    }

    public Fit fit() {
        return model.fit();
    }

    /** The longest follow-up, in years; the last period's hazard is carried on beyond it. */
    public double followedFor() {
        return patients.stream()
                .mapToDouble(patient -> requireNonNull(patient.followUp()).years())
                .max()
                .orElseThrow();
    }

    /** Whether every coefficient is known well enough for normal draws on the log scale to describe it. */
    public boolean isWellDetermined() {
        return IntStream.range(0, fit().size()).allMatch(column -> fit().standardError(DesignRow.unit(column)) < 1);
    }

    public double survival(boolean positive, double years) {
        return at(fit().coefficients()).at(positive, years);
    }

    DeathCount.Survival at(double[] coefficients) {
        return (positive, years) -> model.relativeSurvival(examples.get(positive ? 1 : 0), years, coefficients);
    }

    /** The likelihood-ratio test of an addition; without degrees of freedom where the data have nothing to add. */
    public ChiSquareTest test(Addition addition) {
        ExcessHazard<Case> larger = switch (addition) {
            case AGE ->
                fit(
                        terms().categorical(
                                        "age",
                                        new Range(0, Range.OPEN / AGE_BAND + 1).values(),
                                        patient -> patient.wholeAge() / AGE_BAND),
                        form);
            case DISTRICT -> fit(terms().categorical("district", registry.areas(), Case::area), form);
            case YEARLY_PERIODS ->
                fit(
                        terms(),
                        new ExcessSettings(
                                Stream.concat(
                                                form.cuts().stream(),
                                                IntStream.range(1, (int) form.censorYears())
                                                        .mapToObj(year -> (double) year))
                                        .distinct()
                                        .sorted()
                                        .toList(),
                                form.expectedFactor(),
                                form.censorYears()));
        };
        return ChiSquareTest.likelihoodRatio(larger.fit(), fit());
    }
}
