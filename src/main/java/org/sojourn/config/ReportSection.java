package org.sojourn.config;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.registry.Range;

/** Reads {@code report}. */
final class ReportSection {
    private static final Range MINIMUM_COUNTS = new Range(0, 1000);
    private static final List<String> SECTION_IDS =
            Stream.of(SectionName.values()).map(SectionName::id).toList();

    private ReportSection() {}

    static ReportSettings read(Setting section, Path file) {
        Setting minimumCount = section.get("minimumCount");
        return new ReportSettings(
                section.get("title").text("Screening evaluation"),
                section.get("subtitle").text(),
                section.get("organisation").text(),
                Objects.requireNonNullElse(section.get("date").date(), LocalDate.now(ZoneId.systemDefault())),
                section.get("notice").text(),
                section.get("disease").text("cancer"),
                section.get("people").text("people"),
                sections(section.get("sections")),
                texts(section.get("text")),
                minimumCount.isPresent() ? minimumCount.wholeNumber(MINIMUM_COUNTS, 0) : null,
                PresentationSection.read(section, file));
    }

    /** The limits are always shown, since they hold the notices. */
    private static Set<SectionName> sections(Setting listed) {
        if (!listed.isPresent()) {
            return EnumSet.allOf(SectionName.class);
        }
        Set<SectionName> chosen = EnumSet.of(SectionName.LIMITS);
        for (Setting item : listed.atLeastOneItem()) {
            String id = item.word(SECTION_IDS);
            if (id != null) {
                chosen.add(SectionName.values()[SECTION_IDS.indexOf(id)]);
            }
        }
        return chosen;
    }

    private static Map<SectionName, ReportSettings.OwnText> texts(Setting bySection) {
        Map<SectionName, ReportSettings.OwnText> texts = new EnumMap<>(SectionName.class);
        for (SectionName name : SectionName.values()) {
            Setting text = bySection.get(name.id());
            ReportSettings.OwnText own = new ReportSettings.OwnText(
                    text.get("before").text(), text.get("after").text());
            if (text.isPresent()) {
                texts.put(name, own);
            }
        }
        return texts;
    }
}
