package org.sojourn.input;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Study;

/** Reads a life table of rates or probabilities, in single years or bands. */
final class LifeTableReader {
    /** No population dies this fast at these ages; survival probabilities and rates per 1,000 look like it. */
    private static final double IMPOSSIBLE_RATE = 0.25;

    private static final Range ROBUST_AGES = new Range(5, 70);

    private static final double IMPOSSIBLE_RATE_WHEN_OLD = 0.75;
    private static final int OLD = 85;
    private static final Pattern ABRIDGED_NAME = Pattern.compile("(?i)(n|5|10)_?[qp]_?x");

    private final DataFile file;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Sex onlySex;

    /** {@code sex} is null without that column, or for a value such as "both". */
    private record Row(
            long line, Range years, Range ages, @Nullable Sex sex, String sexText, double rate) {}

    LifeTableReader(DataFile file) {
        this.file = file;
    }

    /** After reading, the sex of a table that names one and has no other. */
    @Nullable
    Sex onlySex() {
        return onlySex;
    }

    /** Gives null where a problem has been recorded. */
    @Nullable
    LifeTable read(Study study) {
        readRows(study);
        if (!file.isSound()) {
            return null;
        }
        boolean bySex = rows.stream()
                        .map(row -> row.sex == null ? row.sexText : row.sex.name())
                        .distinct()
                        .count()
                > 1;
        if (bySex) {
            rows.stream()
                    .filter(row -> row.sex == null)
                    .forEach(row -> file.rejectLine(
                            row.line,
                            "the sex, " + Findings.quoted(row.sexText) + ",",
                            CellType.sex(file.source()).cause() + " Leave totals out with " + file.key() + ".where."));
        }
        if (rows.isEmpty()) {
            file.reject("has no row in which anybody survives the year.");
        }
        if (!file.isSound()) {
            return null;
        }
        onlySex = bySex ? null : rows.get(0).sex;
        Range years = span(Row::years);
        Range ages = span(Row::ages);
        if (!years.overlaps(study.years()) || !ages.overlaps(study.ages())) {
            file.reject("covers ages " + ages + " in " + years + ", and so none of the study's ages " + study.ages()
                    + " in " + study.years() + ".");
        }
        double[][][] rates = spread(years, ages, bySex);
        return file.isSound() ? new LifeTable(years, ages, rates) : null;
    }

    private void readRows(Study study) {
        Column<Range> yearColumn = file.column("year", CellType.YEARS);
        Column<Range> ageColumn = file.column("age", CellType.AGES);
        Column<Sex> sexColumn = file.optional("sex", CellType.sex(file.source()));
        String measure = file.choose("rate", "survival", "q");
        if (measure.isEmpty()) {
            return;
        }
        Column<Double> valueColumn =
                file.column(measure, measure.equals("rate") ? CellType.AMOUNT : CellType.PROBABILITY);
        boolean closed = false;
        while (file.next()) {
            Range years = yearColumn.read();
            Range ages = ageColumn.read();
            Double value = valueColumn.read();
            if (years == null || ages == null || value == null) {
                continue;
            }
            double hazard = switch (measure) {
                case "survival" -> 0 - Math.log(value);
                case "q" -> 0 - Math.log1p(-value);
                default -> value;
            };
            double rate = !measure.equals("rate") && isClosedBand(ages) ? hazard / ages.size() : hazard;
            boolean closes = Double.isInfinite(rate) && (ages.isOpen() || !ROBUST_AGES.contains(ages));
            if (closes) {
                closed = true;
                file.leaveOut("Closes the table with certain death");
            } else if (isImpossible(rate, ages, years, study)) {
                valueColumn.reject(
                        "means an impossible death rate for its age. \"rate\" is deaths per one person-year, \"survival\""
                                + " the chance of living through a year and \"q\" that of dying in it; say which this is under "
                                + file.key() + ".columns.");
            } else {
                rows.add(new Row(
                        file.line(),
                        years,
                        ages,
                        sexColumn == null ? null : sexColumn.peek(),
                        sexColumn == null ? "" : sexColumn.text(),
                        rate));
            }
        }
        if (!measure.equals("rate")) {
            checkBands(measure, closed);
        }
    }

    private static boolean isClosedBand(Range ages) {
        return ages.size() > 1 && !ages.isOpen();
    }

    /** The old are judged only in the years that are used, since a long series may start with famines and tiny counts. */
    private static boolean isImpossible(double rate, Range ages, Range years, Study study) {
        return (rate > IMPOSSIBLE_RATE && ROBUST_AGES.contains(ages))
                || (rate > IMPOSSIBLE_RATE_WHEN_OLD
                        && ages.midpoint() <= OLD
                        && years.to() >= study.years().from());
    }

    /**
     * A probability in an age band may be for one year or for the whole band. Certain death in the last band, or a
     * column named like nqx, shows an abridged table, where it is for the whole band.
     */
    private void checkBands(String measure, boolean closed) {
        Row band =
                rows.stream().filter(row -> isClosedBand(row.ages)).findFirst().orElse(null);
        if (band == null) {
            return;
        }
        if (closed
                || ABRIDGED_NAME
                        .matcher(file.source().columns().getOrDefault(measure, ""))
                        .matches()) {
            file.notice(
                    "The life table is abridged, so each probability is taken to cover its whole age band, at a constant death rate.");
        } else {
            file.rejectLine(
                    band.line,
                    "the probability at ages " + band.ages,
                    "may be for one year or for the whole band. Give \"rate\", the deaths per person-year, instead; or, if it is for the whole band, keep the table's last row, where death is certain.");
        }
    }

    private Range span(Function<Row, Range> part) {
        return rows.stream()
                .map(part)
                .reduce((a, b) -> new Range(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElseThrow();
    }

    private double[][][] spread(Range years, Range ages, boolean bySex) {
        double[][][] rates = new double[bySex ? Sex.values().length : 1][years.size()][ages.size()];
        Stream.of(rates).flatMap(Stream::of).forEach(byAge -> Arrays.fill(byAge, Double.NaN));
        for (Row row : rows) {
            double[][] layer = rates[bySex ? requireNonNull(row.sex).ordinal() : 0];
            boolean repeats = false;
            for (int year = row.years.from(); year <= row.years.to() && !repeats; year++) {
                for (int age = row.ages.from(); age <= row.ages.to(); age++) {
                    repeats |= !Double.isNaN(layer[year - years.from()][age - ages.from()]);
                    layer[year - years.from()][age - ages.from()] = row.rate;
                }
            }
            if (repeats) {
                file.rejectLine(
                        row.line,
                        "age " + row.ages + " in " + row.years,
                        "repeats or overlaps an earlier row. If the file holds"
                                + " several populations, name its column of sex under " + file.key()
                                + ".columns, or choose one with \"where\".");
            }
        }
        if (file.isSound()) {
            checkComplete(rates, years, ages);
        }
        return rates;
    }

    private void checkComplete(double[][][] rates, Range years, Range ages) {
        List<String> gaps = new ArrayList<>();
        for (int layer = 0; layer < rates.length; layer++) {
            String whose =
                    rates.length == 1 ? "" : " (" + Sex.values()[layer].name().toLowerCase(Locale.ROOT) + ")";
            for (int year : years.values()) {
                double[] byAge = rates[layer][year - years.from()];
                BitSet missing = new BitSet();
                ages.values().forEach(age -> missing.set(age, Double.isNaN(byAge[age - ages.from()])));
                if (!missing.isEmpty()) {
                    gaps.add("age " + Findings.runs(missing) + " in " + year + whose);
                }
            }
        }
        if (!gaps.isEmpty()) {
            file.reject("has no rate for " + gaps.get(0)
                    + (gaps.size() > 1 ? ", and " + Findings.count(gaps.size() - 1L, "more such gap") : "")
                    + ". It needs every age of " + ages + " in every year of " + years
                    + "; one row may cover a band, such as 50-54 or 1990-1994.");
        }
    }
}
