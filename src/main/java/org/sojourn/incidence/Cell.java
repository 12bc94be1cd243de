package org.sojourn.incidence;

import org.sojourn.programme.Component;
import org.sojourn.registry.Range;

/** All that the incidence model knows of a person-year. */
public record Cell(int region, int year, Range age, Component component) {}
