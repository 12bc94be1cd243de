package org.sojourn.analysis.netsurvival.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;

/** Monthly sums for the smallest groups of some cases, from which every larger group is added up. */
final class SumsByGroup {
    private static final Comparator<Case> BY_PATH = Comparator.<Case>comparingDouble(
                    patient -> patient.outset().exactAge())
            .thenComparingInt(Case::dayOfYear);

    private final Registry registry;
    private final List<FollowUpWindow> windows;
    private final List<Range> classes;
    private final int months;
    private final Map<Slice, MonthSums> sums = new LinkedHashMap<>();
    private boolean splitsBands;

    /** Indices into the windows, the study's stages and age groups, and the standard's classes. */
    record Slice(int window, int stage, int ageGroup, int ageClass) {}

    SumsByGroup(Registry registry, NetSurvivalSettings settings) {
        this.registry = registry;
        windows = settings.windows();
        classes = settings.standard().within(registry.study().ages()).ranges();
        months = settings.lastYear() * FollowUp.MONTHS_PER_YEAR;
    }

    /** Adds some rows of the cases, a cell at a time. */
    SumsByGroup add(IntStream rows) {
        Map<Long, IntStream.Builder> cells = new HashMap<>();
        rows.forEach(row -> {
            Case patient = registry.cases().get(row);
            if (patient.followUp() != null) {
                cells.computeIfAbsent(cellOf(patient), absent -> IntStream.builder())
                        .add(row);
            }
        });
        ExpectedPath path = new ExpectedPath(requireNonNull(registry.lifeTable()), months);
        PathTally tally = new PathTally(months);
        for (IntStream.Builder cell : new TreeMap<>(cells).values()) {
            List<Case> patients = new ArrayList<>();
            cell.build().forEach(row -> patients.add(registry.cases().get(row)));
            addCell(patients, path, tally);
        }
        return this;
    }

    /** Equal for cases in the same groups who, exact ages apart, take the same way through the life table. */
    private static long cellOf(Case patient) {
        Sex sex = patient.sex();
        long cell = patient.outset().stratum();
        cell = cell << 2 | (sex == null ? 0 : sex.ordinal() + 1);
        cell = cell << 8 | (patient.stage() + 1);
        cell = cell << 8 | patient.age().to();
        cell = cell << 14 | patient.year();
        // An odd factor keeps cells apart, and spreads their hash codes.
        return (cell << 8 | patient.age().from()) * 0x9E3779B97F4A7C15L;
    }

    private void addCell(List<Case> patients, ExpectedPath path, PathTally tally) {
        Case any = patients.get(0);
        splitsBands |= classes.stream().filter(any.age()::overlaps).count() > 1;
        MonthSums[] targets = new MonthSums[windows.size()];
        for (int window = 0; window < targets.length; window++) {
            if (windows.get(window).admits(any.year())) {
                targets[window] = sumsOf(new Slice(
                        window,
                        any.stage(),
                        registry.study().ageGroupOf(any.age().from()),
                        classOf(any)));
            }
        }
        boolean exact = patients.stream().anyMatch(patient -> patient.outset().hasExactAge());
        if (exact) {
            patients.sort(BY_PATH);
        }
        int end;
        for (int start = 0; start < patients.size(); start = end) {
            Case first = patients.get(start);
            double longest = 0;
            for (end = start;
                    end < patients.size() && (!exact || BY_PATH.compare(first, patients.get(end)) == 0);
                    end++) {
                longest = Math.max(
                        longest, requireNonNull(patients.get(end).followUp()).years());
            }
            path.follow(first, Math.min(months, PathTally.monthOfExit(longest) + 1));
            for (int window = 0; window < targets.length; window++) {
                if (targets[window] != null) {
                    tally.add(patients.subList(start, end), path, windows.get(window), targets[window]);
                }
            }
        }
    }

    /** A band goes by its middle, within the study's ages. */
    private int classOf(Case patient) {
        Range ages = registry.study().ages();
        return Range.indexOf(classes, Math.max(ages.from(), Math.min(ages.to(), patient.wholeAge())));
    }

    private MonthSums sumsOf(Slice slice) {
        return sums.computeIfAbsent(slice, absent -> new MonthSums(months));
    }

    boolean splitsBands() {
        return splitsBands;
    }

    void include(SumsByGroup other) {
        splitsBands |= other.splitsBands;
        other.sums.forEach((slice, part) -> sumsOf(slice).include(part));
    }

    MonthSums total(Predicate<Slice> wanted) {
        MonthSums total = new MonthSums(months);
        sums.forEach((slice, part) -> {
            if (wanted.test(slice)) {
                total.include(part);
            }
        });
        return total;
    }
}
