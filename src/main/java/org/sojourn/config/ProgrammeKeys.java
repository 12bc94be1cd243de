package org.sojourn.config;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code programme}. */
public final class ProgrammeKeys {
    public static final Range INTERVALS = new Range(1, 20);

    private static final Key<Range> AGES = Key.of("ages", ValueType.AGES, "Ages invited under the policy in force")
            .required();
    private static final Key<Integer> INTERVAL = Key.of(
                    "interval", ValueType.whole(INTERVALS), "Whole years between invitations")
            .orElse(2);

    static final Key<Setting> SECTION =
            Key.section("programme", "The policy in force. Goes with `data.invitations`", AGES, INTERVAL);

    private ProgrammeKeys() {}

    static @Nullable Programme read(Setting section, Context context) {
        if (context.has(DataKind.INVITATIONS)) {
            section.get(AGES).required(say("config.giveInvitedAges"));
        } else if (section.isPresent()) {
            section.reject(say("config.needsInvitations"));
        }
        Range ages = section.find(AGES);
        int interval = section.read(INTERVAL);
        checkOverlap(section.get(AGES), ages, context);
        return ages == null ? null : new Programme(ages, interval);
    }

    /** Inviting only people older than the study's could change nothing in it. */
    public static void checkOverlap(Setting setting, @Nullable Range invited, Context context) {
        Study study = context.study();
        if (study != null && invited != null && invited.from() > study.ages().to()) {
            setting.reject(say("config.aboveStudyAges", invited, study.ages()));
        }
    }

    /** The lifetime model knows no cancers below the study's ages. */
    public static void checkNotBelowStudy(Setting setting, int firstAge, Context context) {
        Study study = context.study();
        if (study != null && firstAge < study.ages().from()) {
            setting.reject(say("config.belowStudyAges", firstAge, study.ages().from()));
        }
    }
}
