package org.sojourn.simulate.tumours;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.sojourn.registry.Range;
import org.sojourn.simulate.tumours.TumourCourse.Route;

/**
 * The programme's own counts, by year of invitation. Each woman who is ever diagnosed is counted as she lived. The rest
 * of the population, of whom the registry knows nothing, is drawn afresh each year.
 */
final class ScreeningRecords {
    private static final int BAND = 5;
    private static final Range AGES = TumourCountry.PROGRAMME.ages();
    private static final int INTERVAL = TumourCountry.PROGRAMME.interval();
    private static final Comparator<Cell> ORDER = Comparator.comparingInt(Cell::year)
            .thenComparingInt(cell -> cell.group().region())
            .thenComparingInt(cell -> cell.group().kind())
            .thenComparingInt(cell -> cell.band().from())
            .thenComparingInt(cell -> cell.group().fifth());

    private final TumourRegistry source;
    private final TumourCountry country;
    private final Range years;
    private final Binomials binomials;
    private final Map<Cell, Women> cells = new TreeMap<>(ORDER);

    /** By area, year and age: the women in the population who are counted one by one. */
    private final int[][][] followed;

    private record Cell(int year, Clientele group, Range band) {
        Stream<Object> labels() {
            return Stream.of(year, group.centre(), band, group.fifth());
        }
    }

    private static final class Women {
        long eligible;
        final Invited first = new Invited();
        final Invited subsequent = new Invited();
    }

    private static final class Invited {
        long invited;
        long screened;
        long cancers;
        long localised;
        long nonLocalised;
        long intervalCancers;
        long falseAlarms;
        long assessed;
        long timely;
    }

    ScreeningRecords(TumourRegistry source, long seed) {
        this.source = source;
        country = source.country();
        years = new Range(country.startYear(0), TumourCountry.YEARS.to());
        binomials = new Binomials(Luck.key(seed, 1_000));
        followed = new int[country.areaCount()][years.size()][AGES.size()];
        source.drawCourses(seed, this::follow);
        for (int year : years.values()) {
            for (int region = 0; region < source.population().regions().size(); region++) {
                for (int age = AGES.from(); age <= AGES.to(); age += BAND) {
                    addOthers(year, region, band(age));
                }
            }
        }
        cells.forEach((cell, women) -> {
            recall(women.first, cell.group(), true);
            recall(women.subsequent, cell.group(), false);
        });
    }

    private static Range band(int age) {
        return new Range(age - age % BAND, age - age % BAND + BAND - 1);
    }

    private Women at(int year, Clientele group, Range band) {
        return cells.computeIfAbsent(new Cell(year, group, band), absent -> new Women());
    }

    /** She is invited until her diagnosis, and stays in the population until she would die of another cause. */
    private void follow(TumourCase found) {
        TumourCourse course = found.course();
        Tumour tumour = course.tumour();
        Clientele group = Clientele.of(found);
        int round = 0;
        boolean screenedBefore = false;
        for (int age = AGES.from(); age <= AGES.to(); age += INTERVAL) {
            int year = tumour.birthYear() + age;
            if (!years.contains(year) || tumour.invitedAt(age) >= tumour.otherDeath()) {
                continue;
            }
            followed[found.area()][year - years.from()][age - AGES.from()]++;
            Women women = at(year, group, band(age));
            women.eligible++;
            if (year >= country.startYear(found.area()) && ++round <= course.round()) {
                Invited counts = screenedBefore ? women.subsequent : women.first;
                counts.invited++;
                if (tumour.attends(age)) {
                    counts.screened++;
                    screenedBefore = true;
                }
                if (round == course.round()) {
                    addDiagnosis(found, counts);
                }
            }
        }
    }

    private static void addDiagnosis(TumourCase found, Invited counts) {
        if (found.course().route() == Route.SCREEN) {
            counts.cancers++;
            counts.localised += found.stage() == 0 ? 1 : 0;
            counts.nonLocalised += found.stage() == 1 ? 1 : 0;
        } else if (found.course().route() == Route.INTERVAL) {
            counts.intervalCancers++;
        }
    }

    private void addOthers(int year, int region, Range band) {
        double waiting = 0;
        double invited = 0;
        double missedEveryRound = 0;
        for (int area = region; area < country.areaCount(); area += TumourCountry.REGIONS.size()) {
            for (int age : band.values()) {
                if ((age - AGES.from()) % INTERVAL != 0) {
                    continue;
                }
                double others = source.population().personYears(area, year, age - TumourCountry.AGES.from())
                        - followed[area][year - years.from()][age - AGES.from()];
                if (year < country.startYear(area)) {
                    waiting += others;
                } else {
                    int earlierRounds = Math.min(year - country.startYear(area), age - AGES.from()) / INTERVAL;
                    invited += others;
                    missedEveryRound += others * StrictMath.pow(1 - TumourWorld.OTHERS_ATTEND, earlierRounds);
                }
            }
        }
        long waitingLeft = Math.max(0, Math.round(waiting));
        long invitedLeft = Math.max(0, Math.round(invited));
        List<Clientele> groups = Clientele.of(region);
        for (int at = 0; at < groups.size(); at++) {
            Clientele group = groups.get(at);
            double share = group.share()
                    / groups.stream().skip(at).mapToDouble(Clientele::share).sum();
            long waitingHere = binomials.next(waitingLeft, share);
            long invitedHere = binomials.next(invitedLeft, share);
            waitingLeft -= waitingHere;
            invitedLeft -= invitedHere;
            Women women = at(year, group, band);
            women.eligible += waitingHere + invitedHere;
            if (invitedHere > 0) {
                invite(women, group, invitedHere, missedEveryRound / invited);
            }
        }
    }

    /** The share unscreened is of those who are willing to attend. */
    private void invite(Women women, Clientele group, long invited, double unscreened) {
        long willing = invited - binomials.next(invited, group.neverAttend());
        long screenedBefore = willing - binomials.next(willing, unscreened);
        women.first.invited += invited - screenedBefore;
        women.first.screened += binomials.next(willing - screenedBefore, TumourWorld.OTHERS_ATTEND);
        women.subsequent.invited += screenedBefore;
        women.subsequent.screened += binomials.next(screenedBefore, TumourWorld.OTHERS_ATTEND);
    }

    private void recall(Invited counts, Clientele group, boolean firstScreen) {
        counts.falseAlarms = binomials.next(counts.screened - counts.cancers, group.falseAlarms(firstScreen));
        counts.assessed = counts.cancers + binomials.next(counts.falseAlarms, 1 - group.unassessed());
        counts.timely = binomials.next(counts.assessed, 1 - group.delayed());
    }

    void writeCounts(CsvWriter csv) {
        csv.writeRecord(("year,centre,age,deprivation,screen,invited,screened,positive,assessed,timely,"
                        + "cancers,localised,non_localised,interval_cancers")
                .split(",", -1));
        cells.forEach((cell, women) -> {
            writeCounts(csv, cell, "first", women.first);
            writeCounts(csv, cell, "subsequent", women.subsequent);
        });
    }

    private static void writeCounts(CsvWriter csv, Cell cell, String screen, Invited counts) {
        if (counts.invited > 0) {
            write(
                    csv,
                    cell,
                    screen,
                    counts.invited,
                    counts.screened,
                    counts.cancers + counts.falseAlarms,
                    counts.assessed,
                    counts.timely,
                    counts.cancers,
                    counts.localised,
                    counts.nonLocalised,
                    counts.intervalCancers);
        }
    }

    void writeEligible(CsvWriter csv) {
        csv.writeRecord("year", "centre", "age", "deprivation", "eligible");
        cells.forEach((cell, women) -> write(csv, cell, women.eligible));
    }

    private static void write(CsvWriter csv, Cell cell, Object... values) {
        csv.writeRecord(Stream.concat(cell.labels(), Stream.of(values))
                .map(Object::toString)
                .toList());
    }

    /** What the programme knows of the screen-detected and interval cancers, by their ids in the registry. */
    static void writeLinks(TumourRegistry source, long seed, CsvWriter csv) {
        csv.writeRecord("id", "centre", "deprivation", "screen");
        AtomicLong lastId = new AtomicLong();
        source.drawCases(seed, found -> {
            long id = lastId.incrementAndGet();
            TumourCourse course = found.course();
            if (course.route() == Route.SCREEN || course.route() == Route.INTERVAL) {
                Clientele group = Clientele.of(found);
                csv.writeRecord(
                        Long.toString(id),
                        group.centre(),
                        Integer.toString(group.fifth()),
                        course.screens() == 1 ? "first" : "subsequent");
            }
        });
    }
}
