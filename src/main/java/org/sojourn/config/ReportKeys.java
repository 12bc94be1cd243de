package org.sojourn.config;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.registry.Range;

/** Reads {@code report}. */
final class ReportKeys {
    private static final Range MINIMUM_COUNTS = new Range(0, 1000);

    private ReportKeys() {}

    static ReportSettings read(Setting section, Path file, List<String> chapters) {
        Setting minimumCount = section.get("minimumCount");
        return new ReportSettings(
                section.get("title").text("Screening evaluation"),
                section.get("subtitle").text(),
                section.get("organisation").text(),
                Objects.requireNonNullElse(section.get("date").date(), LocalDate.now(ZoneId.systemDefault())),
                section.get("notice").text(),
                section.get("disease").text("cancer"),
                section.get("people").text("people"),
                sections(section.get("sections"), chapters),
                texts(section.get("text"), chapters),
                minimumCount.isPresent() ? minimumCount.wholeNumber(MINIMUM_COUNTS, 0) : null,
                PresentationKeys.read(section, file));
    }

    private static Set<String> sections(Setting listed, List<String> chapters) {
        if (!listed.isPresent()) {
            return Set.copyOf(chapters);
        }
        return listed.atLeastOneItem().stream()
                .flatMap(item -> Stream.ofNullable(item.word(chapters)))
                .collect(Collectors.toSet());
    }

    private static Map<String, ReportSettings.OwnText> texts(Setting bySection, List<String> chapters) {
        Map<String, ReportSettings.OwnText> texts = new LinkedHashMap<>();
        for (String id : chapters) {
            Setting text = bySection.get(id);
            ReportSettings.OwnText own = new ReportSettings.OwnText(
                    text.get("before").text(), text.get("after").text());
            if (text.isPresent()) {
                texts.put(id, own);
            }
        }
        return texts;
    }
}
