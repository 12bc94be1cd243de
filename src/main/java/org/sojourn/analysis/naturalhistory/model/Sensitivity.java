package org.sojourn.analysis.naturalhistory.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sojourn.registry.Rounds;
import org.sojourn.stats.FitException;

/** The relative risk again, without overdiagnosis, with one assumption changed at a time. */
public final class Sensitivity {
    private static final double SHARE_STEP = 0.1;
    private static final List<Double> SENSITIVITIES = List.of(0.75, 0.80, 0.85, 0.90, 0.95);

    private final NaturalHistory history;
    private final SourceSurvival screened;
    private final List<SourceSurvival> references;
    private final Function<NaturalHistorySettings.Source, SourceSurvival> refit;
    private final List<Result> results = new ArrayList<>();

    /** What is changed. */
    public enum Change {
        NONE,
        OPPORTUNISTIC_BEFORE,
        OPPORTUNISTIC_BETWEEN,
        DISTRICT,
        AGE_GROUP,
        SENSITIVITY,
        NO_EXPECTED_FACTOR
    }

    /**
     * One analysis against one reference.
     *
     * @param value the step in a share, the district, the age group or the sensitivity; otherwise empty
     * @param relativeRisk NaN where the model could not be fitted
     */
    public record Result(Change change, String value, String reference, double relativeRisk) {}

    Sensitivity(
            NaturalHistory history,
            SourceSurvival screened,
            List<SourceSurvival> references,
            Function<NaturalHistorySettings.Source, SourceSurvival> refit) {
        this.history = history;
        this.screened = screened;
        this.references = references;
        this.refit = refit;
    }

    List<Result> results() {
        add(Change.NONE, "", history::progression);
        MarkovModel model = history.model();
        if (model != null) {
            refits(model.rounds());
        }
        SENSITIVITIES.forEach(sensitivity -> add(
                Change.SENSITIVITY,
                sensitivity.toString(),
                () -> history.progression().withSensitivity(sensitivity)));
        if (Stream.concat(Stream.of(screened), references.stream())
                .anyMatch(survival -> survival.source().expectedFactor() != 1)) {
            add(
                    Change.NO_EXPECTED_FACTOR,
                    "",
                    history::progression,
                    refit.apply(screened.source().uncorrected()),
                    references.stream()
                            .map(reference -> refit.apply(reference.source().uncorrected()))
                            .toList());
        }
        return List.copyOf(results);
    }

    private void refits(Rounds rounds) {
        for (boolean before : List.of(true, false)) {
            for (double step : List.of(-SHARE_STEP, SHARE_STEP)) {
                UnaryOperator<District> change = district -> district.withShares(before ? step : 0, before ? 0 : step);
                if (history.settings().districts().values().stream()
                        .anyMatch(district -> !change.apply(district).equals(district))) {
                    add(
                            before ? Change.OPPORTUNISTIC_BEFORE : Change.OPPORTUNISTIC_BETWEEN,
                            Double.toString(step),
                            () -> fit(rounds, change));
                }
            }
        }
        if (rounds.districts().size() > 1) {
            rounds.districts()
                    .forEach(name -> add(
                            Change.DISTRICT,
                            name,
                            () -> fit(rounds.where(row -> row.district().equals(name)), UnaryOperator.identity())));
        }
        if (rounds.ageGroups().size() > 1) {
            rounds.ageGroups()
                    .forEach(ages -> add(
                            Change.AGE_GROUP,
                            ages.toString(),
                            () -> fit(
                                    rounds.where(row -> ages.equals(row.ageGroup())),
                                    district -> ages.midpoint()
                                                    > history.settings().onsetFromAge()
                                            ? new District(
                                                    district.interval(), ages.midpoint(), district.opportunistic())
                                            : district)));
        }
    }

    private Progression fit(Rounds rounds, UnaryOperator<District> change) {
        return MarkovModel.fit(rounds, history.settings(), change).progression();
    }

    private void add(Change change, String value, Supplier<Progression> progression) {
        add(change, value, progression, screened, references);
    }

    private void add(
            Change change,
            String value,
            Supplier<Progression> progression,
            SourceSurvival ofScreened,
            List<SourceSurvival> ofReferences) {
        Regimen regimen = requireNonNull(history.settings().regimen());
        ToDoubleFunction<SourceSurvival> risk;
        try {
            PredictedCancers cancers = PredictedCancers.of(progression.get(), history.settings(), regimen);
            risk = reference -> DeathCount.of(
                            cancers,
                            ofScreened::survival,
                            regimen.unscreened(reference.negativeShare()),
                            reference::survival,
                            0)
                    .relativeRisk();
        } catch (FitException unfitted) {
            risk = reference -> Double.NaN;
        }
        for (SourceSurvival reference : ofReferences) {
            results.add(new Result(change, value, reference.source().name(), risk.applyAsDouble(reference)));
        }
    }
}
