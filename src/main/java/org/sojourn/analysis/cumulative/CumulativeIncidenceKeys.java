package org.sojourn.analysis.cumulative;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cumulative.model.CumulativeSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.Yaml;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code cumulativeIncidence}. */
public final class CumulativeIncidenceKeys {
    public static final Key<Setting> SECTION = Key.section("cumulativeIncidence", "");

    private static final int DEFAULT_WIDTH = 5;
    private static final double DEFAULT_PERSON_YEARS = 12_000;

    private static final int VERY_OLD = 85;

    private CumulativeIncidenceKeys() {}

    static CumulativeSettings read(Setting section, @Nullable Programme programme, Context context) {
        context.require(section, "to compare invited with uninvited", Need.CASES, Need.POPULATION, Need.INVITATIONS);
        Study study = context.study();
        Range studied = study == null ? Notation.AGES : study.ages();
        Programme inForce = programme == null ? new Programme(studied, 1) : programme;
        List<Range> groups = section.get("ageGroups").isPresent()
                ? groups(section.get("ageGroups"), studied)
                : fiveYearGroups(inForce.ages().from(), studied);
        Range covered = groups.isEmpty()
                ? studied
                : new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        if (covered.isOpen()) {
            section.reject("needs a highest age to add incidence up to. Give ageGroups that end in a closed group."
                    + closedGroups(groups));
        }
        Set<Programme> programmes = new LinkedHashSet<>();
        Setting listed = section.get("programmes").atMost(Limits.SCENARIOS, "programmes");
        for (Setting item : listed.isPresent() ? listed.atLeastOneItem() : List.<Setting>of()) {
            Range ages = item.ages();
            if (ages != null && !covered.contains(ages.from())) {
                item.reject("must start within the ages added up, " + covered + ", or its first rounds would be missed."
                        + groupsFrom(ages.from(), studied));
            } else if (ages != null && !programmes.add(new Programme(ages, inForce.interval()))) {
                item.reject("repeats an earlier programme.");
            }
        }
        if (!listed.isPresent()
                && programme != null
                && section.isSound()
                && !covered.contains(programme.ages().from())) {
            section.reject("adds up ages " + covered
                    + ", which miss the start of programme.ages. Give programmes, or other ageGroups."
                    + groupsFrom(programme.ages().from(), studied));
        }
        Double least =
                section.get("minimumPersonYears").number("a number of person-years, zero or more", years -> years >= 0);
        return new CumulativeSettings(
                groups,
                least == null ? DEFAULT_PERSON_YEARS : least,
                listed.isPresent() ? List.copyOf(programmes) : List.of(inForce));
    }

    /** The remedy that adds up from an age, if the study has it. */
    private static String groupsFrom(int lowest, Range studied) {
        return studied.contains(lowest) ? closedGroups(fiveYearGroups(lowest, studied)) : "";
    }

    /** The remedy that keeps the groups below an age that few reach. */
    private static String closedGroups(List<Range> groups) {
        List<Range> closed = groups.stream()
                .filter(group -> !group.isOpen() && group.from() < VERY_OLD)
                .toList();
        return closed.isEmpty() ? "" : "\n    cumulativeIncidence:\n      ageGroups: " + Yaml.list(closed);
    }

    private static List<Range> groups(Setting listed, Range studied) {
        List<Range> groups = new ArrayList<>();
        for (Setting item : listed.atLeastOneItem()) {
            Range group = item.ages();
            if (group == null) {
                continue;
            }
            if (!studied.contains(group)) {
                item.reject("must lie within study.ages, " + studied + ".");
            } else if (!groups.isEmpty()
                    && group.from() != groups.get(groups.size() - 1).to() + 1) {
                item.reject("must start just after the group before it, " + groups.get(groups.size() - 1) + ".");
            } else {
                groups.add(group);
            }
        }
        return List.copyOf(groups);
    }

    private static List<Range> fiveYearGroups(int lowest, Range studied) {
        return IntStream.iterate(
                        Math.max(lowest, studied.from()), age -> age <= studied.to(), age -> age + DEFAULT_WIDTH)
                .mapToObj(age ->
                        new Range(age, age + DEFAULT_WIDTH > studied.to() ? studied.to() : age + DEFAULT_WIDTH - 1))
                .toList();
    }
}
