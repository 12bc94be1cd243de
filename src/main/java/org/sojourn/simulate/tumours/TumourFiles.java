package org.sojourn.simulate.tumours;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.simulate.FileSet;
import org.sojourn.simulate.RegistryFiles;

/** A registry grown from tumours as the files that a user would supply, with its true values. Cases are streamed. */
public final class TumourFiles {
    public static final List<Programme> USUAL_POLICIES = List.of(
            TumourCountry.PROGRAMME,
            new Programme(new Range(45, 74), 2),
            new Programme(new Range(45, 69), 2),
            new Programme(new Range(50, 74), 2),
            new Programme(new Range(50, 69), 1),
            new Programme(new Range(50, 69), 3));

    /** The truth comes from a country of this scale, whatever the registry's. */
    private static final double TRUTH_SCALE = 20;

    private static final double LIFETIMES = 4_000_000;
    private static final MathContext DIGITS = new MathContext(6);
    private static final List<Range> COHORTS =
            List.of(new Range(1990, 1999), new Range(2000, 2009), new Range(2010, 2014), new Range(2015, 2019));

    private TumourFiles() {}

    /** The policies are those whose lifetime outcomes are wanted. */
    public static FileSet of(TumourRegistry source, long seed, List<Programme> policies) {
        TumourCountry country = source.country();
        List<String> areas = country.areas();
        return new FileSet()
                .csv("cases.csv.gz", csv -> cases(source, seed, csv))
                .csv(
                        "population.csv.gz",
                        csv -> RegistryFiles.population(csv, source.population(), areas, TumourCountry.YEARS.from()))
                .csv("invitations.csv.gz", csv -> RegistryFiles.invitations(csv, country.invitations(), areas))
                .csv(
                        "life-table.csv.gz",
                        csv -> RegistryFiles.lifeTable(csv, TumourCountry.lifeTable(), TumourCountry.YEARS.from()))
                .csv("screening.csv.gz", csv -> new ScreeningRecords(source, seed).writeCounts(csv))
                .csv("eligible.csv.gz", csv -> new ScreeningRecords(source, seed).writeEligible(csv))
                .csv("screened-cases.csv.gz", csv -> ScreeningRecords.writeLinks(source, seed, csv))
                .csv("truth.csv", csv -> truth(TumourTruth.of(source, TRUTH_SCALE / country.scale()), csv))
                .csv("truth-lifetime.csv", csv -> lifetimes(source.world(), policies, csv))
                .text(
                        "SYNTHETIC.txt",
                        "tumours-note.txt",
                        seed,
                        areas.size(),
                        RegistryFiles.plain(country.scale()),
                        options(source.world(), policies))
                .text("report.yaml", "tumours.yaml")
                .text("screening.yaml", "tumours-screening.yaml");
    }

    /** A constant as the command line and the files spell it. */
    public static String spelling(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String options(TumourWorld world, List<Programme> policies) {
        String with = world.complications().stream()
                .sorted()
                .map(TumourFiles::spelling)
                .collect(Collectors.joining(","));
        String asked = policies.stream()
                .map(policy -> policy.ages() + "/" + policy.interval())
                .collect(Collectors.joining(","));
        return "--benefit " + spelling(world.benefit())
                + (with.isEmpty() ? "" : " --with " + with)
                + (policies.equals(USUAL_POLICIES) ? "" : " --policies " + asked);
    }

    private static void cases(TumourRegistry source, long seed, CsvWriter csv) {
        csv.writeRecord(
                "id", "area", "birth_year", "diagnosis_date", "stage", "exit_date", "status", "detection", "round");
        List<String> areas = source.country().areas();
        AtomicLong lastId = new AtomicLong();
        source.drawCases(
                seed,
                found -> row(
                        csv,
                        lastId.incrementAndGet(),
                        areas.get(found.area()),
                        found.course().tumour().birthYear(),
                        found.diagnosis(),
                        found.stage() + 1,
                        found.exit(),
                        spelling(found.status()),
                        spelling(found.course().route()),
                        found.course().round()));
    }

    private static void truth(TumourTruth truth, CsvWriter csv) {
        csv.writeRecord("quantity", "scenario", "years", "age_group", "follow_up", "value");
        Range ages = TumourCountry.AGES;
        row(csv, "mortality_ratio", "", TumourCountry.YEARS, ages, "", truth.mortalityRatio());
        row(csv, "deaths_averted", "", TumourCountry.YEARS, ages, "", truth.deathsAverted());
        for (Range cohort : COHORTS) {
            for (Range group : Stream.concat(Stream.of(ages), TumourRegistry.STUDY.ageGroups().stream())
                    .toList()) {
                for (int years : List.of(1, 5, TumourTruth.LONGEST_SURVIVAL)) {
                    row(csv, "net_survival", "", cohort, group, years, truth.netSurvival(cohort, group, years));
                }
            }
        }
        for (int policy = 0; policy < TumourTruth.SCENARIOS.size(); policy++) {
            String name = TumourTruth.SCENARIOS.get(policy).name();
            for (int year : TumourCountry.WITH_FORECAST.values()) {
                row(csv, "cases", name, year, ages, "", truth.cases(policy, Range.of(year)));
                row(csv, "deaths", name, year, ages, "", truth.deaths(policy, Range.of(year)));
            }
        }
    }

    private static void lifetimes(TumourWorld world, List<Programme> policies, CsvWriter csv) {
        csv.writeRecord(
                "ages",
                "interval",
                "screens",
                "false_alarms",
                "screen_detected",
                "overdiagnosed",
                "deaths_averted",
                "life_years_gained");
        for (TrueLifetime life : TrueLifetime.of(world, policies, LIFETIMES)) {
            row(
                    csv,
                    life.programme().ages(),
                    life.programme().interval(),
                    life.screens(),
                    life.falseAlarms(),
                    life.screenDetected(),
                    life.overdiagnosed(),
                    life.deathsAverted(),
                    life.lifeYearsGained());
        }
    }

    private static void row(CsvWriter csv, Object... values) {
        csv.writeRecord(Stream.of(values)
                .map(value -> value instanceof Double number
                        ? RegistryFiles.plain(
                                BigDecimal.valueOf(number).round(DIGITS).doubleValue())
                        : value.toString())
                .toList());
    }
}
