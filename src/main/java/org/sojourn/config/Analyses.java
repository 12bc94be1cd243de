package org.sojourn.config;

import org.jspecify.annotations.Nullable;
import org.sojourn.incidence.CumulativeSettings;
import org.sojourn.incidence.IncidenceSettings;
import org.sojourn.incidence.ProjectionSettings;
import org.sojourn.mortality.MortalitySettings;
import org.sojourn.naturalhistory.NaturalHistorySettings;
import org.sojourn.policy.BackTestSettings;
import org.sojourn.prevention.MortalityChangeSettings;
import org.sojourn.prevention.PreventionSettings;
import org.sojourn.prognosis.PrognosisSettings;
import org.sojourn.programme.Programme;
import org.sojourn.survival.CureSettings;
import org.sojourn.survival.OtherCauseSettings;

/**
 * The analyses asked for, with every default filled in. One that is null does not run.
 *
 * @param programme present exactly where there are invitations
 * @param incidence present wherever {@code projection} is
 * @param mortality present exactly where {@code projection} and {@code cure} both are
 * @param draws how often the models are drawn for the intervals of the scenarios
 */
public record Analyses(
        long seed,
        double confidence,
        @Nullable Programme programme,
        @Nullable IncidenceSettings incidence,
        @Nullable ProjectionSettings projection,
        @Nullable CureSettings cure,
        @Nullable OtherCauseSettings otherCause,
        @Nullable MortalitySettings mortality,
        @Nullable CumulativeSettings cumulativeIncidence,
        @Nullable PrognosisSettings prognosis,
        @Nullable PreventionSettings preventedFraction,
        @Nullable MortalityChangeSettings mortalityChange,
        @Nullable NaturalHistorySettings naturalHistory,
        int draws,
        @Nullable BackTestSettings backTest) {}
