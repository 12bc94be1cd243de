package org.sojourn.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.sojourn.registry.Case;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;

/** A synthetic registry as the files that a user would supply. Women are streamed, so their number costs no memory. */
public final class RegistryFiles {
    private final SyntheticRegistry source;
    private final long seed;
    private final int firstYear;

    private RegistryFiles(SyntheticRegistry source, long seed, int firstYear) {
        this.source = source;
        this.seed = seed;
        this.firstYear = firstYear;
    }

    /** The Finnish study with the years before screening, its true values and a configuration. */
    public static FileSet finland(int areas, double scale, long seed) {
        SyntheticRegistry source = SyntheticRegistry.finland(areas, scale);
        return new RegistryFiles(source, seed, source.population().years().from())
                .tables(".csv.gz")
                .csv("screening.csv.gz", csv -> InvitationCounts.write(source, seed, csv))
                .csv("truth.csv", csv -> new TruthTable(source, csv).write())
                .text("SYNTHETIC.txt", "finland-note.txt", seed, areas, plain(scale))
                .text("report.yaml", "finland.yaml")
                .text("screening.yaml", "finland-screening.yaml");
    }

    /** A commented configuration and small plain files for a new user to start from. */
    public static FileSet starter() {
        SyntheticRegistry source = SyntheticRegistry.sample();
        return new RegistryFiles(
                        source,
                        SyntheticRegistry.DEFAULT_SEED,
                        source.study().years().from())
                .tables(".csv")
                .text("report.yaml", "starter.yaml");
    }

    private FileSet tables(String extension) {
        return new FileSet()
                .csv("cases" + extension, this::cases)
                .csv("population" + extension, csv -> population(csv, source.population(), source.areas(), firstYear))
                .csv("invitations" + extension, csv -> invitations(csv, source.invitationRows(), source.areas()))
                .csv("life-table" + extension, csv -> lifeTable(csv, source.lifeTable(), firstYear));
    }

    /** Stages are coded from 1, and unknown stage as 0. */
    private void cases(CsvWriter csv) {
        csv.writeRecord("id", "area", "birth_year", "diagnosis_date", "stage", "exit_date", "status");
        AtomicLong lastId = new AtomicLong();
        source.drawWomen(
                new Range(firstYear, source.study().years().to()),
                seed,
                woman -> csv.writeRecord(
                        Long.toString(lastId.incrementAndGet()),
                        source.areas().get(woman.area()),
                        Integer.toString(woman.fate().diagnosis().getYear() - woman.age()),
                        woman.fate().diagnosis().toString(),
                        Integer.toString(woman.stage() == Case.UNKNOWN_STAGE ? 0 : woman.stage() + 1),
                        woman.fate().exit().toString(),
                        woman.fate().status().name().toLowerCase(Locale.ROOT)));
    }

    public static void population(CsvWriter csv, Population population, List<String> areas, int firstYear) {
        csv.writeRecord("area", "region", "year", "age", "person_years");
        for (int area = 0; area < population.areaCount(); area++) {
            String region = population.regions().get(population.regionOf(area));
            for (int year = firstYear; year <= population.years().to(); year++) {
                for (int age = 0; age < population.ages().size(); age++) {
                    csv.writeRecord(
                            areas.get(area),
                            region,
                            Integer.toString(year),
                            population.ages().get(age).toString(),
                            plain(population.personYears(area, year, age)));
                }
            }
        }
    }

    public static void invitations(CsvWriter csv, List<Invitations.Invitation> rows, List<String> areas) {
        csv.writeRecord("area", "year", "birth_year");
        for (Invitations.Invitation row : rows) {
            csv.writeRecord(areas.get(row.area()), Integer.toString(row.year()), Integer.toString(row.birthYear()));
        }
    }

    public static void lifeTable(CsvWriter csv, LifeTable table, int firstYear) {
        csv.writeRecord("year", "age", "rate");
        for (int year = firstYear; year <= table.years().to(); year++) {
            for (int age : table.ages().values()) {
                csv.writeRecord(
                        Integer.toString(year), Integer.toString(age), plain(table.rate(Sex.FEMALE, age, year)));
            }
        }
    }

    /** Without an exponent or trailing zeros. */
    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
