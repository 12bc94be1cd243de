package org.sojourn.analysis.cumulative;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence;
import org.sojourn.analysis.cumulative.model.CumulativeSettings;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.document.Ink;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Diagnoses added up over the ages, with and without regular invitation. */
public final class CumulativeIncidenceAnalysis implements Analysis<CumulativeSettings, CumulativeIncidence> {
    public static final Chapter CHAPTER = Chapter.of(
            "cumulative-incidence",
            Topic.of(30, say("cumulative.question"), Topic.ASSOCIATION, say("cumulative.notCovered")));

    @Override
    public List<Key<?>> keys() {
        return List.of(CumulativeIncidenceKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable CumulativeSettings configure(Needs needs) {
        Setting section = needs.section(CumulativeIncidenceKeys.SECTION);
        return section.isPresent() ? CumulativeIncidenceKeys.read(section, needs.context()) : null;
    }

    @Override
    public CumulativeIncidence run(CumulativeSettings settings, Inputs inputs) {
        return CumulativeIncidence.of(inputs.registry(), inputs.observed(), settings);
    }

    @Override
    public void write(Outcome<CumulativeIncidence> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("cumulative.title"),
                outcome,
                (part, result) ->
                        CumulativeSection.write(draft, part, result, drawn -> ink(drawn, result.settings(), inputs)));
    }

    /** A programme that is also a scenario is drawn as that scenario, and any other in a colour after theirs. */
    private static Ink ink(Programme drawn, CumulativeSettings settings, Inputs inputs) {
        ProjectionSettings projection = inputs.settings(ProjectionAnalysis.class);
        Programme present = inputs.programme();
        List<Scenario> scenarios = projection == null ? List.of() : projection.scenarios();
        for (int i = 0; present != null && i < scenarios.size(); i++) {
            if (drawn.ages().equals(scenarios.get(i).ages())
                    && drawn.interval() == scenarios.get(i).intervalUnder(present)) {
                return Ink.scenario(i);
            }
        }
        return Ink.category(scenarios.size() + settings.programmes().indexOf(drawn));
    }

    @Override
    public Text label(CumulativeSettings settings) {
        return say("cumulative.title");
    }
}
