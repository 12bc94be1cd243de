package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.report.Topic;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Poisson regression of the cases on age, year, region and place in the programme. */
public final class IncidenceAnalysis implements Analysis<IncidenceSettings, Incidence> {
    public static final Chapter CHAPTER =
            Chapter.of("incidence", Topic.of(70, say("incidence.question"), say("incidence.notCovered")));

    @Override
    public List<Key<?>> keys() {
        return List.of(IncidenceKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of(CHAPTER);
    }

    @Override
    public @Nullable IncidenceSettings configure(Needs needs) {
        Setting section = needs.section(IncidenceKeys.SECTION);
        Setting projection = needs.section(ProjectionKeys.SECTION);
        if (!section.isPresent() && !projection.isPresent()) {
            return null;
        }
        IncidenceSettings settings = IncidenceKeys.read(section, projection, needs.context());
        needs.context().modelRegions();
        needs.context().requireBaseline(settings.baselineYears());
        return settings;
    }

    @Override
    public Incidence run(IncidenceSettings settings, Inputs inputs) {
        return Incidence.fit(inputs.registry(), inputs.observed(), settings);
    }

    @Override
    public void write(Outcome<Incidence> outcome, Inputs inputs, Draft draft) {
        draft.section(
                CHAPTER,
                say("incidence.title"),
                outcome,
                (part, incidence) -> IncidenceSection.write(draft, part, incidence, inputs));
    }

    @Override
    public Text label(IncidenceSettings settings) {
        return say("incidence.title");
    }
}
