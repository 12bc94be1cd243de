package org.sojourn.analysis.naturalhistory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.naturalhistory.model.DeathComparison;
import org.sojourn.analysis.naturalhistory.model.DeathComparison.Risk;
import org.sojourn.analysis.naturalhistory.model.PredictedCancers;
import org.sojourn.analysis.naturalhistory.model.Regimen;
import org.sojourn.analysis.naturalhistory.model.Sensitivity;
import org.sojourn.analysis.naturalhistory.model.SourceSurvival;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.FollowUp;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Estimate;

/** The modelled relative risk of death with regular screening. */
final class RiskOfDeathSection {
    private static final int POINTS_PER_YEAR = 4;

    private final Draft draft;
    private final Part part;
    private final DeathComparison deaths;
    private final Regimen regimen;
    private final List<SourceSurvival> sources = new ArrayList<>();

    private record CurveRow(SourceSurvival source, boolean positive, double years) {
        double survival() {
            return source.survival(positive, years);
        }
    }

    private record TestRow(SourceSurvival source, SourceSurvival.Addition addition, ChiSquareTest test) {}

    private RiskOfDeathSection(Draft draft, Part part, DeathComparison deaths, Regimen regimen) {
        this.draft = draft;
        this.part = part;
        this.deaths = deaths;
        this.regimen = regimen;
        sources.add(deaths.screened());
        sources.addAll(deaths.references());
    }

    static void write(Draft draft, Part part, DeathComparison deaths, Regimen regimen) {
        RiskOfDeathSection section = new RiskOfDeathSection(draft, part, deaths, regimen);
        section.risks();
        section.intervals();
        section.survival();
        section.sensitivity();
        section.assumptions();
    }

    private static String against(String reference) {
        return "Against “" + reference + "”";
    }

    private static String overdiagnosis(Risk risk) {
        return risk.overdiagnosis() == 0
                ? "No overdiagnosis"
                : Numbers.plain(100 * risk.overdiagnosis()) + "% overdiagnosed";
    }

    private String finding(List<Risk> risks) {
        Risk first = risks.get(0);
        Risk last = risks.get(risks.size() - 1);
        return "The model compares " + draft.people() + " screened " + NaturalHistorySection.every(regimen.interval())
                + " for "
                + Numbers.counted(regimen.years(), "year", "years") + " with the “" + first.reference()
                + "” population. If " + share(first)
                + " of the cancers found at screens would have stayed harmless, "
                + change(first, "deaths from " + draft.disease())
                + (risks.size() == 1
                        ? ""
                        : " If " + share(last) + " would have stayed harmless, " + change(last, "deaths"));
    }

    private static String change(Risk risk, String things) {
        return Changes.sentences(
                "screening would mean",
                List.of(Changes.Change.inShare(risk.ratio().map(ratio -> ratio - 1), things)));
    }

    private static String share(Risk risk) {
        return risk.overdiagnosis() == 0 ? "none" : Numbers.plain(100 * risk.overdiagnosis()) + "%";
    }

    private void risks() {
        List<String> findings = deaths.risks().stream()
                .filter(risk -> risk.ratio().exists())
                .collect(Collectors.groupingBy(Risk::reference, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(this::finding)
                .toList();
        (findings.isEmpty()
                        ? List.of("No relative risk of death can be given at the levels of overdiagnosis asked for.")
                        : findings)
                .forEach(finding -> draft.headline(part, finding));
        part.paragraph(
                "There is no control group here: the deaths on both sides are predicted, from the cancers expected and from their survival. They are counted at one fixed date, so that finding a cancer earlier earns nothing by itself.");
        deaths.risks().stream()
                .filter(risk -> !risk.ratio().exists())
                .forEach(
                        risk -> part.caution(
                                "Overdiagnosis of " + share(risk)
                                        + " is impossible here: it would take more harmless cancers than there are node-negative survivors."));
        Tidy<Risk> table = draft.table(
                        "mortality-relative-risk", "The relative risk of death with screening", deaths.risks())
                .key("reference", Risk::reference)
                .key("overdiagnosis", Risk::overdiagnosis)
                .estimate("estimate", Risk::ratio)
                .number("mean", Risk::mean)
                .number("screened_deaths", Risk::screenedDeaths)
                .number("reference_deaths", Risk::referenceDeaths);
        String per = "Deaths per 100,000";
        part.table(table.view(
                        "The relative risk of death",
                        "Deaths by the end of year " + regimen.years()
                                + " with screening, over those in the reference population, with " + draft.level()
                                + " intervals. Below 1 is fewer deaths with screening.")
                .groups(risk -> against(risk.reference()))
                .label("Cancers found at screens", RiskOfDeathSection::overdiagnosis)
                .cell(per, "Screened", risk -> Cell.of(Numbers.whole(risk.screenedDeaths())))
                .cell(per, "Reference", risk -> Cell.of(Numbers.whole(risk.referenceDeaths())))
                .cell("Relative risk", risk -> Numbers.cell(risk.ratio(), 2))
                .dash("Impossible."));
        if (!findings.isEmpty()) {
            part.add(new Figure(
                    "mortality-relative-risk",
                    "The relative risk of death with screening",
                    "With " + draft.level()
                            + " intervals. Left of the line is fewer deaths with screening. Overdiagnosed cancers are those that would have stayed harmless; the more there are, the smaller the gain.",
                    String.join(" ", findings),
                    Plots.forest(
                            new Axis("Relative risk of death", Axis.Scale.RATIO),
                            table.shown(),
                            risk -> "",
                            risk -> against(risk.reference()),
                            RiskOfDeathSection::overdiagnosis,
                            Risk::ratio)));
        }
    }

    private void intervals() {
        part.heading("Other intervals between screens");
        part.table(draft.table(
                        "relative-risk-by-interval",
                        "The relative risk of death by screening interval",
                        deaths.byInterval())
                .key("reference", Risk::reference)
                .key("interval", Risk::interval)
                .estimate("estimate", Risk::ratio)
                .number("mean", Risk::mean)
                .view(
                        "The relative risk by screening interval",
                        "Without overdiagnosis, with " + draft.level()
                                + " intervals. The screened cancers’ survival, by node status, is taken to be the same at every interval.")
                .label("Screened", risk -> Names.capital(NaturalHistorySection.every(risk.interval())))
                .across(risk -> against(risk.reference()))
                .cell("Relative risk", risk -> Numbers.cell(risk.ratio(), 2)));
    }

    private void survival() {
        List<CurveRow> rows = new ArrayList<>();
        for (SourceSurvival source : sources) {
            for (boolean positive : List.of(false, true)) {
                IntStream.rangeClosed(0, POINTS_PER_YEAR * regimen.years())
                        .forEach(step -> rows.add(new CurveRow(source, positive, (double) step / POINTS_PER_YEAR)));
            }
        }
        Tidy<CurveRow> curves = draft.table("relative-survival", "Modelled relative survival by node status", rows)
                .key("population", row -> row.source().source().name())
                .key("nodes", row -> row.positive() ? "positive" : "negative")
                .key("years", CurveRow::years)
                .number("survival", CurveRow::survival);
        part.heading("Survival by node status");
        String over = "Relative survival at " + Numbers.counted(regimen.years(), "year", "years") + ", %";
        part.table(draft.table("survival-populations", "The populations whose survival is modelled", sources)
                .key("population", source -> source.source().name())
                .count("cases", SourceSurvival::cases)
                .number("node_negative_share", SourceSurvival::negativeShare)
                .hide(source -> draft.disclosure()
                        .isSmall(Math.rint(
                                source.cases() * Math.min(source.negativeShare(), 1 - source.negativeShare()))))
                .number("expected_factor", source -> source.source().expectedFactor())
                .view(
                        "The populations compared",
                        "Cases of known node status. The factor corrects the life table for a population that is healthier or frailer than average.")
                .label("Population", source -> Names.capital(source.source().name()))
                .number("Cases", source -> Numbers.whole(source.cases()))
                .number("Node-negative, %", source -> Numbers.whole(100 * source.negativeShare()))
                .number("Factor", source -> Numbers.fixed(source.source().expectedFactor(), 2))
                .cell(
                        over,
                        "Node-negative",
                        source -> Cell.of(Numbers.whole(100 * source.survival(false, regimen.years()))))
                .cell(
                        over,
                        "Node-positive",
                        source -> Cell.of(Numbers.whole(100 * source.survival(true, regimen.years())))));
        part.add(new Figure(
                "relative-survival",
                "Relative survival by node status",
                "Modelled survival relative to the general population’s. Part of the screened cases’ advantage is only an earlier start of the clock, which the fixed date takes out again.",
                "Relative survival curves of node-negative and node-positive cases in each population. Their ends are in the table of the populations compared.",
                new LineChart(
                        Plots.SINCE_DIAGNOSIS,
                        new Axis("Relative survival", Axis.Scale.PERCENT),
                        true,
                        Plots.panels(
                                sources,
                                source -> Names.capital(source.source().name()),
                                source -> Stream.of(false, true)
                                        .map(positive -> Plots.line(
                                                positive ? "Node-positive" : "Node-negative",
                                                Ink.category(positive ? 1 : 0),
                                                curves.shown()
                                                        .filter(row ->
                                                                row.source().equals(source)
                                                                        && row.positive() == positive),
                                                CurveRow::years,
                                                CurveRow::survival))
                                        .toList()),
                        List.of())));
        for (SourceSurvival source : sources) {
            if (!source.isWellDetermined()) {
                part.caution(
                        "The population “" + source.source().name()
                                + "” has very few excess deaths in some period or node status. The relative risks’ intervals are then rough; fewer cuts would steady them.");
            }
            if (source.followedFor() < regimen.years() - FollowUp.HALF_DAY) {
                part.caution("Nobody in the population “" + source.source().name() + "” was followed for "
                        + Numbers.counted(regimen.years(), "year", "years")
                        + ", so its last hazard is carried on to then.");
            }
        }
        tests();
    }

    private void tests() {
        List<TestRow> rows = sources.stream()
                .flatMap(source -> Stream.of(SourceSurvival.Addition.values())
                        .map(addition -> new TestRow(source, addition, source.test(addition))))
                .toList();
        Tidy<TestRow> table = draft.table(
                        "relative-survival-tests", "Tests of further terms in the survival models", rows)
                .key("population", row -> row.source().source().name())
                .key("term", row -> Names.key(row.addition()));
        TableView<TestRow> view = Coefficients.testColumns(table, TestRow::test)
                .view(
                        "Tests of the survival models",
                        "Likelihood-ratio tests of terms that the models leave out. A small p suggests that one matters.")
                .groups(row -> Names.capital(row.source().source().name()))
                .label("Term added", row -> switch (row.addition()) {
                    case AGE -> "Age, in five-year groups";
                    case DISTRICT -> "District";
                    case YEARLY_PERIODS -> "Yearly periods";
                })
                .dash("Nothing to test: these cases do not vary in it.");
        draft.checks("Survival by node status").table(Coefficients.testColumns(view, TestRow::test));
    }

    private static String label(Sensitivity.Result result) {
        return switch (result.change()) {
            case NONE -> "As reported";
            case OPPORTUNISTIC_BEFORE -> "Before the first screen, " + points(result);
            case OPPORTUNISTIC_BETWEEN -> "Between screens, " + points(result);
            case DISTRICT -> result.value() + " alone";
            case AGE_GROUP -> "Ages " + Names.ages(result.value()) + " alone";
            case SENSITIVITY -> "Set to " + Numbers.percent(Double.parseDouble(result.value()), 0);
            case NO_EXPECTED_FACTOR -> "Life table uncorrected";
        };
    }

    private static String points(Sensitivity.Result result) {
        return Numbers.signed(100 * Double.parseDouble(result.value()), 0) + " points";
    }

    private static String group(Sensitivity.Result result) {
        return switch (result.change()) {
            case NONE -> "Main analysis";
            case OPPORTUNISTIC_BEFORE, OPPORTUNISTIC_BETWEEN -> "Share screened outside the programme";
            case DISTRICT, AGE_GROUP -> "Rounds fitted";
            case SENSITIVITY -> "Sensitivity of a screen";
            case NO_EXPECTED_FACTOR -> "Expected mortality";
        };
    }

    private void sensitivity() {
        Tidy<Sensitivity.Result> table = draft.table(
                        "sensitivity-analyses", "The relative risk under other assumptions", deaths.sensitivity())
                .key("analysis", result -> Names.key(result.change()))
                .key("value", Sensitivity.Result::value)
                .key("reference", Sensitivity.Result::reference)
                .number("estimate", Sensitivity.Result::relativeRisk);
        String summary = "With one assumption changed at a time, the relative risk runs "
                + Names.list(deaths.references().stream()
                        .map(reference -> {
                            String name = reference.source().name();
                            double[] risks = table.shown()
                                    .filter(result -> result.reference().equals(name))
                                    .mapToDouble(Sensitivity.Result::relativeRisk)
                                    .filter(Double::isFinite)
                                    .sorted()
                                    .toArray();
                            return risks.length == 0
                                    ? "nowhere"
                                    : "from " + Numbers.fixed(risks[0], 2) + " to "
                                            + Numbers.fixed(risks[risks.length - 1], 2) + " against “" + name + "”";
                        })
                        .toList())
                + ".";
        part.heading("How much the assumptions matter").paragraph(summary);
        part.table(table.view(
                        "The relative risk under other assumptions",
                        "Best estimates, without overdiagnosis. Shares stay between 0 and 100%.")
                .groups(RiskOfDeathSection::group)
                .label("Analysis", RiskOfDeathSection::label)
                .across(result -> against(result.reference()))
                .number("Relative risk", result -> Numbers.fixed(result.relativeRisk(), 2))
                .dash("The model could not be fitted to these rounds."));
        part.add(new Figure(
                "sensitivity-analyses",
                "How far each assumption moves the relative risk",
                "Best estimates, without overdiagnosis. The further a dot lies from that of the main analysis, the more its assumption matters.",
                summary,
                Plots.forest(
                        new Axis("Relative risk of death", Axis.Scale.RATIO),
                        table.shown(),
                        result -> against(result.reference()),
                        RiskOfDeathSection::group,
                        RiskOfDeathSection::label,
                        result -> Estimate.withoutInterval(result.relativeRisk()))));
    }

    private void assumptions() {
        draft.methods("The relative risk of death")
                .paragraph(
                        "The screened population has the cancers that the model predicts. The reference has "
                                + Numbers.plain(regimen.onset() * PredictedCancers.WOMEN)
                                + " per 100,000 a year, divided by node status as its own cases are. Survival is an excess-hazard model for each population, with node status as its term. Cancers found at a screen survive as the screened cases do, from that screen; all others as the reference’s do, from the middle of their year. Overdiagnosed cancers are taken to be node-negative and never fatal, and are taken out of that group’s survival. Intervals are percentiles of independent normal draws of the fitted models; the onset rate and the reference’s node status are held fixed.");
        draft.limit(
                "A reference drawn from the general population includes " + draft.people()
                        + " screened outside the programme, and so understates the benefit. One of cancers found through symptoms alone overstates it. The truth is likely to lie between such references.");
        draft.limit(
                "Those who attend screening may be healthier, and seek care sooner, than those who do not. The relative risk of death is not corrected for that, and describes those who attend every screen.");
        draft.limit("The share of overdiagnosis is assumed, not estimated.");
    }
}
