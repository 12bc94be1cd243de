package org.sojourn.analysis.prevention;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.registry.Range;
import org.sojourn.report.Draft;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.stats.Estimate;

/** What each programme would mean in deaths, in sentences that stay true whichever way the risks point. */
final class PreventionFindings {
    private PreventionFindings() {}

    /** One for each programme. */
    static List<String> of(Draft draft, Prevention prevention) {
        List<Range> groups = prevention.deaths().ageGroups();
        Range ages =
                new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        List<String> findings = new ArrayList<>();
        for (Range programme : prevention.settings().screeningAges()) {
            List<Prevention.Result> results = prevention.results().stream()
                    .filter(result -> result.screeningAges().equals(programme))
                    .sorted(Comparator.comparingDouble(result -> result.all().prevented()))
                    .toList();
            String opening = findings.isEmpty()
                    ? "Against the "
                            + Numbers.counted((double) prevention.deaths().total(), "death", "deaths") + " from "
                            + draft.disease() + " at ages " + Names.range(ages) + ", screening " + draft.people()
                            + " aged "
                    : "Screening those aged ";
            findings.add(opening + Names.range(programme) + " would mean " + span(results) + ".");
        }
        return findings;
    }

    private static String span(List<Prevention.Result> results) {
        Prevention.Result least = results.get(0);
        Prevention.Result most = results.get(results.size() - 1);
        if (results.stream().map(result -> effect(result.all())).distinct().count() == 1) {
            return effect(least.all()) + (results.size() == 1 ? " under the assumed risks" : " under every model");
        }
        if (Changes.isClear(least.all().fraction())
                && Changes.isClear(most.all().fraction())
                && least.all().prevented() > 0
                && !deaths(least.all()).equals(deaths(most.all()))) {
            return "about " + deaths(least.all()) + " to " + deaths(most.all())
                    + " fewer deaths, depending on the risks assumed: from " + percent(least.all()) + " under "
                    + least.model().name() + " to " + percent(most.all()) + " under "
                    + most.model().name();
        }
        return "between " + effect(least.all()) + " under " + least.model().name() + " and " + effect(most.all())
                + " under " + most.model().name();
    }

    private static String effect(Prevention.Share share) {
        Estimate percent = Numbers.inPercent(share.fraction());
        if (percent.lower() == 0 && percent.upper() == 0 && share.prevented() == 0) {
            return "no change in deaths";
        }
        if (!(percent.excludes(0) && percent.lower() * percent.value() > 0)) {
            return Changes.share(share.fraction().map(fraction -> -fraction), "deaths");
        }
        String number = deaths(share);
        return "about " + number + (share.prevented() > 0 ? " fewer" : " more")
                + (number.equals("1") ? " death" : " deaths") + ", or " + percent(share) + ",";
    }

    private static String deaths(Prevention.Share share) {
        double deaths = Math.abs(share.prevented());
        return Numbers.significant(deaths, deaths < 10 ? 1 : 2);
    }

    private static String percent(Prevention.Share share) {
        return Numbers.phrase(Numbers.inPercent(share.fraction()).map(Math::abs), "%");
    }
}
