package org.sojourn.prevention;

/** The years and ages whose crude mortality is compared. */
public record MortalityChangeSettings() {}
