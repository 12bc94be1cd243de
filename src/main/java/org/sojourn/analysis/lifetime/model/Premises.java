package org.sojourn.analysis.lifetime.model;

/** One set of values for all that was fitted. */
record Premises(Sojourns sojourns, BaselineRates early, BaselineRates late, DeathTiming deaths) {}
