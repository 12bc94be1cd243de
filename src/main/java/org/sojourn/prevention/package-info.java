/** The share of deaths that screening could prevent. Start at {@link org.sojourn.prevention.Prevention}. */
package org.sojourn.prevention;
