package org.sojourn.prevention;

/** The programmes and models of risk to evaluate. */
public record PreventionSettings() {}
