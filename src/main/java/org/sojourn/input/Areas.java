package org.sojourn.input;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Study;

/** The areas that the files share. Where they cannot all be told apart by area, there is just one. */
final class Areas {
    private static final Areas POOLED = new Areas(List.of(Study.ALL), false, "");

    private static final Set<String> TOTALS = Set.of("all", "total", "all areas", "whole country");

    private final List<String> names;
    private final boolean divided;
    private final String origin;

    private Areas(List<String> names, boolean divided, String origin) {
        this.names = names;
        this.divided = divided;
        this.origin = origin;
    }

    static Areas of(
            DataFile cases,
            @Nullable DataFile population,
            @Nullable PopulationRows people,
            @Nullable DataFile invitations) {
        if (invitations != null && invitations.has("area")) {
            List<DataFile> lacking = Stream.of(cases, population)
                    .filter(file -> file != null && !file.has("area"))
                    .toList();
            lacking.stream()
                    .filter(DataFile::isSound)
                    .forEach(file -> file.reject(
                            "has no column \"area\", but the invitations differ by area. Add it, or give its name under "
                                    + file.key() + ".columns."));
            if (!lacking.isEmpty()) {
                return POOLED;
            }
            if (population == null) {
                return scanned(cases, invitations);
            }
        }
        if (population == null || people == null || !people.isSound()) {
            return POOLED;
        }
        if (cases.has("area") && population.has("area")) {
            return new Areas(people.areas(), true, population.source().file());
        }
        if (cases.has("area")) {
            cases.notice("The population is not given by area, so the cases of all areas are taken together.");
        } else if (people.areas().size() > 1) {
            cases.notice("The cases are not given by area, so the population's "
                    + people.areas().size() + " areas are summed and its regions are not used.");
        }
        return POOLED;
    }

    /** Without a population, no one file lists every area, so both are read once more for their names. */
    private static Areas scanned(DataFile cases, DataFile invitations) {
        Set<String> withCases = namesIn(cases);
        Set<String> invited = namesIn(invitations);
        Set<String> all = new TreeSet<>(withCases);
        all.addAll(invited);
        List<String> withoutCases =
                invited.stream().filter(area -> !withCases.contains(area)).toList();
        if (!withCases.isEmpty() && !invited.isEmpty() && withoutCases.size() == invited.size()) {
            invitations.reject("shares no area with " + cases.source().file() + ", which has "
                    + Findings.some(withCases) + ". Name the areas alike in both.");
        } else if (!withoutCases.isEmpty()) {
            invitations.notice("The invitations name " + Findings.count(withoutCases.size(), "area")
                    + " without cases: " + Findings.some(withoutCases) + ".");
        }
        return new Areas(List.copyOf(all), true, cases.source().file());
    }

    private static Set<String> namesIn(DataFile original) {
        Set<String> names = new TreeSet<>();
        // The reading proper reports this file's problems.
        try (DataFile file = new DataFile(original.source(), new Findings())) {
            Column<String> area = file.column("area", CellType.NAME);
            while (file.next()) {
                String name = area.peek();
                if (name != null) {
                    names.add(name);
                }
            }
        }
        return names;
    }

    static boolean namesTotal(String area) {
        return TOTALS.contains(area.toLowerCase(Locale.ROOT));
    }

    /** Sorted. */
    List<String> names() {
        return names;
    }

    boolean isDivided() {
        return divided;
    }

    /** A file's column of areas, as indices into the names; null where it is not to be read. */
    @Nullable
    Column<Integer> column(DataFile file) {
        CellType<Integer> type = new CellType<>(
                "is not an area of " + origin + ", which has " + Findings.some(names)
                        + ". Name the areas alike in all files, or leave such rows out with \"where\".",
                name -> {
                    int index = Collections.binarySearch(names, name);
                    return index < 0 ? null : Integer.valueOf(index);
                });
        return divided ? file.optional("area", type) : null;
    }
}
