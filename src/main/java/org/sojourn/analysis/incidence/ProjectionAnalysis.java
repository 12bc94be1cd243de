package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.Analysis;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.Needs;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Setting;
import org.sojourn.programme.Scenario;
import org.sojourn.report.Chapter;
import org.sojourn.report.Draft;
import org.sojourn.stats.Outcome;
import org.sojourn.text.Text;

/** Cases in the years ahead, under each scenario. */
public final class ProjectionAnalysis implements Analysis<ProjectionSettings, Projection> {

    @Override
    public List<Key<?>> keys() {
        return List.of(ProjectionKeys.SECTION);
    }

    @Override
    public List<Chapter> chapters() {
        return List.of();
    }

    @Override
    public @Nullable ProjectionSettings configure(Needs needs) {
        Setting section = needs.section(ProjectionKeys.SECTION);
        if (!section.isPresent()) {
            return null;
        }
        Context context = needs.result(IncidenceAnalysis.class).context();
        ProjectionSettings settings = ProjectionKeys.read(section, context);
        context.requirePopulationUntil(settings.targetYear());
        if (settings.scenarios().size() > 1) {
            context.changePolicyIn(settings.changeYear());
        }
        return settings;
    }

    @Override
    public Projection run(ProjectionSettings settings, Inputs inputs) {
        return Projection.of(inputs.registry(), inputs.programme(), inputs.result(IncidenceAnalysis.class), settings);
    }

    @Override
    public void write(Outcome<Projection> outcome, Inputs inputs, Draft draft) { // The section on incidence shows it.
    }

    @Override
    public Text label(ProjectionSettings settings) {
        return say(
                "incidence.projection.label",
                settings.targetYear(),
                settings.scenarios().stream().map(Scenario::name).collect(Collectors.joining(", ")));
    }
}
