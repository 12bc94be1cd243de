package org.sojourn.analysis.lifetime.model;

import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.Mixture;
import org.sojourn.analysis.cure.model.Mixtures;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.FitException;

/**
 * The cure models of the uninvited, whose survival holds no lead time.
 *
 * @param models early, then late
 * @param lastYears by age group: the last with uninvited cases
 */
record UninvitedSurvival(Study study, List<CureModel> models, int[] lastYears) {
    static UninvitedSurvival fit(Registry registry, Schedule schedule, CureSettings settings) {
        Study study = registry.study();
        int[] lastYears = new int[study.ageGroups().size()];
        Arrays.fill(lastYears, study.years().from());
        Cases.Builder uninvited = new Cases.Builder();
        for (Case one : registry.cases()) {
            if (one.count() > 0
                    && one.stage() != Case.UNKNOWN_STAGE
                    && schedule.component(one) == Component.NOT_INVITED) {
                int group = study.ageGroupOf(one.age().from());
                lastYears[group] = Math.max(lastYears[group], one.year());
                uninvited.add(new Case(
                        one.area(),
                        one.year(),
                        one.dayOfYear(),
                        one.age(),
                        Math.min(1, one.stage()),
                        one.sex(),
                        one.count(),
                        one.followUp()));
            }
        }
        Study twoStages = new Study(
                study.ages(),
                study.ageGroups(),
                study.years(),
                study.followUpEnd(),
                study.censorAfterMonths(),
                study.stages().subList(0, 2),
                study.exactAge());
        Registry theirs = new Registry(
                twoStages,
                registry.areas(),
                uninvited.build(),
                registry.population(),
                registry.invitations(),
                registry.lifeTable());
        try {
            return new UninvitedSurvival(study, Cure.chosen(theirs, schedule, settings.withoutProgramme()), lastYears);
        } catch (FitException failure) {
            throw new FitException(say("lifetime.fit.noSurvival", failure.reason()));
        }
    }

    DeathTiming timing(double[] early, double[] late) {
        return new DeathTiming(study.ages().from(), byAge(models.get(0), early), byAge(models.get(1), late));
    }

    private IntFunction<Mixture> byAge(CureModel model, double[] coefficients) {
        Mixtures mixtures = Mixtures.exact(model.distribution(), coefficients);
        return age -> {
            int within = Math.min(age, study.ages().to());
            return mixtures.of(model.form().rows(new Profile(lastYears[study.ageGroupOf(within)], within, Phase.N)));
        };
    }
}
