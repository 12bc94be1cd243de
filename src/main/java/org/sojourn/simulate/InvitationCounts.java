package org.sojourn.simulate;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.util.HashSet;
import java.util.Set;
import org.sojourn.registry.Invitations.Invitation;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;

/** All that the Finnish generator knows of its programme: the women, the invited, and their diagnoses in that year. */
final class InvitationCounts {
    private static final int BAND = 5;

    private InvitationCounts() {}

    static void write(SyntheticRegistry source, long seed, CsvWriter csv) {
        csv.writeRecord("year", "region", "age", "women", "invited", "diagnosed");
        Set<Invitation> sent = new HashSet<>(source.invitationRows());
        for (int year : source.study().years().values()) {
            writeYear(source, seed, year, sent, csv);
        }
    }

    private static void writeYear(SyntheticRegistry source, long seed, int year, Set<Invitation> sent, CsvWriter csv) {
        Population population = source.population();
        Range ages = source.study().ages();
        int regions = population.regions().size();
        int bands = ages.size() / BAND;
        double[][] women = new double[regions][bands];
        double[][] invited = new double[regions][bands];
        long[][] diagnosed = new long[regions][bands];
        for (int area = 0; area < population.areaCount(); area++) {
            for (int at = 0; at < ages.size(); at++) {
                double people = population.personYears(area, year, at);
                women[population.regionOf(area)][at / BAND] += people;
                if (sent.contains(new Invitation(area, year - ages.from() - at, year))) {
                    invited[population.regionOf(area)][at / BAND] += people;
                }
            }
        }
        source.drawWomen(Range.of(year), seed, woman -> {
            if (sent.contains(new Invitation(woman.area(), year - woman.age(), year))) {
                diagnosed[population.regionOf(woman.area())][(woman.age() - ages.from()) / BAND]++;
            }
        });
        for (int region = 0; region < regions; region++) {
            for (int band = 0; band < bands; band++) {
                int from = ages.from() + BAND * band;
                // Up, so that a tiny cohort with a diagnosis has someone in it.
                csv.writeRecord(
                        Integer.toString(year),
                        population.regions().get(region),
                        new Range(from, from + BAND - 1).toString(),
                        RegistryFiles.plain(Math.ceil(women[region][band])),
                        RegistryFiles.plain(Math.ceil(invited[region][band])),
                        Long.toString(diagnosed[region][band]));
            }
        }
    }
}
