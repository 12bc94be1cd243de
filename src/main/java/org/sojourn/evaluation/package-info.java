/** Runs the analyses that a configuration asks for, and knows them only through their list. Start at {@link org.sojourn.evaluation.Plan}. */
@NullMarked
package org.sojourn.evaluation;

import org.jspecify.annotations.NullMarked;
