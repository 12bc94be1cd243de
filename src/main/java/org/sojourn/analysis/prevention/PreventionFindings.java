package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.registry.Range;
import org.sojourn.report.Changes;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** What each programme would mean in deaths, in sentences that stay true whichever way the risks point. */
final class PreventionFindings {
    private PreventionFindings() {}

    /** One for each programme. */
    static List<Text> of(Prevention prevention) {
        List<Range> groups = prevention.deaths().ageGroups();
        Range ages =
                new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        List<Text> findings = new ArrayList<>();
        for (Range programme : prevention.settings().screeningAges()) {
            List<Prevention.Result> results = prevention.results().stream()
                    .filter(result -> result.screeningAges().equals(programme))
                    .sorted(Comparator.comparingDouble(result -> result.all().prevented()))
                    .toList();
            findings.add(
                    findings.isEmpty()
                            ? say(
                                    "prevention.finding.first",
                                    new People((double) prevention.deaths().total()),
                                    Names.range(ages),
                                    Names.range(programme),
                                    span(results))
                            : say("prevention.finding.next", Names.range(programme), span(results)));
        }
        return findings;
    }

    private static Text span(List<Prevention.Result> results) {
        Prevention.Result least = results.get(0);
        Prevention.Result most = results.get(results.size() - 1);
        if (results.stream().map(result -> effect(result.all())).distinct().count() == 1) {
            return say("prevention.effect.agreed", effect(least.all()), results.size());
        }
        if (Changes.isClear(least.all().fraction())
                && Changes.isClear(most.all().fraction())
                && least.all().prevented() > 0
                && !deaths(least.all()).equals(deaths(most.all()))) {
            return say(
                    "prevention.effect.span",
                    deaths(least.all()),
                    deaths(most.all()),
                    percent(least.all()),
                    least.model().name(),
                    percent(most.all()),
                    most.model().name());
        }
        return say(
                "prevention.effect.between",
                effect(least.all()),
                least.model().name(),
                effect(most.all()),
                most.model().name());
    }

    private static Text effect(Prevention.Share share) {
        if (!Changes.isClear(share.fraction())) {
            return Changes.Change.inShare(share.fraction().map(fraction -> -fraction), say("prevention.effect.things"))
                    .amount();
        }
        return say("prevention.effect.clear", deaths(share), share.prevented() > 0, percent(share));
    }

    private static Numeral deaths(Prevention.Share share) {
        double deaths = Math.abs(share.prevented());
        return Numbers.significant(deaths, deaths < 10 ? 1 : 2);
    }

    private static Text percent(Prevention.Share share) {
        return Numbers.percentPhrase(share.fraction().map(Math::abs));
    }
}
