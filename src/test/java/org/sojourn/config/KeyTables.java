package org.sojourn.config;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes the manual's tables of keys. One stands between {@code <!-- keys of report: title date -->} and
 * {@code <!-- end of keys -->}. A name gives one row, which also speaks for the keys below it; {@code cure.*} gives a
 * row for every key below. After "of", which may be left out, {@code *} is any one key.
 */
final class KeyTables {
    private static final Pattern TABLE =
            Pattern.compile("(?s)(<!-- keys(?: of (\\S+))?: ([^>]+) -->\n).*?(<!-- end of keys -->)");

    private final Map<String, Key<?>> byPath = new LinkedHashMap<>();
    private final Set<String> described = new HashSet<>();

    KeyTables(Shape configuration) {
        collect(configuration, "");
    }

    private void collect(Shape shape, String prefix) {
        if (shape instanceof Shape.Items items) {
            collect(items.item(), prefix);
        } else if (shape instanceof Shape.Entries entries) {
            collect(entries.value(), prefix + "NAME.");
        } else if (shape instanceof Shape.Either either) {
            either.forms().forEach(form -> collect(form, prefix));
        } else {
            for (Key<?> key : shape.keys()) {
                byPath.put(prefix + key.name(), key);
                collect(key.type().shape(), prefix + key.name() + ".");
            }
        }
    }

    /** The page with each of its tables written anew. */
    String fill(String page) {
        return TABLE.matcher(page)
                .replaceAll(marked -> Matcher.quoteReplacement(marked.group(1) + "\n"
                        + table(marked.group(2) == null ? "" : marked.group(2) + ".", marked.group(3)) + "\n"
                        + marked.group(4)));
    }

    /** The keys that no page filled so far describes. */
    List<String> missing() {
        return byPath.keySet().stream()
                .filter(path -> !described.contains(path))
                .toList();
    }

    private String table(String section, String names) {
        Map<String, Key<?>> rows = new LinkedHashMap<>();
        for (String name : names.split(" ", -1)) {
            Pattern wanted = Pattern.compile(section.replace(".", "\\.").replace("*", "[^.]+") + "("
                    + name.replace(".", "\\.").replace("*", ".+") + ")");
            int before = rows.size();
            byPath.forEach((path, key) -> {
                Matcher found = wanted.matcher(path);
                if (found.matches()) {
                    rows.putIfAbsent(found.group(1), key);
                    byPath.keySet().stream()
                            .filter(other -> (other + ".").startsWith(path + ".") || path.startsWith(other + "."))
                            .forEach(described::add);
                }
            });
            if (rows.size() == before) {
                throw new IllegalArgumentException("no key is declared as " + section + name);
            }
        }
        boolean defaults =
                rows.values().stream().anyMatch(key -> !key.whenAbsent().isEmpty() && !key.isRequired());
        StringBuilder table = new StringBuilder(
                defaults ? "| Key | Default | Meaning |\n|---|---|---|\n" : "| Key | Meaning |\n|---|---|\n");
        rows.forEach((label, key) -> table.append(
                "| `" + label + "` | " + (defaults ? whenAbsent(key) + " | " : "") + meaning(key) + " |\n"));
        return table.toString();
    }

    private static String whenAbsent(Key<?> key) {
        return key.whenAbsent().isEmpty() && !(key.type().shape() instanceof Shape.Keys) ? "none" : key.whenAbsent();
    }

    /** With its choices, where the declaration does not name them all. */
    private static String meaning(Key<?> key) {
        List<String> words = key.type().shape() instanceof Shape.Choice choice
                ? choice.words().stream().map(word -> "`" + word + "`").toList()
                : List.of();
        return words.stream().allMatch((key.whenAbsent() + key.meaning())::contains)
                ? key.meaning()
                : key.meaning() + ". One of " + String.join(", ", words);
    }
}
