package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/**
 * An age group as tidy tables list them: each of the study's, and then all ages.
 *
 * @param index its place, the total being last
 */
public record AgeGroup(int index, String key, Range ages) {
    public static List<AgeGroup> withTotal(Study study) {
        List<AgeGroup> groups = new ArrayList<>();
        for (Range ages : study.ageGroups()) {
            groups.add(new AgeGroup(groups.size(), ages.toString(), ages));
        }
        groups.add(new AgeGroup(groups.size(), Study.ALL, study.ages()));
        return groups;
    }

    public boolean isTotal() {
        return key.equals(Study.ALL);
    }

    /** False for a lone age group, which only repeats the total. */
    public boolean isWorthShowing(Study study) {
        return isTotal() || study.ageGroups().size() > 1;
    }

    public Text name() {
        return Names.ages(key);
    }
}
