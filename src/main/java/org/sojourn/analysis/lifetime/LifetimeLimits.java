package org.sojourn.analysis.lifetime;

import static org.sojourn.text.Message.say;

import java.util.Comparator;
import org.sojourn.analysis.lifetime.model.Lifetime;
import org.sojourn.analysis.lifetime.model.LifetimeSettings;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** What the lifetime model takes for granted, and how it was run. */
record LifetimeLimits(Draft draft, Study study, Lifetime lifetime) {
    void write() {
        LifetimeSettings settings = lifetime.settings();
        draft.limit(say("lifetime.limit.model"));
        draft.limit(say("lifetime.limit.overdiagnosis"));
        draft.limit(say("lifetime.limit.deaths"));
        draft.limit(say("lifetime.limit.attendance", percent(settings.attendance()), percent(settings.neverAttend())));
        draft.limit(say("lifetime.limit.cohort", lifetime.year(), study.ages().to()));
        draft.limit(say("lifetime.limit.precursors"));
        lifetime.caveats().stream()
                .sorted()
                .forEach(caveat -> draft.notice(say("lifetime.caveat", caveat, Names.range(study.ages()))));
        if (!lifetime.nearLowestAge().isEmpty()) {
            draft.notice(say(
                    "lifetime.nearLowestAge",
                    lifetime.nearLowestAge().size(),
                    lifetime.nearLowestAge().get(0).name(),
                    lifetime.fromAge()));
        }
        draft.methods(say("lifetime.title"))
                .paragraph(Text.sentences(
                        say("lifetime.methods.model", study.stages().get(0)),
                        sojournFactors(),
                        say("lifetime.methods.fit")))
                .paragraph(Text.sentences(
                        say("lifetime.methods.outcomes", lifetime.fromAge(), lifetime.year()),
                        settings.draws() > 0 ? say("lifetime.methods.draws", Numeral.of(settings.draws())) : Text.EMPTY,
                        recall(),
                        costs()));
    }

    private static Text percent(double share) {
        return Numbers.withPercentSign(Numbers.plain(100 * share));
    }

    private Text sojournFactors() {
        return Text.sentences(lifetime.settings().sojournFactors().entrySet().stream()
                .sorted(Comparator.comparingInt(factor -> factor.getKey().from()))
                .map(factor ->
                        say("lifetime.methods.factor", Names.range(factor.getKey()), Numbers.plain(factor.getValue())))
                .toList());
    }

    private Text recall() {
        LifetimeSettings.Recall recall = lifetime.settings().recall();
        return recall == null
                ? Text.EMPTY
                : say("lifetime.methods.recall", percent(recall.first()), percent(recall.later()));
    }

    private Text costs() {
        LifetimeSettings.Costs costs = lifetime.settings().costs();
        return costs == null
                ? Text.EMPTY
                : say(
                        "lifetime.methods.costs",
                        LifetimeSection.currency(lifetime),
                        Numbers.plain(costs.invitation()),
                        Numbers.plain(costs.screen()),
                        Numbers.plain(costs.falseAlarm()),
                        Numbers.plain(costs.earlyCase()),
                        Numbers.plain(costs.lateCase()),
                        Numbers.plain(costs.death()));
    }
}
