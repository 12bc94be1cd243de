package org.sojourn.input;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;

/** Matches a file's column names with ours. */
final class Names {
    static final int NONE = -1;

    /** Names used by the Human Mortality Database and Nordic statistics offices, which serve where ours is absent. */
    private static final Map<String, List<String>> USUAL = Map.of(
            "rate",
            List.of("mx"),
            "q",
            List.of("qx"),
            "birth_year",
            List.of("cohort", "birth_cohort"),
            "area",
            List.of("alue"),
            "age",
            List.of("ikä", "ålder", "alder"),
            "year",
            List.of("vuosi", "år"));

    private static final Pattern SPACING = Pattern.compile("[\\s\\u00a0_\\ufeff-]");

    private Names() {}

    static String plain(String name) {
        return SPACING.matcher(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFC))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The names that one of our columns may have in a file, best first. One that {@code columns} gives another meaning loses its own. */
    static List<String> of(String ours, DataSource source) {
        String theirs = source.columns().get(ours);
        if (theirs != null) {
            return List.of(theirs);
        }
        List<String> usual = source.kind() == DataKind.CASES ? List.of() : USUAL.getOrDefault(ours, List.of());
        return Stream.concat(Stream.of(ours), usual.stream())
                .filter(name -> indexOf(name, source.columns().values()) == NONE)
                .toList();
    }

    static int indexOf(String name, Collection<String> header) {
        return header.stream().map(Names::plain).toList().indexOf(plain(name));
    }

    static int find(String ours, DataSource source, List<String> header) {
        return of(ours, source).stream()
                .mapToInt(name -> indexOf(name, header))
                .filter(index -> index != NONE)
                .findFirst()
                .orElse(NONE);
    }

    /** Tells the names that could be in the header of this file. */
    static Predicate<String> known(DataSource source) {
        Set<String> names = Stream.of(
                        source.kind().columns().stream().flatMap(ours -> of(ours, source).stream()),
                        source.where().keySet().stream(),
                        source.whereNot().keySet().stream())
                .flatMap(stream -> stream)
                .map(Names::plain)
                .collect(Collectors.toSet());
        return name -> names.contains(plain(name));
    }
}
