package org.sojourn.analysis.observedeffect.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.observedeffect.model.DeathCells.Cell;
import org.sojourn.registry.Range;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.LogLikelihood;
import org.sojourn.stats.Maximiser;

/**
 * The Poisson regression of deaths in the uninvited cells.
 *
 * <p>Each stratum's level is profiled out: it is the stratum's deaths over its sum of exposure times relative rate. That
 * gives the estimates and variances of the full regression. A cohort's exposure is the same for every year of diagnosis, so
 * running sums over those years serve all areas, and hundreds of areas cost little more than one.
 */
final class UninvitedRates implements LogLikelihood.Exact {
    private static final int[] LAG_BANDS = {0, 1, 2, 3, 4, 5, 7, 10, 15, 20};
    private static final int AGE_DEGREE = 4;

    private final DeathCells data;
    private final List<CohortLine> lines;
    private final List<DesignRow> rows;
    private final int size;
    private final double[] deaths;

    UninvitedRates(DeathCells data, List<CohortLine> lines, int yearDegree) {
        this.data = data;
        this.lines = lines;
        Design<Cell> design = design(data, yearDegree);
        rows = data.cells().stream()
                .map(cell -> design.row(cell).withoutFirst())
                .toList();
        size = design.size() - 1;
        deaths = new double[lines.stream().mapToInt(CohortLine::stratum).max().orElse(0) + 1];
        lines.forEach(line ->
                deaths[line.stratum()] += Arrays.stream(line.uninvitedDeaths()).sum());
    }

    /** Over the invited cells too, so that a term which only they could tell is not dropped but has a huge variance. */
    private static Design<Cell> design(DeathCells data, int yearDegree) {
        int[] bandOfLag = bands(data);
        Range ages = data.study().ages();
        Range years = data.years();
        double middle = ages.isOpen() ? data.study().centreAge() : ages.midpoint();
        ToDoubleFunction<Cell> age = cell -> (cell.age() - middle) / Math.max(1, middle - ages.from());
        return Design.over(data.cells())
                .categorical("lag", Arrays.stream(LAG_BANDS).boxed().toList(), cell -> bandOfLag[cell.lag()])
                .powers("age", 1, AGE_DEGREE, age)
                .powers("year", 1, yearDegree, cell -> 2 * (cell.diagnosed() - years.midpoint()) / years.size())
                .linear("age_by_lag", cell -> age.applyAsDouble(cell) * Math.log1p(cell.lag()))
                .build();
    }

    /** A band without deaths joins the one before it, or the first that has any. */
    private static int[] bands(DeathCells data) {
        int[] bandOfLag = new int[data.years().size()];
        Arrays.setAll(
                bandOfLag,
                lag -> (int) Arrays.stream(LAG_BANDS)
                                .filter(start -> start <= lag)
                                .count()
                        - 1);
        BitSet withDeaths = new BitSet();
        for (int cell = 0; cell < data.cells().size(); cell++) {
            if (data.uninvitedDeaths()[cell] > 0) {
                withDeaths.set(bandOfLag[data.cells().get(cell).lag()]);
            }
        }
        return Arrays.stream(bandOfLag)
                .map(band -> Math.max(withDeaths.previousSetBit(band), withDeaths.nextSetBit(0)))
                .toArray();
    }

    /** {@code near} is a fit with the same terms, to start from. */
    Fit fit(@Nullable Fit near) {
        return Maximiser.maximise(this, near == null ? new double[size] : near.coefficients());
    }

    double deaths(int stratum) {
        return deaths[stratum];
    }

    /** The relative rates under some coefficients, summed. */
    final class Sums {
        private final double[] rates;
        /** For each cell, over it and the earlier years of diagnosis: rate times row, then rate, then supported rate. */
        private final double[][] running;
        /** Likewise for each stratum, over its uninvited cells and times their exposure. */
        private final double[][] uninvited;

        Sums(double[] coefficients) {
            rates = rows.stream()
                    .mapToDouble(row -> Math.exp(row.times(coefficients)))
                    .toArray();
            running = new double[rates.length][];
            for (int i = 0; i < rates.length; i++) {
                Cell cell = data.cells().get(i);
                running[i] = i > 0 && continues(i - 1) ? running[i - 1].clone() : new double[width()];
                rows.get(i).addTo(running[i], rates[i]);
                running[i][size] += rates[i];
                running[i][size + 1] += data.isSupported(cell) ? rates[i] : 0;
            }
            uninvited = new double[deaths.length][width()];
            forEachUninvited((stratum, cell, exposure) -> add(uninvited[stratum], running[cell], exposure));
        }

        /** Whether the stratum has any uninvited person-years. */
        boolean compares(int stratum) {
            return uninvited[stratum][size] > 0;
        }

        double level(int stratum) {
            return deaths[stratum] == 0 ? 0 : deaths[stratum] / uninvited[stratum][size];
        }

        /** Adds the expected deaths of a line's invited cells in one year of death to a sum like those of {@link #running}. */
        void addInvited(double[] sum, CohortLine line, int died) {
            double weight = level(line.stratum())
                    * line.personYears()[died - data.years().from()];
            add(sum, running[data.index(line.birthYear(), died, died)], weight);
            if (line.firstInvited() > data.inView(line.birthYear()).from()) {
                add(sum, running[data.index(line.birthYear(), line.firstInvited() - 1, died)], -weight);
            }
        }

        /** The expected deaths of one invited cell. */
        double expected(CohortLine line, int diagnosed, int died) {
            return level(line.stratum())
                    * line.personYears()[died - data.years().from()]
                    * rates[data.index(line.birthYear(), diagnosed, died)];
        }

        /** From each stratum's sum of {@link #addInvited}. */
        DeathRatio ratio(double observed, double[][] invited, Fit fit, Confidence confidence) {
            double expected =
                    Arrays.stream(invited).mapToDouble(sum -> sum[size]).sum();
            double supported =
                    Arrays.stream(invited).mapToDouble(sum -> sum[size + 1]).sum();
            double[] contrast = new double[size];
            double ofLevels = 0;
            for (int stratum = 0; stratum < invited.length; stratum++) {
                if (invited[stratum][size] > 0) {
                    double share = invited[stratum][size] / expected;
                    ofLevels += share * share / deaths[stratum];
                    add(contrast, invited[stratum], 1 / expected);
                    add(contrast, uninvited[stratum], -share / uninvited[stratum][size]);
                }
            }
            double ofSlopes = Math.pow(fit.standardError(DesignRow.of(contrast)), 2);
            return new DeathRatio(
                    observed,
                    expected,
                    ofLevels + ofSlopes,
                    Math.min(1, Math.max(0, supported / expected)),
                    confidence);
        }
    }

    /** An empty sum for each stratum. */
    double[][] emptySums() {
        return new double[deaths.length][width()];
    }

    private int width() {
        return size + 2;
    }

    /** Whether the next cell has the same cohort and year of death. */
    private boolean continues(int cell) {
        return data.cells().get(cell).lag() > 0;
    }

    private interface Exposure {
        /** The exposure holds for the cell and those of earlier diagnoses. */
        void accept(int stratum, int lastCell, double personYears);
    }

    private void forEachUninvited(Exposure action) {
        for (CohortLine line : lines) {
            Range seen = data.inView(line.birthYear());
            for (int died = seen.from(); died <= seen.to() && line.firstInvited() > seen.from(); died++) {
                action.accept(
                        line.stratum(),
                        data.index(line.birthYear(), Math.min(died, line.firstInvited() - 1), died),
                        line.personYears()[died - data.years().from()]);
            }
        }
    }

    private static void add(double[] sum, double[] more, double weight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * more[i];
        }
    }

    @Override
    public Derivatives derivatives(double[] coefficients) {
        Sums sums = new Sums(coefficients);
        double[] exposure = new double[rows.size()];
        forEachUninvited((stratum, cell, personYears) -> exposure[cell] += sums.level(stratum) * personYears);
        double value = 0;
        double[] gradient = new double[size];
        double[][] information = new double[size][size];
        for (int cell = rows.size() - 1; cell >= 0; cell--) {
            exposure[cell] += continues(cell) ? exposure[cell + 1] : 0;
            DesignRow row = rows.get(cell);
            double fitted = exposure[cell] * sums.rates[cell];
            if (fitted > 0) {
                value += data.uninvitedDeaths()[cell] * row.times(coefficients);
                row.addTo(gradient, data.uninvitedDeaths()[cell] - fitted);
                row.addOuter(row, information, fitted);
            }
        }
        for (int stratum = 0; stratum < deaths.length; stratum++) {
            if (deaths[stratum] > 0) {
                double total = sums.uninvited[stratum][size];
                DesignRow sum = DesignRow.of(Arrays.copyOf(sums.uninvited[stratum], size));
                value -= deaths[stratum] * Math.log(total);
                sum.addOuter(sum, information, -deaths[stratum] / (total * total));
            }
        }
        return new Derivatives(value, gradient, information);
    }
}
