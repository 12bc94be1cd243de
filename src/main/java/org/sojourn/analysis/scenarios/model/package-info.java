/** Scenarios set against each other. Start at {@link org.sojourn.analysis.scenarios.model.Comparison}. */
package org.sojourn.analysis.scenarios.model;
