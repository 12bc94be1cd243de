package org.sojourn.simulate.tumours;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;

/** The areas, their people and their invitations: all that is the same whatever the seed and the world. */
public final class TumourCountry {
    public static final Range AGES = new Range(Generation.FIRST_AGE, 79);
    public static final Range YEARS = new Range(1990, 2024);
    public static final Range WITH_FORECAST = new Range(YEARS.from(), 2040);
    public static final Programme PROGRAMME = new Programme(new Range(50, 69), 2);
    public static final int CHANGE_YEAR = 2027;
    public static final int USUAL_AREAS = 20;

    static final Range BIRTH_YEARS = new Range(YEARS.from() - AGES.to(), WITH_FORECAST.to() - AGES.from());
    static final List<String> REGIONS = List.of("East", "North", "South", "West");

    private static final Range ROLL_OUT = new Range(2003, 2020);
    private static final double[] REGION_RISKS = {0.92, 0.97, 1.03, 1.08};
    private static final double WOMEN_IN_A_COHORT = 10_000;

    private final int areas;
    private final double scale;
    private final double allSizes;
    private final double meanRisk;
    private final List<Generation> generations =
            BIRTH_YEARS.values().stream().map(Generation::born).toList();

    /** The scale multiplies the population. */
    public TumourCountry(int areas, double scale) {
        if (areas < 1 || !(scale > 0 && Double.isFinite(scale))) {
            throw new IllegalArgumentException("areas and scale must be above zero, not " + areas + " and " + scale);
        }
        this.areas = areas;
        this.scale = scale;
        allSizes = IntStream.range(0, areas).mapToDouble(TumourCountry::size).sum();
        meanRisk = IntStream.range(0, areas)
                .mapToDouble(area -> size(area) / allSizes * REGION_RISKS[regionOf(area)])
                .sum();
    }

    private static double size(int area) {
        return 2 + area % 3;
    }

    static int regionOf(int area) {
        return area % REGIONS.size();
    }

    public List<String> areas() {
        return IntStream.rangeClosed(1, areas)
                .mapToObj(area -> String.format(
                        Locale.ROOT, "A%0" + Integer.toString(areas).length() + "d", area))
                .toList();
    }

    int areaCount() {
        return areas;
    }

    double scale() {
        return scale;
    }

    List<Generation> generations() {
        return generations;
    }

    /** Areas start one after another, and the regions take turns. */
    public int startYear(int area) {
        return ROLL_OUT.from() + area * ROLL_OUT.size() / areas;
    }

    /** A cohort's invitations if the programme goes on as it is. */
    public Offers offers(int area, int birthYear) {
        return Offers.NONE.then(PROGRAMME, startYear(area) - birthYear);
    }

    /** Those counted at 40. The largest cohorts were born about 1960. */
    double people(int area, int birthYear) {
        double fromPeak = (birthYear - 1960) / 18.0;
        return scale * WOMEN_IN_A_COHORT * size(area) / allSizes * (0.85 + 0.3 * FastMath.exp(-fromPeak * fromPeak));
    }

    /** Against the whole country. */
    double risk(int area) {
        return REGION_RISKS[regionOf(area)] / meanRisk;
    }

    /** With the forecast, to six digits. */
    public Population population() {
        double[][][] personYears = new double[areas][WITH_FORECAST.size()][AGES.size()];
        for (int year : WITH_FORECAST.values()) {
            for (int age : AGES.values()) {
                double each = generations.get(year - age - BIRTH_YEARS.from()).personYears(age);
                for (int area = 0; area < areas; area++) {
                    double exact = each * people(area, year - age);
                    double unit = FastMath.pow(10.0, 5 - (int) Math.floor(FastMath.log10(exact)));
                    personYears[area][year - YEARS.from()][age - AGES.from()] = Math.round(exact * unit) / unit;
                }
            }
        }
        return new Population(
                REGIONS.subList(0, Math.min(areas, REGIONS.size())),
                IntStream.range(0, areas).map(TumourCountry::regionOf).toArray(),
                WITH_FORECAST,
                AGES.values().stream().map(Range::of).toList(),
                personYears);
    }

    /** Those sent by the end of the registry's years. */
    public List<Invitations.Invitation> invitations() {
        List<Invitations.Invitation> rows = new ArrayList<>();
        for (int area = 0; area < areas; area++) {
            for (int birthYear : BIRTH_YEARS.values()) {
                Offers sent = offers(area, birthYear).until(YEARS.to() + 1 - birthYear);
                for (int round = 1; round <= sent.count(); round++) {
                    rows.add(new Invitations.Invitation(area, birthYear, birthYear + sent.age(round)));
                }
            }
        }
        return rows;
    }

    /** Deaths from other causes, by completed age. */
    public static LifeTable lifeTable() {
        Range ages = new Range(Generation.FIRST_AGE - 1, Generation.LAST_AGE);
        double[][] rates = WITH_FORECAST.values().stream()
                .map(year -> ages.values().stream()
                        .mapToDouble(age -> Generation.deathRate(year, age))
                        .toArray())
                .toArray(double[][]::new);
        return new LifeTable(WITH_FORECAST, ages, new double[][][] {rates});
    }
}
