package org.sojourn.analysis.scenarios;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.mortality.MortalitySection;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.text.Text;

/** What readers call the things that are projected, and the years and ages over which they are counted. */
public final class Measures {
    private static final Range EVERY_AGE = new Range(0, Range.OPEN);

    private Measures() {}

    public static Text things(Quantity.Measure measure) {
        return measure == Quantity.Measure.CASES ? Names.DIAGNOSES : Names.DEATHS;
    }

    static Text when(Range years) {
        return say("scenarios.when", years.size() == 1, Names.range(years));
    }

    /** Empty for all ages, where "0+" would read badly. */
    static Text ages(Study study) {
        return study.ages().equals(EVERY_AGE) ? Text.EMPTY : Names.range(study.ages());
    }

    /** Whether the count observed in some years, of all stages and ages, must be hidden. */
    public static boolean hides(Draft draft, Study study, Quantity.Measure measure, Range years) {
        return measure == Quantity.Measure.CASES
                ? draft.caseGroups().hides(Study.ALL, CaseFilter.ALL.year(years::contains))
                : MortalitySection.hidesDeaths(draft, Study.ALL, years, study.ages());
    }
}
