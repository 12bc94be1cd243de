package org.sojourn.analysis.mortality.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.FitException;

/**
 * Deaths, within the study's ages, among those diagnosed before the study's years. No policy changes them.
 *
 * @param diagnosed the years of those diagnoses
 * @param modelled by year and age group at death, all stages weighted together
 * @param observed likewise; null where no year's follow-up is complete
 * @param identified whether every stage's cure model is
 */
public record EarlierDeaths(
        Range diagnosed,
        long cases,
        Deaths modelled,
        @Nullable Deaths observed,
        boolean identified) {
    /** Fits them a cure model of their own, with the study's distributions and without the programme's terms. */
    public static EarlierDeaths of(Registry registry, Cure cure, Mortality mortality) {
        Study study = registry.study();
        int first = study.years().from();
        for (Case diagnosis : registry.earlier()) {
            first = Math.min(first, diagnosis.year());
        }
        if (first == study.years().from()) {
            throw new FitException(say("mortality.fit.noEarlierCases", first));
        }
        Range diagnosed = new Range(first, study.years().from() - 1);
        Registry earlier = new Registry(
                study.during(diagnosed), registry.areas(), registry.earlier(), null, null, registry.lifeTable());
        Schedule uninvited = Schedule.observed(earlier, null);
        List<CureModel> models = cure.refit(earlier, uninvited, cure.settings().withoutProgramme());
        Range years = new Range(first, mortality.years().to());
        List<Deaths> stages = new ArrayList<>();
        for (int stage = 0; stage < models.size(); stage++) {
            DeathSum sum = new DeathSum(
                    study,
                    years,
                    Diagnoses.observed(earlier, uninvited, stage, 1),
                    List.of(),
                    models.get(stage),
                    mortality.settings().survivalTrend(),
                    OtherSurvival.of(earlier, mortality.model().otherCauses(), stage));
            stages.add(sum.byAgeAtDeath().get(0));
        }
        Registry followed = new Registry(
                study.during(new Range(first, study.years().to())),
                registry.areas(),
                registry.earlier(),
                null,
                null,
                registry.lifeTable());
        List<Deaths> observed = ObservedDeaths.of(followed, cure.settings().relative());
        return new EarlierDeaths(
                diagnosed,
                registry.earlier().total(),
                Deaths.weightedSum(
                        stages, StageWeights.of(earlier, mortality.settings().unknownStageShares())),
                observed.isEmpty() ? null : observed.get(observed.size() - 1),
                models.stream().allMatch(CureModel::identified));
    }
}
