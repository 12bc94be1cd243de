/** Scenarios set against each other. Start at {@link org.sojourn.policy.Comparison}. */
package org.sojourn.policy;
