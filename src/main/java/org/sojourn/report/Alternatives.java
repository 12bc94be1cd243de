package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/**
 * The answer to the policy question, benefit beside harm. Options that move deaths the same way are spoken of together,
 * so that no one of them is picked to speak for the rest.
 *
 * @param years over which the changes are counted; empty for the lives of 1,000 people
 * @param reference what the options are compared with; empty for the policy in force
 * @param effort the plural of what {@link Option#effort} counts
 */
public record Alternatives(Text years, Text reference, Text effort, List<Option> options) {
    private static final int MOST_NAMED = 3;

    /**
     * One policy, and what it changes. An estimate that does not exist is not spoken of.
     *
     * @param reach whom it invites, as in "up to 69"; empty for nobody
     * @param name the user's own, where it describes the policy; otherwise empty
     * @param diagnoses over a lifetime, those overdiagnosed
     */
    public record Option(Text reach, Text name, Estimate deaths, Estimate diagnoses, double effort) {}

    private enum Way {
        FEWER,
        MORE,
        UNCLEAR,
        SAME,
        UNKNOWN;

        static Way of(Estimate change) {
            if (!change.exists()) {
                return UNKNOWN;
            }
            if (Changes.isNone(change) || Changes.isNegligible(change)) {
                return SAME;
            }
            if (change.hasInterval() && !Changes.isClear(change)) {
                return UNCLEAR;
            }
            return change.value() < 0 ? FEWER : MORE;
        }
    }

    /** What a shorter wording gives up, besides all that the longer ones did. */
    private enum Cut {
        NOTHING,
        SECOND_INTERVAL,
        DISEASE,
        EFFORT,
        OTHERS_NAMES,
        ALL_NAMES,
        OTHERS;

        boolean keeps(Cut detail) {
            return compareTo(detail) < 0;
        }
    }

    /** Whom a policy invites, by how it differs from the one in force, if that is what it is compared with. */
    public static Text reach(Programme policy, @Nullable Programme inForce, boolean withInterval) {
        boolean sameStart =
                inForce != null && policy.ages().from() == inForce.ages().from();
        boolean sameEnd =
                inForce != null && policy.ages().to() == inForce.ages().to();
        int interval = withInterval ? policy.interval() : 0;
        if (sameStart && sameEnd && withInterval) {
            return say("report.reach.every", interval);
        }
        Text ages;
        if (sameStart == sameEnd || policy.ages().isOpen()) {
            ages = say("report.reach.ages", Names.range(policy.ages()));
        } else {
            ages = sameStart
                    ? say("report.reach.upTo", policy.ages().to())
                    : say("report.reach.from", policy.ages().from());
        }
        return withInterval ? Text.sentences(ages, say("report.reach.every", interval)) : ages;
    }

    /** From the fullest to the shortest. */
    public List<Text> wordings() {
        return Stream.of(Cut.values()).map(this::wording).toList();
    }

    private boolean isLifetime() {
        return years.isEmpty();
    }

    private boolean hasDeaths() {
        return options.stream().anyMatch(option -> option.deaths().exists());
    }

    private Estimate chief(Option option) {
        return hasDeaths() ? option.deaths() : option.diagnoses();
    }

    private Text chiefThings(boolean withDisease) {
        return say("report.options.things", hasDeaths(), withDisease);
    }

    private Text wording(Cut cut) {
        List<Way> ways = options.stream()
                .map(option -> Way.of(chief(option)))
                .distinct()
                // Wider invitations come first: they go with fewer deaths, and with more diagnoses.
                .sorted(Comparator.<Way, Boolean>comparing(way -> hasDeaths() || way != Way.MORE)
                        .thenComparing(Comparator.naturalOrder()))
                .toList();
        List<Text> sentences = new ArrayList<>(List.of(opening(ways.get(0), cut)));
        if (cut.keeps(Cut.OTHERS)) {
            for (Way way : ways.subList(1, ways.size())) {
                List<Option> some = going(way);
                Text subject = cut.keeps(Cut.OTHERS_NAMES) && some.size() <= MOST_NAMED
                        ? named(some, false)
                        : say("report.options.others", some.size());
                sentences.add(say("report.options.rest", way, subject, chiefThings(false))
                        .capital());
            }
        }
        return Text.sentences(sentences);
    }

    private List<Option> going(Way way) {
        return options.stream().filter(option -> Way.of(chief(option)) == way).toList();
    }

    private Text opening(Way way, Cut cut) {
        List<Option> some = going(way);
        List<List<Option>> groups = hasDeaths() && cut.keeps(Cut.ALL_NAMES) ? byDiagnoses(some) : List.of(some);
        Text things = chiefThings(cut.keeps(Cut.DISEASE));
        boolean doubtApart = way == Way.UNCLEAR
                && groups.stream().noneMatch(group -> beside(group, way, cut).isEmpty());
        List<Text> sentences = new ArrayList<>();
        for (List<Option> group : groups) {
            Text subject = group.size() == 1 || (group.size() <= MOST_NAMED && cut.keeps(Cut.ALL_NAMES))
                    ? named(group, cut.keeps(Cut.OTHERS_NAMES))
                    : say("report.options.some", group.size(), options.size(), group.size() == options.size());
            Text beside = Text.list(beside(group, way, cut));
            Text change = doubtApart ? beside : Amounts.of(all(group, this::chief), things, decimals(), true);
            boolean atACost = hasDeaths()
                    && way == Way.FEWER
                    && Stream.concat(harms(group).stream(), efforts(group).stream())
                            .allMatch(each -> Way.of(each) == Way.MORE);
            sentences.add(say(
                            "report.options.answer",
                            years,
                            subject,
                            reference,
                            change,
                            atACost,
                            doubtApart ? Text.EMPTY : beside)
                    .capital());
        }
        if (doubtApart) {
            sentences.add(say("report.options.unclear", things, Amounts.between(all(some, this::chief), decimals())));
        }
        return Text.sentences(sentences);
    }

    /** One range over options that add diagnoses and options that remove them would not say which does what. */
    private static List<List<Option>> byDiagnoses(List<Option> some) {
        return Stream.of(false, true)
                .map(removes -> some.stream()
                        .filter(option -> removes == (option.diagnoses().value() < 0))
                        .toList())
                .filter(group -> !group.isEmpty())
                .toList();
    }

    private List<Text> beside(List<Option> some, Way way, Cut cut) {
        List<Estimate> harms = harms(some);
        List<Estimate> efforts = efforts(some);
        List<Text> beside = new ArrayList<>();
        if (!efforts.isEmpty() && (cut.keeps(Cut.EFFORT) || (way == Way.UNCLEAR && harms.isEmpty()))) {
            beside.add(Amounts.planned(efforts, effort));
        }
        if (!harms.isEmpty()) {
            beside.add(Amounts.of(
                    harms, say("report.options.harm", isLifetime()), decimals(), cut.keeps(Cut.SECOND_INTERVAL)));
        }
        return beside;
    }

    private List<Estimate> harms(List<Option> some) {
        return hasDeaths() ? all(some, Option::diagnoses) : List.of();
    }

    private static List<Estimate> efforts(List<Option> some) {
        return all(some, option -> Estimate.withoutInterval(Math.rint(option.effort())));
    }

    private int decimals() {
        return isLifetime() ? 1 : 0;
    }

    /** None, unless every option has one. */
    private static List<Estimate> all(List<Option> some, Function<Option, Estimate> measure) {
        List<Estimate> changes = some.stream().map(measure).toList();
        return changes.stream().allMatch(Estimate::exists) ? changes : List.of();
    }

    private Text named(List<Option> some, boolean withOwnName) {
        Text reaches = some.stream()
                .map(Option::reach)
                .filter(reach -> !reach.isEmpty())
                .distinct()
                .reduce((first, next) -> say("report.change.or", first, next))
                .orElse(Text.EMPTY);
        return say(
                "report.options.named",
                reaches,
                isLifetime(),
                some.stream().anyMatch(option -> option.reach().isEmpty()),
                withOwnName && some.size() == 1 ? some.get(0).name() : Text.EMPTY);
    }
}
