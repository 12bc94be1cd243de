package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.prevention.model.DetectableDeaths;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.analysis.prevention.model.PreventionSettings;
import org.sojourn.analysis.prevention.model.RiskModel;
import org.sojourn.document.TableView;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.text.Text;

/** The deaths and the risks that the prevented fractions rest on. */
final class PreventionInputs {
    /** A count; a null age group stands for the total. */
    private record Deaths(@Nullable Range ageGroup, String detectable, long count) {}

    private record Risk(String model, RiskModel.Band band) {}

    private static final String NO_BAND = "none";

    private PreventionInputs() {}

    static void write(Draft draft, Part part, Prevention prevention) {
        part.heading(say("prevention.inputs"));
        String source = prevention.settings().source();
        if (source != null) {
            part.paragraph(say("prevention.source", source));
        }
        part.table(deaths(draft, prevention.deaths())).table(risks(draft, prevention.settings()));
    }

    private static List<Deaths> rows(DetectableDeaths deaths) {
        List<Deaths> rows = new ArrayList<>();
        deaths.ageGroups()
                .forEach(group -> rows.addAll(line(
                        group,
                        deaths.cells().stream().filter(cell -> cell.ageGroup().equals(group)))));
        rows.addAll(line(null, deaths.cells().stream()));
        return rows;
    }

    private static Predicate<Deaths> secrets(Draft draft, List<Deaths> rows) {
        return draft.disclosure()
                .within(
                        "detectable deaths",
                        rows,
                        row -> (double) row.count(),
                        row -> List.of(Objects.toString(row.ageGroup(), Study.ALL), row.detectable()));
    }

    /** The ages at death with a hidden count, which the deaths prevented there would give away. */
    static Set<Range> hiddenAges(Draft draft, DetectableDeaths deaths) {
        List<Deaths> rows = rows(deaths);
        return rows.stream()
                .filter(secrets(draft, rows))
                .<Range>flatMap(row -> Stream.ofNullable(row.ageGroup()))
                .collect(Collectors.toSet());
    }

    private static TableView<Deaths> deaths(Draft draft, DetectableDeaths deaths) {
        List<Deaths> rows = rows(deaths);
        return draft.table("detectable-deaths", say("prevention.detectable.table"), rows)
                .key("age_group", row -> Objects.toString(row.ageGroup(), Study.ALL))
                .key("detectable_age", Deaths::detectable)
                .count("deaths", row -> (double) row.count())
                .hide(secrets(draft, rows))
                .view(say("prevention.detectable.title"), say("prevention.detectable.caption"))
                .label(
                        say("prevention.ageAtDeath"),
                        row -> row.ageGroup() == null ? say("prevention.total") : Names.range(row.ageGroup()))
                .across(row -> switch (row.detectable()) {
                    case NO_BAND -> say("prevention.other");
                    case Study.ALL -> say("prevention.total");
                    default -> Names.ages(row.detectable());
                })
                .number(say("prevention.detectable.column"), row -> Numbers.whole((double) row.count()))
                .totals(row -> row.ageGroup() == null);
    }

    private static List<Deaths> line(@Nullable Range ageGroup, Stream<DetectableDeaths.Tally> cells) {
        Map<String, Long> counts = new LinkedHashMap<>();
        cells.forEach(cell -> counts.merge(Objects.toString(cell.band(), NO_BAND), cell.deaths(), Long::sum));
        counts.put(
                Study.ALL, counts.values().stream().mapToLong(Long::longValue).sum());
        return counts.entrySet().stream()
                .map(entry -> new Deaths(ageGroup, entry.getKey(), entry.getValue()))
                .toList();
    }

    private static TableView<Risk> risks(Draft draft, PreventionSettings settings) {
        List<Risk> rows = settings.models().stream()
                .flatMap(model -> model.bands().stream().map(band -> new Risk(model.name(), band)))
                .toList();
        return draft.table("screening-risks", say("prevention.risks.table"), rows)
                .key("model", Risk::model)
                .key("age_group", row -> row.band().ages())
                .estimate("risk", row -> row.band().risk())
                .number("delay", row -> row.band().delay())
                .view(
                        say("prevention.risks.title"),
                        say(
                                "prevention.risks.caption",
                                settings.models().stream().anyMatch(RiskModel::hasAnyLimits)))
                .label(
                        say("prevention.risks.age"),
                        row -> Names.range(row.band().ages()))
                .across(row -> Text.verbatim(row.model()))
                .number(
                        say("prevention.risks.risk"),
                        row -> Numbers.cell(row.band().risk(), 2))
                .number(
                        say("prevention.risks.delay"),
                        row -> Numbers.whole(row.band().delay()))
                .dash(say("prevention.risks.dash"));
    }
}
