package org.sojourn.input.lifetable;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.source.Header;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Outset;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Study;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Reads a life table of rates or probabilities, in single years or bands. */
public final class LifeTableReader {
    /** No population dies this fast at these ages; survival probabilities and rates per 1,000 look like it. */
    private static final double IMPOSSIBLE_RATE = 0.25;

    private static final Range ROBUST_AGES = new Range(5, 70);

    private static final double IMPOSSIBLE_RATE_WHEN_OLD = 0.75;
    private static final int OLD = 85;
    private static final Pattern ABRIDGED_NAME = Pattern.compile("(?i)(n|5|10)_?[qp]_?x");

    private static final long MOST_CELLS = 10_000_000;

    private final DataFile file;
    private final List<Row> rows = new ArrayList<>();
    private final LifeTableStrata strata;
    private @Nullable Sex onlySex;

    /** {@code sex} is null without that column, or for a value such as "both". */
    private record Row(
            long line,
            LifeTableYears written,
            Range ages,
            @Nullable Sex sex,
            String sexText,
            int stratum,
            double rate) {
        Range years() {
            return written.range();
        }

        Row during(Range years) {
            return new Row(line, new LifeTableYears(years, false), ages, sex, sexText, stratum, rate);
        }
    }

    public LifeTableReader(DataFile file) {
        this.file = file;
        strata = LifeTableStrata.ofTable(file);
    }

    /** After reading, the sex of a table that names one and has no other. */
    @Nullable
    public Sex onlySex() {
        return onlySex;
    }

    /** Gives null where a problem has been recorded. */
    @Nullable
    public LifeTable read(Study study) {
        readRows(study);
        if (!file.isSound()) {
            return null;
        }
        settleYears();
        boolean bySex = rows.stream()
                        .map(row -> row.sex == null ? row.sexText : row.sex.name())
                        .distinct()
                        .count()
                > 1;
        if (bySex) {
            Text remedy = Remedy.entry(
                    file.source(),
                    "where: {" + Yaml.text(theirName("sex")) + ": {not: "
                            + Yaml.list(rows.stream()
                                    .filter(row -> row.sex == null)
                                    .map(Row::sexText)
                                    .distinct()
                                    .toList())
                            + "}}");
            rows.stream()
                    .filter(row -> row.sex == null)
                    .forEach(row -> file.rejectLine(
                            row.line,
                            say("lifetable.sexOfRow", Quotes.quoted(row.sexText)),
                            say(
                                            "lifetable.neitherSex",
                                            CellType.sex(file.source()).cause(),
                                            file.key())
                                    .followedBy(remedy)));
        }
        if (rows.isEmpty()) {
            file.reject(say("lifetable.noRates"));
        }
        if (!file.isSound()) {
            return null;
        }
        onlySex = bySex ? null : rows.get(0).sex;
        Range years = span(Row::years);
        Range ages = span(Row::ages);
        if (!years.overlaps(study.years()) || !ages.overlaps(study.ages())) {
            file.reject(say("lifetable.missesStudy", ages, years, study.ages(), study.years()));
        }
        LifeTable.Strata found = strata.strata();
        int layers = found.levels().size() * (bySex ? Sex.values().length : 1);
        if (found.levels().size() > Outset.MOST_STRATA || (long) layers * years.size() * ages.size() > MOST_CELLS) {
            file.reject(say("lifetable.tooManyStrata", Numeral.of(found.levels().size()), file.key()));
            return null;
        }
        double[][][] rates = spread(years, ages, layers, bySex);
        if (!file.isSound()) {
            return null;
        }
        if (hasGaps(rates, study.years().from() - years.from(), study.ages().from() - ages.from())) {
            file.notice(say("lifetable.gaps"));
        }
        return new LifeTable(years, ages, found, rates);
    }

    private String theirName(String ours) {
        return file.source().columns().getOrDefault(ours, ours);
    }

    private void settleYears() {
        Map<LifeTableYears, Range> meanings =
                LifeTableYears.meanings(rows.stream().map(Row::written).collect(Collectors.toSet()));
        List<Row> settled = new ArrayList<>();
        for (Row row : rows) {
            Range years = meanings.get(row.written);
            if (years == null) {
                file.leaveOut(say("lifetable.formerTerritory"));
            } else {
                settled.add(row.during(years));
            }
        }
        meanings.entrySet().stream()
                .filter(entry -> !entry.getKey().range().equals(entry.getValue()))
                .min(Map.Entry.comparingByValue())
                .ifPresent(first -> file.notice(say(
                        "lifetable.periodsShareEnds",
                        first.getKey().range(),
                        first.getValue().to())));
        rows.clear();
        rows.addAll(settled);
    }

    private void readRows(Study study) {
        Column<LifeTableYears> yearColumn = file.column("year", LifeTableYears.TYPE);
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
            LifeTableYears years = yearColumn.read();
            Range ages = ageColumn.read();
            if (CellType.isMissing(valueColumn.text())) {
                file.leaveOut(say("lifetable.noValue"));
                continue;
            }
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
                file.leaveOut(say("lifetable.certainDeath"));
            } else if (isImpossible(rate, ages, years.range(), study)
                    && years.range().to() < study.years().from()) {
                file.leaveOut(say("lifetable.impossibleEarlyRate"));
            } else if (isImpossible(rate, ages, years.range(), study)) {
                valueColumn.reject(
                        say("lifetable.impossibleRate", file.key()).followedBy(otherMeasure(measure, value)));
            } else {
                rows.add(new Row(
                        file.line(),
                        years,
                        ages,
                        sexColumn == null ? null : sexColumn.peek(),
                        sexColumn == null ? "" : sexColumn.text(),
                        strata.add(),
                        rate));
            }
        }
        if (!measure.equals("rate")) {
            checkBands(measure, closed);
        }
    }

    /** The remedy where a value is a chance of dying taken for one of living, or the reverse. */
    private Text otherMeasure(String measure, double value) {
        boolean survival = measure.equals("survival");
        return value > 1 || survival == value > 0.5
                ? Text.EMPTY
                : Remedy.entry(
                        file.source(),
                        "columns: {" + (survival ? "q" : "survival") + ": " + Yaml.text(theirName(measure)) + "}");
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
            file.notice(say("lifetable.abridged"));
        } else {
            file.rejectLine(band.line, say("lifetable.probabilityAt", band.ages), say("lifetable.yearOrBand"));
        }
    }

    private Range span(Function<Row, Range> part) {
        return rows.stream()
                .map(part)
                .reduce((a, b) -> new Range(Math.min(a.from(), b.from()), Math.max(a.to(), b.to())))
                .orElseThrow();
    }

    /** NaN where no row gives a rate. */
    private double[][][] spread(Range years, Range ages, int layers, boolean bySex) {
        double[][][] rates = new double[layers][years.size()][ages.size()];
        Stream.of(rates).flatMap(Stream::of).forEach(byAge -> Arrays.fill(byAge, Double.NaN));
        Text cause = null;
        for (Row row : rows) {
            double[][] layer = rates[
                    bySex
                            ? row.stratum * Sex.values().length
                                    + requireNonNull(row.sex).ordinal()
                            : row.stratum];
            boolean repeats = false;
            for (int year = row.years().from(); year <= row.years().to() && !repeats; year++) {
                for (int age = row.ages.from(); age <= row.ages.to(); age++) {
                    repeats |= !Double.isNaN(layer[year - years.from()][age - ages.from()]);
                    layer[year - years.from()][age - ages.from()] = row.rate;
                }
            }
            if (repeats) {
                cause = cause != null ? cause : causeOfRepeat(row);
                file.rejectLine(row.line, say("lifetable.cell", row.ages, row.years()), cause);
            }
        }
        return rates;
    }

    /** Looks for the columns that tell populations apart: they have no more values than the table has copies of a row. */
    private Text causeOfRepeat(Row repeat) {
        long copies = rows.stream()
                .filter(row -> row.years().equals(repeat.years()) && row.ages.equals(repeat.ages))
                .count();
        Map<String, Set<String>> values = new LinkedHashMap<>();
        file.scan(row -> {
            for (int i = 0; i < row.header().size() && file.isWanted(row); i++) {
                Set<String> seen = values.computeIfAbsent(row.header().get(i), absent -> new HashSet<>());
                if (seen.size() <= copies) {
                    seen.add(row.cell(i));
                }
            }
            return true;
        });
        Header header = new Header(file.source(), List.copyOf(values.keySet()));
        file.source().kind().columns().stream()
                .map(header::find)
                .filter(index -> index != Header.NONE)
                .forEach(index -> values.remove(header.names().get(index)));
        values.values().removeIf(seen -> seen.size() < 2 || seen.size() > copies);
        return say("lifetable.repeats", file.key())
                .followedBy(
                        values.isEmpty()
                                ? Text.EMPTY
                                : Remedy.entry(file.source(), "by: " + Yaml.list(values.keySet())));
    }

    private static boolean hasGaps(double[][][] rates, int fromYear, int fromAge) {
        return Stream.of(rates)
                .flatMap(layer -> Stream.of(layer).skip(Math.max(0, fromYear)))
                .flatMapToDouble(byAge -> Arrays.stream(byAge).skip(Math.max(0, fromAge)))
                .anyMatch(Double::isNaN);
    }
}
