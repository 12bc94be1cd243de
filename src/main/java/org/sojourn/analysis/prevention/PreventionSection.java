package org.sojourn.analysis.prevention;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.prevention.model.Prevention;
import org.sojourn.analysis.prevention.model.RiskModel;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The share of deaths that screening could prevent. */
final class PreventionSection {
    private static final String ALL_AGES = "all ages";

    /** A line of the table; {@code ages} is null for a total. */
    private record Row(
            Prevention.Result result, String key, @Nullable Range ages, Prevention.Share share) {
        Text model() {
            return Text.verbatim(result.model().name());
        }
    }

    private PreventionSection() {}

    static void write(Draft draft, Part part, Prevention prevention) {
        Set<Range> hiddenAges = PreventionInputs.hiddenAges(draft, prevention.deaths());
        Tidy<Row> table = draft.table("prevented-fractions", say("prevention.title"), rows(prevention))
                .key("model", row -> row.result().model().name())
                .key("screening_ages", row -> row.result().screeningAges())
                .key("age_group", Row::key)
                .count("deaths", row -> (double) row.share().deaths())
                .number("prevented", row -> row.share().prevented())
                .number("fraction", row -> row.share().fraction().value())
                .number("lower", row -> row.share().fraction().lower())
                .number("upper", row -> row.share().fraction().upper())
                .text("interval_covers", row -> covers(row.result().model()))
                .hide(row -> hiddenAges.contains(row.ages()));
        part.offerToBrief(table.view(say("prevention.title"), say("prevention.brief.caption"))
                .where(row -> row.key().equals(Study.ALL))
                .label(
                        say("prevention.agesScreened"),
                        row -> Names.range(row.result().screeningAges()))
                .across(Row::model)
                .number(say("prevention.prevented"), row -> cell(row.share().fraction())));
        List<Text> findings =
                draft.disclosure().isSmall((double) prevention.deaths().total())
                        ? List.of(say("prevention.tooFew"))
                        : PreventionFindings.of(prevention);
        findings.forEach(draft::keyFinding);
        part.finding(findings.get(0));
        if (findings.size() > 1) {
            part.paragraph(Text.sentences(findings.subList(1, findings.size())));
        }
        PreventionAssumptions.cautions(draft, part, prevention);
        figure(part, prevention, table, Text.sentences(findings));
        prevention.settings().screeningAges().forEach(programme -> part.table(view(prevention, table, programme)));
        PreventionInputs.write(draft, part, prevention);
        PreventionAssumptions.write(draft, prevention);
    }

    private static List<Row> rows(Prevention prevention) {
        List<Range> groups = prevention.deaths().ageGroups();
        List<Row> rows = new ArrayList<>();
        for (Prevention.Result result : prevention.results()) {
            for (int i = 0; i < groups.size(); i++) {
                rows.add(new Row(
                        result,
                        groups.get(i).toString(),
                        groups.get(i),
                        result.byAge().get(i)));
            }
            rows.add(new Row(result, Study.ALL, null, result.all()));
            if (result.allAges() != null) {
                rows.add(new Row(result, ALL_AGES, null, result.allAges()));
            }
        }
        return rows;
    }

    private static String covers(RiskModel model) {
        if (model.hasAllLimits()) {
            return "counts and risks";
        }
        return model.hasAnyLimits() ? "counts and some risks" : "counts only";
    }

    private static TableView<Row> view(Prevention prevention, Tidy<Row> table, Range programme) {
        TableView<Row> view = table.view(
                        say("prevention.view.title", Names.range(programme)),
                        say("prevention.view.caption", addsDeaths(table)))
                .where(row -> row.result().screeningAges().equals(programme))
                .label(say("prevention.ageAtDeath"), row -> switch (row.key()) {
                    case Study.ALL -> say("prevention.theseAges");
                    case ALL_AGES -> Names.ALL_AGES;
                    default -> Names.ages(row.key());
                })
                .number(
                        say("prevention.deaths"),
                        row -> Numbers.whole((double) row.share().deaths()))
                .across(Row::model)
                .number(say("prevention.prevented"), row -> cell(row.share().fraction()))
                .totals(row -> row.ages() == null)
                .dash(say("prevention.view.dash"));
        PreventionAssumptions.ignoredUncertainty(prevention).ifPresent(view::footnote);
        return view;
    }

    /** Where screening reaches no death, there is no interval to show. */
    private static Text cell(Estimate fraction) {
        return Numbers.cell(
                Numbers.inPercent(
                        fraction.lower() == 0 && fraction.upper() == 0
                                ? Estimate.withoutInterval(fraction.value())
                                : fraction),
                1);
    }

    private static boolean addsDeaths(Tidy<Row> table) {
        return table.shown()
                .anyMatch(
                        row -> row.share().fraction().lower() < 0 || row.share().prevented() < 0);
    }

    private static void figure(Part part, Prevention prevention, Tidy<Row> table, Text description) {
        List<RiskModel> models = prevention.settings().models();
        boolean alone = models.size() == 1;
        List<LineChart.Panel> panels = Plots.panels(
                prevention.settings().screeningAges(),
                programme -> say("prevention.figure.panel", Names.range(programme)),
                programme -> models.stream()
                        .map(model -> new Series(
                                alone ? Text.EMPTY : Text.verbatim(model.name()),
                                alone ? Ink.MODEL : Ink.category(models.indexOf(model)),
                                alone ? Series.Mark.DOTS : Series.Mark.LINE,
                                points(
                                        table.shown()
                                                .filter(row ->
                                                        row.result().model().equals(model)
                                                                && row.result()
                                                                        .screeningAges()
                                                                        .equals(programme)),
                                        alone)))
                        .toList());
        Text caption = Text.sentences(
                say("prevention.figure.caption", alone),
                alone ? PreventionAssumptions.ignoredUncertainty(prevention).orElse(Text.EMPTY) : Text.EMPTY);
        part.figure(
                "prevented-fractions",
                say("prevention.figure.title"),
                caption,
                description,
                new LineChart(
                        new Axis(say("prevention.ageAtDeath"), Axis.Scale.WHOLE),
                        new Axis(
                                say("prevention.figure.axis"),
                                addsDeaths(table) ? Axis.Scale.CHANGE : Axis.Scale.FROM_ZERO),
                        true,
                        panels,
                        List.of()));
    }

    private static List<Point> points(Stream<Row> rows, boolean withIntervals) {
        return rows.filter(row -> row.ages() != null)
                .map(row -> {
                    Estimate percent = Numbers.inPercent(row.share().fraction());
                    return Plots.point(
                            Objects.requireNonNull(row.ages()).midpoint(),
                            withIntervals ? percent : Estimate.withoutInterval(percent.value()));
                })
                .toList();
    }
}
