package org.sojourn.report.old;

import java.util.List;
import java.util.Locale;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;
import org.sojourn.survival.Periods;

/** What readers call the things that tables know by a code. */
public final class Names {
    public static final String UNKNOWN_STAGE = "unknown";
    public static final String ALL_CASES = "All cases";
    public static final String ALL_AGES = "All ages";

    /** A scenario's name no longer than this says little, so its policy is added. */
    private static final int CODE_LENGTH = 3;

    private Names() {}

    /** An enum constant as configurations and tidy tables write it. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static String capital(String text) {
        boolean plainStart = !text.isEmpty() && (text.length() == 1 || !Character.isUpperCase(text.charAt(1)));
        return plainStart ? Character.toTitleCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** "a", "a and b", "a, b and c". */
    public static String list(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    public static String range(Range range) {
        return range.toString().replace('-', '–');
    }

    /** An age group's key in a tidy table, for a heading. */
    public static String ages(String key) {
        return key.equals(Study.ALL) ? ALL_AGES : key.replace('-', '–');
    }

    public static String stage(String name) {
        return switch (name) {
            case Study.ALL -> ALL_CASES;
            case UNKNOWN_STAGE -> "Stage unknown";
            default -> capital(name);
        };
    }

    /** To follow a noun: " in the localized stage group", or nothing for all cases. */
    public static String inStage(String name) {
        if (name.equals(Study.ALL)) {
            return "";
        }
        return " in the " + name + (name.toLowerCase(Locale.ROOT).contains("stage") ? " group" : " stage group");
    }

    public static String component(Component component) {
        return switch (component) {
            case NOT_INVITED -> "Not invited";
            case FIRST_INVITATION -> "First round, invitation year";
            case FIRST_ROUND_LATER -> "First round, later years";
            case SUBSEQUENT_INVITATION -> "Subsequent rounds, invitation year";
            case SUBSEQUENT_ROUND_LATER -> "Subsequent rounds, later years";
            case SOON_AFTER -> "Up to 5 years after the last round";
            case LONG_AFTER -> "Over 5 years after the last round";
            case BREAK -> "Break between rounds";
        };
    }

    public static String stratum(Stratum stratum) {
        return component(stratum.component()).toLowerCase(Locale.ROOT) + ", at " + range(stratum.ageGroup());
    }

    public static String phase(Phase phase) {
        return switch (phase) {
            case N -> component(Component.NOT_INVITED);
            case A -> "Invitation year";
            case B -> "Between rounds or up to 5 years after";
            case C -> component(Component.BREAK);
            case D -> component(Component.LONG_AFTER);
        };
    }

    public static String invitation(Phase.Invitation invitation) {
        return switch (invitation) {
            case NOT_INVITED -> phase(Phase.N);
            case INVITATION_YEAR -> phase(Phase.A);
            case OTHER_YEAR -> "Invited in an earlier year";
        };
    }

    /** As within a sentence. */
    public static String distribution(Distribution distribution) {
        return distribution == Distribution.WEIBULL ? "Weibull" : key(distribution);
    }

    /** "0–1", or "9+" for the last period; in years. */
    public static String period(Periods periods, int period) {
        String start = Numbers.plain(periods.start(period));
        return period == periods.size() - 1 ? start + "+" : start + "–" + Numbers.plain(periods.end(period));
    }

    /** "Ages 50–69" or "Nobody". */
    public static String invited(Scenario scenario) {
        return scenario.ages() == null ? "Nobody" : "Ages " + range(scenario.ages());
    }

    /** For a row or a line in a chart. */
    public static String scenario(Scenario scenario) {
        if (scenario.name().length() > CODE_LENGTH) {
            return capital(scenario.name());
        }
        return scenario.name() + ": " + (scenario.ages() == null ? "stop" : range(scenario.ages()));
    }

    /** Within a sentence: scenario A, or “Older women”. */
    public static String scenarioMention(Scenario scenario) {
        return scenario.name().length() > CODE_LENGTH ? "“" + scenario.name() + "”" : "scenario " + scenario.name();
    }

    /** The same for several: scenarios B, C and D. */
    public static String scenarioMentions(List<Scenario> scenarios) {
        return scenarios.size() > 1
                        && scenarios.stream()
                                .allMatch(scenario -> scenario.name().length() <= CODE_LENGTH)
                ? "scenarios " + list(scenarios.stream().map(Scenario::name).toList())
                : list(scenarios.stream().map(Names::scenarioMention).toList());
    }
}
