package org.sojourn.analysis.prevention;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sojourn.analysis.prevention.model.DetectableDeaths;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.analysis.prevention.model.PreventionSettings;
import org.sojourn.analysis.prevention.model.RiskModel;
import org.sojourn.registry.Range;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;

/** The cautions, limits and methods of the prevented fraction. */
final class PreventionAssumptions {
    private static final int FEW_DEATHS = 20;
    private static final int WIDEST_BAND = 10;

    private PreventionAssumptions() {}

    /** Says so if any risk is treated as exact. */
    static Optional<String> ignoredUncertainty(Prevention prevention) {
        List<RiskModel> models = prevention.settings().models();
        List<String> exact = models.stream()
                .filter(model -> !model.hasAllLimits())
                .map(RiskModel::name)
                .toList();
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The intervals" + (exact.size() == models.size() ? "" : " for " + Names.list(exact))
                + " ignore uncertainty in "
                + (models.stream().anyMatch(model -> model.hasAnyLimits() && !model.hasAllLimits())
                        ? "those relative risks that have no limits"
                        : "the relative risks")
                + ", so they are too narrow.");
    }

    /** What readers must see beside the findings. */
    static void cautions(Draft draft, Part part, Prevention prevention) {
        ignoredUncertainty(prevention).ifPresent(note -> {
            part.caution("The prevented fractions rest on assumed risks. " + note);
            draft.keyFinding("The prevented fractions rest on assumed risks. " + note);
        });
        PreventionSettings settings = prevention.settings();
        if (settings.models().equals(RiskModel.PUBLISHED) && settings.source() == null) {
            part.caution(
                    "The risks are those of Brian Cox’s four models of breast screening in New Zealand. They may not suit another disease or programme.");
        }
        for (Range programme : settings.screeningAges()) {
            Map<String, List<String>> modelsByGap = new LinkedHashMap<>();
            for (RiskModel model : settings.models()) {
                gaps(prevention.deaths(), model, programme)
                        .forEach(gap -> modelsByGap
                                .computeIfAbsent(gap, absent -> new ArrayList<>())
                                .add(model.name()));
            }
            modelsByGap.forEach((gap, models) ->
                    part.caution("Under " + Names.list(models) + ", screening at " + Names.range(programme) + gap));
        }
    }

    /** The parts of a programme that count for nothing, each as the end of a sentence. */
    private static List<String> gaps(DetectableDeaths deaths, RiskModel model, Range programme) {
        List<String> gaps = new ArrayList<>();
        List<Range> screened = deaths.screenedBands(model);
        screened.stream()
                .filter(band -> programme.overlaps(band) && !programme.contains(band))
                .forEach(
                        band -> gaps.add(
                                " covers only part of the band " + Names.range(band)
                                        + ". A band counts only when it is screened throughout, so this one is taken to prevent nothing."));
        List<String> withoutRisk = new ArrayList<>();
        int from = programme.from();
        for (RiskModel.Band band : model.bands()) {
            if (band.ages().overlaps(programme)) {
                if (band.ages().from() > from) {
                    withoutRisk.add(Names.range(new Range(from, band.ages().from() - 1)));
                }
                from = band.ages().to() + 1;
            }
        }
        if (from <= programme.to()) {
            withoutRisk.add(Names.range(new Range(from, programme.to())));
        }
        if (!withoutRisk.isEmpty()) {
            gaps.add(" has no relative risk for ages " + Names.list(withoutRisk)
                    + ", where it is taken to prevent nothing.");
        }
        return gaps;
    }

    static void write(Draft draft, Prevention prevention) {
        PreventionSettings settings = prevention.settings();
        notices(draft, prevention);
        draft.limit(
                "The relative risks of screening are assumed, not estimated from these deaths. Unless they already allow for those who do not attend, the prevented fractions suppose that everyone is screened.");
        draft.limit(
                "The deaths are taken to come from a population without screening. Where some were screened already, the prevented fractions count that benefit again.");
        draft.limit(
                "Lead times vary between " + draft.people()
                        + ", but each death has one detectable age. The intervals allow for error in neither that age nor the timing of the effect.");
        Part methods = draft.methods("The prevented fraction");
        methods.paragraph(
                prevention.byAgeAtDiagnosis()
                        ? "A death’s detectable age is the age at diagnosis less the lead time for that age: "
                                + Names.list(settings.leadTimes().bands().stream()
                                        .map(band ->
                                                Numbers.plain(band.years()) + " years at " + Names.range(band.ages()))
                                        .toList())
                                + ". The nearest band serves at other ages, and a whole-number age stands for the middle of that year."
                        : "Each death’s detectable age is taken as the data give it.");
        methods.paragraph(
                "Screening in a band of ages prevents a share, 1 less the relative risk, of the deaths detectable in that band. The band must lie wholly within the programme, and the age group at death must start at least the delay and at most "
                        + Numbers.counted(settings.effectEnds(), "year", "years")
                        + " after the band starts. The prevented fraction is the deaths prevented over all deaths."
                        + (settings.deathsAllAges() == null
                                ? ""
                                : " For all ages, the same deaths prevented are set against the "
                                        + Numbers.whole(settings.deathsAllAges())
                                        + " deaths given in the configuration."));
        methods.paragraph(
                "The intervals are percentiles of " + Numbers.whole(settings.draws())
                        + " simulations. In each, every count of deaths is drawn from a Poisson distribution. A risk with limits is drawn from a log-normal distribution, independently for each band of a model; a risk without limits is held fixed.");
    }

    private static void notices(Draft draft, Prevention prevention) {
        DetectableDeaths deaths = prevention.deaths();
        List<Prevention.Share> shares = prevention.results().get(0).byAge();
        List<String> thin = IntStream.range(0, shares.size())
                .filter(i -> shares.get(i).deaths() > 0 && shares.get(i).deaths() < FEW_DEATHS)
                .mapToObj(i -> Names.range(deaths.ageGroups().get(i)))
                .toList();
        if (!thin.isEmpty()) {
            draft.notice(
                    "There are fewer than " + FEW_DEATHS + " deaths at " + Names.list(thin)
                            + ". The intervals of the prevented fraction are too narrow there, since a count of zero is zero in every simulation.");
        }
        List<String> wide = prevention.settings().models().stream()
                .flatMap(model -> deaths.screenedBands(model).stream())
                .filter(band -> band.size() > WIDEST_BAND)
                .distinct()
                .map(Names::range)
                .toList();
        if (!wide.isEmpty()) {
            draft.notice(
                    "The effect of screening at " + Names.list(wide)
                            + " is timed from the first age of the band, so in a band this wide it ends too early for those screened later. Narrower bands would avoid that.");
        }
    }
}
