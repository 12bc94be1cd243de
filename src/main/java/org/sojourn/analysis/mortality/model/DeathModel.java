package org.sojourn.analysis.mortality.model;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.FitException;

/**
 * The fitted models that deaths are projected from, joined for each stage group.
 *
 * @param otherCauses null where patients die of other causes as the general population does
 */
public record DeathModel(
        Range years, List<DeathSum> stages, @Nullable OtherCauses otherCauses, StageWeights weights) {
    /**
     * The models of what follows a diagnosis.
     *
     * @param cure for each stage group
     */
    public record Survival(
            List<CureModel> cure,
            boolean relative,
            @Nullable OtherCauses otherCauses,
            StageWeights weights) {
        public Survival {
            // Relative survival already holds whatever patients' other causes add to the life table.
            otherCauses = relative ? null : otherCauses;
        }

        public static Survival of(Cure cure, @Nullable OtherCauses otherCauses, StageWeights weights) {
            if (!cure.failures().isEmpty()) {
                throw new FitException(say("mortality.fit.needsCure"));
            }
            return new Survival(
                    cure.stages().stream().map(Cure.Stage::model).toList(),
                    cure.settings().relative(),
                    otherCauses,
                    weights);
        }
    }

    public static DeathModel of(
            Registry registry,
            Schedule observed,
            Projection projection,
            Survival survival,
            MortalitySettings settings) {
        Study study = registry.study();
        Range years = new Range(study.years().from(), projection.years().to());
        List<DeathSum> stages = IntStream.range(0, study.stages().size())
                .parallel()
                .mapToObj(stage -> new DeathSum(
                        study,
                        years,
                        Diagnoses.observed(
                                registry,
                                observed,
                                stage,
                                projection.personYears().size()),
                        Diagnoses.projected(projection.stages().get(stage).cases()),
                        survival.cure().get(stage),
                        settings.survivalTrend(),
                        OtherSurvival.of(registry, survival.otherCauses(), stage)))
                .toList();
        return new DeathModel(years, stages, survival.otherCauses(), survival.weights());
    }
}
