package org.sojourn.analysis.prognosis.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Registry;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.FitException;
import org.sojourn.survival.Periods;
import org.sojourn.text.Text;

/**
 * The fitted prognostic models.
 *
 * @param periods those that anybody reaches
 * @param failures why each model or table that could not be made was not
 */
public record Prognosis(
        PrognosisSettings settings,
        Sample sample,
        Periods periods,
        List<FittedModel> models,
        @Nullable CrossTable crossTable,
        List<Text> failures) {
    /** A model against one that has only some of its terms. */
    public record Nested(FittedModel smaller, FittedModel larger) {
        public ChiSquareTest test() {
            return ChiSquareTest.likelihoodRatio(larger.fit(), smaller.fit());
        }

        public List<String> addedTerms() {
            return larger.model().terms().stream()
                    .filter(term -> !smaller.model().terms().contains(term))
                    .toList();
        }
    }

    public static Prognosis fit(Registry registry, PrognosisSettings settings, Confidence confidence) {
        Sample sample = new Sample(registry, settings);
        List<FittedModel> models = new ArrayList<>();
        List<Text> failures = new ArrayList<>();
        for (Method method : settings.methods()) {
            DeathGroups groups = new DeathGroups(sample, registry.study(), method, confidence);
            for (PrognosisSettings.Model model : settings.models()) {
                try {
                    models.add(FittedModel.of(model, method, sample, groups, registry, settings, confidence));
                } catch (FitException failure) {
                    failures.add(
                            Text.sentences(say("prognosis.fit.modelFailed", method, model.name()), failure.reason()));
                }
            }
        }
        if (models.isEmpty()) {
            throw new FitException(Text.sentences(failures));
        }
        CrossTable crossTable = null;
        try {
            crossTable = settings.crossTable().isEmpty() ? null : CrossTable.of(registry, settings);
        } catch (FitException failure) {
            failures.add(Text.sentences(say("prognosis.fit.crossTableFailed"), failure.reason()));
        }
        return new Prognosis(
                settings,
                sample,
                new Periods(settings.cuts()).upTo(sample.longestFollowUp()),
                models,
                crossTable,
                failures);
    }

    /** Each pair of nested models with no other between them. */
    public List<Nested> nested() {
        return models.stream()
                .flatMap(larger -> models.stream()
                        .filter(smaller -> nests(smaller, larger)
                                && models.stream().noneMatch(middle -> nests(smaller, middle) && nests(middle, larger)))
                        .map(smaller -> new Nested(smaller, larger)))
                .toList();
    }

    private static boolean nests(FittedModel smaller, FittedModel larger) {
        return smaller.method() == larger.method() && smaller.model().isNestedIn(larger.model());
    }
}
