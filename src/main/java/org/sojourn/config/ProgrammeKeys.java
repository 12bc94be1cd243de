package org.sojourn.config;

import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code programme}. */
public final class ProgrammeKeys {
    static final Range INTERVALS = new Range(1, 20);

    private static final int DEFAULT_INTERVAL = 2;

    private ProgrammeKeys() {}

    static @Nullable Programme read(Setting section, Context context) {
        if (context.has(DataKind.INVITATIONS)) {
            section.get("ages")
                    .required("With data.invitations, give the ages that the programme invites, such as 50-69.");
        } else if (section.isPresent()) {
            section.reject("needs data.invitations, which say who was invited and when.");
        }
        Range ages = section.get("ages").ages();
        int interval = section.get("interval").wholeNumber(INTERVALS, DEFAULT_INTERVAL);
        checkOverlap(section.get("ages"), ages, context);
        return ages == null ? null : new Programme(ages, interval);
    }

    /** Inviting only people older than the study's could change nothing in it. */
    public static void checkOverlap(Setting setting, @Nullable Range invited, Context context) {
        Study study = context.study();
        if (study != null && invited != null && invited.from() > study.ages().to()) {
            setting.reject(invited + " lies above study.ages, " + study.ages() + ", so it could have no effect.");
        }
    }
}
