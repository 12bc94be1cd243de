/** What changed since the last report. It compares published tables, so it needs no model. */
@NullMarked
package org.sojourn.analysis.since;

import org.jspecify.annotations.NullMarked;
