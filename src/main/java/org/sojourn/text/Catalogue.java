package org.sojourn.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one package, from the file beside its code: {@code cure/cure.messages} for the keys {@code cure.*}, and
 * {@code cure/cure.fr.messages} for their French.
 */
final class Catalogue {
    /** Stands before the key of a message that only the console shows, and that therefore stays in English. */
    private static final String CONSOLE_MARK = "!";

    /** These need no marks, since nothing in them reaches a document. */
    private static final Set<String> CONSOLE_ONLY = Set.of("cli", "config", "starter");

    private static final List<String> PARENTS = List.of("analysis/", "", "input/", "render/", "analysis/performance/");
    private static final Map<String, Optional<Catalogue>> LOADED = new ConcurrentHashMap<>();

    private final Map<String, String> lines = new LinkedHashMap<>();
    private final Set<String> marked = new HashSet<>();
    private final boolean translation;

    /** A run uses few of the messages, so each is parsed when it is first shown. */
    private final Map<String, MessagePattern> patterns = new ConcurrentHashMap<>();

    Catalogue(String text, boolean translation) {
        this.translation = translation;
        for (String written : text.lines().toList()) {
            if (!written.isBlank() && !written.startsWith("#")) {
                String line = written.startsWith(CONSOLE_MARK) ? written.substring(1) : written;
                String key = keyOf(line);
                if (lines.put(key, line.substring(key.length())) != null) {
                    throw new IllegalArgumentException("listed twice: " + line);
                }
                if (written.startsWith(CONSOLE_MARK)) {
                    marked.add(key);
                }
            }
        }
    }

    static String keyOf(String line) {
        int end = 0;
        while (end < line.length() && "( \t=".indexOf(line.charAt(end)) < 0) {
            end++;
        }
        return line.substring(0, end);
    }

    /** The name of the catalogue that would hold a key. */
    static String nameIn(String key) {
        return key.substring(0, Math.max(0, key.indexOf('.')));
    }

    /** In English. */
    static MessagePattern pattern(String key) {
        return of(nameIn(key)).get(key);
    }

    /** In English. */
    static Catalogue of(String name) {
        Catalogue catalogue = find(name, "");
        if (catalogue == null) {
            throw new IllegalArgumentException("no catalogue " + name);
        }
        return catalogue;
    }

    /** {@code language} is empty for English. */
    static @Nullable Catalogue find(String name, String language) {
        return LOADED.computeIfAbsent(
                        language.isEmpty() ? name : name + "." + language,
                        file -> load(name, file, !language.isEmpty()))
                .orElse(null);
    }

    private static Optional<Catalogue> load(String name, String file, boolean translation) {
        for (String parent : PARENTS) {
            try (InputStream bytes =
                    Catalogue.class.getResourceAsStream("/org/sojourn/" + parent + name + "/" + file + ".messages")) {
                if (bytes != null) {
                    return Optional.of(
                            new Catalogue(new String(bytes.readAllBytes(), StandardCharsets.UTF_8), translation));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        return Optional.empty();
    }

    /** In the file's order. */
    Set<String> keys() {
        return lines.keySet();
    }

    boolean isForDocuments(String key) {
        return !marked.contains(key) && !CONSOLE_ONLY.contains(nameIn(key));
    }

    /** What follows the key. */
    @Nullable
    String line(String key) {
        return lines.get(key);
    }

    MessagePattern get(String key) {
        String line = lines.get(key);
        if (line == null) {
            throw new IllegalArgumentException("no message " + key);
        }
        return patterns.computeIfAbsent(key, absent -> {
            MessagePattern pattern = MessagePattern.parse(key, line);
            return translation ? pattern.unbreakable() : pattern;
        });
    }
}
