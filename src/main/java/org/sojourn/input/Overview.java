package org.sojourn.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.input.source.FileSummary;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Case;
import org.sojourn.registry.FollowUp;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Says in plain lines what was read, so that the user can compare it with what the registry knows. */
public final class Overview {
    private static final String INDENT = "  ";

    private Overview() {}

    public static List<String> of(Configuration configuration, Reading reading, List<Text> analyses) {
        List<String> lines = new ArrayList<>();
        Dataset data = reading.dataset();
        for (DataKind kind : configuration.data().keySet()) {
            FileSummary file = data.files().stream()
                    .filter(summary -> summary.role().equals(kind.key()))
                    .findFirst()
                    .orElseThrow();
            List<String> facts = new ArrayList<>(reading.understanding().getOrDefault(kind, List.of()));
            facts.add("Rows: " + whole(file.rowsRead()) + " read"
                    + (reading.problems().isEmpty() ? ", " + whole(file.rowsUsed()) + " used" : ""));
            file.leftOut()
                    .forEach(left ->
                            facts.add("Left out, " + InputLog.count(left.rows(), "row") + ": " + left.reason()));
            if (reading.problems().isEmpty()) {
                facts.addAll(contents(kind, data));
            }
            addBlock(lines, file.role() + ": " + file.file(), facts);
        }
        addBlock(lines, "Notices", data.notices().stream().map(Text::toString).toList());
        addBlock(lines, "Analyses", analyses.stream().map(Text::toString).toList());
        return List.copyOf(lines);
    }

    private static void addBlock(List<String> lines, String heading, List<String> facts) {
        if (!facts.isEmpty()) {
            lines.add(heading);
            facts.forEach(fact -> lines.add(INDENT + fact));
            lines.add("");
        }
    }

    private static <T> List<String> ifRead(@Nullable T part, Function<T, List<String>> facts) {
        return part == null ? List.of() : facts.apply(part);
    }

    private static List<String> cases(Registry registry) {
        IntSummaryStatistics years = new IntSummaryStatistics();
        IntSummaryStatistics ages = new IntSummaryStatistics();
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        List<String> stages = new ArrayList<>(registry.study().stages());
        stages.add(Configuration.UNKNOWN_STAGE);
        long[] byStage = new long[stages.size()];
        long[] byStatus = new long[Status.values().length];
        double personYears = 0;
        long[] byDay = new long[(int) (Range.OPEN * FollowUp.DAYS_PER_YEAR) + 2];
        long[] aliveByDay = new long[byDay.length];
        for (Case found : registry.cases()) {
            years.accept(found.year());
            years.accept(
                    registry.population() == null
                            ? found.year()
                            : registry.population().periodOf(found.year()).to());
            ages.accept(found.age().from());
            ages.accept(found.age().to());
            byStage[found.stage() == Case.UNKNOWN_STAGE ? stages.size() - 1 : found.stage()] += found.count();
            FollowUp followUp = found.followUp();
            if (followUp != null) {
                times.accept(followUp.years());
                personYears += followUp.years() * found.count();
                byStatus[followUp.status().ordinal()] += found.count();
                int day = (int) Math.min(Math.round(followUp.years() * FollowUp.DAYS_PER_YEAR), byDay.length - 1);
                byDay[day] += found.count();
                aliveByDay[day] += followUp.status().isDeath() ? 0 : found.count();
            }
        }
        List<String> facts = new ArrayList<>();
        facts.add("Cases: " + whole(registry.cases().total()) + ", diagnosed in " + span(years) + " at ages "
                + span(ages));
        if (registry.study().hasStages()) {
            facts.add("Stage: " + tally(stages, byStage));
        }
        if (times.getCount() > 0) {
            facts.add(String.format(
                    Locale.ROOT,
                    "Follow-up after censoring: %.2f to %.2f years, mean %.2f",
                    times.getMin(),
                    times.getMax(),
                    personYears / Arrays.stream(byStatus).sum()));
            facts.add("Median follow-up: " + median(byDay)
                    + (byStatus[Status.ALIVE.ordinal()] == 0
                            ? ""
                            : "; of those alive at the end, " + median(aliveByDay)));
            facts.add("Deaths: " + whole(Arrays.stream(byStatus).sum() - byStatus[Status.ALIVE.ordinal()])
                    + ", of which " + whole(byStatus[Status.CANCER.ordinal()]) + " of the cancer, "
                    + whole(byStatus[Status.OTHER.ordinal()]) + " of other causes and "
                    + whole(byStatus[Status.DEAD.ordinal()]) + " of unknown cause");
            facts.add("Status after censoring: "
                    + tally(
                            Stream.of(Status.values())
                                    .map(status -> status.name().toLowerCase(Locale.ROOT))
                                    .toList(),
                            byStatus));
        }
        Population people = registry.population();
        if (people != null) {
            facts.add("Crude rate: " + rate(registry.cases().total() / personYears(people, registry.study())));
        }
        facts.addAll(RateOverview.of(registry));
        return facts;
    }

    private static String median(long[] byDay) {
        long total = Arrays.stream(byDay).sum();
        long reached = 0;
        int lower = -1;
        int upper = 0;
        for (; 2 * (reached += byDay[upper]) <= total; upper++) {
            lower = lower < 0 && 2 * reached == total ? upper : lower;
        }
        return String.format(
                Locale.ROOT, "%.2f years", ((lower < 0 ? upper : lower) + upper) / 2.0 / FollowUp.DAYS_PER_YEAR);
    }

    private static double personYears(Population people, Study study) {
        return study.years().values().stream()
                .mapToDouble(year -> people.total(year, study.ages()))
                .sum();
    }

    private static List<String> population(Population people, Study study) {
        return List.of(
                "Covers: ages " + study.ages() + " in " + people.years() + ", taken as "
                        + InputLog.count(people.areaCount(), "area") + " in "
                        + InputLog.count(people.regions().size(), "region"),
                "Person-years: " + whole(Math.round(personYears(people, study))) + " in " + study.years());
    }

    private static List<String> invitations(Invitations invitations, Registry registry) {
        BitSet ages = new BitSet();
        BitSet years = new BitSet();
        Study study = registry.study();
        for (int area = 0; area < registry.areas().size(); area++) {
            for (int born = study.years().from() - study.ages().to();
                    born <= study.years().to() - study.ages().from();
                    born++) {
                BitSet invited = invitations.agesInvited(area, born);
                ages.or(invited);
                for (int age : invited.stream().toArray()) {
                    years.set(born + age);
                }
            }
        }
        return List.of(
                "The study's cohorts are invited at ages " + span(ages.stream().summaryStatistics()) + " in "
                        + span(years.stream().summaryStatistics()));
    }

    private static List<String> lifeTable(LifeTable table, Study study) {
        return List.of(
                "Covers: ages " + table.ages() + " in " + table.years()
                        + (table.isBySex()
                                ? ", by sex"
                                : table.strata().columns().isEmpty() ? ", one table for all cases" : "")
                        + table.strata().columns().stream()
                                .map(column -> ", by " + column)
                                .collect(Collectors.joining()),
                "Death rate at age " + study.centreAge() + " in " + study.centreYear()
                        + table.strata().levels().get(0).stream()
                                .map(level -> ", stratum " + level)
                                .collect(Collectors.joining())
                        + (table.isBySex() ? ", females: " : ": ")
                        + rate(table.rate(Sex.FEMALE, study.centreAge(), study.centreYear())));
    }

    private static String tally(List<String> names, long[] counts) {
        return IntStream.range(0, counts.length)
                .mapToObj(i -> names.get(i) + " " + whole(counts[i]))
                .collect(Collectors.joining("; "));
    }

    private static Range span(IntSummaryStatistics values) {
        return new Range(values.getMin(), values.getMax());
    }

    private static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String rate(double perPersonYear) {
        return String.format(Locale.ROOT, "%,.1f per 100,000 person-years", 100_000 * perPersonYear);
    }

    private static List<String> contents(DataKind kind, Dataset data) {
        Registry registry = data.registry();
        if (registry == null || !DataKind.OF_A_REGISTRY.contains(kind)) {
            return ifRead(
                    data.ownFiles().get(kind),
                    own -> own.overview().get().stream().map(Text::toString).toList());
        }
        if (kind == DataKind.POPULATION) {
            return ifRead(registry.population(), people -> population(people, registry.study()));
        }
        if (kind == DataKind.INVITATIONS) {
            return ifRead(registry.invitations(), invited -> invitations(invited, registry));
        }
        return kind == DataKind.CASES
                ? cases(registry)
                : ifRead(registry.lifeTable(), table -> lifeTable(table, registry.study()));
    }
}
