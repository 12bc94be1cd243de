package org.sojourn.config;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Locale;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Presentation;
import org.sojourn.document.Presentation.Format;

/** Reads the keys of {@code report} that say how the documents look. */
final class PresentationKeys {
    private static final long LARGEST_LOGO = 1 << 19;
    private static final int MOST_PIXELS_ACROSS = 4000;

    private PresentationKeys() {}

    static Presentation read(Setting section, Path file) {
        Setting templates = section.get("templates");
        Path folder = beside(file, templates);
        if (folder != null && !Files.isDirectory(folder)) {
            templates.reject("there is no folder " + folder + ". Paths are relative to this file.");
        }
        return new Presentation(
                formats(section.get("formats")),
                section.get("paper").choice(Presentation.Paper.A4),
                accent(section.get("accent")),
                logo(section.get("logo"), beside(file, section.get("logo"))),
                folder);
    }

    private static @Nullable Path beside(Path file, Setting path) {
        String text = path.text();
        try {
            return text == null ? null : file.resolveSibling(text);
        } catch (InvalidPathException invalid) {
            path.reject("is not a path: " + invalid.getReason() + ".");
            return null;
        }
    }

    /** The two that are always written may be listed too. */
    private static Set<Format> formats(Setting listed) {
        if (!listed.isPresent()) {
            return Presentation.STANDARD.formats();
        }
        Set<Format> formats = EnumSet.noneOf(Format.class);
        for (Setting item : listed.items()) {
            Format format = item.choice(Format.class, "csv", "json");
            if (format != null) {
                formats.add(format);
            }
        }
        return formats;
    }

    private static @Nullable Integer accent(Setting colour) {
        return colour.value(
                "a colour in quotes, such as \"#0b5c7a\"",
                text -> text.matches("#?\\p{XDigit}{6}") ? Integer.valueOf(text.replace("#", ""), 16) : null);
    }

    private static Presentation.@Nullable Logo logo(Setting setting, @Nullable Path path) {
        if (path == null) {
            return null;
        }
        try {
            if (!Files.isRegularFile(path)) {
                setting.reject("there is no file " + path + ". Paths are relative to this file.");
            } else if (Files.size(path) > LARGEST_LOGO) {
                setting.reject("is over 512 kB. Save a smaller picture, since it goes into every document.");
            } else {
                return picture(Files.readAllBytes(path));
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            setting.reject("cannot be used (" + unreadable.getMessage() + "). Save the logo as a PNG or JPEG, at most "
                    + MOST_PIXELS_ACROSS + " pixels across.");
        }
        return null;
    }

    private static Presentation.Logo picture(byte[] bytes) throws IOException {
        try (ImageInputStream stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(stream);
            ImageReader reader = readers.hasNext() ? readers.next() : null;
            String format = reader == null ? "" : reader.getFormatName().toLowerCase(Locale.ROOT);
            if (reader == null || !Set.of("png", "jpeg").contains(format)) {
                throw new IOException("it is in another format");
            }
            reader.setInput(stream);
            if (Math.max(reader.getWidth(0), reader.getHeight(0)) > MOST_PIXELS_ACROSS) {
                throw new IOException("it is too large");
            }
            // Decoding it all finds a damaged file now, before anything is written.
            reader.read(0);
            return new Presentation.Logo(bytes, "image/" + format, reader.getWidth(0), reader.getHeight(0));
        }
    }
}
