package org.sojourn.analysis.naturalhistory;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.naturalhistory.model.DeathComparison;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.analysis.naturalhistory.model.SourceSurvival;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.FollowUp;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.text.Text;

/** The relative survival of each population by node status, and the tests of its model. */
final class NodeSurvivalPart {
    private static final int POINTS_PER_YEAR = 4;

    private record CurveRow(SourceSurvival source, boolean positive, double years) {
        double survival() {
            return source.survival(positive, years);
        }
    }

    private record TestRow(SourceSurvival source, SourceSurvival.Addition addition, ChiSquareTest test) {}

    private NodeSurvivalPart() {}

    static void write(Draft draft, Part part, DeathComparison deaths, Regimen regimen) {
        List<SourceSurvival> sources = Stream.concat(Stream.of(deaths.screened()), deaths.references().stream())
                .toList();
        List<CurveRow> rows = new ArrayList<>();
        for (SourceSurvival source : sources) {
            for (boolean positive : List.of(false, true)) {
                IntStream.rangeClosed(0, POINTS_PER_YEAR * regimen.years())
                        .forEach(step -> rows.add(new CurveRow(source, positive, (double) step / POINTS_PER_YEAR)));
            }
        }
        Tidy<CurveRow> curves = draft.table("relative-survival", say("naturalhistory.survival.curves"), rows)
                .key("population", row -> row.source().source().name())
                .key("nodes", row -> row.positive() ? "positive" : "negative")
                .key("years", CurveRow::years)
                .number("survival", CurveRow::survival);
        part.heading(say("naturalhistory.survival.heading"));
        Text over = say("naturalhistory.survival.at", regimen.years());
        part.table(draft.table("survival-populations", say("naturalhistory.survival.table"), sources)
                .key("population", source -> source.source().name())
                .count("cases", SourceSurvival::cases)
                .number("node_negative_share", SourceSurvival::negativeShare)
                .hide(source -> draft.disclosure()
                        .isSmall(Math.rint(
                                source.cases() * Math.min(source.negativeShare(), 1 - source.negativeShare()))))
                .number("expected_factor", source -> source.source().expectedFactor())
                .view(say("naturalhistory.survival.title"), say("naturalhistory.survival.caption"))
                .label(say("naturalhistory.column.population"), NodeSurvivalPart::name)
                .number(say("naturalhistory.column.cases"), source -> Numbers.whole(source.cases()))
                .number(
                        say("naturalhistory.column.negativeShare"),
                        source -> Numbers.whole(100 * source.negativeShare()))
                .number(
                        say("naturalhistory.column.factor"),
                        source -> Numbers.fixed(source.source().expectedFactor(), 2))
                .number(
                        over,
                        say("naturalhistory.nodeNegative"),
                        source -> Numbers.whole(100 * source.survival(false, regimen.years())))
                .number(
                        over,
                        say("naturalhistory.nodePositive"),
                        source -> Numbers.whole(100 * source.survival(true, regimen.years()))));
        figure(part, sources, curves);
        for (SourceSurvival source : sources) {
            if (!source.isWellDetermined()) {
                part.caution(
                        say("naturalhistory.survival.fewDeaths", source.source().name()));
            }
            if (source.followedFor() < regimen.years() - FollowUp.HALF_DAY) {
                part.caution(say(
                        "naturalhistory.survival.shortFollowUp", source.source().name(), regimen.years()));
            }
        }
        tests(draft, sources);
    }

    private static void figure(Part part, List<SourceSurvival> sources, Tidy<CurveRow> curves) {
        part.figure(
                "relative-survival",
                say("naturalhistory.survival.figure.title"),
                say("naturalhistory.survival.figure.caption"),
                say("naturalhistory.survival.figure.description"),
                new LineChart(
                        Plots.SINCE_DIAGNOSIS,
                        new Axis(say("naturalhistory.survival.axis"), Axis.Scale.PERCENT),
                        true,
                        Plots.panels(
                                sources,
                                NodeSurvivalPart::name,
                                source -> Stream.of(false, true)
                                        .map(positive -> Plots.line(
                                                positive
                                                        ? say("naturalhistory.nodePositive")
                                                        : say("naturalhistory.nodeNegative"),
                                                Ink.category(positive ? 1 : 0),
                                                curves.shown()
                                                        .filter(row ->
                                                                row.source().equals(source)
                                                                        && row.positive() == positive),
                                                CurveRow::years,
                                                CurveRow::survival))
                                        .toList()),
                        List.of()));
    }

    private static void tests(Draft draft, List<SourceSurvival> sources) {
        List<TestRow> rows = sources.stream()
                .flatMap(source -> Stream.of(SourceSurvival.Addition.values())
                        .map(addition -> new TestRow(source, addition, source.test(addition))))
                .toList();
        Tidy<TestRow> table = draft.table("relative-survival-tests", say("naturalhistory.tests.table"), rows)
                .key("population", row -> row.source().source().name())
                .key("term", row -> Names.key(row.addition()));
        TableView<TestRow> view = Coefficients.testColumns(table, TestRow::test)
                .view(say("naturalhistory.tests.title"), say("naturalhistory.tests.caption"))
                .groups(row -> name(row.source()))
                .label(
                        say("naturalhistory.column.termAdded"),
                        row -> say("naturalhistory.tests.addition", row.addition()))
                .dash(say("naturalhistory.tests.dash"));
        draft.checks(say("naturalhistory.survival.heading")).table(Coefficients.testColumns(view, TestRow::test));
    }

    private static Text name(SourceSurvival source) {
        return Text.verbatim(source.source().name()).capital();
    }
}
