package org.sojourn.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Registry;

/**
 * Everything read for one configuration.
 *
 * @param registry null where the configuration names no cases
 * @param notices each assumption made while reading, as a sentence for the report's readers
 */
public record Dataset(@Nullable Registry registry, List<FileSummary> files, List<String> notices) {}
