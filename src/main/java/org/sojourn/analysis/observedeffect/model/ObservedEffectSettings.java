package org.sojourn.analysis.observedeffect.model;

import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * What is compared.
 *
 * @param years of a registry's diagnoses and deaths; null where the counts come from a table
 */
public record ObservedEffectSettings(
        @Nullable Range years, @Nullable Attenders attenders) {}
