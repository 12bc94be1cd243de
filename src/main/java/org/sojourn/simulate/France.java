package org.sojourn.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.sojourn.registry.Rounds;
import org.sojourn.registry.Study;

/**
 * A synthetic likeness of the study of Uhry et al. (2011): three districts' screening rounds, and the survival of
 * screen-detected, general-population and clinical cases. Women pass through the five states one by one.
 *
 * <p>The paper prints neither its rates nor its denominators. The rates here are ours, chosen to give its mean sojourn
 * time and predicted cancers; the numbers of women and the survival are chosen to give its case counts and relative risk.
 */
public final class France {
    public static final double SPREAD = 0.297;
    public static final double SURFACING_NEGATIVE = 0.239;
    public static final double SURFACING_POSITIVE = 0.616;
    public static final double SENSITIVITY = 0.867;

    private static final int YEARS_BEFORE = 2;

    /**
     * A district's true values.
     *
     * @param women how many attend a first screen
     * @param returning the share of those clear at the end of an interval who attend the next screen
     * @param unknownNodes the share of cancers whose node status is not recorded
     */
    public record Area(
            String name,
            double onset,
            double interval,
            double age,
            double before,
            double between,
            int women,
            int rounds,
            double returning,
            double unknownNodes) {}

    /** The intervals and the shares of unknown node status are the paper's. */
    public static final List<Area> AREAS = List.of(
            new Area("Bas-Rhin", 0.0022, 2, 56, 0.2, 0.05, 53_000, 3, 0.67, 0.11),
            new Area("Isère", 0.0026, 2.5, 58, 0.4, 0.15, 40_000, 2, 0.37, 0.06),
            new Area("Rhône", 0.0025, 3, 58, 0.3, 0.1, 99_000, 2, 0.48, 0.02));

    private final double scale;
    private final long seed;

    /** {@code scale} multiplies the numbers of women and of cases. */
    public France(double scale, long seed) {
        this.scale = scale;
        this.seed = seed;
    }

    /** The rounds, the cases with a life table, the true values and a configuration. */
    public FileSet files() {
        return new FileSet()
                .csv("rounds.csv", this::writeRounds)
                .csv("cases.csv", csv -> FrenchCases.write(csv, scale, random(AREAS.size())))
                .csv("life-table.csv", FrenchCases::writeLifeTable)
                .csv("truth.csv", France::writeTruth)
                .text("SYNTHETIC.txt", "france-note.txt", seed, RegistryFiles.plain(scale))
                .text("report.yaml", "france.yaml");
    }

    public Rounds rounds() {
        List<Rounds.Row> rows = new ArrayList<>();
        for (Area area : AREAS) {
            rows.addAll(new Cohort(area, random(AREAS.indexOf(area))).follow(Math.round(scale * area.women())));
        }
        return new Rounds(rows, true);
    }

    private RandomGenerator random(int stream) {
        return new MersenneTwister(new int[] {(int) (seed >>> Integer.SIZE), (int) seed, stream});
    }

    private void writeRounds(CsvWriter csv) {
        csv.writeRecord(
                "district", "round", "mode", "from", "to", "women", "node_negative", "node_positive", "node_unknown");
        for (Rounds.Row row : rounds().rows()) {
            Rounds.Window window = row.window();
            csv.writeRecord(
                    row.district(),
                    Integer.toString(row.round()),
                    window == null ? "screen" : "interval",
                    window == null ? "" : RegistryFiles.plain(window.from()),
                    window == null ? "" : RegistryFiles.plain(window.to()),
                    RegistryFiles.plain(row.women()),
                    RegistryFiles.plain(row.negative()),
                    RegistryFiles.plain(row.positive()),
                    RegistryFiles.plain(row.unknown()));
        }
    }

    private static void writeTruth(CsvWriter csv) {
        csv.writeRecord("parameter", "district", "value");
        csv.writeRecord("spread", Study.ALL, RegistryFiles.plain(SPREAD));
        csv.writeRecord("surfacing_negative", Study.ALL, RegistryFiles.plain(SURFACING_NEGATIVE));
        csv.writeRecord("surfacing_positive", Study.ALL, RegistryFiles.plain(SURFACING_POSITIVE));
        csv.writeRecord("sensitivity", Study.ALL, RegistryFiles.plain(SENSITIVITY));
        AREAS.forEach(area -> csv.writeRecord("onset", area.name(), RegistryFiles.plain(area.onset())));
    }

    /** The ages at which one woman's cancer would begin, reach the nodes and surface, were she never screened. */
    private record Life(double onset, double spread, double surfacing) {}

    /** One district's women. */
    private static final class Cohort {
        private final Area area;
        private final RandomGenerator random;
        private final long[] screened;

        /** By round, then the screen and each year after it, then node status: negative, positive, unknown. */
        private final long[][][] cancers;

        Cohort(Area area, RandomGenerator random) {
            this.area = area;
            this.random = random;
            screened = new long[area.rounds()];
            cancers = new long[area.rounds()][1 + (int) Math.ceil(area.interval())][3];
        }

        List<Rounds.Row> follow(long women) {
            for (long woman = 0; woman < women; woman++) {
                attend(attender());
            }
            List<Rounds.Row> rows = new ArrayList<>();
            for (int round = 0; round < area.rounds(); round++) {
                long clear = screened[round] - Arrays.stream(cancers[round][0]).sum();
                for (int slot = 0; slot < cancers[round].length; slot++) {
                    long[] found = cancers[round][slot];
                    Rounds.Window window =
                            slot == 0 ? null : new Rounds.Window(slot - 1, Math.min(slot, area.interval()));
                    rows.add(new Rounds.Row(
                            area.name(),
                            null,
                            round + 1,
                            window,
                            (double) (slot == 0 ? screened[round] : clear),
                            (double) found[0],
                            (double) found[1],
                            (double) found[2]));
                }
            }
            return rows;
        }

        /** A woman who reaches her first screen undiagnosed. */
        private Life attender() {
            boolean screenedBefore = chance(area.before());
            while (true) {
                double onset = after(area.onset());
                double spread = onset + after(SPREAD);
                double surfacing = onset + after(SURFACING_NEGATIVE);
                Life life =
                        new Life(onset, spread, surfacing < spread ? surfacing : spread + after(SURFACING_POSITIVE));
                if (life.surfacing() > area.age() && !(screenedBefore && finds(life, area.age() - YEARS_BEFORE))) {
                    return life;
                }
            }
        }

        private void attend(Life life) {
            for (int round = 0; round < area.rounds() && (round == 0 || chance(area.returning())); round++) {
                double age = area.age() + round * area.interval();
                screened[round]++;
                if (finds(life, age)) {
                    diagnose(life, age, cancers[round][0]);
                    return;
                }
                double halfway = age + area.interval() / 2;
                boolean foundHalfway = life.surfacing() > halfway && chance(area.between()) && finds(life, halfway);
                double diagnosis = foundHalfway ? halfway : life.surfacing();
                if (diagnosis <= age + area.interval()) {
                    diagnose(life, diagnosis, cancers[round][(int) Math.ceil(diagnosis - age)]);
                    return;
                }
            }
        }

        private boolean finds(Life life, double age) {
            return life.onset() < age && chance(SENSITIVITY);
        }

        private void diagnose(Life life, double age, long[] byNodes) {
            byNodes[chance(area.unknownNodes()) ? 2 : life.spread() < age ? 1 : 0]++;
        }

        private boolean chance(double probability) {
            return random.nextDouble() < probability;
        }

        private double after(double rate) {
            return -StrictMath.log1p(-random.nextDouble()) / rate;
        }
    }
}
