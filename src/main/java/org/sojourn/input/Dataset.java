package org.sojourn.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.AreaMortality;
import org.sojourn.registry.DeathRecords;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Rounds;

/**
 * Everything read for one configuration. A part is null where the configuration names no file for it, or no analysis of it.
 *
 * @param notices each assumption made while reading, as a sentence for the report's readers
 */
public record Dataset(
        @Nullable Registry registry,
        @Nullable Rounds rounds,
        @Nullable DeathRecords deaths,
        @Nullable AreaMortality mortality,
        List<FileSummary> files,
        List<String> notices) {}
