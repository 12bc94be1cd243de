package org.sojourn.config;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The configuration's {@code report} section.
 *
 * @param disease as it reads within a sentence, such as "breast cancer"
 * @param people the plural for those invited, such as "women"
 */
public record ReportSettings(
        String title,
        @Nullable String subtitle,
        @Nullable String organisation,
        LocalDate date,
        @Nullable String notice,
        String disease,
        String people) {}
