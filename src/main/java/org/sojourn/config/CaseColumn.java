package org.sojourn.config;

import org.jspecify.annotations.Nullable;

/**
 * A further column of the cases that an analysis names.
 *
 * @param askedBy the section that names it
 * @param isTerm whether a model uses it, so that it must hold either numbers or categories
 * @param levels the only values allowed, besides missing ones
 */
public record CaseColumn(
        String name,
        String askedBy,
        boolean isTerm,
        @Nullable Codes levels) {}
