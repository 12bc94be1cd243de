package org.sojourn.input;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.mortalitychange.model.AreaMortality;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.analysis.prevention.model.DeathRecords;
import org.sojourn.config.DataKind;
import org.sojourn.registry.Range;
import org.sojourn.registry.Rounds;
import org.sojourn.registry.Sex;

/**
 * Random values for one kind of data, and the way to get the same rows back from what was read. A cell is a label, a year
 * or code (Integer), a count (Long), an amount (Double), a band or a date.
 *
 * @param rest the configuration after this file's entry under {@code data}
 */
record RandomTable(
        DataKind kind,
        List<String> header,
        List<List<Object>> rows,
        String rest,
        Function<Dataset, List<List<Object>>> readBack) {
    private static final List<String> AREAS = List.of("Espoo", "North Shore", "Ähtäri");
    private static final List<Range> BANDS = List.of(new Range(75, 79), new Range(80, 84), new Range(85, Range.OPEN));
    private static final List<Integer> YEARS = List.of(1990, 1991);

    /** The files beside the one tried. */
    static void addOthers(Folder folder) {
        folder.with(
                "cases.csv",
                "area,year,age,sex,follow_up_months,status\n"
                        + AREAS.stream()
                                .map(area -> area + ",1990,77,f,9,cancer\n")
                                .collect(Collectors.joining()));
    }

    static RandomTable of(DataKind kind, Random random) {
        return switch (kind.key()) {
            case "cases" -> cases(random);
            case "population" -> population(random);
            case "invitations" -> invitations(random);
            case "lifeTable" -> lifeTable(random);
            case "rounds" -> rounds(random);
            case "deaths" -> deaths(random);
            case "mortality" -> mortality(random);
            default -> throw new IllegalArgumentException(kind.key());
        };
    }

    String configuration(String settings) {
        return "data:\n  " + kind.key() + ": {file: table, " + settings + "}\n" + rest;
    }

    private static List<String> names(String names) {
        return List.of(names.split(" ", -1));
    }

    /** A row for each area or sex, age and year. */
    private static List<List<Object>> grid(List<String> labels, List<?> ages, Cells cells) {
        List<List<Object>> rows = new ArrayList<>();
        for (int label = 0; label < labels.size(); label++) {
            for (int age = 0; age < ages.size(); age++) {
                for (int year : YEARS) {
                    rows.add(List.of(labels.get(label), ages.get(age), year, cells.at(label, age, year)));
                }
            }
        }
        return rows;
    }

    private interface Cells {
        Object at(int label, int age, int year);
    }

    private static RandomTable cases(Random random) {
        List<String> stages = List.of("in situ", "spread", "");
        List<List<Object>> rows = new ArrayList<>();
        // Where few days pass the 12th, the order of day and month shows late or never.
        int days = random.nextBoolean() ? 28 : 12 + random.nextInt(2);
        for (int left = 3 + random.nextInt(130); left > 0; left--) {
            rows.add(List.of(
                    1920 + random.nextInt(30),
                    LocalDate.of(1990 + random.nextInt(10), 1 + random.nextInt(12), 1 + random.nextInt(days)),
                    stages.get(random.nextInt(3)),
                    (1 + random.nextInt(1000)) / 8.0,
                    random.nextBoolean() ? "alive" : "cancer",
                    1L + random.nextInt(1500)));
        }
        return new RandomTable(
                DataKind.CASES,
                names("birth_year diagnosis_date stage follow_up_months status count"),
                rows,
                "study: {ages: 40-79, years: 1990-1999, stages: {a: [in situ], b: [spread]}}\ncure:\n",
                data -> IntStream.range(0, data.registry().cases().rows())
                        .mapToObj(data.registry().cases()::get)
                        .map(read -> List.<Object>of(
                                read.year() - read.age().from(),
                                read.date(),
                                stages.get(Math.floorMod(read.stage(), 3)),
                                Math.rint(read.followUp().years() * 12e6) / 1e6,
                                read.followUp().status().name().toLowerCase(Locale.ROOT),
                                (long) read.count()))
                        .toList());
    }

    private static RandomTable population(Random random) {
        return new RandomTable(
                DataKind.POPULATION,
                names("area age year person_years"),
                grid(AREAS, BANDS, (area, age, year) -> 900 + random.nextInt(2000) / 8.0),
                "  cases: cases.csv\nstudy: {ages: 75+, years: 1990-1991}\ncure:\n",
                data -> grid(
                        data.registry().areas(),
                        data.registry().population().ages(),
                        (area, age, year) -> data.registry().population().personYears(area, year, age)));
    }

    private static RandomTable invitations(Random random) {
        List<Integer> cohorts = List.of(1912, 1913, 1914);
        return new RandomTable(
                DataKind.INVITATIONS,
                names("area birth_year year"),
                invited(grid(AREAS, cohorts, (area, cohort, year) -> cohort == year - 1990 || random.nextBoolean())),
                "  cases: cases.csv\nstudy: {ages: 75-79, years: 1990-1991}\nprogramme: {ages: 75-79}\ncure:\n",
                data -> invited(grid(
                        data.registry().areas(),
                        cohorts,
                        (area, cohort, year) -> data.registry()
                                .invitations()
                                .agesInvited(area, cohorts.get(cohort))
                                .get(year - cohorts.get(cohort)))));
    }

    private static List<List<Object>> invited(List<List<Object>> grid) {
        return grid.stream()
                .filter(row -> row.get(3).equals(true))
                .map(row -> row.subList(0, 3))
                .toList();
    }

    private static RandomTable lifeTable(Random random) {
        List<String> sexes = List.of("male", "female");
        return new RandomTable(
                DataKind.LIFE_TABLE,
                names("sex age year rate"),
                grid(sexes, BANDS, (sex, age, year) -> (1 + random.nextInt(200)) / 1000.0),
                "  cases: cases.csv\nstudy: {ages: 75+, years: 1990-1991}\notherCause:\n",
                data -> grid(
                        sexes,
                        BANDS,
                        (sex, age, year) -> data.registry()
                                .lifeTable()
                                .rate(
                                        sex == 0 ? Sex.MALE : Sex.FEMALE,
                                        BANDS.get(age).to(),
                                        year)));
    }

    private static RandomTable rounds(Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (String district : AREAS) {
            rows.add(List.of(
                    district,
                    1,
                    "interval",
                    0.0,
                    0.5 + random.nextInt(12) / 8.0,
                    900L + random.nextInt(2000),
                    1L + random.nextInt(50)));
            rows.add(List.of(district, 2, "screen", "", "", 900L + random.nextInt(2000), 1L + random.nextInt(50)));
        }
        return new RandomTable(
                RoundsReader.FILE,
                names("district round mode from to women cancers"),
                rows,
                "naturalHistory:\n  districts:\n"
                        + AREAS.stream()
                                .map(name -> "    " + name + ": {interval: 2, ageAtFirstScreen: 55}\n")
                                .collect(Collectors.joining()),
                data -> data.own(Rounds.class).rows().stream()
                        .map(row -> List.<Object>of(
                                row.district(),
                                row.round(),
                                row.window() == null ? "screen" : "interval",
                                row.window() == null ? "" : row.window().from(),
                                row.window() == null ? "" : row.window().to(),
                                Math.round(row.women()),
                                Math.round(row.cancers())))
                        .toList());
    }

    private static RandomTable deaths(Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (Range band : BANDS) {
            rows.add(List.of(band, new Range(65, 69), 1L + random.nextInt(1500)));
            rows.add(List.of(band, "", 1L + random.nextInt(1500)));
        }
        return new RandomTable(
                DeathReader.FILE,
                names("age_at_death detectable_age count"),
                rows,
                "preventedFraction: {screeningAges: [50-69], models: {Trials: {50-69: {risk: 0.8, delay: 5}}}}\n",
                data -> data.own(DeathRecords.class).deaths().stream()
                        .map(row -> List.<Object>of(
                                row.ageGroup(), Objects.<Object>requireNonNullElse(row.detectableAge(), ""), (long)
                                        row.count()))
                        .toList());
    }

    private static RandomTable mortality(Random random) {
        List<List<Object>> rows = new ArrayList<>();
        for (String area : AREAS) {
            YEARS.forEach(year -> rows.add(
                    List.of(area, year, 1L + random.nextInt(1500), 900_000 + random.nextInt(2_000_000) / 8.0)));
        }
        return new RandomTable(
                AreaMortalityReader.FILE,
                names("area year deaths person_years"),
                rows,
                "mortalityChange:\n",
                data -> data.own(AreaMortality.class).areas().stream()
                        .flatMap(area -> Stream.of(
                                List.<Object>of(
                                        area.name(),
                                        data.own(AreaMortality.class).firstYear(),
                                        area.first().deaths(),
                                        area.first().personYears()),
                                List.<Object>of(
                                        area.name(),
                                        data.own(AreaMortality.class).lastYear(),
                                        area.last().deaths(),
                                        area.last().personYears())))
                        .toList());
    }
}
