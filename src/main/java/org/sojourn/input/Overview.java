package org.sojourn.input;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataKind;
import org.sojourn.input.source.FileSummary;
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
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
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
            List<Text> facts = new ArrayList<>(reading.understanding().getOrDefault(kind, List.of()));
            facts.add(say(
                    "input.rowsRead",
                    Numeral.of(file.rowsRead()),
                    reading.problems().isEmpty(),
                    Numeral.of(file.rowsUsed())));
            file.leftOut().forEach(left -> facts.add(say("input.rowsLeftOut", Numeral.of(left.rows()), left.reason())));
            if (reading.problems().isEmpty()) {
                facts.addAll(contents(kind, data));
            }
            addBlock(lines, Text.verbatim(file.role() + ": " + file.file()), facts);
        }
        addBlock(lines, say("input.notices"), data.notices());
        addBlock(lines, say("input.analyses"), analyses);
        return List.copyOf(lines);
    }

    private static void addBlock(List<String> lines, Text heading, List<Text> facts) {
        if (!facts.isEmpty()) {
            lines.add(heading.toString());
            facts.forEach(fact -> lines.add(INDENT + fact));
            lines.add("");
        }
    }

    private static <T> List<Text> ifRead(@Nullable T part, Function<T, List<Text>> facts) {
        return part == null ? List.of() : facts.apply(part);
    }

    private static List<Text> cases(Registry registry) {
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
        List<Text> facts = new ArrayList<>();
        facts.add(say("input.casesRead", new People((double) registry.cases().total()), span(years), span(ages)));
        if (registry.study().hasStages()) {
            facts.add(say("input.stages", tally(stages, byStage)));
        }
        if (times.getCount() > 0) {
            facts.add(say(
                    "input.followUp",
                    years(times.getMin()),
                    years(times.getMax()),
                    years(personYears / Arrays.stream(byStatus).sum())));
            Text ofAlive = byStatus[Status.ALIVE.ordinal()] == 0 ? Text.EMPTY : median(aliveByDay);
            facts.add(say("input.medianFollowUp", median(byDay), ofAlive));
            facts.add(say(
                    "input.deaths",
                    new People((double) Arrays.stream(byStatus).sum() - byStatus[Status.ALIVE.ordinal()]),
                    new People((double) byStatus[Status.CANCER.ordinal()]),
                    new People((double) byStatus[Status.OTHER.ordinal()]),
                    new People((double) byStatus[Status.DEAD.ordinal()])));
            facts.add(say(
                    "input.statuses",
                    tally(
                            Stream.of(Status.values())
                                    .map(status -> status.name().toLowerCase(Locale.ROOT))
                                    .toList(),
                            byStatus)));
        }
        Population people = registry.population();
        if (people != null) {
            facts.add(say("input.crudeRate", rate(registry.cases().total() / personYears(people, registry.study()))));
        }
        facts.addAll(RateOverview.of(registry));
        return facts;
    }

    private static Numeral median(long[] byDay) {
        long total = Arrays.stream(byDay).sum();
        long reached = 0;
        int lower = -1;
        int upper = 0;
        for (; 2 * (reached += byDay[upper]) <= total; upper++) {
            lower = lower < 0 && 2 * reached == total ? upper : lower;
        }
        return years(((lower < 0 ? upper : lower) + upper) / 2.0 / FollowUp.DAYS_PER_YEAR);
    }

    private static double personYears(Population people, Study study) {
        return study.years().values().stream()
                .mapToDouble(year -> people.total(year, study.ages()))
                .sum();
    }

    private static List<Text> population(Population people, Study study) {
        return List.of(
                say(
                        "input.populationCovers",
                        study.ages(),
                        people.years(),
                        Numeral.of(people.areaCount()),
                        Numeral.of(people.regions().size())),
                say("input.personYearsRead", Numeral.of(Math.round(personYears(people, study))), study.years()));
    }

    private static List<Text> invitations(Invitations invitations, Registry registry) {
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
        return List.of(say(
                "input.invited",
                span(ages.stream().summaryStatistics()),
                span(years.stream().summaryStatistics())));
    }

    private static List<Text> lifeTable(LifeTable table, Study study) {
        return List.of(
                say(
                        "input.lifeTableCovers",
                        table.ages(),
                        table.years(),
                        table.isBySex(),
                        Text.joined(
                                ", ",
                                table.strata().columns().stream()
                                        .map(column -> say("input.byColumn", column))
                                        .toList())),
                say(
                        "input.deathRate",
                        study.centreAge(),
                        study.centreYear(),
                        Text.joined(
                                ", ",
                                table.strata().levels().get(0).stream()
                                        .map(level -> say("input.stratum", level))
                                        .toList()),
                        table.isBySex(),
                        rate(table.rate(Sex.FEMALE, study.centreAge(), study.centreYear()))));
    }

    private static Text tally(List<String> names, long[] counts) {
        return Text.joined(
                "; ",
                IntStream.range(0, counts.length)
                        .mapToObj(i -> say("input.tally", names.get(i), new People((double) counts[i])))
                        .toList());
    }

    private static Range span(IntSummaryStatistics values) {
        return new Range(values.getMin(), values.getMax());
    }

    private static Numeral years(double years) {
        return new Numeral(String.format(Locale.ROOT, "%.2f", years));
    }

    private static Numeral rate(double perPersonYear) {
        return new Numeral(String.format(Locale.ROOT, "%,.1f", 100_000 * perPersonYear));
    }

    private static List<Text> contents(DataKind kind, Dataset data) {
        Registry registry = data.registry();
        if (registry == null || !DataKind.OF_A_REGISTRY.contains(kind)) {
            return ifRead(data.ownFiles().get(kind), own -> own.overview().get());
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
