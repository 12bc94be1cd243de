package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.study.StudyYears;
import org.sojourn.input.totals.LevelSums;
import org.sojourn.input.totals.Totals;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Signs that a complete population file still holds the wrong numbers. */
public final class PopulationPlausibility {
    /** A change of unit makes a step of 1,000. */
    private static final double IMPOSSIBLE_STEP = 500;

    private static final double SUSPICIOUS_STEP = 1.3;

    /** Smaller populations can make such a step by chance. */
    private static final double STEADY_SIZE = 1000;

    /** Allows for rounding in a published total. */
    private static final double SAME_SUM = 1e-4;

    private PopulationPlausibility() {}

    /** Compares each area with itself a year earlier. A year without person-years is one outside the registry's cover. */
    static void checkSteps(DataFile file, PopulationRows people, Range ages, StudyYears years) {
        List<Text> impossible = new ArrayList<>();
        List<Text> suspicious = new ArrayList<>();
        List<String> areas = people.areas();
        List<Integer> held = years.populationYears();
        for (String area : areas) {
            for (int i = 1; i < held.size(); i++) {
                int year = held.get(i);
                double before = people.personYears(area, held.get(i - 1), ages);
                double now = people.personYears(area, year, ages);
                double larger = Math.max(before, now);
                double step = before == 0 || now == 0 ? 1 : larger / Math.min(before, now);
                boolean jumps = step > SUSPICIOUS_STEP && larger >= STEADY_SIZE && held.get(i - 1) == year - 1;
                if (step > IMPOSSIBLE_STEP || jumps) {
                    (step > IMPOSSIBLE_STEP ? impossible : suspicious)
                            .add(say(
                                    "population.step",
                                    Numeral.of(Math.round(before)),
                                    held.get(i - 1),
                                    Numeral.of(Math.round(now)),
                                    year,
                                    areas.size() > 1,
                                    area));
                }
            }
        }
        if (!impossible.isEmpty()) {
            file.reject(say("population.impossibleStep", firstOf(impossible)));
        } else if (!suspicious.isEmpty()) {
            file.notice(say("population.suspiciousStep", file.source().file(), firstOf(suspicious)));
        }
    }

    private static Text firstOf(List<Text> steps) {
        return say("population.steps", steps.get(0), Numeral.of(steps.size() - 1L));
    }

    /** Where areas are summed, a total among them, under a name that {@link Totals} does not know, would halve every rate. */
    static void checkNoTotal(DataFile file, PopulationRows people, Study study) {
        List<String> areas = people.areas();
        List<Integer> years = study.years().values();
        double[] all = years.stream()
                .mapToDouble(year -> areas.stream()
                        .mapToDouble(area -> people.personYears(area, year, study.ages()))
                        .sum())
                .toArray();
        for (String area : areas) {
            boolean isHalf = IntStream.range(0, all.length)
                    .allMatch(i -> Math.abs(2 * people.personYears(area, years.get(i), study.ages()) - all[i])
                            <= SAME_SUM * all[i]);
            // Of two equal areas, either is half of the sum.
            if (isHalf && areas.size() > 2) {
                file.reject(say("population.areaIsTotal", Quotes.quoted(area), file.key())
                        .followedBy(Remedy.without(file.source(), areaColumn(file), List.of(area))));
            }
        }
    }

    /** Finds the totals among the areas of a file too large to be searched before it is read. */
    public static List<String> totalsAmongAreas(PopulationRows people, Study study) {
        List<String> areas = people.areas();
        List<Integer> years = study.years().values();
        if (areas.size() < 3) {
            return List.of();
        }
        List<Range> ages = List.of(study.ages(), Range.of(study.ages().from()));
        double[][] amounts = new double[areas.size()][years.size() * ages.size()];
        for (int area = 0; area < amounts.length; area++) {
            for (int cell = 0; cell < amounts[area].length; cell++) {
                amounts[area][cell] = people.personYears(
                        areas.get(area), years.get(cell / ages.size()), ages.get(cell % ages.size()));
            }
        }
        LevelSums sums = new LevelSums(amounts, true, new BitSet());
        BitSet found = sums.certainTotals();
        int layered = sums.totalOverSubtotals();
        if (layered >= 0) {
            found.set(layered);
        }
        return found.stream().mapToObj(areas::get).toList();
    }

    public static void refuseTotals(DataFile file, List<String> totals) {
        if (!totals.isEmpty()) {
            file.reject(say("population.areasAreTotals", Quotes.some(totals), file.key())
                    .followedBy(Remedy.without(file.source(), areaColumn(file), totals)));
        }
    }

    private static String areaColumn(DataFile file) {
        return file.nameOf(file.has("area") ? "area" : "region");
    }
}
