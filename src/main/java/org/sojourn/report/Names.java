package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.Locale;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;
import org.sojourn.survival.Periods;
import org.sojourn.text.Text;

/** What readers call the things that tables know by a code. */
public final class Names {
    public static final String UNKNOWN_STAGE = "unknown";
    public static final Text ALL_CASES = say("report.allCases");
    public static final Text ALL_AGES = say("report.allAges");
    public static final Text DIAGNOSES = say("report.diagnoses");

    /** The projected ones, which are excess deaths where survival is relative. */
    public static final Text DEATHS = say("report.projectedDeaths");

    private Names() {}

    /** An enum constant as configurations and tidy tables write it. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static Text range(Range range) {
        return Text.verbatim(range.toString().replace('-', '–'));
    }

    /** An age group's key in a tidy table, for a heading. */
    public static Text ages(String key) {
        return key.equals(Study.ALL) ? ALL_AGES : Text.verbatim(key.replace('-', '–'));
    }

    public static Text stage(String name) {
        return switch (name) {
            case Study.ALL -> ALL_CASES;
            case UNKNOWN_STAGE -> say("report.unknownStage");
            default -> Text.verbatim(name).capital();
        };
    }

    /** To follow a noun: " in the localized stage group", or nothing for all cases. */
    public static Text inStage(String name) {
        return name.equals(Study.ALL)
                ? Text.EMPTY
                : say("report.inStage", name, name.toLowerCase(Locale.ROOT).contains("stage"));
    }

    /** As within a sentence. */
    public static Text component(Component component) {
        return say("report.component", component);
    }

    public static Text phase(Phase phase) {
        return say("report.phase", phase);
    }

    public static Text invitation(Phase.Invitation invitation) {
        return say("report.invitation", invitation);
    }

    /** As within a sentence. */
    public static Text distribution(Distribution distribution) {
        return say("report.distribution", distribution);
    }

    /** "0–1", or "9+" for the last period; in years. */
    public static Text period(Periods periods, int period) {
        Text start = Numbers.plain(periods.start(period));
        return period == periods.size() - 1
                ? start.followedBy(Text.verbatim("+"))
                : Text.joined("–", List.of(start, Numbers.plain(periods.end(period))));
    }

    /** "Ages 50–69" or "Nobody". */
    public static Text invited(Scenario scenario) {
        Range ages = scenario.ages();
        Integer own = scenario.interval();
        if (ages == null) {
            return say("report.nobody");
        }
        return own == null ? agesLabel(ages) : say("report.agesEvery", range(ages), own);
    }

    /** "Ages 50–69". */
    public static Text agesLabel(Range ages) {
        return say("report.ages", range(ages));
    }
}
