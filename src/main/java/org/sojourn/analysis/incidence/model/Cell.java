package org.sojourn.analysis.incidence.model;

import org.sojourn.programme.Component;
import org.sojourn.registry.Range;

/**
 * All that the incidence model knows of a person-year.
 *
 * @param period a single year, or several that the data do not tell apart; it enters the model at its midpoint
 */
public record Cell(int region, Range period, Range age, Component component) {}
