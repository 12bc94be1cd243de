package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A path in a configuration, which may have been written on another kind of desktop. */
final class WrittenPath {
    private WrittenPath() {}

    /** Null where it is absent or refused. */
    static @Nullable Path beside(Path configuration, Setting setting) {
        String text = setting.text();
        if (text == null) {
            return null;
        }
        try {
            Path path = resolve(configuration, text);
            if (Files.exists(path)) {
                return path;
            } else if (hasEscape(text)) {
                setting.reject(say("config.escapedPath"));
            } else if (text.matches("([A-Za-z]:[/\\\\]|\\\\\\\\).*")
                    && path.getFileSystem().getSeparator().equals("/")) {
                setting.reject(say("config.windowsPath", text));
            } else {
                return path;
            }
        } catch (InvalidPathException invalid) {
            setting.reject(hasEscape(text) ? say("config.escapedPath") : say("config.notPath", invalid.getReason()));
        }
        return null;
    }

    /** In double quotes, YAML reads the start of {@code \new.csv} as a new line. */
    private static boolean hasEscape(String text) {
        return text.chars().anyMatch(letter -> letter != 0 && Character.isISOControl(letter));
    }

    /** As written if that exists. Otherwise a backslash parts folders, and an accent may be one character or two. */
    static Path resolve(Path configuration, String text) {
        String slashed = text.replace('\\', '/');
        return Stream.of(
                        text,
                        slashed,
                        Normalizer.normalize(slashed, Normalizer.Form.NFC),
                        Normalizer.normalize(slashed, Normalizer.Form.NFD))
                .map(configuration::resolveSibling)
                .filter(Files::exists)
                .findFirst()
                .orElse(configuration.resolveSibling(text));
    }

    /** Equal for two names of one file, such as Cases.csv and cases.csv on macOS. */
    static Object identity(Path path) {
        try {
            return Objects.requireNonNullElse(
                    Files.readAttributes(path, BasicFileAttributes.class).fileKey(), path.toRealPath());
        } catch (IOException absent) {
            return path.normalize();
        }
    }
}
