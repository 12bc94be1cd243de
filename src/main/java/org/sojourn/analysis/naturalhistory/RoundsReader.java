package org.sojourn.analysis.naturalhistory;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.naturalhistory.model.District;
import org.sojourn.analysis.naturalhistory.model.NaturalHistorySettings;
import org.sojourn.config.DataKind;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.NameList;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Range;
import org.sojourn.registry.Rounds;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Reads the rounds: a row for each screen, and for each window of time after it. */
public final class RoundsReader {
    public static final DataKind FILE = new DataKind(
            "rounds",
            "Cancers found at screens and between them",
            "district age_group round mode from to women node_negative node_positive node_unknown cancers",
            null,
            10_000);

    private static final int MOST_ROUNDS = 100;
    private static final double SAME_TIME = 1e-6;

    /** Cancers per screen; programmes find about a tenth of this. */
    private static final double SUSPICIOUS_YIELD = 0.1;

    private static final Comparator<Rounds.Row> ORDER = Comparator.comparing(Rounds.Row::district)
            .thenComparing(Rounds.Row::ageGroup, Comparator.nullsFirst(Comparator.<Range>naturalOrder()))
            .thenComparingInt(Rounds.Row::round)
            .thenComparingDouble(row -> row.window() == null ? -1 : row.window().from());

    private static final CellType<Boolean> IS_SCREEN = new CellType<>(
            say("naturalhistory.rounds.notAMode"),
            text -> text.equalsIgnoreCase("screen")
                    ? Boolean.TRUE
                    : text.equalsIgnoreCase("interval") ? Boolean.FALSE : null);

    private final DataFile file;
    private final Map<String, District> districts;

    private record Located(Rounds.Row row, long line) {}

    private RoundsReader(DataFile file, Map<String, District> districts) {
        this.file = file;
        this.districts = districts;
    }

    static Rounds read(DataFile file, NaturalHistorySettings settings) {
        RoundsReader reader = new RoundsReader(file, settings.districts());
        List<Located> rows = reader.rows();
        rows.sort(Comparator.comparing(Located::row, ORDER));
        reader.checkSequence(rows);
        Rounds rounds = new Rounds(
                rows.stream().map(Located::row).toList(),
                rows.stream().anyMatch(at -> at.row().negative() + at.row().positive() > 0));
        if (file.isSound()) {
            reader.checkWhole(rounds);
        }
        return rounds;
    }

    private List<Located> rows() {
        List<String> names = List.copyOf(districts.keySet());
        Column<Integer> district = file.column(
                "district",
                new CellType<>(
                        say("naturalhistory.rounds.unknownDistrict", Quotes.some(names)),
                        new NameList(names)::indexOf));
        Column<Range> ages = file.optional("age_group", CellType.AGES);
        Column<Integer> round = file.column("round", CellType.COUNT);
        Column<Boolean> isScreen = file.column("mode", IS_SCREEN);
        Column<Double> from = file.column("from", CellType.AMOUNT);
        Column<Double> to = file.column("to", CellType.AMOUNT);
        Column<Double> women = file.column("women", CellType.AMOUNT);
        Supplier<int @Nullable []> cancers = cancers();
        List<Located> rows = new ArrayList<>();
        while (file.next()) {
            Integer place = district.read();
            Range group = ages == null ? null : ages.read();
            Integer number = round.read();
            Boolean screen = isScreen.read();
            Rounds.Window window = Boolean.FALSE.equals(screen) ? window(from, to) : null;
            Double size = women.read();
            int[] found = cancers.get();
            if (place == null
                    || number == null
                    || screen == null
                    || size == null
                    || found == null
                    || (!screen && window == null)
                    || (ages != null && group == null)) {
                continue;
            }
            Rounds.Row row =
                    new Rounds.Row(names.get(place), group, number, window, size, found[0], found[1], found[2]);
            if (number < 1 || number > MOST_ROUNDS) {
                round.reject(say("naturalhistory.rounds.notARound", MOST_ROUNDS));
            } else if (row.cancers() > size) {
                women.reject(say("naturalhistory.rounds.fewWomen"));
            } else if (size == 0) {
                file.leaveOut(say("naturalhistory.rounds.noWomen"));
            } else {
                rows.add(new Located(row, file.line()));
            }
        }
        return rows;
    }

    /** Reads a row's node-negative, node-positive and unknown cancers; null if any is wrong. */
    private Supplier<int @Nullable []> cancers() {
        boolean byNodes = file.choose("node_negative", "cancers").equals("node_negative");
        Column<Integer> negative = file.optional("node_negative", CellType.COUNT);
        Column<Integer> positive = byNodes && negative != null ? file.column("node_positive", CellType.COUNT) : null;
        Column<Integer> unknown = byNodes ? file.optional("node_unknown", CellType.COUNT) : null;
        Column<Integer> total = file.optional("cancers", CellType.COUNT);
        return () -> {
            Integer first = byNodes ? count(negative) : Integer.valueOf(0);
            Integer second = count(positive);
            Integer third = count(unknown);
            Integer all = count(total);
            if (first == null || second == null || third == null || all == null) {
                return null;
            }
            if (total != null && (unknown == null ? all < first + second : all != first + second + third)) {
                total.reject(say("naturalhistory.rounds.wrongSum"));
                return null;
            }
            return new int[] {first, second, total == null ? third : all - first - second};
        };
    }

    private static @Nullable Integer count(@Nullable Column<Integer> column) {
        return column == null ? Integer.valueOf(0) : column.read();
    }

    private static Rounds.@Nullable Window window(Column<Double> from, Column<Double> to) {
        Double start = from.read();
        Double end = to.read();
        if (start == null || end == null) {
            return null;
        }
        if (end <= start) {
            to.reject(say("naturalhistory.rounds.backwardWindow"));
            return null;
        }
        return new Rounds.Window(start, end);
    }

    private void checkSequence(List<Located> rows) {
        for (int i = 0; i < rows.size(); i++) {
            Rounds.Row row = rows.get(i).row();
            Rounds.Window window = row.window();
            Text subject = say("naturalhistory.rounds.subject", row.round(), row.district());
            Located earlier = i > 0 && sameRound(rows.get(i - 1).row(), row) ? rows.get(i - 1) : null;
            Rounds.Window before = earlier == null ? null : earlier.row().window();
            if (earlier != null && window == null) {
                file.rejectLine(rows.get(i).line(), subject, say("naturalhistory.rounds.secondScreen"));
            } else if (window != null && before != null && window.from() < before.to() - SAME_TIME) {
                file.rejectLine(rows.get(i).line(), subject, say("naturalhistory.rounds.overlappingWindow"));
            } else if (earlier != null
                    && before == null
                    && row.women() > earlier.row().women()) {
                file.rejectLine(rows.get(i).line(), subject, say("naturalhistory.rounds.moreFollowed"));
            }
            District district = districts.get(row.district());
            if (window != null && district != null && window.to() > latestEnd(rows, row, district) + SAME_TIME) {
                file.rejectLine(rows.get(i).line(), subject, say("naturalhistory.rounds.longWindow"));
            }
        }
    }

    /** After the last round there is no screen to end a window, but one far past the interval is surely in months. */
    private static double latestEnd(List<Located> rows, Rounds.Row row, District district) {
        boolean isLast = rows.stream()
                .noneMatch(other -> other.row().district().equals(row.district())
                        && other.row().round() > row.round());
        return isLast ? Math.max(2 * district.interval(), FollowUp.MONTHS_PER_YEAR - 1) : district.interval();
    }

    private static boolean sameRound(Rounds.Row first, Rounds.Row second) {
        return first.district().equals(second.district())
                && Objects.equals(first.ageGroup(), second.ageGroup())
                && first.round() == second.round();
    }

    private void checkWhole(Rounds rounds) {
        if (rounds.rows().stream().mapToDouble(Rounds.Row::cancers).sum() == 0) {
            file.reject(say("naturalhistory.rounds.noCancers"));
        }
        List<Rounds.Row> screens = rounds.where(row -> row.window() == null).rows();
        if (screens.stream()
                        .mapToDouble(row -> row.cancers() - SUSPICIOUS_YIELD * row.women())
                        .sum()
                > 0) {
            file.notice(say("naturalhistory.rounds.highYield", file.source().file()));
        }
        List<Range> groups = rounds.ageGroups();
        for (String district : rounds.districts()) {
            List<Range> own =
                    rounds.where(row -> row.district().equals(district)).ageGroups();
            if (IntStream.range(1, own.size()).anyMatch(i -> own.get(i).overlaps(own.get(i - 1)))) {
                List<Range> wider = own.stream()
                        .filter(group -> own.stream().anyMatch(part -> !part.equals(group) && group.contains(part)))
                        .toList();
                String column = Yaml.text(file.source().columns().getOrDefault("age_group", "age_group"));
                file.reject(say("naturalhistory.rounds.overlappingAges", district, Quotes.some(groups))
                        .followedBy(Remedy.entry(
                                file.source(), "where: {" + column + ": {not: " + Yaml.list(wider) + "}}")));
            }
        }
        List<String> absent = districts.keySet().stream()
                .filter(name -> !rounds.districts().contains(name))
                .toList();
        if (!absent.isEmpty()) {
            file.notice(say("naturalhistory.rounds.absentDistricts", Quotes.some(absent)));
        }
    }

    static List<Text> overview(Rounds rounds) {
        Rounds screens = rounds.where(row -> row.window() == null);
        Rounds windows = rounds.where(row -> row.window() != null);
        return List.of(
                say("naturalhistory.overview.districts", String.join(", ", rounds.districts())),
                say("naturalhistory.overview.screens", sum(screens, Rounds.Row::women)),
                say(
                        "naturalhistory.overview.cancers",
                        sum(screens, Rounds.Row::cancers),
                        sum(windows, Rounds.Row::cancers)));
    }

    private static People sum(Rounds rounds, ToDoubleFunction<Rounds.Row> value) {
        return new People(rounds.rows().stream().mapToDouble(value).sum());
    }
}
