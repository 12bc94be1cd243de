package org.sojourn.analysis.naturalhistory;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.naturalhistory.model.Cancers;
import org.sojourn.analysis.naturalhistory.model.MarkovModel;
import org.sojourn.analysis.naturalhistory.model.NaturalHistory;
import org.sojourn.analysis.naturalhistory.model.PredictedCancers;
import org.sojourn.analysis.naturalhistory.model.Progression;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** How long the disease is detectable before symptoms, and what screening would find. */
final class NaturalHistorySection {
    /** An interval for the sojourn time that spans more than this factor says little. */
    private static final double WIDE = 4;

    private static final double POOR_FIT = 0.05;

    private final Draft draft;
    private final Part part;
    private final NaturalHistory history;

    private record Parameter(String key, String district, Text label, double unit, int decimals, Estimate estimate) {
        static Parameter rate(String key, Text label, Estimate estimate) {
            return new Parameter(key, Study.ALL, label, 1, 3, estimate);
        }

        /** A sensitivity without an interval is still an estimate, and has its own caution. */
        boolean isUnidentified() {
            return !estimate.hasInterval() && !key.equals("sensitivity");
        }
    }

    private record FitRow(MarkovModel.Cell cell, String nodes, double observed, double expected) {}

    private NaturalHistorySection(Draft draft, Part part, NaturalHistory history) {
        this.draft = draft;
        this.part = part;
        this.history = history;
    }

    static void write(Draft draft, Part part, NaturalHistory history) {
        NaturalHistorySection section = new NaturalHistorySection(draft, part, history);
        section.parameters();
        if (history.model() != null) {
            section.fit(history.model());
        }
        if (history.predicted() != null) {
            section.predicted(
                    history.predicted(), requireNonNull(history.settings().regimen()));
        }
        section.methods();
    }

    private void parameters() {
        MarkovModel model = history.model();
        Progression rates = history.progression();
        Confidence confidence = draft.confidence();
        Estimate sojourn =
                model == null ? Estimate.withoutInterval(rates.meanSojourn()) : model.meanSojourn(confidence);
        Estimate sensitivity =
                model == null ? Estimate.withoutInterval(rates.sensitivity()) : model.sensitivity(confidence);
        draft.headline(
                part,
                say(
                        "naturalhistory.finding",
                        model == null,
                        Numbers.fixed(sojourn.value(), 1),
                        Numbers.limits(sojourn, limit -> Numbers.fixed(limit, 1)),
                        Numbers.phrase(
                                Numbers.inPercent(sensitivity),
                                percent -> Numbers.withPercentSign(Numbers.whole(percent)))));
        List<Estimate> estimates = model != null
                ? model.rates(confidence)
                : (history.byNodeStatus()
                                ? Stream.of(rates.spread(), rates.surfacingNegative(), rates.surfacingPositive())
                                : Stream.of(rates.surfacingNegative()))
                        .map(Estimate::withoutInterval)
                        .toList();
        List<Parameter> rows = new ArrayList<>();
        rows.add(new Parameter("mean_sojourn", Study.ALL, say("naturalhistory.parameter.sojourn"), 1, 2, sojourn));
        rows.add(new Parameter(
                "sensitivity", Study.ALL, say("naturalhistory.parameter.sensitivity"), 100, 1, sensitivity));
        if (history.byNodeStatus()) {
            rows.add(Parameter.rate("spread", say("naturalhistory.parameter.spread"), estimates.get(0)));
            rows.add(Parameter.rate(
                    "surfacing_negative", say("naturalhistory.parameter.surfacingNegative"), estimates.get(1)));
            rows.add(Parameter.rate(
                    "surfacing_positive", say("naturalhistory.parameter.surfacingPositive"), estimates.get(2)));
        } else {
            rows.add(Parameter.rate("surfacing", say("naturalhistory.parameter.surfacing"), estimates.get(0)));
        }
        if (model != null) {
            model.districts()
                    .forEach(name -> rows.add(new Parameter(
                            "onset",
                            name,
                            say("naturalhistory.parameter.onset", name),
                            1000,
                            2,
                            model.onset(name, confidence))));
            cautions(model, sojourn, rows);
        }
        part.table(draft.table("natural-history", say("naturalhistory.parameters.table"), rows)
                .key("parameter", Parameter::key)
                .key("district", Parameter::district)
                .estimate("estimate", Parameter::estimate)
                .view(say("naturalhistory.parameters.title"), say("naturalhistory.parameters.caption", model == null))
                .label(say("naturalhistory.column.parameter"), Parameter::label)
                .number(
                        say("naturalhistory.column.estimate"),
                        row -> model != null && row.isUnidentified()
                                ? Numbers.DASH
                                : Numbers.cell(row.estimate().map(value -> value * row.unit()), row.decimals()))
                .dash(say("naturalhistory.parameters.dash")));
    }

    private void cautions(MarkovModel model, Estimate sojourn, List<Parameter> rows) {
        if (model.sensitivityRunsToOne()) {
            part.caution(say("naturalhistory.caution.perfectScreen"));
        }
        if (sojourn.upper() > WIDE * sojourn.lower()) {
            part.caution(say("naturalhistory.caution.barelySeparate"));
        }
        rows.stream()
                .filter(Parameter::isUnidentified)
                .forEach(row -> part.caution(say("naturalhistory.caution.unidentified", row.label())));
    }

    private void fit(MarkovModel model) {
        List<FitRow> rows = new ArrayList<>();
        for (MarkovModel.Cell cell : model.cells()) {
            rows.add(new FitRow(
                    cell,
                    model.byNodeStatus() ? "negative" : Study.ALL,
                    cell.observed().negative(),
                    cell.expected().negative()));
            if (model.byNodeStatus()) {
                rows.add(new FitRow(
                        cell,
                        "positive",
                        cell.observed().positive(),
                        cell.expected().positive()));
            }
        }
        ChiSquareTest test = model.goodnessOfFit();
        Coefficients.testColumns(
                draft.table("natural-history-test", say("naturalhistory.fit.testTable"), List.of(test)), row -> row);
        Text verdict = test.degreesOfFreedom() == 0
                ? say("naturalhistory.fit.untestable")
                : say(
                        "naturalhistory.fit.verdict",
                        Numbers.fixed(test.statistic(), 1),
                        Numbers.whole(test.degreesOfFreedom()),
                        Numbers.pPhrase(test.p()),
                        test.p() < POOR_FIT);
        if (test.p() < POOR_FIT) {
            part.caution(say("naturalhistory.caution.poorFit", Numbers.pPhrase(test.p())));
        }
        part.table(draft.table("natural-history-fit", say("naturalhistory.fit.title"), rows)
                .key("district", row -> row.cell().district())
                .key("mode", row -> Names.key(row.cell().mode()))
                .key("nodes", FitRow::nodes)
                .count("observed", FitRow::observed)
                .number("expected", FitRow::expected)
                .hide(draft.disclosure()
                        .within(
                                "rounds",
                                rows,
                                FitRow::observed,
                                row -> List.of(
                                        row.cell().district() + " district",
                                        row.cell().mode(),
                                        row.nodes() + " nodes")))
                .view(
                        say("naturalhistory.fit.title"),
                        Text.sentences(
                                model.byNodeStatus() ? say("naturalhistory.fit.knownNodes") : Text.EMPTY, verdict))
                .groups(row -> Text.verbatim(row.cell().district()))
                .label(
                        say("naturalhistory.column.found"),
                        row -> say("naturalhistory.fit.mode", row.cell().mode()))
                .across(row -> say("naturalhistory.fit.nodes", row.nodes()))
                .number(say("naturalhistory.column.observed"), row -> Numbers.whole(row.observed()))
                .number(say("naturalhistory.column.expected"), row -> Numbers.fixed(row.expected(), 1)));
    }

    private void predicted(PredictedCancers cancers, Regimen regimen) {
        boolean nodes = history.byNodeStatus();
        Cancers all = cancers.allFound().plus(cancers.allBetween());
        Text summary = say(
                "naturalhistory.predicted.summary",
                Numbers.plain(regimen.interval()),
                Numbers.plain(regimen.ageAtFirstScreen()),
                Numbers.significant(all.total(), 3),
                regimen.years(),
                Numbers.percent(cancers.allFound().total() / all.total(), 0),
                nodes,
                Numbers.percent(all.negative() / all.total(), 0));
        part.heading(say("naturalhistory.predicted.heading")).paragraph(summary);
        List<Integer> years = IntStream.range(0, regimen.years()).boxed().toList();
        Tidy<Integer> table = draft.table("predicted-cancers", say("naturalhistory.predicted.table"), years)
                .key("year", year -> year + 1);
        TableView<Integer> view = table.view(
                        say("naturalhistory.predicted.title"), say("naturalhistory.predicted.caption"))
                .label(say("naturalhistory.predicted.year"), year -> Numeral.of(year + 1));
        List<Series> lines = new ArrayList<>();
        for (boolean atScreen : List.of(true, false)) {
            IntFunction<Cancers> found =
                    year -> atScreen ? cancers.foundIn(year) : cancers.between().get(year);
            String key = atScreen ? "screen" : "interval";
            Text label = atScreen ? say("naturalhistory.predicted.atScreen") : say("naturalhistory.predicted.between");
            table.number(key + "_negative", year -> nodes ? found.apply(year).negative() : Double.NaN)
                    .number(key + "_positive", year -> nodes ? found.apply(year).positive() : Double.NaN)
                    .number(key, year -> found.apply(year).total());
            if (nodes) {
                view.number(
                                label,
                                say("naturalhistory.nodeNegative"),
                                year -> Numbers.whole(found.apply(year).negative()))
                        .number(
                                label,
                                say("naturalhistory.nodePositive"),
                                year -> Numbers.whole(found.apply(year).positive()));
            } else {
                view.number(label, year -> Numbers.whole(found.apply(year).total()));
            }
            lines.add(Plots.series(
                    label,
                    Ink.category(lines.size()),
                    atScreen ? Series.Mark.DOTS : Series.Mark.LINE,
                    years.stream().filter(year -> found.apply(year).total() > 0),
                    year -> year + 1,
                    year -> found.apply(year).total()));
        }
        lines.add(Plots.line(
                say("naturalhistory.predicted.new"),
                Ink.GUIDE,
                years.stream(),
                year -> year + 1,
                year -> regimen.onset() * PredictedCancers.WOMEN));
        part.table(view);
        part.figure(
                "predicted-cancers",
                say("naturalhistory.predicted.figure.title"),
                say("naturalhistory.predicted.figure.caption"),
                summary,
                new LineChart(
                        new Axis(say("naturalhistory.predicted.year"), Axis.Scale.WHOLE),
                        Plots.rate(say("naturalhistory.predicted.cancers")),
                        true,
                        List.of(new LineChart.Panel(Text.EMPTY, lines)),
                        List.of()));
    }

    private void methods() {
        MarkovModel model = history.model();
        boolean nodes = history.byNodeStatus();
        draft.methods(say("naturalhistory.title"))
                .paragraph(Text.sentences(
                        nodes ? say("naturalhistory.methods.fiveStates") : say("naturalhistory.methods.threeStates"),
                        say(
                                "naturalhistory.methods.rates",
                                Numbers.plain(history.settings().onsetFromAge())),
                        model == null
                                ? say("naturalhistory.methods.given")
                                : say(
                                        "naturalhistory.methods.fitted",
                                        nodes,
                                        model.districts().size() > 1)));
        draft.limit(say("naturalhistory.limit.constantRates"));
        if (model != null) {
            draft.limit(say("naturalhistory.limit.opportunistic"));
        }
    }
}
