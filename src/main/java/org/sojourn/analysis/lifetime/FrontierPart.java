package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Readout;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Changes;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** Years of life against cost, or against screens, for every policy. */
record FrontierPart(Lifetime lifetime, PolicyNames names, Tidy<PolicyOutcome> table) {
    private static final int LEAST_POLICIES = 3;

    /** With more, the dots that are neither efficient nor named get no label. */
    private static final int FEW_POLICIES = 8;

    void write(Part part) {
        List<PolicyOutcome> all = lifetime.outcomes(lifetime.basis()).stream()
                .filter(outcome -> !outcome.policy().schedule().isEmpty())
                .toList();
        if (all.size() < LEAST_POLICIES) {
            return;
        }
        List<PolicyOutcome> efficient = PolicyOutcome.efficient(all);
        part.heading(say("lifetime.frontier.heading", hasCosts()));
        if (efficient.isEmpty()) {
            part.paragraph(say("lifetime.frontier.none"));
            return;
        }
        Text summary = say("lifetime.frontier.summary", all.size(), efficient.size(), hasCosts());
        part.paragraph(Text.sentences(
                summary,
                say("lifetime.frontier.reading", hasCosts()),
                Changes.isClear(lifetime.inForce(lifetime.basis()).deathsAverted())
                        ? Text.EMPTY
                        : say("lifetime.frontier.unclear")));
        part.figure(
                "lifetime-frontier",
                say("lifetime.frontier.title", hasCosts()),
                say("lifetime.frontier.caption", discount(), lifetime.fromAge()),
                Text.sentences(
                        summary,
                        say(
                                "lifetime.frontier.description",
                                Text.clauses(efficient.stream()
                                        .map(outcome -> names.label(outcome.policy()))
                                        .toList()))),
                chart(all, efficient));
        part.table(steps(efficient));
    }

    private boolean hasCosts() {
        return lifetime.settings().costs() != null;
    }

    private Text discount() {
        return Numbers.withPercentSign(Numbers.plain(100 * lifetime.settings().discount()));
    }

    private TableView<PolicyOutcome> steps(List<PolicyOutcome> efficient) {
        Text currency = LifetimeSection.currency(lifetime);
        return table.view(
                        say("lifetime.frontier.steps"), say("lifetime.frontier.steps.caption", hasCosts(), discount()))
                .where(efficient::contains)
                .sorted(Comparator.comparingInt(efficient::indexOf))
                .ofScenarios(outcome -> outcome.policy().scenario())
                .label(say("lifetime.column.policy"), outcome -> names.label(outcome.policy()))
                .number(say("lifetime.column.averted").capital(), outcome -> Numbers.cell(outcome.deathsAverted(), 1))
                .number(say("lifetime.column.overdiagnosed"), outcome -> Numbers.cell(outcome.overdiagnosed(), 1))
                .number(
                        say("lifetime.column.discounted"),
                        say("lifetime.column.lifeYears"),
                        outcome -> Numbers.fixed(outcome.frontier().lifeYears(), 1))
                .number(
                        say("lifetime.column.discounted"),
                        say("lifetime.column.effort", hasCosts(), currency),
                        outcome -> Numbers.significant(outcome.frontier().effort(), 3))
                .number(
                        say("lifetime.column.discounted"),
                        say("lifetime.column.ratio", hasCosts()),
                        outcome -> Numbers.significant(outcome.frontier().incrementalRatio(), 2));
    }

    private LineChart chart(List<PolicyOutcome> all, List<PolicyOutcome> efficient) {
        List<Series> series = new ArrayList<>();
        series.add(new Series(
                say("lifetime.frontier.line"),
                Ink.MODEL,
                Series.Mark.LINE,
                Stream.concat(Stream.of(Point.of(0, 0)), efficient.stream().map(FrontierPart::point))
                        .toList(),
                Readout.SILENT));
        // The most wanted labels come first, and get the best places. Of policies that invite alike, one is labelled.
        Map<Point, PolicyOutcome> labelled = new LinkedHashMap<>();
        Stream.of(
                        Stream.of(lifetime.inForce(lifetime.basis())),
                        all.stream().filter(outcome -> !outcome.policy().searched()),
                        efficient.stream(),
                        all.stream().filter(outcome -> all.size() <= FEW_POLICIES))
                .flatMap(some -> some)
                .forEach(outcome -> labelled.putIfAbsent(point(outcome), outcome));
        labelled.forEach((point, outcome) -> series.add(new Series(
                names.tag(outcome.policy()),
                outcome.policy().searched() && !names.isInForce(outcome.policy()) ? Ink.MODEL : Ink.category(1),
                Series.Mark.NAMED_DOT,
                List.of(point),
                Readout.of(List.of(note(outcome))))));
        List<PolicyOutcome> others = all.stream()
                .filter(outcome -> !labelled.containsKey(point(outcome)))
                .toList();
        series.add(new Series(
                say("lifetime.frontier.others"),
                Ink.GUIDE,
                Series.Mark.DOTS,
                others.stream().map(FrontierPart::point).toList(),
                Readout.of(others.stream().map(this::note).toList())));
        return new LineChart(
                new Axis(
                        say("lifetime.frontier.x", hasCosts(), LifetimeSection.currency(lifetime)),
                        Axis.Scale.FROM_ZERO),
                new Axis(say("lifetime.frontier.y"), Axis.Scale.FROM_ZERO),
                true,
                List.of(new LineChart.Panel(Text.EMPTY, series)),
                List.of());
    }

    private Readout.Note note(PolicyOutcome outcome) {
        return new Readout.Note(
                names.label(outcome.policy()),
                false,
                List.of(
                        new Readout.Reading(
                                say("lifetime.frontier.y"),
                                Numbers.fixed(outcome.frontier().lifeYears(), 1)),
                        new Readout.Reading(
                                say("lifetime.frontier.x", hasCosts(), LifetimeSection.currency(lifetime)),
                                Numbers.significant(outcome.frontier().effort(), 3)),
                        new Readout.Reading(
                                say("lifetime.column.averted").capital(), Numbers.cell(outcome.deathsAverted(), 1)),
                        new Readout.Reading(
                                say("lifetime.column.overdiagnosed"), Numbers.cell(outcome.overdiagnosed(), 1))));
    }

    private static Point point(PolicyOutcome outcome) {
        return Point.of(outcome.frontier().effort(), outcome.frontier().lifeYears());
    }
}
