package org.sojourn.policy;

import java.util.List;

/**
 * When to stand.
 *
 * @param cutYears the last years known, ascending; each leaves two years or more to fit and one or more to predict
 */
public record BackTestSettings(List<Integer> cutYears) {}
