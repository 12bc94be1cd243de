/** The share of deaths that screening could prevent. Start at {@link org.sojourn.analysis.prevention.model.Prevention}. */
package org.sojourn.analysis.prevention.model;
