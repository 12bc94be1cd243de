package org.sojourn.analysis.backtest.model;

import java.util.List;

/**
 * When to stand.
 *
 * @param cutYears the last years known, ascending; each leaves two years or more to fit and one or more to predict
 * @param named false for the default, which may be moved to the end of a period
 */
public record BackTestSettings(List<Integer> cutYears, boolean named) {
    public BackTestSettings(List<Integer> cutYears) {
        this(cutYears, true);
    }
}
