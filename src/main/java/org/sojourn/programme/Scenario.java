package org.sojourn.programme;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * A future policy.
 *
 * @param ages the ages invited from the change year on; null where nobody is
 */
public record Scenario(String name, @Nullable Range ages) {}
