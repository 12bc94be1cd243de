package org.sojourn.programme;

import org.sojourn.registry.Range;

/**
 * The policy in force.
 *
 * @param interval years from one invitation to the next
 */
public record Programme(Range ages, int interval) {
    public Programme {
        if (interval < 1) {
            throw new IllegalArgumentException("the interval must be at least one year");
        }
    }
}
