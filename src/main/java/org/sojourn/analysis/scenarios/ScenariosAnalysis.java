package org.sojourn.analysis.scenarios;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.ProjectionKeys;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.UncertaintySettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** The scenarios against each other, with every source of uncertainty. Its setting is the number of draws. */
public final class ScenariosAnalysis implements Analysis<Integer, Optional<Comparison>> {
    public static final Chapter CHAPTER = Chapter.of("scenarios", Chapter.Role.POLICY);

    private final Function<Inputs, SecondOpinion> secondOpinion;

    /** The second opinion is handed in because its analysis builds on this one. */
    public ScenariosAnalysis(Function<Inputs, SecondOpinion> secondOpinion) {
        this.secondOpinion = secondOpinion;
    }

    @Override
    public List<Key<?>> keys() {
        return List.of(UncertaintyKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable Integer configure(Needs needs) {
        needs.result(ProjectionAnalysis.class).result(MortalityAnalysis.class);
        Setting projection = needs.section(ProjectionKeys.SECTION);
        int draws = UncertaintyKeys.draws(needs.section(UncertaintyKeys.SECTION), projection);
        return projection.isPresent() ? Integer.valueOf(draws) : null;
    }

    @Override
    public Optional<Comparison> run(Integer settings, Inputs inputs) {
        DeathModel deaths = inputs.outcome(MortalityAnalysis.class)
                .value()
                .map(Mortality::model)
                .orElse(null);
        return inputs.outcome(ProjectionAnalysis.class)
                .value()
                .map(projected -> Comparison.of(inputs.study(), projected, deaths, uncertainty(inputs)));
    }

    @Override
    public void write(Outcome<Optional<Comparison>> outcome, Inputs inputs, Draft draft) {
        Scenarios scenarios = Scenarios.of(inputs);
        if (scenarios != null) {
            draft.section(
                    CHAPTER,
                    say("scenarios.title", scenarios.several()),
                    outcome,
                    (part, comparison) -> new ScenariosSection(
                                    draft,
                                    part,
                                    inputs.study(),
                                    scenarios,
                                    comparison.orElseThrow(),
                                    secondOpinion.apply(inputs))
                            .write(
                                    findings(comparison.orElseThrow(), inputs),
                                    inputs.outcome(CureAnalysis.class),
                                    new Fan(
                                            draft,
                                            inputs.study(),
                                            scenarios,
                                            inputs.outcome(MortalityAnalysis.class)
                                                    .value()
                                                    .map(Mortality::observed)
                                                    .orElse(List.of()))));
        }
    }

    @Override
    public Text label(Integer settings) {
        return Text.EMPTY;
    }

    @Override
    public void open(Optional<Comparison> result, Inputs inputs, Draft draft) {
        result.ifPresent(comparison -> findings(comparison, inputs).write(draft));
    }

    private KeyFindings findings(Comparison comparison, Inputs inputs) {
        Scenarios scenarios = requireNonNull(Scenarios.of(inputs));
        TwoMethods methods = new TwoMethods(scenarios, comparison, secondOpinion.apply(inputs));
        return new KeyFindings(inputs.study(), scenarios, comparison, methods, inputs.programme());
    }

    @Override
    public boolean standsAlone() {
        return false;
    }

    @Override
    public Text step() {
        return say("scenarios.step");
    }

    public static UncertaintySettings uncertainty(Inputs inputs) {
        return new UncertaintySettings(
                requireNonNull(inputs.settings(ScenariosAnalysis.class)), inputs.seed(), inputs.confidence());
    }
}
