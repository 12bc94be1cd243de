/** Runs the analyses that a configuration asks for. Start at {@link org.sojourn.evaluation.Results}. */
package org.sojourn.evaluation;
