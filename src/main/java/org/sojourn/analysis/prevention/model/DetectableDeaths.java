package org.sojourn.analysis.prevention.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Range;

/**
 * Deaths by age at death and the band in which screening could have found the cancer. The order of both is fixed, so
 * that of a file's rows cannot matter.
 *
 * @param bands the detectable ages, in order
 * @param bandsGiven whether the data came in these bands; otherwise single ages were cut at the models' bands
 * @param cells one for each age group and band, then one for the group's deaths in no band
 */
public record DetectableDeaths(List<Range> ageGroups, List<Range> bands, boolean bandsGiven, List<Tally> cells) {
    /** The deaths in an age group that were detectable in a band, or in none. */
    public record Tally(Range ageGroup, @Nullable Range band, long deaths) {}

    static DetectableDeaths of(DeathRecords records, PreventionSettings settings) {
        List<Range> given = records.deaths().stream()
                .map(DeathRecords.Deaths::detectableAge)
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        boolean bandsGiven = given.stream().anyMatch(band -> band.size() > 1);
        List<Range> bands = bandsGiven ? given : commonBands(settings.models());
        List<Range> groups = records.ageGroups();
        long[][] counts = new long[groups.size()][bands.size() + 1];
        for (DeathRecords.Deaths deaths : records.deaths()) {
            int band = bandOf(deaths, bands, settings.leadTimes());
            counts[groups.indexOf(deaths.ageGroup())][band < 0 ? bands.size() : band] += deaths.count();
        }
        List<Tally> cells = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            for (int band = 0; band <= bands.size(); band++) {
                cells.add(new Tally(
                        groups.get(group), band < bands.size() ? bands.get(band) : null, counts[group][band]));
            }
        }
        return new DetectableDeaths(groups, bands, bandsGiven, List.copyOf(cells));
    }

    private static int bandOf(DeathRecords.Deaths deaths, List<Range> bands, LeadTimes leadTimes) {
        Double diagnosed = deaths.ageAtDiagnosis();
        if (diagnosed != null) {
            return Range.indexOf(bands, leadTimes.detectableAge(diagnosed));
        }
        Range detectable = deaths.detectableAge();
        return detectable == null ? -1 : Range.indexOf(bands, detectable.from());
    }

    /** The models' bands, cut wherever one of them starts or ends. */
    private static List<Range> commonBands(List<RiskModel> models) {
        List<Range> all = models.stream()
                .flatMap(model -> model.bands().stream())
                .map(RiskModel.Band::ages)
                .toList();
        List<Integer> cuts = all.stream()
                .flatMap(band -> Stream.of(band.from(), band.to() + 1))
                .distinct()
                .sorted()
                .toList();
        return IntStream.range(1, cuts.size())
                .mapToObj(i -> new Range(cuts.get(i - 1), cuts.get(i) - 1))
                .filter(band -> Range.indexOf(all, band.from()) >= 0)
                .toList();
    }

    /** The band that a programme must hold and that delays count from: the data's own, or else the model's. */
    Range screenedBand(Range band, RiskModel.Band risk) {
        return bandsGiven ? band : risk.ages();
    }

    /** Each band that a model screens. */
    public List<Range> screenedBands(RiskModel model) {
        return bands.stream()
                .flatMap(band -> model.bandHolding(band).map(risk -> screenedBand(band, risk)).stream())
                .distinct()
                .toList();
    }

    public long total() {
        return cells.stream().mapToLong(Tally::deaths).sum();
    }
}
