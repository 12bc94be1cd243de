/**
 * Statistics that know nothing of cancer or files. A model builds a {@link org.sojourn.stats.Design}, states its {@link
 * org.sojourn.stats.LogLikelihood} and hands it to the {@link org.sojourn.stats.Maximiser}.
 */
package org.sojourn.stats;
