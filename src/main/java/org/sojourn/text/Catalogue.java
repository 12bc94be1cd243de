package org.sojourn.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The messages of one package, from the file beside its code: {@code cure/cure.messages} for the keys {@code cure.*}. */
final class Catalogue {
    private static final List<String> PARENTS = List.of("analysis/", "", "input/", "render/", "analysis/performance/");
    private static final Map<String, Catalogue> LOADED = new ConcurrentHashMap<>();

    private final Map<String, String> lines = new HashMap<>();

    /** A run uses few of the messages, so each is parsed when it is first shown. */
    private final Map<String, MessagePattern> patterns = new ConcurrentHashMap<>();

    Catalogue(String text) {
        for (String line : text.lines().toList()) {
            if (!line.isBlank() && !line.startsWith("#")) {
                int end = 0;
                while (end < line.length() && line.charAt(end) != '(' && line.charAt(end) != ' ') {
                    end++;
                }
                if (lines.put(line.substring(0, end), line.substring(end)) != null) {
                    throw new IllegalArgumentException("listed twice: " + line);
                }
            }
        }
    }

    static MessagePattern pattern(String key) {
        return LOADED.computeIfAbsent(key.substring(0, key.indexOf('.')), Catalogue::load)
                .get(key);
    }

    private static Catalogue load(String name) {
        for (String parent : PARENTS) {
            try (InputStream bytes =
                    Catalogue.class.getResourceAsStream("/org/sojourn/" + parent + name + "/" + name + ".messages")) {
                if (bytes != null) {
                    return new Catalogue(new String(bytes.readAllBytes(), StandardCharsets.UTF_8));
                }
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }
        throw new IllegalArgumentException("no catalogue " + name);
    }

    Set<String> keys() {
        return lines.keySet();
    }

    MessagePattern get(String key) {
        String line = lines.get(key);
        if (line == null) {
            throw new IllegalArgumentException("no message " + key);
        }
        return patterns.computeIfAbsent(key, absent -> MessagePattern.parse(key, line));
    }
}
