package org.sojourn.analysis.cumulative;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.analysis.cumulative.model.CumulativeSettings;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Limits;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.config.Yaml;
import org.sojourn.input.cell.Remedy;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Reads {@code cumulativeIncidence}. */
final class CumulativeIncidenceKeys {
    private static final Key<List<Range>> AGE_GROUPS = Key.of(
                    "ageGroups", ValueType.AGES.list(), "The ages added up, without gaps")
            .byDefault("five-year groups from the programme's lowest age");
    private static final Key<List<Range>> PROGRAMMES = Key.of(
                    "programmes",
                    ValueType.AGES.list(),
                    "The ages of each regular programme, such as `[50-59, 50-69]`; up to " + Limits.SCENARIOS)
            .byDefault("`programme.ages`");
    private static final Key<Double> MINIMUM_PERSON_YEARS = Key.of(
                    "minimumPersonYears",
                    ValueType.number(say("cumulative.keys.personYears"), Bounds.from(0)),
                    "An invited cell with fewer counts as uninvited")
            .orElse(12_000.0);
    static final Key<Setting> SECTION = Key.section(
            "cumulativeIncidence",
            "Adds up incidence over age, with and without a programme",
            AGE_GROUPS,
            PROGRAMMES,
            MINIMUM_PERSON_YEARS);

    private static final int DEFAULT_WIDTH = 5;
    private static final int VERY_OLD = 85;

    private CumulativeIncidenceKeys() {}

    static CumulativeSettings read(Setting section, Context context) {
        context.require(section, say("cumulative.keys.purpose"), Need.CASES, Need.POPULATION, Need.INVITATIONS);
        Study study = context.study();
        Range studied = study == null ? Notation.AGES : study.ages();
        Programme programme = context.programme();
        Programme inForce = programme == null ? new Programme(studied, 1) : programme;
        List<Range> groups = section.get(AGE_GROUPS).isPresent()
                ? groups(section.get(AGE_GROUPS), studied)
                : fiveYearGroups(inForce.ages().from(), studied);
        Range covered = groups.isEmpty()
                ? studied
                : new Range(groups.get(0).from(), groups.get(groups.size() - 1).to());
        if (covered.isOpen()) {
            section.reject(say("cumulative.keys.open").followedBy(closedGroups(groups)));
        }
        Set<Programme> programmes = new LinkedHashSet<>();
        Setting listed = section.get(PROGRAMMES).atMost(Limits.SCENARIOS, say("cumulative.keys.programmes"));
        for (Setting item : listed.isPresent() ? listed.atLeastOneItem() : List.<Setting>of()) {
            Range ages = item.ages();
            if (ages != null && !covered.contains(ages.from())) {
                item.reject(say("cumulative.keys.startsOutside", covered).followedBy(groupsFrom(ages.from(), studied)));
            } else if (ages != null && !programmes.add(new Programme(ages, inForce.interval()))) {
                item.reject(say("cumulative.keys.repeated"));
            }
        }
        if (!listed.isPresent()
                && programme != null
                && section.isSound()
                && !covered.contains(programme.ages().from())) {
            section.reject(say("cumulative.keys.missesStart", covered)
                    .followedBy(groupsFrom(programme.ages().from(), studied)));
        }
        return new CumulativeSettings(
                groups,
                section.read(MINIMUM_PERSON_YEARS),
                listed.isPresent() ? List.copyOf(programmes) : List.of(inForce));
    }

    /** The remedy that adds up from an age, if the study has it. */
    private static Text groupsFrom(int lowest, Range studied) {
        return studied.contains(lowest) ? closedGroups(fiveYearGroups(lowest, studied)) : Text.EMPTY;
    }

    /** The remedy that keeps the groups below an age that few reach. */
    private static Text closedGroups(List<Range> groups) {
        List<Range> closed = groups.stream()
                .filter(group -> !group.isOpen() && group.from() < VERY_OLD)
                .toList();
        return closed.isEmpty() ? Text.EMPTY : Remedy.yaml("cumulativeIncidence:", "  ageGroups: " + Yaml.list(closed));
    }

    private static List<Range> groups(Setting listed, Range studied) {
        List<Range> groups = new ArrayList<>();
        for (Setting item : listed.atLeastOneItem()) {
            Range group = item.ages();
            if (group == null) {
                continue;
            }
            if (!studied.contains(group)) {
                item.reject(say("cumulative.keys.outsideStudy", studied));
            } else if (!groups.isEmpty()
                    && group.from() != groups.get(groups.size() - 1).to() + 1) {
                item.reject(say("cumulative.keys.gap", groups.get(groups.size() - 1)));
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
