package org.sojourn.analysis.naturalhistory;

import static java.util.Objects.requireNonNull;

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
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Estimate;

/** How long the disease is detectable before symptoms, and what screening would find. */
final class NaturalHistorySection {
    /** An interval for the sojourn time that spans more than this factor says little. */
    private static final double WIDE = 4;

    private static final double POOR_FIT = 0.05;

    private final Draft draft;
    private final Part part;
    private final NaturalHistory history;

    private record Parameter(String key, String district, String label, double unit, int decimals, Estimate estimate) {}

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

    /** "every 2 years". */
    static String every(double interval) {
        return interval == 1 ? "every year" : "every " + Numbers.plain(interval) + " years";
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
                (model == null ? "With the rates given, " : "The model estimates that ") + draft.disease()
                        + " can be found by screening for an average of "
                        + Numbers.fixed(sojourn.value(), 1) + " years"
                        + Numbers.limits(sojourn, limit -> Numbers.fixed(limit, 1))
                        + " before it causes symptoms. One screen finds "
                        + Numbers.phrase(Numbers.inPercent(sensitivity), 0, "%") + " of the cancers in that phase.");
        List<Estimate> estimates = model != null
                ? model.rates(confidence)
                : (history.byNodeStatus()
                                ? Stream.of(rates.spread(), rates.surfacingNegative(), rates.surfacingPositive())
                                : Stream.of(rates.surfacingNegative()))
                        .map(Estimate::withoutInterval)
                        .toList();
        List<Parameter> rows = new ArrayList<>();
        rows.add(new Parameter("mean_sojourn", Study.ALL, "Mean sojourn time, years", 1, 2, sojourn));
        rows.add(new Parameter("sensitivity", Study.ALL, "Sensitivity of a screen, %", 100, 1, sensitivity));
        if (history.byNodeStatus()) {
            rows.add(new Parameter("spread", Study.ALL, "Spread to the nodes, per year", 1, 3, estimates.get(0)));
            rows.add(new Parameter(
                    "surfacing_negative",
                    Study.ALL,
                    "Progression to symptoms while node-negative, per year",
                    1,
                    3,
                    estimates.get(1)));
            rows.add(new Parameter(
                    "surfacing_positive",
                    Study.ALL,
                    "Progression to symptoms while node-positive, per year",
                    1,
                    3,
                    estimates.get(2)));
        } else {
            rows.add(
                    new Parameter("surfacing", Study.ALL, "Progression to symptoms, per year", 1, 3, estimates.get(0)));
        }
        if (model != null) {
            model.districts()
                    .forEach(name -> rows.add(new Parameter(
                            "onset",
                            name,
                            "Onset in " + name + ", per 1,000 a year",
                            1000,
                            2,
                            model.onset(name, confidence))));
            cautions(model, sojourn, rows);
        }
        part.table(draft.table("natural-history", "Parameters of the natural history", rows)
                .key("parameter", Parameter::key)
                .key("district", Parameter::district)
                .estimate("estimate", Parameter::estimate)
                .view(
                        "The course of the disease before diagnosis",
                        (model == null
                                        ? "Given in the configuration, and so without intervals."
                                        : "With " + draft.level() + " intervals.")
                                + " The sojourn time runs from when a screen could first find a cancer to its first symptoms.")
                .label("Parameter", Parameter::label)
                .cell(
                        "Estimate",
                        row -> model != null
                                        && !row.estimate().hasInterval()
                                        && !row.key().equals("sensitivity")
                                ? Cell.of(TableView.DASH)
                                : Numbers.cell(row.estimate().map(value -> value * row.unit()), row.decimals()))
                .dash("Not identified."));
    }

    private void cautions(MarkovModel model, Estimate sojourn, List<Parameter> rows) {
        if (model.sensitivityRunsToOne()) {
            part.caution(
                    "The sensitivity runs to 100%, the edge of its range, and has no interval. The other intervals take it as known, and may be too narrow. Too few interval cancers soon after a screen, or missed ones, can cause this.");
        }
        if (sojourn.upper() > WIDE * sojourn.lower()) {
            part.caution(
                    "These rounds barely separate the sensitivity from the sojourn time: a long sojourn with a poor screen fits about as well as the opposite. More rounds, or shorter windows after each screen, would help.");
        }
        rows.stream()
                .filter(row -> !row.estimate().hasInterval() && !row.key().equals("sensitivity"))
                .forEach(row -> part.caution("The rounds do not identify “" + row.label()
                        + "”. It runs to the edge of its range, and is held there in what follows."));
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
                draft.table("natural-history-test", "Goodness of fit of the natural history", List.of(test)),
                row -> row);
        String verdict = test.degreesOfFreedom() == 0
                ? "The model has as many parameters as there are pooled counts, so they cannot test it."
                : "Chi-square is " + Numbers.fixed(test.statistic(), 1) + " on "
                        + Numbers.counted(test.degreesOfFreedom(), "degree", "degrees") + " of freedom ("
                        + Numbers.pPhrase(test.p()) + "), "
                        + (test.p() < POOR_FIT
                                ? "more than chance would explain."
                                : "no more than chance would explain.");
        if (test.p() < POOR_FIT) {
            part.caution("The natural-history model fits the rounds poorly (" + Numbers.pPhrase(test.p())
                    + "). Its intervals assume that it is right, and so are too narrow.");
        }
        part.table(draft.table("natural-history-fit", "Cancers observed and expected", rows)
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
                        "Cancers observed and expected",
                        (model.byNodeStatus() ? "Cancers of known node status. " : "") + verdict)
                .groups(row -> row.cell().district())
                .label("Found", row -> switch (row.cell().mode()) {
                    case FIRST_SCREEN -> "At the first screen";
                    case LATER_SCREENS -> "At later screens";
                    case INTERVAL -> "Between screens";
                })
                .across(row -> model.byNodeStatus() ? "Node-" + row.nodes() : "Cancers")
                .number("Observed", row -> Numbers.whole(row.observed()))
                .number("Expected", row -> Numbers.fixed(row.expected(), 1)));
    }

    private void predicted(PredictedCancers cancers, Regimen regimen) {
        boolean nodes = history.byNodeStatus();
        Cancers all = cancers.allFound().plus(cancers.allBetween());
        String summary = "Among 100,000 " + draft.people() + " screened " + every(regimen.interval()) + " from age "
                + Numbers.plain(regimen.ageAtFirstScreen()) + ", the model expects about "
                + Numbers.significant(all.total(), 3)
                + " cancers in " + Numbers.counted(regimen.years(), "year", "years") + ". Screens would find "
                + Numbers.percent(cancers.allFound().total() / all.total(), 0) + " of them"
                + (nodes
                        ? ", and " + Numbers.percent(all.negative() / all.total(), 0)
                                + " would not have reached the lymph nodes."
                        : ".");
        part.heading("The cancers that regular screening would find").paragraph(summary);
        List<Integer> years = IntStream.range(0, regimen.years()).boxed().toList();
        Tidy<Integer> table = draft.table("predicted-cancers", "Cancers per 100,000 screened, by year", years)
                .key("year", year -> year + 1);
        TableView<Integer> view = table.view(
                        "Cancers expected, year by year",
                        "Per 100,000 " + draft.people()
                                + " at every screen and in every interval. The first screen also finds the cancers that had built up before it.")
                .label("Year", year -> Integer.toString(year + 1));
        List<Series> lines = new ArrayList<>();
        for (boolean atScreen : List.of(true, false)) {
            IntFunction<Cancers> found =
                    year -> atScreen ? cancers.foundIn(year) : cancers.between().get(year);
            String key = atScreen ? "screen" : "interval";
            String label = atScreen ? "Found at a screen" : "Found between screens";
            table.number(key + "_negative", year -> nodes ? found.apply(year).negative() : Double.NaN)
                    .number(key + "_positive", year -> nodes ? found.apply(year).positive() : Double.NaN)
                    .number(key, year -> found.apply(year).total());
            if (nodes) {
                view.cell(
                                label,
                                "Node-negative",
                                year -> Cell.of(Numbers.whole(found.apply(year).negative())))
                        .cell(
                                label,
                                "Node-positive",
                                year -> Cell.of(Numbers.whole(found.apply(year).positive())));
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
                "New cancers",
                Ink.GUIDE,
                years.stream(),
                year -> year + 1,
                year -> regimen.onset() * PredictedCancers.WOMEN));
        part.table(view);
        part.add(new Figure(
                "predicted-cancers",
                "Cancers expected under regular screening",
                "Cancers per 100,000 in each year. Without screening, about as many would be diagnosed each year as newly arise.",
                summary,
                new LineChart(
                        new Axis("Year", Axis.Scale.WHOLE),
                        Plots.rate("Cancers"),
                        true,
                        List.of(new LineChart.Panel("", lines)),
                        List.of())));
    }

    private void methods() {
        draft.methods("Natural history")
                .paragraph((history.byNodeStatus()
                                ? "A Markov model with five states: no disease, preclinical and node-negative or node-positive, and clinical likewise (Uhry and others, 2011). "
                                : "A Markov model with three states: no disease, preclinical and clinical. ")
                        + "Its rates are constant, cancers begin from age "
                        + Numbers.plain(history.settings().onsetFromAge())
                        + ", and a screen finds a fixed share of the preclinical ones. "
                        + (history.model() == null
                                ? "The rates were given rather than fitted."
                                : "It is fitted by maximum likelihood, with each row’s cancers Poisson"
                                        + (history.byNodeStatus() ? " and their known node status binomial" : "")
                                        + (history.model().districts().size() > 1
                                                ? ". Districts share all rates but onset"
                                                : "")
                                        + ". The sojourn time’s interval is by the delta method."));
        draft.limit(
                "The natural-history model gives every cancer the same constant rates, at every age. Real cancers vary, and some never progress.");
        if (history.model() != null) {
            draft.limit(
                    "The shares screened outside the programme are assumptions, not estimates, and every cancer between screens is taken to have been recorded.");
        }
    }
}
