package org.sojourn.document;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The title page.
 *
 * @param notice shown on every page and in every figure saved on its own, such as "Synthetic data"
 */
public record Cover(
        String title,
        @Nullable String subtitle,
        @Nullable String organisation,
        LocalDate date,
        @Nullable String notice) {}
