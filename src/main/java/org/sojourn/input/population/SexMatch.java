package org.sojourn.input.population;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataSource;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.CellType;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.cell.SexWords;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.DataFile;
import org.sojourn.input.totals.Totals;
import org.sojourn.registry.Sex;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** Sees that the cases and the population are of the same sex. */
public final class SexMatch {
    /** Up to this share, cases of the other sex are strays, as men with breast cancer are. */
    private static final double STRAYS = 0.05;

    private static final int MOST_LABELS = 100;

    private static final Text OTHER_SEX = say("population.otherSex");

    private final DataFile cases;
    private final DataFile population;

    /** The population's labels for each sex, and those that name neither. */
    private final Map<Sex, String> populationLabels = new EnumMap<>(Sex.class);

    private final List<String> otherLabels = new ArrayList<>();
    private final @Nullable Sex populationSex;
    private final boolean ofBothSexes;
    private final Map<String, Optional<Sex>> spelledOut = new HashMap<>();
    private final Set<String> strayLabels = new TreeSet<>();
    private final long[] bySex = new long[Sex.values().length];
    private final @Nullable Sex statedForCases;
    private @Nullable Column<Sex> populationColumn;
    private long all;

    public SexMatch(DataFile cases, DataFile population) {
        this.cases = cases;
        this.population = population;

        statedForCases = cases.has("sex") ? null : stated(cases.source(), "count");
        if (population.has("sex") && population.isSound()) {
            readLabels();
        }
        DataSource source = population.source();
        boolean labelled = !populationLabels.isEmpty() || !otherLabels.isEmpty();
        populationSex = !labelled
                ? stated(source, "person_years")
                : populationLabels.size() == 1 && otherLabels.isEmpty()
                        ? populationLabels.keySet().iterator().next()
                        : null;
        ofBothSexes = populationSex == null
                && (otherLabels.stream().anyMatch(SexWords::meansBoth)
                        || (!labelled
                                && headings(source, "person_years").stream().anyMatch(SexWords::meansBoth)));
    }

    /** Whether the population has a row for each sex and none for both, so that the two are added up. */
    boolean addsSexes() {
        return populationLabels.size() > 1 && otherLabels.isEmpty();
    }

    /** 0 or 1 for the population's current row, where the sexes are added up; otherwise 0. */
    int layerOfRow() {
        if (populationColumn == null || !addsSexes()) {
            return 0;
        }
        Sex sex = sexOf(populationColumn, population);
        if (sex == null) {
            populationColumn.read();
        }
        return sex == null ? 0 : sex.ordinal();
    }

    /** The first rows are enough: a sex that comes later repeats them, and is refused for that. */
    private void readLabels() {
        Column<Sex> column = population.column("sex", CellType.sex(population.source()));
        populationColumn = column;
        Map<String, Optional<Sex>> labels = new LinkedHashMap<>();
        int[] rows = {0};
        population.scan(row -> {
            if (population.isWanted(row)) {
                rows[0]++;
                labels.computeIfAbsent(column.text(), text -> Optional.ofNullable(sexOf(column, population)));
            }
            return rows[0] <= Totals.ROWS_ALWAYS_SEARCHED && labels.size() < MOST_LABELS;
        });
        labels.remove("");
        labels.forEach((label, sex) ->
                sex.ifPresentOrElse(known -> populationLabels.putIfAbsent(known, label), () -> otherLabels.add(label)));
    }

    private @Nullable Sex sexOf(Column<Sex> column, DataFile file) {
        Sex sex = column.peek();
        if (sex != null || file.source().codes().containsKey("sex") || spelledOut.size() > MOST_LABELS) {
            return sex;
        }
        return spelledOut
                .computeIfAbsent(column.text(), text -> Optional.ofNullable(SexWords.sexIn(text)))
                .orElse(null);
    }

    /** The words that choose a file's column of amounts. */
    private static List<String> headings(DataSource source, String amount) {
        String heading = source.form().heading();
        return heading != null
                ? List.of(heading)
                : source.columns().containsKey(amount)
                        ? List.of(String.valueOf(source.columns().get(amount)))
                        : List.of();
    }

    /** The sex that the configuration chooses from a file that has no column of ours for it. */
    private static @Nullable Sex stated(DataSource source, String amount) {
        List<String> words = new ArrayList<>(headings(source, amount));
        source.where().values().stream()
                .filter(codes -> codes.listed().size() == 1)
                .map(codes -> codes.listed().get(0))
                .filter(code -> code.length() > 1 && code.chars().allMatch(Character::isLetter))
                .forEach(words::add);
        return words.stream()
                .flatMap(text -> Optional.ofNullable(SexWords.sexIn(text)).stream())
                .findFirst()
                .orElse(null);
    }

    /** Takes note of the cases on the current row, and leaves them out if they are of the other sex. */
    public boolean keeps(@Nullable Column<Sex> column, int count) {
        Sex sex = column == null ? statedForCases : sexOf(column, cases);
        all += count;
        if (sex == null) {
            return true;
        }
        bySex[sex.ordinal()] += count;
        if (populationSex == null || sex == populationSex) {
            return true;
        }
        if (column != null && strayLabels.size() < MOST_LABELS) {
            strayLabels.add(column.text());
        }
        cases.leaveOut(OTHER_SEX);
        return false;
    }

    /** To be called once every case is seen. */
    public void check() {
        if (all == 0) {
            return;
        }
        Sex most = bySex[Sex.MALE.ordinal()] > bySex[Sex.FEMALE.ordinal()] ? Sex.MALE : Sex.FEMALE;
        long known = bySex[0] + bySex[1];
        boolean oneSex = known > 0 && bySex[most.ordinal()] >= (1 - STRAYS) * known;
        if (populationSex != null) {
            checkStrays(populationSex, known - bySex[populationSex.ordinal()]);
        } else if (addsSexes() && known > 0 && !oneSex) {
            population.notice(say("population.sexesAdded"));
        } else if (addsSexes()
                && known == 0
                && population.source().where().keySet().stream().anyMatch(population.nameOf("sex")::equalsIgnoreCase)) {
            population.notice(say("population.sexesAssumed"));
        } else if (populationLabels.size() > 1 && (oneSex || known == 0)) {
            population.reject(say(
                            "population.chooseSex",
                            addsSexes(),
                            Quotes.quoted(addsSexes() ? "" : otherLabels.get(0)),
                            oneSex,
                            most,
                            population.key())
                    .followedBy(keepOnly(most)));
        } else if (ofBothSexes && oneSex) {
            cases.notice(say("population.bothSexes", bySex[most.ordinal()] < known, most));
        } else if (!ofBothSexes && populationLabels.isEmpty() && !otherLabels.isEmpty() && known > 0) {
            cases.notice(say("population.neitherSex", Quotes.quoted(otherLabels.get(0))));
        }
    }

    private void checkStrays(Sex sex, long strays) {

        if (strays > STRAYS * all) {
            cases.reject(say("population.manyStrays", Numeral.of(Math.round(100.0 * strays / all)), sex, cases.key())
                    .followedBy(
                            strayLabels.isEmpty()
                                    ? Text.EMPTY
                                    : Remedy.without(cases.source(), cases.nameOf("sex"), strayLabels)));
        } else if (strays > 0) {
            cases.notice(say("population.strays", sex, new People((double) strays)));
        }
    }

    private Text keepOnly(Sex sex) {
        return Remedy.where(
                population.source(), population.nameOf("sex"), Yaml.text(populationLabels.getOrDefault(sex, "")));
    }
}
