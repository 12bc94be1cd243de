package org.sojourn.analysis.netsurvival.model;

import org.sojourn.registry.Study;

/** Whose survival is estimated, in the words of the tidy table. Each name may be {@link Study#ALL}. */
public record NetGroup(FollowUpWindow window, String stage, String by, String level, String ageGroup) {
    /** A missing stage or level. */
    public static final String UNKNOWN = "unknown";

    public static final String STANDARDISED = "standardised";

    /** All cases of a window. */
    public static NetGroup everybody(FollowUpWindow window) {
        return new NetGroup(window, Study.ALL, Study.ALL, Study.ALL, Study.ALL);
    }

    public NetGroup aged(String other) {
        return new NetGroup(window, stage, by, level, other);
    }

    public boolean isStandardised() {
        return ageGroup.equals(STANDARDISED);
    }

    public boolean isAllAges() {
        return ageGroup.equals(Study.ALL);
    }

    public boolean isAllStages() {
        return stage.equals(Study.ALL);
    }

    public boolean isAllLevels() {
        return by.equals(Study.ALL);
    }
}
