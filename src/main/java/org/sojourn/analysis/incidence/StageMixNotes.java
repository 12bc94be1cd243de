package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import org.sojourn.analysis.incidence.model.Differences;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.StageMix;
import org.sojourn.report.Draft;
import org.sojourn.text.Text;

/** Says where the differences in all cases come from, and warns where a changing mix of stages can bias them. */
final class StageMixNotes {
    private StageMixNotes() {}

    static void write(Draft draft, Projection projection) {
        if (!projection.comparesStages()) {
            return;
        }
        if (projection.byStage()) {
            draft.methods(say("incidence.mix.title")).paragraph(say("incidence.mix.methods"));
            return;
        }
        boolean asked = projection.settings().differences() == Differences.STAGES;
        if (asked) {
            draft.notice(say("incidence.mix.pooled"));
        }
        if (StageMix.isShifting(projection.groups())) {
            draft.limit(
                    Text.sentences(say("incidence.mix.shifting"), asked ? Text.EMPTY : say("incidence.mix.setting")));
        }
    }
}
