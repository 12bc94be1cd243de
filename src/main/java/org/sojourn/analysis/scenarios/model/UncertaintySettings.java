package org.sojourn.analysis.scenarios.model;

import org.sojourn.stats.Confidence;

/** How the intervals are simulated. */
public record UncertaintySettings(int draws, long seed, Confidence confidence) {}
