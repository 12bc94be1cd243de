/** What an analysis is. Each has a folder below this one; start at {@link org.sojourn.analysis.Analysis}. */
@NullMarked
package org.sojourn.analysis;

import org.jspecify.annotations.NullMarked;
