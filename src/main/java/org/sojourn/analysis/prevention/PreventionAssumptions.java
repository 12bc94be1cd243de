package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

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
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The cautions, limits and methods of the prevented fraction. */
final class PreventionAssumptions {
    private static final int FEW_DEATHS = 20;
    private static final int WIDEST_BAND = 10;

    /** Ages of a programme that count for nothing: a band screened only in part, or ages without a risk. */
    private record Gap(boolean partOfBand, Text ages) {}

    private PreventionAssumptions() {}

    /** Says so if any risk is treated as exact. */
    static Optional<Text> ignoredUncertainty(Prevention prevention) {
        List<RiskModel> models = prevention.settings().models();
        List<Text> exact = models.stream()
                .filter(model -> !model.hasAllLimits())
                .map(model -> Text.verbatim(model.name()))
                .toList();
        if (exact.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(say(
                "prevention.tooNarrow",
                exact.size() == models.size() ? Text.EMPTY : Text.list(exact),
                models.stream().anyMatch(model -> model.hasAnyLimits() && !model.hasAllLimits())));
    }

    /** What readers must see beside the findings. */
    static void cautions(Draft draft, Part part, Prevention prevention) {
        ignoredUncertainty(prevention).ifPresent(note -> {
            Text caution = Text.sentences(say("prevention.assumedRisks"), note);
            part.caution(caution);
            draft.keyFinding(caution);
        });
        PreventionSettings settings = prevention.settings();
        if (settings.models().equals(RiskModel.PUBLISHED) && settings.source() == null) {
            part.caution(say("prevention.publishedRisks"));
        }
        for (Range programme : settings.screeningAges()) {
            Map<Gap, List<Text>> modelsByGap = new LinkedHashMap<>();
            for (RiskModel model : settings.models()) {
                gaps(prevention.deaths(), model, programme)
                        .forEach(gap -> modelsByGap
                                .computeIfAbsent(gap, absent -> new ArrayList<>())
                                .add(Text.verbatim(model.name())));
            }
            modelsByGap.forEach((gap, models) -> part.caution(
                    gap.partOfBand()
                            ? say("prevention.gap.partOfBand", Text.list(models), Names.range(programme), gap.ages())
                            : say("prevention.gap.noRisk", Text.list(models), Names.range(programme), gap.ages())));
        }
    }

    private static List<Gap> gaps(DetectableDeaths deaths, RiskModel model, Range programme) {
        List<Gap> gaps = new ArrayList<>();
        List<Range> screened = deaths.screenedBands(model);
        screened.stream()
                .filter(band -> programme.overlaps(band) && !programme.contains(band))
                .forEach(band -> gaps.add(new Gap(true, Names.range(band))));
        List<Text> withoutRisk = new ArrayList<>();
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
            gaps.add(new Gap(false, Text.list(withoutRisk)));
        }
        return gaps;
    }

    static void write(Draft draft, Prevention prevention) {
        PreventionSettings settings = prevention.settings();
        notices(draft, prevention);
        draft.limit(say("prevention.limit.risks"));
        draft.limit(say("prevention.limit.unscreened"));
        draft.limit(say("prevention.limit.leadTimes"));
        List<Text> leadTimes = settings.leadTimes().bands().stream()
                .map(band -> say("prevention.methods.leadTime", Numbers.plain(band.years()), Names.range(band.ages())))
                .toList();
        Part methods = draft.methods(say("prevention.methods.title"));
        methods.paragraph(
                prevention.byAgeAtDiagnosis()
                        ? say("prevention.methods.byDiagnosis", Text.list(leadTimes))
                        : say("prevention.methods.asGiven"));
        methods.paragraph(say(
                "prevention.methods.fraction",
                Numeral.of(settings.effectEnds()),
                settings.deathsAllAges() == null ? Text.EMPTY : Numeral.of(settings.deathsAllAges())));
        methods.paragraph(say("prevention.methods.intervals", Numeral.of(settings.draws())));
    }

    private static void notices(Draft draft, Prevention prevention) {
        DetectableDeaths deaths = prevention.deaths();
        List<Prevention.Share> shares = prevention.results().get(0).byAge();
        List<Text> thin = IntStream.range(0, shares.size())
                .filter(i -> shares.get(i).deaths() > 0 && shares.get(i).deaths() < FEW_DEATHS)
                .mapToObj(i -> Names.range(deaths.ageGroups().get(i)))
                .toList();
        if (!thin.isEmpty()) {
            draft.notice(say("prevention.fewDeaths", FEW_DEATHS, Text.list(thin)));
        }
        List<Text> wide = prevention.settings().models().stream()
                .flatMap(model -> deaths.screenedBands(model).stream())
                .filter(band -> band.size() > WIDEST_BAND)
                .distinct()
                .map(Names::range)
                .toList();
        if (!wide.isEmpty()) {
            draft.notice(say("prevention.wideBands", Text.list(wide)));
        }
    }
}
