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
        List<Text> sentences = new ArrayList<>(List.of(opening(ways.get(0), cut).capital()));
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
        Text subject = some.size() == 1 || (some.size() <= MOST_NAMED && cut.keeps(Cut.ALL_NAMES))
                ? named(some, cut.keeps(Cut.OTHERS_NAMES))
                : say("report.options.some", some.size(), options.size(), some.size() == options.size());
        List<Estimate> chief = all(some, this::chief);
        List<Estimate> harms = hasDeaths() ? all(some, Option::diagnoses) : List.of();
        List<Estimate> efforts = all(some, option -> Estimate.withoutInterval(Math.rint(option.effort())));
        List<Text> beside = new ArrayList<>();
        if (!efforts.isEmpty() && (cut.keeps(Cut.EFFORT) || (way == Way.UNCLEAR && harms.isEmpty()))) {
            beside.add(Amounts.planned(efforts, effort));
        }
        if (!harms.isEmpty()) {
            beside.add(Amounts.of(
                    harms, say("report.options.harm", isLifetime()), decimals(), cut.keeps(Cut.SECOND_INTERVAL)));
        }
        Text things = chiefThings(cut.keeps(Cut.DISEASE));
        if (way == Way.UNCLEAR && !beside.isEmpty()) {
            return Text.sentences(
                    say("report.options.answer", years, subject, reference, Text.list(beside), false, Text.EMPTY),
                    say("report.options.unclear", things, Amounts.between(chief, decimals())));
        }
        boolean atACost = hasDeaths()
                && way == Way.FEWER
                && Stream.concat(harms.stream(), efforts.stream()).allMatch(each -> Way.of(each) == Way.MORE);
        return say(
                "report.options.answer",
                years,
                subject,
                reference,
                Amounts.of(chief, things, decimals(), true),
                atACost,
                Text.list(beside));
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
