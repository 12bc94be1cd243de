package org.sojourn.programme;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * A future policy.
 *
 * @param ages the ages invited from the change year on; null where nobody is
 * @param interval its own years between invitations; null for the programme's
 */
public record Scenario(
        String name, @Nullable Range ages, @Nullable Integer interval) {
    /** With the programme's interval. */
    public Scenario(String name, @Nullable Range ages) {
        this(name, ages, null);
    }

    public int intervalUnder(Programme programme) {
        return interval == null ? programme.interval() : interval;
    }
}
