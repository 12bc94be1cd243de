package org.sojourn.analysis.scenarios;

import java.util.List;
import java.util.Optional;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/**
 * The scenarios' differences by the lifetime model. They replace the projected ones for a scenario that the past says
 * little about.
 *
 * @param basis a sentence on what the model's deaths rest on
 * @param doubt a sentence on a poor fit; otherwise empty
 */
public record SecondOpinion(List<Answer> answers, Text basis, Text doubt) {
    public static final SecondOpinion NONE = new SecondOpinion(List.of(), Text.EMPTY, Text.EMPTY);

    /** Why the projection cannot speak for a scenario, if it cannot. */
    public enum Gap {
        NONE,
        INTERVAL,
        AGES
    }

    /** One scenario, less the first. */
    public record Answer(int scenario, Gap gap, List<Modelled> changes) {}

    /** Of all stages together. */
    public record Modelled(Measure measure, Range years, Estimate change) {}

    private Optional<Answer> answer(int scenario) {
        return answers.stream().filter(answer -> answer.scenario() == scenario).findFirst();
    }

    boolean leads(int scenario) {
        return answer(scenario).filter(answer -> answer.gap() != Gap.NONE).isPresent();
    }

    /** The scenarios with some gap. */
    List<Integer> led() {
        return answers.stream().map(Answer::scenario).filter(this::leads).toList();
    }

    List<Integer> with(Gap gap) {
        return answers.stream()
                .filter(answer -> answer.gap() == gap)
                .map(Answer::scenario)
                .toList();
    }

    Estimate modelled(Measure measure, Range years, int scenario) {
        return answer(scenario).stream()
                .flatMap(answer -> answer.changes().stream())
                .filter(row -> row.measure() == measure && row.years().equals(years))
                .map(Modelled::change)
                .findFirst()
                .orElse(Estimate.NONE);
    }

    Estimate modelled(Entry entry) {
        Quantity quantity = entry.quantity();
        return quantity.stage().equals(Study.ALL)
                ? modelled(quantity.measure(), quantity.years(), entry.scenario())
                : Estimate.NONE;
    }

    /** The difference that the findings use. */
    Estimate stated(Entry entry) {
        return leads(entry.scenario()) ? modelled(entry) : entry.difference();
    }
}
