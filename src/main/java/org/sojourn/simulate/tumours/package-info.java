/**
 * A synthetic registry grown from tumours, forward in time and person by person. It shares no formula with the models,
 * so it can show where their form is wrong. {@link org.sojourn.simulate.tumours.TumourRegistry} is the way in.
 *
 * <p>Times are calendar years with their fraction. An age is the year minus the year of birth, as in the analyses.
 */
package org.sojourn.simulate.tumours;
