package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.PolicyOutcome;
import org.sojourn.document.IconArray;
import org.sojourn.report.Alternatives;
import org.sojourn.report.Changes;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** What happens to 1,000 people, in sentences and as an icon array. */
record LifetimeFindings(Lifetime lifetime) {
    private PolicyOutcome now() {
        return lifetime.inForce(lifetime.basis());
    }

    /** Benefit beside harm under the policy in force, against no screening. */
    Text inForce() {
        return Text.sentences(asNow(), effort());
    }

    Text asNow() {
        return Text.sentences(
                say("lifetime.finding.cohort", lifetime.fromAge()),
                Changes.wouldMean(
                                say("lifetime.finding.inForce", PolicyNames.subject(now().policy())),
                                changes(now().deathsAverted(), now().overdiagnosed()))
                        .capital());
    }

    Text effort() {
        PolicyOutcome now = now();
        Estimate gained = now.lifeYearsGained();
        boolean gains = gained.value() > 0 && (Changes.isClear(gained) || !gained.hasInterval());
        return say(
                "lifetime.finding.effort",
                gains ? rounded(gained.value(), gained) : Text.EMPTY,
                Numbers.limits(gained, limit -> rounded(limit, gained)),
                Numbers.significant(now.screens(), 2),
                Double.isNaN(now.falseAlarms()) ? Text.EMPTY : Numbers.significant(now.falseAlarms(), 2));
    }

    private static List<Changes.Change> changes(Estimate averted, Estimate overdiagnosed) {
        return List.of(
                Changes.Change.inRate(averted.map(fewer -> -fewer), say("lifetime.things.deaths")),
                Changes.Change.inRate(overdiagnosed, say("lifetime.things.overdiagnosed")));
    }

    /** The answer where no other policy is asked about. */
    Alternatives againstNone() {
        PolicyOutcome now = now();
        Alternatives.Option option = new Alternatives.Option(
                say("lifetime.finding.inForce.reach", PolicyNames.schedule(now.policy())),
                Text.EMPTY,
                now.deathsAverted().map(fewer -> -fewer),
                now.overdiagnosed(),
                Double.NaN);
        return new Alternatives(Text.EMPTY, say("lifetime.noScreening"), Text.EMPTY, List.of(option));
    }

    /** Other policies against the one in force. */
    Alternatives alternatives(List<PolicyOutcome> others) {
        PolicyOutcome now = now();
        PolicyNames names = PolicyNames.of(lifetime);
        boolean alarms = !Double.isNaN(now.falseAlarms());
        return new Alternatives(
                Text.EMPTY,
                say("lifetime.present"),
                alarms ? say("lifetime.things.falseAlarms") : say("lifetime.things.screens"),
                others.stream()
                        .map(other -> new Alternatives.Option(
                                names.reach(other.policy()),
                                PolicyNames.ownName(other.policy()),
                                other.againstInForce().deathsAverted().map(fewer -> -fewer),
                                other.againstInForce().overdiagnosed(),
                                alarms ? other.falseAlarms() - now.falseAlarms() : other.screens() - now.screens()))
                        .toList());
    }

    static Text basis(Lifetime lifetime) {
        return say("lifetime.basis.finding", lifetime.basis());
    }

    private static Numeral rounded(double number, Estimate estimate) {
        return Numbers.visible(number, Numbers.supportedDecimals(estimate, 0));
    }

    void drawCrowd(Part part) {
        PolicyOutcome now = now();
        double averted = Math.max(0, now.deathsAverted().value());
        double overdiagnosed = Math.max(0, now.overdiagnosed().value());
        List<IconArray.Group> groups = new ArrayList<>();
        add(groups, IconArray.Kind.BENEFIT, averted, Changes.isClear(now.deathsAverted()));
        add(groups, IconArray.Kind.HARM, overdiagnosed, true);
        add(groups, IconArray.Kind.NEUTRAL, now.screenDetected().value() - averted - overdiagnosed, true);
        boolean alarms = add(groups, IconArray.Kind.LESSER_HARM, now.falseAlarms(), true);
        part.figure(
                "lifetime-people",
                say("lifetime.crowd.title", lifetime.fromAge()),
                say(
                        "lifetime.crowd.caption",
                        PolicyNames.subject(now.policy()),
                        alarms,
                        !alarms && now.falseAlarms() > 0),
                say(
                        "lifetime.crowd.description",
                        Text.clauses(groups.stream().map(IconArray.Group::label).toList())),
                new IconArray(groups));
    }

    /** False alarms can outnumber the people, and are then left out. */
    private static boolean add(List<IconArray.Group> groups, IconArray.Kind kind, double number, boolean clear) {
        long count = Math.round(number);
        if (!(number >= 0)
                || count + groups.stream().mapToInt(IconArray.Group::count).sum() > IconArray.SIZE) {
            return false;
        }
        Text shown = count == 0 && number > 0 ? Numbers.significant(number, 1) : Numbers.whole(number);
        groups.add(new IconArray.Group(kind, (int) count, say("lifetime.crowd.group", kind, shown, clear)));
        return true;
    }
}
