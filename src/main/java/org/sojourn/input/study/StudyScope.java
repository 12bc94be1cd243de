package org.sojourn.input.study;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** What the study's ages and years mean for a row of cases or population. */
public final class StudyScope {
    public static final Text OUTSIDE_AGES = say("study.outsideAges");
    public static final Text OUTSIDE_YEARS = say("study.outsideYears");
    public static final Text INVITED_BY_YEAR = say("study.periodWithInvitations");

    private StudyScope() {}

    /** Whether an age that overlaps the study's can be used; if not, the cell is rejected. */
    public static boolean holdsBand(Range age, Column<?> column, Study study, boolean singleAges) {
        if (age.size() == 1) {
            return true;
        }
        if (!study.ages().contains(age)) {
            column.reject(say("study.bandCutsAges", study.ages()).followedBy(agesRemedy(study, age)));
        } else if (study.ageGroupOf(age.from()) != study.ageGroupOf(age.to())) {
            column.reject(
                    say("study.bandSpansGroups", Quotes.some(study.ageGroups())).followedBy(groupsRemedy(study, age)));
        } else if (singleAges) {
            column.reject(say("study.bandWithInvitations"));
        } else {
            return true;
        }
        return false;
    }

    /** Whether a period of cases that overlaps the years wanted can be used; if not, the cell is rejected. */
    public static boolean holdsPeriod(Range period, Column<?> column, StudyYears years, boolean invited) {
        if (period.size() == 1) {
            return true;
        }
        Range baseline = years.wholeBaseline();
        if (invited) {
            column.reject(INVITED_BY_YEAR);
        } else if (years.followed()) {
            column.reject(say("study.periodWithFollowUp"));
        } else if (cuts(years.study(), period)) {
            column.reject(say("study.periodCutsYears", years.study())
                    .followedBy(Remedy.yaml("study:", "  years: " + spanning(years.study(), period))));
        } else if (baseline != null && cuts(baseline, period)) {
            column.reject(say("study.periodCutsBaseline", baseline)
                    .followedBy(Remedy.yaml("incidence:", "  baselineYears: " + spanning(baseline, period))));
        } else {
            return true;
        }
        return false;
    }

    /** The remedy that keeps only some of the study's ages. */
    public static Text narrowedAges(Study study, Range kept) {
        List<Range> groups = study.ageGroups().stream()
                .filter(kept::overlaps)
                .map(group -> new Range(Math.max(group.from(), kept.from()), Math.min(group.to(), kept.to())))
                .toList();
        return Remedy.yaml("study:", "  ages: " + kept, "  ageGroups: " + Yaml.list(groups));
    }

    private static boolean cuts(Range wanted, Range part) {
        return wanted.overlaps(part) && !wanted.contains(part);
    }

    private static Range spanning(Range one, Range other) {
        return new Range(Math.min(one.from(), other.from()), Math.max(one.to(), other.to()));
    }

    private static Text agesRemedy(Study study, Range band) {
        String ages = "  ages: " + spanning(study.ages(), band);
        return study.ageGroups().size() == 1
                ? Remedy.yaml("study:", ages)
                : Remedy.yaml("study:", ages, groupsAround(study, band));
    }

    private static Text groupsRemedy(Study study, Range band) {
        return Remedy.yaml("study:", groupsAround(study, band));
    }

    /** The study's age groups, with the first that the band touches taking all of it. */
    private static String groupsAround(Study study, Range band) {
        List<Range> groups = new ArrayList<>();
        int next = 0;
        for (Range group : study.ageGroups()) {
            if (group.to() >= next) {
                Range rest = new Range(Math.max(next, group.from()), group.to());
                Range whole = rest.overlaps(band) ? spanning(rest, band) : rest;
                groups.add(whole);
                next = whole.to() + 1;
            }
        }
        return "  ageGroups: " + Yaml.list(groups);
    }
}
