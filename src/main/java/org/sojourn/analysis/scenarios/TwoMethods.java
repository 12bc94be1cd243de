package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.scenarios.SecondOpinion.Gap;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Comparison.Entry;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** Says where the lifetime model speaks instead of the projection, and sets the two side by side. */
record TwoMethods(Scenarios scenarios, Comparison comparison, SecondOpinion opinion) {
    private record Pair(int scenario, Measure measure, Estimate projected, Estimate modelled) {}

    /** Empty where the projection speaks for every scenario. */
    Text source(Function<List<Integer>, Text> mention) {
        return Text.sentences(Stream.of(Gap.AGES, Gap.INTERVAL)
                .filter(gap -> !opinion.with(gap).isEmpty())
                .map(gap -> say("scenarios.modelled.source", mention.apply(opinion.with(gap)), gap))
                .toList());
    }

    /** What the findings say of a measure: for all stages, and from whichever method speaks for the scenario. */
    Estimate stated(Measure measure, Range years, int scenario) {
        return opinion.leads(scenario)
                ? opinion.modelled(measure, years, scenario)
                : comparison.total(measure, years, scenario).difference();
    }

    /** The model gives deaths even where none are projected. */
    List<Measure> measures(int scenario) {
        return opinion.leads(scenario) ? List.of(Measure.CASES, Measure.DEATHS) : comparison.measures();
    }

    /** A modelled change is added to the first scenario's projected level. */
    double level(Entry entry) {
        return opinion.leads(entry.scenario())
                ? firstLevel(entry) + opinion.modelled(entry).value()
                : entry.level().value();
    }

    double relative(Entry entry) {
        return opinion.leads(entry.scenario())
                ? opinion.modelled(entry).value() / firstLevel(entry)
                : entry.relative().value();
    }

    private double firstLevel(Entry entry) {
        return comparison
                .total(entry.quantity().measure(), entry.quantity().years(), 0)
                .level()
                .value();
    }

    void write(Draft draft, Part part) {
        if (opinion.answers().isEmpty()) {
            return;
        }
        List<Pair> pairs = opinion.answers().stream()
                .flatMap(answer ->
                        Stream.of(Measure.CASES, Measure.DEATHS).map(measure -> pair(answer.scenario(), measure)))
                .toList();
        Tidy<Pair> table = draft.table("scenario-methods", say("scenarios.modelled.title"), pairs)
                .key("scenario", pair -> scenarios.key(pair.scenario()))
                .key("measure", pair -> Names.key(pair.measure()))
                .key("years", pair -> comparison.period())
                .estimate("projected", Pair::projected)
                .estimate("modelled", Pair::modelled)
                .text("used", pair -> opinion.leads(pair.scenario()) ? "modelled" : "projected");
        if (opinion.led().size() == opinion.answers().size()) {
            return;
        }
        part.heading(say("scenarios.modelled.heading"))
                .paragraph(Text.sentences(
                        say("scenarios.modelled.explained"),
                        opinion.basis(),
                        opinion.led().isEmpty() ? opinion.doubt() : Text.EMPTY))
                .table(table.view(
                                say("scenarios.modelled.title"),
                                say(
                                        "scenarios.modelled.caption",
                                        Names.range(comparison.period()),
                                        scenarios.names().mention(0)))
                        .where(pair -> !opinion.leads(pair.scenario()))
                        .groups(pair -> Measures.things(pair.measure()).capital())
                        .label(
                                say("scenarios.column.scenario"),
                                pair -> scenarios.names().label(pair.scenario()))
                        .number(say("scenarios.modelled.method", false), pair -> Numbers.change(pair.projected(), 0))
                        .number(say("scenarios.modelled.method", true), pair -> Numbers.change(pair.modelled(), 0))
                        .dash(say("scenarios.notProjected")));
    }

    private Pair pair(int scenario, Measure measure) {
        return new Pair(
                scenario,
                measure,
                comparison.measures().contains(measure)
                        ? comparison
                                .total(measure, comparison.period(), scenario)
                                .difference()
                        : Estimate.NONE,
                opinion.modelled(measure, comparison.period(), scenario));
    }
}
