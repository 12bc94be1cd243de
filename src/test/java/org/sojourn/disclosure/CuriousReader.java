package org.sojourn.disclosure;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.cli.Run;
import org.sojourn.disclosure.Polytope.Fact;

/**
 * Works out what it can of one year of a {@link SmallProgramme} from the published results, and shares no code with the
 * hiding. It knows more than a real reader: how the counts are defined, and which of them are zero. It is also taken to
 * invert every formula, so that a statistic in full precision gives it each count that went in.
 */
final class CuriousReader {
    static final int MINIMUM = 5;
    private static final String ALL = "all";

    /** The numerator and denominator of one result, as weights. */
    private record Pair(double[] x, double[] n) {
        static Pair of(String indicator, String unit, String by, String level) {
            List<String> counts = SmallProgramme.INDICATORS.get(indicator);
            return new Pair(
                    SmallProgramme.count(counts.get(0), counts.get(2), unit, by, level),
                    SmallProgramme.count(counts.get(1), counts.get(2), unit, by, level));
        }

        static Pair ofStep(String step, String unit) {
            return new Pair(
                    SmallProgramme.count(step, ALL, unit, ALL, ALL),
                    SmallProgramme.count("invited", ALL, unit, ALL, ALL));
        }

        double[] rest() {
            return IntStream.range(0, x.length).mapToDouble(i -> n[i] - x[i]).toArray();
        }
    }

    private final String year;
    private final double[] truth;
    private final int rounding;
    private final List<Fact> facts = new ArrayList<>();
    private final Map<String, double[]> counts = new LinkedHashMap<>();
    private final Map<String, double[]> small = new LinkedHashMap<>();

    CuriousReader(SmallProgramme programme, String year, int rounding) {
        this.year = year;
        this.rounding = rounding;
        truth = programme.years().get(year);
    }

    static JsonNode tables(Run run) throws IOException {
        return new ObjectMapper()
                .readTree(run.folder().resolve("results.json").toFile())
                .get("tables");
    }

    /** Adds one report to what it knows. */
    CuriousReader read(JsonNode tables) {
        for (JsonNode row : tables.path("performance")) {
            String period = text(row, "period");
            Pair pair = Pair.of(text(row, "indicator"), text(row, "unit"), text(row, "by"), text(row, "level"));
            if (period.equals(year)) {
                result(row, pair);
            } else if (Integer.parseInt(period) == Integer.parseInt(year) + 1 && has(row, "change")) {
                learn(pair);
            }
        }
        for (JsonNode row : thisYear(tables, "performance-cascade")) {
            Pair pair = Pair.ofStep(text(row, "step"), text(row, "unit"));
            note("cascade " + text(row, "step") + " " + text(row, "unit"), pair);
            if (has(row, "count")) {
                published(pair.x(), row.get("count").asDouble());
            }
            if (has(row, "per_1000")) {
                learn(pair);
            }
        }
        for (JsonNode row : tables.path("performance-trend")) {
            if (has(row, "estimate")) {
                learn(Pair.of(text(row, "indicator"), text(row, "unit"), ALL, ALL));
            }
        }
        for (JsonNode row : thisYear(tables, "performance-inequality")) {
            if (has(row, "slope") || has(row, "relative")) {
                learnLevels(row, "area");
            }
        }
        thisYear(tables, "performance-funnel").forEach(this::funnel);
        thisYear(tables, "performance-dispersion").forEach(this::funnel);
        return this;
    }

    /** The small counts that it can name exactly. */
    List<String> recovered() {
        Polytope possible = new Polytope(facts, truth);
        return small.keySet().stream()
                .filter(name -> possible.pins(small.get(name), value(small.get(name))))
                .toList();
    }

    /** The counts that changed by a little since an earlier report, and that it can name exactly in both. */
    List<String> revisionsRecovered(CuriousReader earlier) {
        Polytope now = new Polytope(facts, truth);
        Polytope then = new Polytope(earlier.facts, earlier.truth);
        return counts.keySet().stream()
                .filter(name -> {
                    double[] weights = counts.get(name);
                    double revision = Math.abs(value(weights) - earlier.value(weights));
                    return revision > 0
                            && revision < MINIMUM
                            && now.pins(weights, value(weights))
                            && then.pins(weights, earlier.value(weights));
                })
                .toList();
    }

    int smallCounts() {
        return small.size();
    }

    boolean cannotTellFrom(double[] people) {
        return facts.stream().allMatch(fact -> fact.fits(people));
    }

    boolean changesASmallCount(double[] people) {
        return small.values().stream().anyMatch(weights -> Polytope.dot(weights, people) != value(weights));
    }

    private void result(JsonNode row, Pair pair) {
        note(String.join(" ", text(row, "indicator"), text(row, "unit"), text(row, "by"), text(row, "level")), pair);
        if (has(row, "numerator")) {
            published(pair.x(), row.get("numerator").asDouble());
        }
        if (has(row, "denominator")) {
            published(pair.n(), row.get("denominator").asDouble());
        }
        if (has(row, "estimate") || has(row, "lower") || has(row, "rating") || has(row, "change")) {
            learn(pair);
        }
        if (has(row, "standardised") && text(row, "by").equals(ALL)) {
            learnLevels(row, "age");
        } else if (has(row, "standardised")) {
            learn(pair);
        }
    }

    private void funnel(JsonNode row) {
        String indicator = text(row, "indicator");
        List<Pair> centres = SmallProgramme.CENTRES.stream()
                .filter(centre -> !centre.equals("unknown"))
                .map(centre -> Pair.of(indicator, centre, ALL, ALL))
                .toList();
        if (has(row, "z")) {
            learn(Pair.of(indicator, text(row, "unit"), ALL, ALL));
            learnSum(centres.stream().map(Pair::x).toList());
            learnSum(centres.stream().map(Pair::n).toList());
        }
        if (Stream.of("phi", "tau2", "z_adjusted", "lower", "upper", "signal").anyMatch(column -> has(row, column))) {
            centres.forEach(this::learn);
        }
    }

    /** Of counts that were each rounded first, the sum says no more than all of them. */
    private void learnSum(List<double[]> parts) {
        double[] sum = new double[truth.length];
        parts.forEach(part -> Arrays.setAll(sum, i -> sum[i] + part[i]));
        (rounding == 1 ? List.of(sum) : parts).forEach(this::learn);
    }

    private void learnLevels(JsonNode row, String by) {
        SmallProgramme.LEVELS
                .get(SmallProgramme.BY.indexOf(by))
                .forEach(level -> learn(Pair.of(text(row, "indicator"), text(row, "unit"), by, level)));
    }

    private void note(String name, Pair pair) {
        Map.of("x", pair.x(), "n", pair.n(), "n - x", pair.rest()).forEach((part, weights) -> {
            double count = value(weights);
            facts.add(count == 0 ? new Fact(weights, 0, 0) : new Fact(weights, 1, Double.POSITIVE_INFINITY));
            counts.put(name + ": " + part, weights);
            if (count > 0 && count < MINIMUM) {
                small.put(name + ": " + part, weights);
            }
        });
    }

    private void learn(Pair pair) {
        learn(pair.x());
        learn(pair.n());
    }

    private void learn(double[] weights) {
        published(weights, rounding * Math.round(value(weights) / rounding));
    }

    private void published(double[] weights, double count) {
        int least = rounding / 2;
        int most = (rounding - 1) / 2;
        facts.add(new Fact(weights, count - least, count + most));
    }

    private double value(double[] weights) {
        return Polytope.dot(weights, truth);
    }

    private List<JsonNode> thisYear(JsonNode tables, String name) {
        List<JsonNode> rows = new ArrayList<>();
        tables.path(name).forEach(rows::add);
        return rows.stream().filter(row -> text(row, "period").equals(year)).toList();
    }

    private static boolean has(JsonNode row, String column) {
        return row.hasNonNull(column);
    }

    private static String text(JsonNode row, String column) {
        return row.get(column).asText();
    }
}
