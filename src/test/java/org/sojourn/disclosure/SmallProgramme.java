package org.sojourn.disclosure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sojourn.cli.Run;

/** A synthetic programme with many small counts: for each year, the people of each {@link Kind}. */
record SmallProgramme(Map<String, double[]> years) {
    static final List<String> CENTRES = List.of("Avon", "Burn", "Cleeve", "Dart", "unknown");
    static final List<String> BY = List.of("screen", "age", "area");
    static final List<List<String>> LEVELS =
            List.of(List.of("first", "later"), List.of("50-59", "60-69"), List.of("1", "2", "3"));

    /** Each lies within the one before. */
    static final List<String> COUNTS = List.of("invited", "screened", "positive", "assessed", "cancers", "invasive");

    static final List<Kind> KINDS = kinds();

    /** Each indicator's numerator and denominator, and the only screens that it keeps. */
    static final Map<String, List<String>> INDICATORS = Map.of(
            "participation", List.of("screened", "invited", "all"),
            "recall", List.of("positive", "screened", "all"),
            "assessment", List.of("assessed", "positive", "all"),
            "predictive_value", List.of("cancers", "positive", "all"),
            "detection", List.of("cancers", "screened", "all"),
            "invasive", List.of("invasive", "cancers", "all"),
            "in_situ_detection", List.of("in_situ", "screened", "all"),
            "recall_first", List.of("positive", "screened", "first"),
            "recall_later", List.of("positive", "screened", "later"));

    private static final String CONFIGURATION = """
            report: {date: 2026-01-01, notice: Synthetic data, %s}
            data: {screening: screening.csv}
            performance:
              preset: breast
              unit: centre
              period: year
              by: [screen, age, area]
              levels: {age: [50-59, 60-69]}
              standard: european2013
              deprivation: area
              indicators:
                detection: {acceptable: 40+}
                assessment: {acceptable: 90+}
                in_situ_detection: {numerator: in_situ, denominator: screened}
                recall_first: {numerator: positive, denominator: screened, where: {screen: first}}
                recall_later: {numerator: positive, denominator: screened, where: {screen: later}}
              %s
            """;

    /** @param reached the last of the counts that these people are in */
    record Kind(String centre, List<String> levels, int reached) {
        boolean isIn(String count) {
            return count.equals("in_situ") ? reached == COUNTS.indexOf("cancers") : reached >= COUNTS.indexOf(count);
        }

        boolean isAt(String unit, String by, String level) {
            return (unit.equals("all") || unit.equals(centre))
                    && (by.equals("all") || levels.get(BY.indexOf(by)).equals(level));
        }
    }

    private static List<Kind> kinds() {
        List<Kind> kinds = new ArrayList<>();
        for (String centre : CENTRES) {
            for (int cell = 0; cell < 12; cell++) {
                List<String> levels = List.of(
                        LEVELS.get(0).get(cell / 6),
                        LEVELS.get(1).get(cell / 3 % 2),
                        LEVELS.get(2).get(cell % 3));
                IntStream.range(0, COUNTS.size()).forEach(reached -> kinds.add(new Kind(centre, levels, reached)));
            }
        }
        return kinds;
    }

    /** Odd seeds also have a few invitations without a centre. */
    static SmallProgramme of(long seed, String... years) {
        Random random = new Random(seed * 7919);
        double[] goOn = {0.7, 0.2, 0.85, 0.4, 0.7};
        int[] invited = {900, 400, 40 + random.nextInt(150), 5 + random.nextInt(40), seed % 2 == 0 ? 0 : 2};
        Map<String, double[]> people = new TreeMap<>();
        for (String year : years) {
            double[] counts = new double[KINDS.size()];
            for (int first = 0; first < counts.length; first += COUNTS.size()) {
                double mean = invited[CENTRES.indexOf(KINDS.get(first).centre())];
                for (int person = (int) (mean * 2 * random.nextDouble() * random.nextDouble()); person > 0; person--) {
                    int reached = 0;
                    while (reached < goOn.length && random.nextDouble() < goOn[reached]) {
                        reached++;
                    }
                    counts[first + reached]++;
                }
            }
            people.put(year, counts);
        }
        return new SmallProgramme(people);
    }

    SmallProgramme with(String year, double[] people) {
        Map<String, double[]> all = new TreeMap<>(years);
        all.put(year, people);
        return new SmallProgramme(all);
    }

    /** Weights that pick out the people in one count at one place. */
    static double[] count(String name, String screen, String unit, String by, String level) {
        return KINDS.stream()
                .mapToDouble(kind -> kind.isIn(name)
                                && kind.isAt(unit, by, level)
                                && (screen.equals("all") || kind.levels().get(0).equals(screen))
                        ? 1
                        : 0)
                .toArray();
    }

    /** Takes further keys of {@code report} and of {@code performance}. */
    Run publish(Path folder, String report, String performance) throws IOException {
        StringBuilder csv = new StringBuilder("year,centre,screen,age,area," + String.join(",", COUNTS) + ",in_situ\n");
        years.forEach((year, people) -> {
            for (int first = 0; first < people.length; first += COUNTS.size()) {
                String counts = "," + (int) people[first + COUNTS.indexOf("cancers")];
                int sum = 0;
                for (int reached = COUNTS.size() - 1; reached >= 0; reached--) {
                    sum += (int) people[first + reached];
                    counts = "," + sum + counts;
                }
                Kind kind = KINDS.get(first);
                if (sum > 0) {
                    csv.append(String.join(",", year, kind.centre().replace("unknown", ""), ""))
                            .append(String.join(",", kind.levels()))
                            .append(counts)
                            .append('\n');
                }
            }
        });
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("screening.csv"), csv);
        Files.writeString(folder.resolve("report.yaml"), CONFIGURATION.formatted(report, performance));
        Run run = Run.of(folder.resolve("report.yaml"), folder.resolve("out"));
        if (run.exit() != 0) {
            throw new AssertionError(run.err());
        }
        return run;
    }
}
