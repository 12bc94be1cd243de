package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Presentation;
import org.sojourn.document.Presentation.Format;

/** Reads the keys of {@code report} that say how the documents look. */
final class PresentationKeys {
    private static final ValueType<Format> FORMAT = ValueType.choice(Format.class, "csv", "json");

    private static final Key<String> TEMPLATES =
            Key.of("templates", ValueType.TEXT, "A folder whose files [replace single templates](templates.md)");
    private static final Key<Set<Format>> FORMATS = Key.of(
                    "formats",
                    new ValueType<>(new Shape.Items(FORMAT.shape()), PresentationKeys::formats),
                    "Any of `html`, `pdf`, `brief`, `xlsx`, `svg`, `png`, `docx`. The CSV tables and `results.json` are always written")
            .byDefault("all but `docx`");
    private static final Key<Presentation.Paper> PAPER = Key.of(
                    "paper", ValueType.choice(Presentation.Paper.class), "Or `letter`")
            .orElse(Presentation.Paper.A4);
    private static final Key<Integer> ACCENT = Key.of(
                    "accent",
                    ValueType.parsed(Shape.Plain.COLOUR, say("config.colour"), PresentationKeys::colour),
                    "A colour such as `\"#7a1f3d\"`, darkened where text needs the contrast")
            .byDefault("dark blue");
    private static final Key<String> LOGO = Key.of("logo", ValueType.TEXT, "A [PNG or JPEG](publishing.md#logos)");

    static final List<Key<?>> ALL = List.of(TEMPLATES, FORMATS, PAPER, ACCENT, LOGO);

    private PresentationKeys() {}

    static Presentation read(Setting section, Path file) {
        Setting templates = section.get(TEMPLATES);
        Path folder = WrittenPath.beside(file, templates);
        if (folder != null && !Files.isDirectory(folder)) {
            templates.reject(say("config.noFolder", folder));
        }
        return new Presentation(
                section.read(FORMATS, Presentation.STANDARD.formats()),
                section.read(PAPER),
                section.find(ACCENT),
                logo(section.get(LOGO), WrittenPath.beside(file, section.get(LOGO))),
                folder);
    }

    /** The two that are always written may be listed too. */
    private static Set<Format> formats(Setting listed) {

        Set<Format> formats = EnumSet.noneOf(Format.class);
        for (Setting item : listed.items()) {
            Format format = item.as(FORMAT);
            if (format != null) {
                formats.add(format);
            }
        }
        return formats;
    }

    private static @Nullable Integer colour(String text) {
        return text.matches("#?\\p{XDigit}{6}") ? Integer.valueOf(text.replace("#", ""), 16) : null;
    }

    private static Presentation.@Nullable Logo logo(Setting setting, @Nullable Path path) {
        if (path == null) {
            return null;
        }
        if (!Files.isRegularFile(path)) {
            setting.reject(say("config.noFile", path));
            return null;
        }
        return LogoFile.read(path, setting::reject);
    }
}
