package org.sojourn.config;

import java.time.LocalDate;
import java.util.Objects;

/** Reads {@code report}. */
final class ReportSection {
    private ReportSection() {}

    static ReportSettings read(Setting section) {
        return new ReportSettings(
                section.get("title").text("Screening evaluation"),
                section.get("subtitle").text(),
                section.get("organisation").text(),
                Objects.requireNonNullElse(section.get("date").date(), LocalDate.now(java.time.ZoneId.systemDefault())),
                section.get("notice").text(),
                section.get("disease").text("cancer"),
                section.get("people").text("people"));
    }
}
