package org.sojourn.analysis.prevention.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * The programmes and models of risk to evaluate.
 *
 * @param screeningAges one for each programme
 * @param effectEnds the most years from the start of a screened band to the start of a group whose deaths it prevents
 * @param ageGroups of age at death; empty to take them from the data
 * @param source whom the report credits for the counts and risks
 */
public record PreventionSettings(
        List<RiskModel> models,
        List<Range> screeningAges,
        int effectEnds,
        LeadTimes leadTimes,
        List<Range> ageGroups,
        @Nullable Integer deathsAllAges,
        int draws,
        @Nullable String source) {}
