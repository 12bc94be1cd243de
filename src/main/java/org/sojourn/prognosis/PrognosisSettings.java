package org.sojourn.prognosis;

/** The prognostic models to fit. */
public record PrognosisSettings() {}
