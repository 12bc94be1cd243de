package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.performance.screening.ScreeningReader;
import org.sojourn.config.DataKind;
import org.sojourn.text.Text;

/** Which file is which. */
final class FileSorting {
    /** People outnumber the cases among them by far more than this. */
    private static final double CLEAR_RATIO = 20;

    private final Map<DataKind, List<TableOutline>> tables = new LinkedHashMap<>();
    private final Map<DataKind, Text> grounds = new LinkedHashMap<>();
    private final List<TableOutline> unplaced = new ArrayList<>();

    FileSorting(List<TableOutline> outlines) {
        for (TableOutline outline : placeScreening(outlines)) {
            for (FileRole role : FileRole.ALL) {
                role.evidence().apply(outline).ifPresent(evidence -> place(outline, role.kind(), evidence));
            }
            if (tables.values().stream().noneMatch(placed -> placed.contains(outline))) {
                unplaced.add(outline);
            }
        }
        placeBySize();
        for (TableOutline outline : List.copyOf(unplaced)) {
            if (outline.table().column("count") != null && !outline.amounts().isEmpty()) {
                place(outline, DataKind.CASES, say("starter.casesByCountColumn"));
            }
        }
        if (tables.containsKey(ScreeningReader.SCREENING)
                && !tables.containsKey(DataKind.CASES)
                && !tables.containsKey(ScreeningReader.ELIGIBLE)) {
            of(DataKind.POPULATION)
                    .forEach(outline -> place(outline, ScreeningReader.ELIGIBLE, say("starter.eligibleByPopulation")));
            tables.remove(DataKind.POPULATION);
        }
    }

    /** Gives the other tables. Screening records have years and ages, and would otherwise also pass for cases. */
    private List<TableOutline> placeScreening(List<TableOutline> outlines) {
        List<TableOutline> others = new ArrayList<>(outlines);
        outlines.forEach(outline -> ScreeningDraft.evidence(outline)
                .ifPresent(evidence -> place(outline, ScreeningReader.SCREENING, evidence)));
        if (others.removeAll(of(ScreeningReader.SCREENING))) {
            others.forEach(outline -> ScreeningDraft.evidenceOfEligible(outline)
                    .ifPresent(evidence -> place(outline, ScreeningReader.ELIGIBLE, evidence)));
            others.removeAll(of(ScreeningReader.ELIGIBLE));
        }
        return others;
    }

    private void place(TableOutline outline, DataKind kind, Text evidence) {
        tables.computeIfAbsent(kind, absent -> new ArrayList<>()).add(outline);
        grounds.putIfAbsent(kind, evidence);
        unplaced.remove(outline);
    }

    /** Amounts without a telling name are cases or people according to the side of the widest gap that they lie on. */
    private void placeBySize() {
        List<TableOutline> nameless = unplaced.stream()
                .filter(outline -> !outline.amounts().isEmpty())
                .toList();
        double[] sizes = Stream.of(nameless, of(DataKind.CASES), of(DataKind.POPULATION))
                .flatMap(List::stream)
                .mapToDouble(FileSorting::size)
                .sorted()
                .toArray();
        double widest = CLEAR_RATIO;
        double leastOfPeople = 0;
        for (int at = 1; at < sizes.length; at++) {
            if (sizes[at] / sizes[at - 1] >= widest) {
                widest = sizes[at] / sizes[at - 1];
                leastOfPeople = sizes[at];
            }
        }
        if (leastOfPeople == 0) {
            return;
        }
        for (TableOutline outline : nameless) {
            if (size(outline) >= leastOfPeople) {
                place(outline, DataKind.POPULATION, say("starter.populationBySize"));
            } else if (of(DataKind.CASES).stream().allMatch(nameless::contains)) {
                place(outline, DataKind.CASES, say("starter.casesBySize"));
            }
        }
    }

    /** The mean amount in a cell; a row without one is a person. */
    private static double size(TableOutline outline) {
        return Math.max(1, outline.table().numbers(outline.amounts()).average().orElse(1));
    }

    List<TableOutline> of(DataKind kind) {
        return tables.getOrDefault(kind, List.of());
    }

    Text grounds(DataKind kind) {
        return grounds.getOrDefault(kind, Text.EMPTY);
    }

    List<TableOutline> unplaced() {
        return unplaced;
    }
}
