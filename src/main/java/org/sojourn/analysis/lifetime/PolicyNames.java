package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.incidence.ScenarioNames;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.Policy;
import org.sojourn.programme.Programme;
import org.sojourn.report.Alternatives;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Text;

/** What readers call the policies: by what they do, and by the user's name where that adds to it. */
record PolicyNames(Policy inForce) {
    static PolicyNames of(Lifetime lifetime) {
        return new PolicyNames(lifetime.inForce(lifetime.basis()).policy());
    }

    boolean isInForce(Policy policy) {
        return policy.attendance() == null && policy.agesInvited().equals(inForce.agesInvited());
    }

    /** "at 50–69 every 2 years". */
    static Text schedule(Policy policy) {
        return Text.list(policy.schedule().stream()
                .map(part -> say("lifetime.policy.part", Names.range(part.ages()), part.interval()))
                .toList());
    }

    private static Text attendance(Policy policy) {
        Double own = policy.attendance();
        return own == null ? Text.EMPTY : Numbers.withPercentSign(Numbers.plain(100 * own));
    }

    static Text ownName(Policy policy) {
        boolean made = policy.schedule().size() == 1
                && policy.name()
                        .equals(Policy.of(policy.schedule().get(0), false).name());
        return made ? Text.EMPTY : ScenarioNames.descriptive(policy.name());
    }

    /** By how it differs from the policy in force: "up to 74". Empty where nobody is invited. */
    Text reach(Policy policy) {
        Text ages = schedule(policy);
        if (policy.schedule().size() == 1 && inForce.schedule().size() == 1) {
            Programme own = policy.schedule().get(0);
            Programme now = inForce.schedule().get(0);
            ages = Alternatives.reach(own, now, own.interval() != now.interval());
        }
        return policy.attendance() == null || ages.isEmpty()
                ? ages
                : say("lifetime.policy.attending", ages, attendance(policy));
    }

    /** As the subject of a sentence: "inviting them at 45–74 every 2 years". */
    static Text subject(Policy policy) {
        return say("lifetime.policy.subject", schedule(policy), attendance(policy));
    }

    /** For a row: "Wider: 45–74 every 2 years". */
    Text label(Policy policy) {
        Text parts = Text.joined(
                ", ",
                policy.schedule().stream()
                        .map(part -> say("lifetime.policy.short", Names.range(part.ages()), part.interval()))
                        .toList());
        return say("lifetime.policy.label", ownName(policy), parts, attendance(policy), isInForce(policy))
                .capital();
    }

    /** Beside a point: "45–74/2". */
    Text tag(Policy policy) {
        Text code = policy.schedule().size() == 1 && policy.attendance() == null
                ? say(
                        "lifetime.policy.code",
                        Names.range(policy.schedule().get(0).ages()),
                        policy.schedule().get(0).interval())
                : Text.verbatim(policy.name());
        return say("lifetime.policy.tag", code, isInForce(policy));
    }
}
