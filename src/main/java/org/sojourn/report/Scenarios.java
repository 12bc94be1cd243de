package org.sojourn.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.incidence.Projection;
import org.sojourn.policy.Comparison;
import org.sojourn.policy.Quantity;
import org.sojourn.policy.Quantity.Measure;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Estimate;

/** The scenarios of a projection, as every section names, colours and marks them. */
record Scenarios(Projection projection, boolean withProgramme) {
    private static final int MOST_NAMED = 4;

    List<Scenario> all() {
        return projection.settings().scenarios();
    }

    List<Integer> indices() {
        return IntStream.range(0, all().size()).boxed().toList();
    }

    boolean several() {
        return all().size() > 1;
    }

    int targetYear() {
        return projection.years().to();
    }

    /** As tidy tables name it. */
    String key(int scenario) {
        return all().get(scenario).name();
    }

    String label(int scenario) {
        return several() ? Names.scenario(all().get(scenario)) : "Projection";
    }

    String mention(int scenario) {
        return several() ? Names.scenarioMention(all().get(scenario)) : "the projection";
    }

    String mention(List<Integer> some) {
        if (several() && some.size() == all().size()) {
            return "every scenario";
        }
        return several() ? Names.scenarioMentions(some.stream().map(all()::get).toList()) : mention(0);
    }

    /** Which way the other scenarios would move each measure, as sentences that begin without a capital. */
    String directions(Draft draft, Comparison comparison, List<Measure> measures, Range years) {
        List<String> sentences = new ArrayList<>();
        for (Measure measure : measures) {
            Map<Integer, Estimate> changes = new LinkedHashMap<>();
            indices().stream()
                    .skip(1)
                    .forEach(scenario -> changes.put(
                            scenario,
                            comparison
                                    .find(new Quantity(measure, Study.ALL, years), scenario)
                                    .orElseThrow()
                                    .difference()));
            String sentence = Directions.sentence(
                    draft.things(measure),
                    changes,
                    some -> some.size() > MOST_NAMED ? some.size() + " of the scenarios" : mention(some));
            sentences.add(sentences.isEmpty() ? sentence : Names.capital(sentence));
        }
        return String.join(" ", sentences);
    }

    /** " under scenario A", or nothing where there is only one. */
    String under(int scenario) {
        return several() ? " under " + mention(scenario) : "";
    }

    /** As the subject of a sentence: "inviting women aged 50–69 (scenario C)". */
    String policy(int scenario, String people) {
        Range ages = all().get(scenario).ages();
        return (ages == null ? "stopping invitations" : "inviting " + people + " aged " + Names.range(ages)) + " ("
                + mention(scenario) + ")";
    }

    /** Shades the projected years and marks the change of policy. */
    List<LineChart.Marker> markers() {
        List<LineChart.Marker> markers = new ArrayList<>();
        markers.add(new LineChart.Marker(projection.years().from() - 0.5, "Projected", true));
        int changeYear = projection.settings().changeYear();
        if (several() && projection.years().contains(changeYear)) {
            markers.add(new LineChart.Marker(changeYear - 0.5, "Policy change", false));
        }
        return markers;
    }

    /** A scenario's line. The others branch from the first in the year before the policy changes. */
    <R> Series line(int scenario, Stream<R> rows, ToDoubleFunction<R> year, ToDoubleFunction<R> value) {
        int branch = projection.settings().changeYear() - 1;
        return Plots.line(
                label(scenario),
                Ink.scenario(scenario),
                rows.filter(row -> scenario == 0 || year.applyAsDouble(row) >= branch),
                year,
                value);
    }
}
