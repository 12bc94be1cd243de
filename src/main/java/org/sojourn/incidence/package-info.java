/**
 * Poisson models of incidence and their projection. Start at {@link org.sojourn.incidence.Incidence} and {@link
 * org.sojourn.incidence.Projection}.
 */
package org.sojourn.incidence;
