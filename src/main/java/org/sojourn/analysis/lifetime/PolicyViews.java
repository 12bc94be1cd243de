package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/**
 * The tables of policies that readers see.
 *
 * @param shown the policy in force, then the others that have a name
 */
record PolicyViews(Lifetime lifetime, PolicyNames names, Tidy<PolicyOutcome> table, List<Policy> shown) {
    private TableView<PolicyOutcome> view(Text title, Text caption, Predicate<PolicyOutcome> wanted) {
        return table.view(title, caption)
                .where(wanted.and(outcome -> shown.contains(outcome.policy())))
                .sorted(Comparator.comparingInt(outcome -> shown.indexOf(outcome.policy())))
                .ofScenarios(outcome -> outcome.policy().scenario())
                .label(say("lifetime.column.policy"), outcome -> names.label(outcome.policy()));
    }

    private boolean leads(PolicyOutcome outcome) {
        return outcome.basis() == lifetime.basis();
    }

    private static Text averted() {
        return say("lifetime.column.averted").capital();
    }

    /** Benefit beside harm, against no screening. The brief's form is not {@code full}. */
    TableView<PolicyOutcome> balance(boolean full) {
        Text benefit = say("lifetime.column.benefit");
        Text harm = say("lifetime.column.harm");
        TableView<PolicyOutcome> view = view(
                        say("lifetime.outcomes.title"),
                        say("lifetime.outcomes.caption", lifetime.fromAge()),
                        this::leads)
                .number(benefit, averted(), outcome -> Numbers.cell(outcome.deathsAverted(), 1));
        if (full) {
            view.number(
                    benefit, say("lifetime.column.lifeYears"), outcome -> Numbers.cell(outcome.lifeYearsGained(), 0));
        }
        view.number(harm, say("lifetime.column.overdiagnosed"), outcome -> Numbers.cell(outcome.overdiagnosed(), 1));
        if (lifetime.settings().recall() != null) {
            view.number(
                    harm, say("lifetime.column.falseAlarms"), outcome -> Numbers.significant(outcome.falseAlarms(), 2));
        }
        Text effort = say("lifetime.column.takes");
        view.number(effort, say("lifetime.column.screens"), outcome -> Numbers.fixed(outcome.screens(), -2));
        if (lifetime.settings().costs() != null) {
            view.number(
                            effort,
                            cost(),
                            outcome -> Numbers.significant(outcome.cost().value(), 2))
                    .footnote(costNote());
        }
        return view;
    }

    private Text cost() {
        return say("lifetime.column.cost");
    }

    private Text costNote() {
        return say(
                "lifetime.outcomes.costNote",
                Numbers.withPercentSign(Numbers.plain(100 * lifetime.settings().discount())),
                LifetimeSection.currency(lifetime));
    }

    TableView<PolicyOutcome> againstInForce() {
        TableView<PolicyOutcome> view = view(
                        say("lifetime.change.title"),
                        say("lifetime.change.caption", lifetime.fromAge()),
                        outcome -> leads(outcome) && !names.isInForce(outcome.policy()))
                .number(
                        averted(),
                        outcome -> Numbers.change(outcome.againstInForce().deathsAverted(), 1))
                .number(
                        say("lifetime.column.lifeYears"),
                        outcome -> Numbers.change(outcome.againstInForce().lifeYearsGained(), 0))
                .number(
                        say("lifetime.column.overdiagnosed"),
                        outcome -> Numbers.change(outcome.againstInForce().overdiagnosed(), 1));
        if (lifetime.settings().costs() != null) {
            view.number(cost(), outcome -> {
                        Estimate change = outcome.againstInForce().cost();
                        return Numbers.change(change, Numbers.supportedDecimals(change, 0));
                    })
                    .footnote(costNote());
        }
        return view;
    }

    TableView<PolicyOutcome> byBasis() {
        return view(
                        say("lifetime.basis.title").capital(),
                        say("lifetime.basis.caption", lifetime.fromAge()),
                        outcome -> true)
                .across(outcome -> say("lifetime.basis.name", outcome.basis(), leads(outcome)))
                .number(averted(), outcome -> Numbers.cell(outcome.deathsAverted(), 1));
    }
}
