/** Indicators of a screening programme, with their limits, trends and funnels. */
@NullMarked
package org.sojourn.analysis.performance.model;

import org.jspecify.annotations.NullMarked;
