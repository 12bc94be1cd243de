package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sojourn.registry.Range;
import org.sojourn.text.Wording;

/** Reads {@code report}. */
final class ReportKeys {
    static final String NAME = "report";

    private static final Key<Integer> MINIMUM_COUNT =
            Key.of("minimumCount", ValueType.whole(new Range(0, 1000)), "Hides smaller observed counts");
    private static final Key<String> TITLE = Key.of("title", ValueType.TEXT, "The report's title")
            .orElse(say("text.defaultTitle").toString());
    private static final Key<String> SUBTITLE = Key.of("subtitle", ValueType.TEXT, "Shown under the title");
    private static final Key<String> ORGANISATION = Key.of("organisation", ValueType.TEXT, "Who publishes the report");
    private static final Key<LocalDate> DATE =
            Key.of("date", ValueType.DATE, "Such as `2026-01-31`").byDefault("today");
    private static final Key<String> NOTICE =
            Key.of("notice", ValueType.TEXT, "Shown on every page, such as `Synthetic data`");
    static final Key<String> PREVIOUS = Key.of(
            "previous", ValueType.TEXT, "An earlier `results.json`, for [Since the last report](since-last-report.md)");
    private static final Key<String> BEFORE = Key.of("before", ValueType.TEXT, "Shown at the section's start");
    private static final Key<String> AFTER = Key.of("after", ValueType.TEXT, "Shown at the section's end");

    private ReportKeys() {}

    static Key<Setting> section(List<String> chapters) {
        List<Key<?>> keys = new ArrayList<>(List.of(MINIMUM_COUNT, TITLE, SUBTITLE, ORGANISATION, DATE, NOTICE));
        keys.addAll(WordingKeys.ALL);
        keys.addAll(List.of(PREVIOUS, sectionsKey(chapters), textKey(chapters)));
        keys.addAll(PresentationKeys.ALL);
        return Key.of(NAME, ValueType.section(List.copyOf(keys)), "What the documents say and how they look");
    }

    private static Key<List<String>> sectionsKey(List<String> chapters) {
        return Key.of(
                        "sections",
                        ValueType.word(chapters).list(),
                        "The sections to show. Their order is fixed, and `limits` always stays, since it holds the notices")
                .byDefault("all");
    }

    private static Key<Setting> textKey(List<String> chapters) {
        return Key.section(
                "text",
                "Your own Markdown `before` or `after` any section. Raw HTML is shown as text",
                chapters.stream()
                        .map(id -> Key.section(id, "Your own Markdown in this section", BEFORE, AFTER))
                        .toArray(Key<?>[]::new));
    }

    static ReportSettings read(Setting section, Path file, List<String> chapters) {
        Path ownWords = WordingKeys.path(section, file);
        Wording wording = WordingKeys.read(section, ownWords);
        return new ReportSettings(
                section.read(TITLE, wording.of(say("text.defaultTitle"))),
                section.find(SUBTITLE),
                section.find(ORGANISATION),
                section.read(DATE, LocalDate.now(ZoneId.systemDefault())),
                section.find(NOTICE),
                wording,
                WordingKeys.source(ownWords),
                Set.copyOf(section.read(sectionsKey(chapters), chapters)),
                texts(section.get(textKey(chapters)), chapters),
                section.find(MINIMUM_COUNT),
                WrittenPath.beside(file, section.get(PREVIOUS)),
                PresentationKeys.read(section, file));
    }

    private static Map<String, ReportSettings.OwnText> texts(Setting bySection, List<String> chapters) {
        Map<String, ReportSettings.OwnText> texts = new LinkedHashMap<>();
        for (String id : chapters) {
            Setting text = bySection.get(id);
            ReportSettings.OwnText own = new ReportSettings.OwnText(text.find(BEFORE), text.find(AFTER));
            if (text.isPresent()) {
                texts.put(id, own);
            }
        }
        return texts;
    }
}
