package org.sojourn.analysis.lifetime.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.lifetime.model.Lifetime.Caveat;
import org.sojourn.analysis.observedeffect.model.ObservedEffect;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Outcome;

/**
 * Fits the natural history to a registry, and follows policies through it.
 *
 * @param registry with two stages or more, follow-up, population, invitations and life table
 * @param incidence the regressions' form; null for the default
 * @param cure the form of survival; null for the default
 */
public record LifetimeModel(
        Registry registry,
        Programme programme,
        @Nullable IncidenceSettings incidence,
        @Nullable CureSettings cure,
        Outcome<ObservedEffect> observed,
        Outcome<Projection> projection) {

    /** The last age that is followed. */
    public static final int LAST_AGE = Sojourns.END - 1;

    /** Screens within so many years of the lowest age would find tumours that began before it. */
    private static final int NEAR_YEARS = 5;

    /** No policy may screen below the study's ages. */
    public Lifetime run(LifetimeSettings settings, Confidence confidence, long seed) {
        Study study = registry.study();
        Schedule schedule = Schedule.observed(registry, programme);
        StageIncidence rates =
                new StageIncidence(registry, schedule, incidence == null ? IncidenceSettings.DEFAULT : incidence);
        UninvitedSurvival survival =
                UninvitedSurvival.fit(registry, schedule, cure == null ? CureSettings.byDefault(study) : cure);
        RiskTargets targets = new RiskTargets(registry, schedule, rates.models());
        FittedHistory history = new FittedHistory(rates, targets, survival, settings, confidence, seed);
        PairedDraws draws = history.draws();
        LifetimeCohort cohort = new LifetimeCohort(
                settings,
                rates.regionShares(),
                LifeCourse.of(registry, 0),
                LifeCourse.of(registry, settings.discount()));
        List<CalibratedBasis> bases = bases(history, cohort);
        PolicyComparison policies = new PolicyComparison(cohort, draws, bases, programme);
        PairedDraws.Results unscreened = draws.of(cohort::unscreened);
        return new Lifetime(
                settings,
                study.ages().from(),
                study.years().to(),
                history.fit(),
                bases.stream().map(CalibratedBasis::estimate).toList(),
                new Lifetime.Unscreened(
                        draws.estimate(unscreened.series(0)),
                        draws.estimate(unscreened.series(1)),
                        draws.estimate(unscreened.series(2))),
                policies.outcomes(),
                policies.inForce(),
                projection
                        .value()
                        .filter(projected -> projected.settings().scenarios().size() > 1)
                        .map(projected -> new CalendarDifferences(registry, programme, projected, settings.uptake())
                                .of(draws, bases))
                        .orElse(List.of()),
                settings.policies().stream()
                        .filter(policy -> startsEarly(policy.agesInvited()))
                        .toList(),
                caveats(settings, targets, survival));
    }

    private List<CalibratedBasis> bases(FittedHistory history, LifetimeCohort cohort) {
        LifetimeSettings settings = cohort.settings();
        List<CalibratedBasis> bases = new ArrayList<>(List.of(CalibratedBasis.stageShift(settings.draws())));
        if (observed.value().orElse(null) instanceof RegistryEffect effect && !effect.isWeak()) {
            Estimate ratio = effect.all().ratio();
            PairedDraws.Results shares =
                    history.draws().of(new InvitedCells(registry, effect, settings.uptake())::shares);
            double[] logRatios = history.between(ratio.map(Math::log), "observed");
            bases.add(CalibratedBasis.matching(
                    DeathBasis.OBSERVED, ratio, CalibratedBasis.sharingError(logRatios, shares.series(2)), shares));
        }
        LifetimeSettings.Trial trial = settings.trial();
        if (trial != null) {
            bases.add(CalibratedBasis.matching(
                    DeathBasis.TRIAL,
                    trial.ratio(),
                    history.between(trial.ratio().map(Math::log), "trial"),
                    history.draws().of(premises -> cohort.shares(premises, trial))));
        }
        return bases;
    }

    private boolean startsEarly(BitSet screens) {
        return !screens.isEmpty()
                && screens.nextSetBit(0) < registry.study().ages().from() + NEAR_YEARS;
    }

    private Set<Caveat> caveats(LifetimeSettings settings, RiskTargets targets, UninvitedSurvival survival) {
        Range ages = registry.study().ages();
        int year = registry.study().years().to();
        LifeTable table = requireNonNull(registry.lifeTable());
        ObservedEffect effect = observed.value().orElse(null);
        LifetimeSettings.Trial trial = settings.trial();
        Set<Caveat> caveats = EnumSet.noneOf(Caveat.class);
        for (Caveat caveat : Caveat.values()) {
            boolean applies = switch (caveat) {
                case OBSERVED_WEAK -> effect instanceof RegistryEffect && effect.isWeak();
                case OBSERVED_UNUSABLE -> !(observed instanceof Outcome.Skipped) && !(effect instanceof RegistryEffect);
                case INVITED_NEAR_LOWEST_AGE -> targets.cohorts().stream().anyMatch(one -> startsEarly(one.onFile()));
                case INVITED_BELOW_LOWEST_AGE ->
                    targets.cohorts().stream().anyMatch(one -> one.onFile().nextSetBit(0) < ages.from());
                case SCREENS_ABOVE_STUDY ->
                    settings.policies().stream()
                            .anyMatch(policy -> policy.agesInvited().nextSetBit(ages.to() + 1) >= 0);
                case SURVIVAL_NOT_IDENTIFIED -> !survival.models().stream().allMatch(CureModel::identified);
                case DEFAULT_SURVIVAL -> cure == null;
                case GIVEN_WITHOUT_LIMITS ->
                    !settings.given().values().stream().allMatch(Estimate::hasInterval)
                            || (trial != null && !trial.ratio().hasInterval());
                case LIFE_TABLE_EXTENDED -> !table.covers(ages.from(), year) || !table.covers(LAST_AGE, year);
                case PROJECTION_FAILED -> projection.failure().isPresent();
            };
            if (applies) {
                caveats.add(caveat);
            }
        }
        return Collections.unmodifiableSet(caveats);
    }
}
