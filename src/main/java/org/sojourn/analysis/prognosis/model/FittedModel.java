package org.sojourn.analysis.prognosis.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Registry;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.survival.ExcessHazard;
import org.sojourn.survival.ExcessSettings;
import org.sojourn.survival.Periods;

/** The results of one model by one method. */
public record FittedModel(
        PrognosisSettings.Model model,
        Method method,
        Fit fit,
        List<HazardRatio> ratios,
        List<Proportionality> proportionality,
        List<Deaths> deaths) {
    /** The test of a term's interaction with the period of follow-up. */
    public record Proportionality(String term, ChiSquareTest test) {}

    /**
     * A group's deaths by some years after diagnosis, had all been followed that long.
     *
     * @param observed its cases times one minus the Kaplan-Meier estimate
     */
    public record Deaths(
            double years, String stage, String ageGroup, double cases, Estimate observed, double predicted) {}

    public String name() {
        return model.name();
    }

    static FittedModel of(
            PrognosisSettings.Model model,
            Method method,
            Sample sample,
            DeathGroups groups,
            Registry registry,
            PrognosisSettings settings,
            Confidence confidence) {
        if (sample.deaths(method) == 0) {
            throw new FitException(say("prognosis.fit.noDeaths", method));
        }
        Design.Builder<Patient> builder = Design.over(sample.patients());
        model.terms().forEach(term -> sample.term(term).addTo(builder));
        Design<Patient> design = builder.build();
        Regression regression = method == Method.COX
                ? Regression.Cox.of(sample, design, new Periods(settings.cuts()).upTo(sample.longestFollowUp()))
                : excess(sample, design, requireNonNull(registry.lifeTable()), settings);
        if (!regression.fit().converged()) {
            throw new FitException(say("prognosis.fit.notConverged"));
        }
        List<HazardRatio> ratios = new ArrayList<>();
        model.terms()
                .forEach(term -> ratios.addAll(
                        HazardRatio.of(sample.term(term), sample, method, design, regression, confidence)));
        if (regression instanceof Regression.Excess excess) {
            ratios.addAll(HazardRatio.ofPeriods(excess.model(), sample, confidence));
        }
        return new FittedModel(
                model,
                method,
                regression.fit(),
                ratios,
                model.terms().parallelStream()
                        .map(term -> new Proportionality(term, regression.proportionality(term)))
                        .toList(),
                settings.horizons().stream()
                        .filter(years -> years <= sample.longestFollowUp() + FollowUp.ROUNDING)
                        .flatMap(years -> groups.by(years, regression).stream())
                        .toList());
    }

    private static Regression excess(
            Sample sample, Design<Patient> design, LifeTable table, PrognosisSettings settings) {
        ExcessSettings form = new ExcessSettings(settings.cuts(), settings.expectedFactor(), Double.POSITIVE_INFINITY);
        return new Regression.Excess(
                sample.byLifeTable(),
                ExcessHazard.fit(sample.byLifeTable(), Patient::found, design, table, form),
                table,
                settings.expectedFactor());
    }
}
