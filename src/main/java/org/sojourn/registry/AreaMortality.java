package org.sojourn.registry;

/** Deaths and person-years by area, year and age. */
public record AreaMortality() {}
