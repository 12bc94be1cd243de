package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.document.Chooser;
import org.sojourn.programme.Programme;
import org.sojourn.report.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** The searched policies by their ages and interval, each with benefit beside harm, rounded as in {@link PolicyViews}. */
record PolicyChooser(Lifetime lifetime, PolicyNames names, Wording wording) {
    /** Null without a search. The policy in force comes first. */
    @Nullable
    Chooser among(List<PolicyOutcome> all) {
        if (all.stream().noneMatch(outcome -> outcome.policy().searched())) {
            return null;
        }
        List<PolicyOutcome> simple = all.stream()
                .filter(outcome -> outcome.policy().schedule().size() == 1
                        && outcome.policy().attendance() == null)
                .sorted(Comparator.comparing((PolicyOutcome outcome) -> !names.isInForce(outcome.policy()))
                        .thenComparing(outcome -> !programme(outcome)
                                .equals(names.inForce().schedule().stream()
                                        .findFirst()
                                        .orElse(null))))
                .toList();
        List<Integer> from = values(simple, programme -> programme.ages().from());
        List<Integer> to = values(simple, programme -> programme.ages().to());
        List<Integer> intervals = values(simple, Programme::interval);
        IntFunction<Text> age = years -> Numbers.whole(years);
        return new Chooser(
                wording.of(say("lifetime.chooser.title")),
                wording.of(Text.sentences(
                        say("lifetime.chooser.caption", lifetime.fromAge()),
                        LifetimeFindings.basis(lifetime),
                        say("lifetime.overstates"))),
                List.of(
                        field(say("lifetime.chooser.from"), from, age),
                        field(say("lifetime.chooser.to"), to, age),
                        field(
                                say("lifetime.chooser.interval"),
                                intervals,
                                years -> say("lifetime.chooser.every", years))),
                simple.stream()
                        .map(outcome -> new Chooser.Result(
                                List.of(
                                        from.indexOf(programme(outcome).ages().from()),
                                        to.indexOf(programme(outcome).ages().to()),
                                        intervals.indexOf(programme(outcome).interval())),
                                wording.of(names.label(outcome.policy())),
                                List.of(benefit(outcome), harm(outcome), effort(outcome)),
                                cautions(outcome)))
                        .toList(),
                wording.of(say("lifetime.chooser.none")));
    }

    private static Programme programme(PolicyOutcome outcome) {
        return outcome.policy().schedule().get(0);
    }

    private static List<Integer> values(List<PolicyOutcome> outcomes, ToIntFunction<Programme> value) {
        return outcomes.stream()
                .map(outcome -> value.applyAsInt(programme(outcome)))
                .distinct()
                .sorted()
                .toList();
    }

    private Chooser.Field field(Text label, List<Integer> values, IntFunction<Text> words) {
        return new Chooser.Field(
                wording.of(label),
                values.stream().map(value -> wording.of(words.apply(value))).toList());
    }

    private Chooser.Side benefit(PolicyOutcome outcome) {
        PolicyOutcome.Change change = outcome.againstInForce();
        return new Chooser.Side(
                wording.of(say("lifetime.column.benefit")),
                List.of(
                        amount(
                                outcome,
                                say("lifetime.column.averted").capital(),
                                outcome.deathsAverted(),
                                change.deathsAverted(),
                                1),
                        amount(
                                outcome,
                                say("lifetime.column.lifeYears"),
                                outcome.lifeYearsGained(),
                                change.lifeYearsGained(),
                                0)));
    }

    private Chooser.Side harm(PolicyOutcome outcome) {
        List<Chooser.Amount> amounts = new ArrayList<>();
        amounts.add(amount(
                outcome,
                say("lifetime.column.overdiagnosed"),
                outcome.overdiagnosed(),
                outcome.againstInForce().overdiagnosed(),
                1));
        if (lifetime.settings().recall() != null) {
            amounts.add(bare(
                    outcome,
                    say("lifetime.column.falseAlarms"),
                    Numbers.significant(outcome.falseAlarms(), 2),
                    Numbers.significant(inForce().falseAlarms(), 2)));
        }
        return new Chooser.Side(wording.of(say("lifetime.column.harm")), amounts);
    }

    private Chooser.Side effort(PolicyOutcome outcome) {
        List<Chooser.Amount> amounts = new ArrayList<>();
        amounts.add(bare(
                outcome,
                say("lifetime.column.screens"),
                Numbers.fixed(outcome.screens(), -2),
                Numbers.fixed(inForce().screens(), -2)));
        if (lifetime.settings().costs() != null) {
            Estimate change = outcome.againstInForce().cost();
            amounts.add(amount(
                    outcome,
                    say("lifetime.frontier.x", true, LifetimeSection.currency(lifetime)),
                    outcome.cost(),
                    cost -> Numbers.significant(cost, 2),
                    Numbers.change(change, Numbers.supportedDecimals(change, 0))));
        }
        return new Chooser.Side(wording.of(say("lifetime.column.takes")), amounts);
    }

    private PolicyOutcome inForce() {
        return lifetime.inForce(lifetime.basis());
    }

    private Chooser.Amount amount(PolicyOutcome outcome, Text label, Estimate estimate, Estimate change, int decimals) {
        return amount(
                outcome, label, estimate, number -> Numbers.fixed(number, decimals), Numbers.change(change, decimals));
    }

    private Chooser.Amount amount(
            PolicyOutcome outcome, Text label, Estimate estimate, DoubleFunction<Text> format, Text change) {
        return new Chooser.Amount(
                wording.of(label),
                wording.of(format.apply(estimate.value())),
                wording.of(Numbers.limits(estimate, format)),
                names.isInForce(outcome.policy()) ? "" : wording.of(say("lifetime.chooser.against", change)));
    }

    /** An amount that has no interval. */
    private Chooser.Amount bare(PolicyOutcome outcome, Text label, Text value, Text now) {
        return new Chooser.Amount(
                wording.of(label),
                wording.of(value),
                "",
                names.isInForce(outcome.policy()) ? "" : wording.of(say("lifetime.chooser.now", now)));
    }

    private List<String> cautions(PolicyOutcome outcome) {
        List<String> cautions = new ArrayList<>();
        if (!names.isInForce(outcome.policy())) {
            cautions.add(wording.of(say("lifetime.chooser.untried")));
        }
        if (lifetime.fit().isPoor()) {
            cautions.add(wording.of(say("lifetime.fit.doubt")));
        }
        return cautions;
    }
}
