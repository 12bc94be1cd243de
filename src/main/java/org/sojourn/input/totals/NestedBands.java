package org.sojourn.input.totals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.sojourn.registry.Range;

/**
 * Finds the age bands, or periods, that stand beside their own parts. Each is judged within a stratum (a year for ages,
 * an age for periods), because a table may change its bands from one to the next.
 */
final class NestedBands {
    private static final double ROUNDING = 0.01;

    /** A total may also hold those of unknown age. */
    private static final double NEAR = 0.05;

    /** Fewer can add up by chance, where parts are missing. */
    private static final double FEWEST = 20;

    private final Map<Range, Map<String, Double>> amounts =
            new TreeMap<>(Comparator.comparingInt(Range::size).thenComparing(Comparator.naturalOrder()));
    private final Map<String, Range> bands = new TreeMap<>();
    private final Map<Range, Set<String>> totals = new HashMap<>();

    /** A band that is never less than the bands within it, which hold {@code share} of it. */
    record Nest(List<String> labels, double share, boolean isTotal) {}

    void add(String label, Range band, String stratum, double amount) {
        bands.put(label, band);
        amounts.computeIfAbsent(band, key -> new HashMap<>()).merge(stratum, amount, Double::sum);
    }

    boolean isTotal(String label, String stratum) {
        return !totals.isEmpty()
                && totals.getOrDefault(bands.get(label), Set.of()).contains(stratum);
    }

    /** Judges the bands, narrowest first, so that subtotals are gone when their own total is compared. */
    List<Nest> find() {
        List<Nest> nests = new ArrayList<>();
        amounts.keySet().stream().filter(band -> band.size() > 1).forEach(band -> judge(band, nests));
        return nests;
    }

    private void judge(Range band, List<Nest> nests) {
        // 1990-1995 before 1995-2000 ends with 1994.
        boolean sharesEnd = amounts.keySet().stream().anyMatch(next -> next.from() == band.to() && next.size() > 1);
        Range span = new Range(band.from(), band.to() - (sharesEnd ? 1 : 0));
        Map<String, Double> within = new HashMap<>();
        BitSet covered = new BitSet();
        amounts.forEach((part, strata) -> {
            if (!part.equals(band) && band.contains(part) && span.contains(part.from())) {
                covered.set(part.from(), part.to() + 1);
                strata.forEach((stratum, amount) -> {
                    if (!totals.getOrDefault(part, Set.of()).contains(stratum)) {
                        within.merge(stratum, amount, Double::sum);
                    }
                });
            }
        });
        Map<String, Double> own = amounts.getOrDefault(band, Map.of());
        within.keySet().retainAll(own.keySet());
        if (within.isEmpty()
                || within.entrySet().stream()
                        .anyMatch(sum -> own.getOrDefault(sum.getKey(), 0.0) < (1 - ROUNDING) * sum.getValue())) {
            return;
        }
        double whole = within.keySet().stream()
                .mapToDouble(stratum -> own.getOrDefault(stratum, 0.0))
                .sum();
        double share = whole == 0
                ? 1
                : within.values().stream().mapToDouble(sum -> sum).sum() / whole;
        boolean tiled = covered.nextClearBit(span.from()) > span.to();
        // Such as 00+ in an extract of some ages.
        boolean ofAll = !tiled
                && amounts.size() > 2
                && (band.from() == 0 || band.isOpen())
                && amounts.keySet().stream().allMatch(band::contains);
        boolean isTotal = (share >= 1 - NEAR && (tiled || whole >= FEWEST)) || ofAll;
        if (isTotal) {
            totals.put(band, new HashSet<>(within.keySet()));
        }
        if (isTotal || (tiled && whole >= FEWEST)) {
            List<String> labels = bands.keySet().stream()
                    .filter(label -> band.equals(bands.get(label)))
                    .toList();
            nests.add(new Nest(labels, share, isTotal));
        }
    }
}
