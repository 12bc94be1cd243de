package org.sojourn.analysis.observedeffect;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sojourn.analysis.observedeffect.model.TableEffect;
import org.sojourn.analysis.observedeffect.model.TableEffect.Count;
import org.sojourn.analysis.observedeffect.model.TableEffect.Group;
import org.sojourn.config.DataKind;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.registry.Range;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/** Reads deaths and person-years by age and group. */
public final class ComparisonReader {
    public static final DataKind FILE = new DataKind(
            "comparison",
            "Deaths and person-years of the invited and of comparison groups",
            "age group deaths person_years",
            null,
            10_000);
    private static final CellType<Group> GROUP = new CellType<>(
            say("observedeffect.file.notGroup"),
            text -> Stream.of(Group.values())
                    .filter(group -> group.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElse(null));
    /** Above the death rate from any one cancer. */
    private static final double SUSPICIOUS_RATE = 0.02;

    /** By age, and then group. */
    record Counts(List<Count> rows) {}

    private ComparisonReader() {}

    static Counts read(DataFile file) {
        Column<Range> ageColumn = file.column("age", CellType.AGES);
        Column<Group> groupColumn = file.column("group", GROUP);
        Column<Integer> deathsColumn = file.column("deaths", CellType.COUNT);
        Column<Double> timeColumn = file.column("person_years", CellType.AMOUNT);
        List<Count> rows = new ArrayList<>();
        while (file.next()) {
            Range age = ageColumn.read();
            Group group = groupColumn.read();
            Integer deaths = deathsColumn.read();
            Double personYears = timeColumn.read();
            if (age == null || group == null || deaths == null || personYears == null) {
                continue;
            }
            if (personYears == 0 || deaths > personYears) {
                timeColumn.reject(say("observedeffect.file.fewPersonYears"));
            } else if (rows.stream()
                    .anyMatch(row -> row.age().overlaps(age)
                            && (row.group() == group || !row.age().equals(age)))) {
                ageColumn.reject(say("observedeffect.file.overlap"));
            } else {
                rows.add(new Count(age, group, deaths, personYears));
            }
        }
        rows.sort(Comparator.comparing(Count::age).thenComparing(Count::group));
        if (file.isSound()) {
            checkWhole(file, rows);
        }
        return new Counts(List.copyOf(rows));
    }

    private static void checkWhole(DataFile file, List<Count> rows) {
        List<Group> groups = rows.stream().map(Count::group).distinct().sorted().toList();
        if (!TableEffect.canCompare(groups)) {
            file.reject(say(
                    "observedeffect.file.groups",
                    Quotes.some(groups.stream().map(Names::key).toList())));
        }
        for (Group group : groups) {
            List<Range> lacking = rows.stream()
                    .map(Count::age)
                    .distinct()
                    .filter(age -> rows.stream()
                            .noneMatch(row -> row.group() == group && row.age().equals(age)))
                    .toList();
            if (!lacking.isEmpty()) {
                file.reject(say("observedeffect.file.lacksAges", Names.key(group), Quotes.some(lacking)));
            }
        }
        if (rows.stream().anyMatch(row -> row.deaths() > Math.max(10, SUSPICIOUS_RATE * row.personYears()))) {
            file.notice(say("observedeffect.file.highRate", file.source().file()));
        }
    }

    static List<Text> overview(Counts counts) {
        return counts.rows().stream()
                .map(Count::group)
                .distinct()
                .<Text>map(group -> {
                    Count total = Count.total(group, counts.rows());
                    return say(
                            "observedeffect.file.overview",
                            Names.key(group),
                            Numbers.whole(total.deaths()),
                            Numbers.whole(total.personYears()));
                })
                .toList();
    }
}
