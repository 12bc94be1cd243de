/**
 * Poisson models of incidence and their projection. Start at {@link org.sojourn.analysis.incidence.model.Incidence} and {@link
 * org.sojourn.analysis.incidence.model.Projection}.
 */
package org.sojourn.analysis.incidence.model;
