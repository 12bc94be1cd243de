package org.sojourn.document;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes names for files from users' text: short, of a–z, digits and hyphens, and distinct on any file system. */
public final class FileNames {
    private static final int LONGEST = 60;
    private static final int CODE_LENGTH = 8;
    private static final Pattern RESERVED_BY_WINDOWS = Pattern.compile("con|prn|aux|nul|(com|lpt)[0-9]");
    private static final Pattern OTHER_LETTER = Pattern.compile("[\\p{L}\\p{N}&&[^a-z0-9]]");

    private FileNames() {}

    /**
     * Where the plain form is shared, reserved, or has lost letters, a code made from the whole name follows it. A
     * running number would instead pass to another name when the list changes.
     */
    public static Map<String, String> of(List<String> names) {
        Map<String, Long> uses = names.stream().collect(Collectors.groupingBy(FileNames::plain, Collectors.counting()));
        Set<String> taken = new HashSet<>(uses.keySet());
        Map<String, String> files = new LinkedHashMap<>();
        for (String name : names) {
            String file = plain(name);
            if (uses.getOrDefault(file, 0L) > 1 || !standsFor(file, name)) {
                do {
                    file = (file.isEmpty() ? "unit" : file) + "-" + code(name);
                } while (!taken.add(file));
            }
            files.put(name, file);
        }
        return files;
    }

    private static boolean standsFor(String plain, String name) {
        return !plain.isEmpty()
                && name.length() <= LONGEST
                && !RESERVED_BY_WINDOWS.matcher(plain).matches()
                && !OTHER_LETTER.matcher(withoutAccents(name)).find();
    }

    private static String withoutAccents(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }

    private static String plain(String name) {
        String words = withoutAccents(name).replaceAll("[^a-z0-9]+", "-");
        return words.substring(0, Math.min(LONGEST, words.length())).replaceAll("^-|-$", "");
    }

    private static String code(String name) {
        return UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8))
                .toString()
                .substring(0, CODE_LENGTH);
    }
}
