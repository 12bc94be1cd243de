package org.sojourn.incidence;

/**
 * The incidence model's form.
 *
 * @param ageDegree the highest power of age
 */
public record IncidenceSettings(int ageDegree) {}
