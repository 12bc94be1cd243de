/** How a screening programme ran: its indicators by period, unit and group, against its standards. */
@NullMarked
package org.sojourn.analysis.performance;

import org.jspecify.annotations.NullMarked;
