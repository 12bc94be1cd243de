package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.regex.Pattern;
import org.sojourn.programme.Scenario;
import org.sojourn.registry.Range;
import org.sojourn.report.Names;
import org.sojourn.text.Text;

/** What every section calls the scenarios of a projection. */
public record ScenarioNames(List<Scenario> all) {
    /** A name no longer than this says little, so its policy is added. */
    private static final int CODE_LENGTH = 3;

    private static final Pattern NUMBERED =
            Pattern.compile("(?iu)(sc[eé]nario|option|policy|plan|alt|s)[ _-]?(\\p{L}|\\d+)");

    /** A name that says something of its policy; empty for one such as "B" or "Option 2". */
    public static Text descriptive(String name) {
        return name.length() <= CODE_LENGTH || NUMBERED.matcher(name).matches() ? Text.EMPTY : Text.verbatim(name);
    }

    private boolean several() {
        return all.size() > 1;
    }

    private boolean isCode(int scenario) {
        return all.get(scenario).name().length() <= CODE_LENGTH;
    }

    /** For a row, or a line in a chart. */
    public Text label(int scenario) {
        return several() ? ownLabel(scenario) : say("incidence.scenario.projectionLabel");
    }

    /** The same, even where it is the only one. */
    public Text ownLabel(int scenario) {
        Scenario named = all.get(scenario);
        return isCode(scenario)
                ? say("incidence.scenario.label", named.name(), ages(scenario))
                : Text.verbatim(named.name()).capital();
    }

    /** Within a sentence: scenario A, or “Older women”. */
    public Text mention(int scenario) {
        return several()
                ? say("incidence.scenario.mention", all.get(scenario).name(), isCode(scenario))
                : say("incidence.scenario.projection");
    }

    /** The same for some: scenarios B, C and D; or every scenario. */
    public Text mention(List<Integer> some) {
        if (isEvery(some)) {
            return say("incidence.scenario.every");
        }
        return some.size() > 1 && some.stream().allMatch(this::isCode)
                ? say(
                        "incidence.scenario.codes",
                        Text.list(some.stream()
                                .map(scenario -> Text.verbatim(all.get(scenario).name()))
                                .toList()))
                : Text.list(some.stream().map(this::mention).toList());
    }

    public boolean isEvery(List<Integer> some) {
        return several() && some.size() == all.size();
    }

    /** " under scenario A", or nothing where there is only one. */
    public Text under(int scenario) {
        return several() ? say("incidence.scenario.under", mention(scenario)) : Text.EMPTY;
    }

    /** As the subject of a sentence: "inviting women aged 50–69 (scenario C)". */
    public Text policy(int scenario) {
        Integer own = all.get(scenario).interval();
        return say("incidence.scenario.policy", ages(scenario), own == null ? 0 : own.intValue(), mention(scenario));
    }

    private Text ages(int scenario) {
        Range ages = all.get(scenario).ages();
        return ages == null ? Text.EMPTY : Names.range(ages);
    }
}
