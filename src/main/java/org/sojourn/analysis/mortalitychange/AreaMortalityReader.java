package org.sojourn.analysis.mortalitychange;

import static org.sojourn.text.Message.say;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.mortalitychange.model.AreaMortality;
import org.sojourn.analysis.mortalitychange.model.MortalityChangeSettings;
import org.sojourn.config.DataKind;
import org.sojourn.config.Notation;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Cells;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Range;
import org.sojourn.report.Numbers;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Reads deaths and person-years by area and year, and keeps the two years and the ages that are compared. */
public final class AreaMortalityReader {
    public static final DataKind FILE = new DataKind(
            "mortality",
            "Deaths and person-years by area and year",
            "area year age deaths person_years",
            null,
            2_000_000);

    /** Above the death rate from any one cancer, per 100,000. */
    private static final double SUSPICIOUS_RATE = 2000;

    private static final double SUSPICIOUS_GROWTH = 1.8;

    private record Row(String area, int year, Range ages, AreaMortality.Year counts, long line) {}

    private AreaMortalityReader() {}

    static AreaMortality read(DataFile file, MortalityChangeSettings settings) {
        List<Row> rows = rows(file, settings.ages());
        List<Integer> onFile = rows.stream().map(Row::year).distinct().sorted().toList();
        if (file.isSound() && onFile.size() < 2) {
            file.reject(say("mortalitychange.oneYear", Quotes.some(onFile)));
        }
        if (!file.isSound()) {
            return new AreaMortality(0, 0, List.of());
        }
        Range span = new Range(onFile.get(0), onFile.get(onFile.size() - 1));
        Range years = Objects.requireNonNullElse(settings.years(), span);
        Map<String, List<Row>> byArea = new TreeMap<>();
        BitSet ages = new BitSet();
        for (Row row : rows) {
            List<Row> own = byArea.computeIfAbsent(row.area(), area -> new ArrayList<>());
            if (row.year() == years.from() || row.year() == years.to()) {
                own.add(row);
                Range wanted = Objects.requireNonNullElse(settings.ages(), row.ages());
                ages.set(wanted.from(), wanted.to() + 1);
            } else {
                file.leaveOut(say("mortalitychange.leftOut.year"));
            }
        }
        List<AreaMortality.Area> areas = areas(file, byArea, years, ages);
        if (areas.isEmpty()) {
            file.reject(say("mortalitychange.noArea", years.from(), years.to(), Quotes.some(onFile))
                    .followedBy(remedy("years", span)));
        }
        noteDoubts(file, areas);
        return new AreaMortality(years.from(), years.to(), areas);
    }

    private static void noteDoubts(DataFile file, List<AreaMortality.Area> areas) {
        AreaMortality.Year all = areas.stream()
                .map(area -> area.first().plus(area.last()))
                .reduce(AreaMortality.Year.EMPTY, AreaMortality.Year::plus);
        if (all.rate() > SUSPICIOUS_RATE) {
            file.notice(say("mortalitychange.highRate", file.source().file()));
        }
        List<String> changed = areas.stream()
                .filter(area -> Math.abs(Math.log(
                                area.last().personYears() / area.first().personYears()))
                        > Math.log(SUSPICIOUS_GROWTH))
                .map(AreaMortality.Area::name)
                .toList();
        if (!changed.isEmpty()) {
            file.notice(say("mortalitychange.growth", Quotes.some(changed)));
        }
    }

    private static List<Row> rows(DataFile file, @Nullable Range wanted) {
        Column<String> areaColumn = file.column("area", CellType.NAME);
        Column<Integer> yearColumn = file.column("year", CellType.YEAR);
        Column<Range> ageColumn =
                wanted == null ? file.optional("age", CellType.AGES) : file.column("age", CellType.AGES);
        Column<Integer> deathsColumn = file.column("deaths", CellType.COUNT);
        Column<Double> timeColumn = file.column("person_years", CellType.AMOUNT);
        List<Row> rows = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        while (file.next()) {
            String area = areaColumn.read();
            Integer year = yearColumn.read();
            Range ages = ageColumn == null ? Notation.AGES : ageColumn.read();
            Integer deaths = deathsColumn.read();
            Double personYears = timeColumn.read();
            if (area == null || year == null || ages == null || deaths == null || personYears == null) {
                continue;
            }
            String plain = plain(area);
            String spelling = spellings.computeIfAbsent(plain, absent -> area);
            if (!spelling.equals(area)) {
                areaColumn.reject(say("mortalitychange.spelling", Quotes.quoted(spelling)));
            } else if (Cells.isTotal(plain)) {
                areaColumn.reject(say("mortalitychange.total"));
            } else if (wanted != null && !wanted.overlaps(ages)) {
                file.leaveOut(say("mortalitychange.leftOut.age"));
            } else if (wanted != null && !wanted.contains(ages)) {
                Range wider = new Range(Math.min(wanted.from(), ages.from()), Math.max(wanted.to(), ages.to()));
                file.rejectRow(
                        say("mortalitychange.theAge", ages),
                        say("mortalitychange.partlyOutside", wanted).followedBy(remedy("ages", wider)));
            } else if (deaths > personYears) {
                file.rejectRow(say("mortalitychange.theRow"), say("mortalitychange.moreDeaths"));
            } else {
                rows.add(new Row(area, year, ages, new AreaMortality.Year(deaths, personYears), file.line()));
            }
        }
        return rows;
    }

    private static String plain(String area) {
        return Normalizer.normalize(area, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.$", "");
    }

    private static List<AreaMortality.Area> areas(
            DataFile file, Map<String, List<Row>> byArea, Range years, BitSet ages) {
        List<AreaMortality.Area> areas = new ArrayList<>();
        List<String> incomplete = new ArrayList<>();
        byArea.forEach((name, rows) -> {
            AreaMortality.Year first = sum(file, rows, years.from(), ages);
            AreaMortality.Year last = sum(file, rows, years.to(), ages);
            if (first.personYears() > 0 && last.personYears() > 0) {
                areas.add(new AreaMortality.Area(name, first, last));
            } else {
                incomplete.add(name);
                rows.forEach(row -> file.leaveOut(say("mortalitychange.leftOut.area")));
            }
        });
        if (!incomplete.isEmpty()) {
            file.notice(say(
                    "mortalitychange.incomplete",
                    Numeral.of(incomplete.size()),
                    years.from(),
                    years.to(),
                    Quotes.some(incomplete)));
        }
        return List.copyOf(areas);
    }

    /** The ages from the first row's up to the first gap. */
    private static Range firstRun(List<Row> sorted) {
        BitSet held = new BitSet();
        sorted.forEach(row -> held.set(row.ages().from(), row.ages().to() + 1));
        return new Range(held.nextSetBit(0), held.nextClearBit(held.nextSetBit(0)) - 1);
    }

    /** One area's year, which must have each of the ages once, or no rows at all. */
    private static AreaMortality.Year sum(DataFile file, List<Row> ofArea, int year, BitSet ages) {
        List<Row> rows = ofArea.stream()
                .filter(row -> row.year() == year)
                .sorted(Comparator.comparing(Row::ages))
                .toList();
        BitSet lacking = (BitSet) ages.clone();
        for (Row row : rows) {
            if (lacking.nextClearBit(row.ages().from()) <= row.ages().to()) {
                file.rejectLine(
                        row.line(),
                        say("mortalitychange.areaInYear", row.area(), year),
                        say("mortalitychange.repeats"));
            }
            lacking.clear(row.ages().from(), row.ages().to() + 1);
        }
        if (!rows.isEmpty() && !lacking.isEmpty()) {
            file.rejectLine(
                    rows.get(0).line(),
                    say("mortalitychange.lacksAges", rows.get(0).area(), year, Quotes.runs(lacking)),
                    say("mortalitychange.notComparable").followedBy(remedy("ages", firstRun(rows))));
        }
        return rows.stream().map(Row::counts).reduce(AreaMortality.Year.EMPTY, AreaMortality.Year::plus);
    }

    private static Text remedy(String key, Range value) {
        return Remedy.yaml("mortalityChange:", "  " + key + ": " + value);
    }

    static List<Text> overview(AreaMortality mortality) {
        return List.of(
                say(
                        "mortalitychange.overview.areas",
                        Numeral.of(mortality.areas().size())),
                deathsIn(mortality.firstYear(), mortality.areas().stream().map(AreaMortality.Area::first)),
                deathsIn(mortality.lastYear(), mortality.areas().stream().map(AreaMortality.Area::last)));
    }

    private static Text deathsIn(int year, Stream<AreaMortality.Year> areas) {
        AreaMortality.Year all = areas.reduce(AreaMortality.Year.EMPTY, AreaMortality.Year::plus);
        return say(
                "mortalitychange.overview.deaths",
                year,
                Numeral.of(all.deaths()),
                Numbers.fixed(100_000 * (all.deaths() / all.personYears()), 1));
    }
}
