/** What to count in the screening files, and the counting. */
@NullMarked
package org.sojourn.analysis.performance.screening;

import org.jspecify.annotations.NullMarked;
