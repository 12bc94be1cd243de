package org.sojourn.input.study;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.Column;
import org.sojourn.input.source.InputLog;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** What the study's ages and years mean for a row of cases or population. */
public final class StudyScope {
    public static final String OUTSIDE_AGES = "Outside the study's ages";
    public static final String OUTSIDE_YEARS = "Outside the study's years";
    public static final String INVITED_BY_YEAR =
            "is a period, but screening rounds are told apart year by year. Give single years, or leave out data.invitations and programme.";

    private StudyScope() {}

    /** Whether an age that overlaps the study's can be used; if not, the cell is rejected. */
    public static boolean holdsBand(Range age, Column<?> column, Study study, boolean singleAges) {
        if (age.size() == 1) {
            return true;
        }
        if (!study.ages().contains(age)) {
            column.reject("lies partly outside study.ages, " + study.ages()
                    + ". Let the study start and end where a band does." + agesRemedy(study, age));
        } else if (study.ageGroupOf(age.from()) != study.ageGroupOf(age.to())) {
            column.reject("spans more than one of study.ageGroups (" + InputLog.some(study.ageGroups())
                    + "). Let each group hold whole bands." + groupsRemedy(study, age));
        } else if (singleAges) {
            column.reject("is a band, but invitations go to single birth cohorts. Give single years of age.");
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
            column.reject(
                    "is a period, but follow-up starts at diagnosis. Give each case's year or date of diagnosis.");
        } else if (cuts(years.study(), period)) {
            column.reject("lies partly outside study.years, " + years.study()
                    + ". Let the study start and end where a period does."
                    + Remedy.lines("study:", "  years: " + spanning(years.study(), period)));
        } else if (baseline != null && cuts(baseline, period)) {
            column.reject("lies partly outside incidence.baselineYears, " + baseline
                    + ". Let them start and end where a period does."
                    + Remedy.lines("incidence:", "  baselineYears: " + spanning(baseline, period)));
        } else {
            return true;
        }
        return false;
    }

    /** The remedy that keeps only some of the study's ages. */
    public static String narrowedAges(Study study, Range kept) {
        List<Range> groups = study.ageGroups().stream()
                .filter(kept::overlaps)
                .map(group -> new Range(Math.max(group.from(), kept.from()), Math.min(group.to(), kept.to())))
                .toList();
        return Remedy.lines("study:", "  ages: " + kept, "  ageGroups: " + Yaml.list(groups));
    }

    private static boolean cuts(Range wanted, Range part) {
        return wanted.overlaps(part) && !wanted.contains(part);
    }

    private static Range spanning(Range one, Range other) {
        return new Range(Math.min(one.from(), other.from()), Math.max(one.to(), other.to()));
    }

    private static String agesRemedy(Study study, Range band) {
        String ages = "  ages: " + spanning(study.ages(), band);
        return study.ageGroups().size() == 1
                ? Remedy.lines("study:", ages)
                : Remedy.lines("study:", ages, groupsAround(study, band));
    }

    private static String groupsRemedy(Study study, Range band) {
        return Remedy.lines("study:", groupsAround(study, band));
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
