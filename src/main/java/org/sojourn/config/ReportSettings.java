package org.sojourn.config;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Presentation;
import org.sojourn.document.Provenance;
import org.sojourn.text.Wording;

/**
 * The configuration's {@code report} section.
 *
 * @param wording the language, with the terms for the disease and the people
 * @param wordingFile the office's own sentences, where it has any
 * @param sections those to show, where their analyses ran
 * @param texts the organisation's own Markdown
 * @param minimumCount smaller observed counts, other than zero, are hidden; null where it is not set
 * @param previous the last report's results
 */
public record ReportSettings(
        String title,
        @Nullable String subtitle,
        @Nullable String organisation,
        LocalDate date,
        @Nullable String notice,
        Wording wording,
        Provenance.@Nullable Input wordingFile,
        Set<String> sections,
        Map<String, OwnText> texts,
        @Nullable Integer minimumCount,
        @Nullable Path previous,
        Presentation presentation) {
    /** Markdown at the start and the end of a section. */
    public record OwnText(@Nullable String before, @Nullable String after) {}

    /** The last day on which anything can have been observed: today, unless the report is dated later. */
    public LocalDate present() {
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        return date.isAfter(today) ? date : today;
    }
}
