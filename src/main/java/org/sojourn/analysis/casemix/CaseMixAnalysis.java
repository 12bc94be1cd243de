package org.sojourn.analysis.casemix;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.casemix.model.CaseMix;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Study;
import org.sojourn.report.Chapter;
import org.sojourn.report.DataAppendix;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.survival.LifeTableReach;
import org.sojourn.text.Text;

/** The cases studied and the programme, which every report on a registry describes. */
public final class CaseMixAnalysis implements Analysis<Study, CaseMix> {
    public static final Chapter CHAPTER = Chapter.of("programme", Chapter.Role.RESULTS);

    @Override
    public List<Key<?>> keys() {
        return List.of();
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable Study configure(Needs needs) {
        return needs.context().has(DataKind.CASES) ? needs.context().study() : null;
    }

    @Override
    public CaseMix run(Study settings, Inputs inputs) {
        return CaseMix.of(inputs.registry(), inputs.observed());
    }

    @Override
    public void write(Outcome<CaseMix> outcome, Inputs inputs, Draft draft) {
        ProgrammeSection.write(draft, inputs.registry(), inputs.programme(), outcome.needed(), Scenarios.of(inputs));
    }

    @Override
    public Text label(Study settings) {
        return Text.EMPTY;
    }

    @Override
    public void open(CaseMix result, Inputs inputs, Draft draft) {
        LifeTable table = inputs.registry().lifeTable();
        if (table != null && inputs.registry().cases().hasFollowUp()) {
            DataAppendix.lifeTable(draft, LifeTableReach.of(inputs.registry().cases(), table));
        }
    }

    @Override
    public Text step() {
        return say("casemix.step");
    }
}
