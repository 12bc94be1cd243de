package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.Table.Cell;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;

/** Deaths under each scenario. */
public final class MortalitySection {
    /** The regions are drawn no further than a factor of about 50 from the estimate. */
    private static final double FURTHEST_DRAWN = 4;

    private final Draft draft;
    private final Part part;
    private final Study study;
    private final Scenarios scenarios;
    private final Mortality mortality;
    private final Population population;
    private final Tidy<Row> projected;
    private final Tidy<Seen> observed;
    private final String incidenceBased;

    private record Row(
            int scenario, String stage, int year, AgeGroup group, double deaths, Estimate rate, double first) {}

    private record Seen(String stage, int year, AgeGroup group, Count deaths, double modelled) {}

    private record Origin(
            int scenario, String stage, int year, boolean byPhase, String level, String label, double deaths) {}

    private MortalitySection(Draft draft, Part part, Registry registry, Scenarios scenarios, Mortality mortality) {
        this.draft = draft;
        this.part = part;
        this.study = registry.study();
        this.scenarios = scenarios;
        this.mortality = mortality;
        population = requireNonNull(registry.population());
        incidenceBased = "Only diagnoses from " + study.years().from()
                + " on are counted, which is why the rates start from zero.";
        projected = draft.table("mortality-projection", "Deaths and mortality, with likelihood-region bounds", rows())
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Row::stage)
                .key("year", Row::year)
                .key("age_group", row -> row.group().key())
                .number("deaths", Row::deaths)
                .estimate("rate", Row::rate);
        observed = draft.table("mortality-observed", "Observed deaths beside the model’s", seen())
                .key("stage", Seen::stage)
                .key("year", Seen::year)
                .key("age_group", row -> row.group().key())
                .count("deaths", row -> row.deaths().cases())
                .number("rate", row -> row.deaths().rate())
                .open("modelled_deaths", Seen::modelled)
                .hide(row -> hidesDeaths(
                        draft, row.stage(), Range.of(row.year()), row.group().ages()));
    }

    static void write(Draft draft, Part part, Registry registry, Scenarios scenarios, Mortality mortality) {
        MortalitySection section = new MortalitySection(draft, part, registry, scenarios, mortality);
        part.finding(section.finding());
        section.targetYear();
        section.rates();
        section.origins();
        section.bounds();
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Mortality.Stage stage : mortality.stages()) {
                Mortality.Course course = stage.scenarios().get(scenario);
                for (int year : mortality.years().values()) {
                    for (AgeGroup group : AgeGroup.withTotal(study)) {
                        double personYears = population.total(year, group.ages());
                        Estimate deaths = new Estimate(
                                course.deaths().get(year, group.index()),
                                course.lower().get(year, group.index()),
                                course.upper().get(year, group.index()));
                        rows.add(new Row(
                                scenario,
                                stage.name(),
                                year,
                                group,
                                deaths.value(),
                                deaths.map(count -> new Count(count, personYears).rate()),
                                stage.scenarios().get(0).deaths().get(year, group.index())));
                    }
                }
            }
        }
        return rows;
    }

    private List<Seen> seen() {
        List<Seen> rows = new ArrayList<>();
        for (int stage = 0; stage < mortality.observed().size(); stage++) {
            Deaths deaths = mortality.observed().get(stage);
            Mortality.Stage modelled = mortality.stages().get(stage);
            for (int year : deaths.years().values()) {
                for (AgeGroup group : AgeGroup.withTotal(study)) {
                    rows.add(new Seen(
                            modelled.name(),
                            year,
                            group,
                            new Count(deaths.get(year, group.index()), population.total(year, group.ages())),
                            modelled.scenarios().get(0).deaths().get(year, group.index())));
                }
            }
        }
        return rows;
    }

    private String finding() {
        List<Row> target = projected
                .shown()
                .filter(row ->
                        row.stage().equals(Study.ALL) && row.group().isTotal() && row.year() == scenarios.targetYear())
                .toList();
        Row first = target.get(0);
        if (!first.rate().exists()) {
            return "Deaths in " + scenarios.targetYear() + " cannot be projected" + scenarios.under(0)
                    + ", because its cases cannot be.";
        }
        String level = "The projection for " + scenarios.targetYear() + scenarios.under(0) + " is "
                + Numbers.significant(first.deaths(), 3) + " " + draft.deaths() + " from " + draft.disease()
                + " at ages "
                + Names.range(study.ages()) + ", or "
                + Numbers.fixed(first.rate().value(), 1) + " per 100,000 ("
                + Numbers.fixed(first.rate().lower(), 1) + " to "
                + Numbers.fixed(first.rate().upper(), 1) + ", allowing only for uncertainty in survival).";
        double[] changes = target.stream()
                .skip(1)
                .mapToDouble(row -> 100 * (row.deaths() / row.first() - 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (changes.length == 0) {
            return level;
        }
        String least = Numbers.signed(changes[0], 1) + "%";
        String most = Numbers.signed(changes[changes.length - 1], 1) + "%";
        return level
                + (least.equals(most)
                        ? " The best estimate of the change under another policy is " + least + "."
                        : " The best estimates for the other scenarios differ from it by " + least + " to " + most
                                + ".");
    }

    private void targetYear() {
        int year = scenarios.targetYear();
        TableView<Row> view = projected
                .view(
                        "Deaths and mortality in " + year,
                        "At ages " + Names.range(study.ages()) + ", among diagnoses from "
                                + study.years().from() + " on. Rates are per 100,000, with likelihood-region bounds."
                                + (study.hasStages() ? " All cases include those of unknown stage." : ""))
                .where(row -> row.year() == year && row.group().isTotal())
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label("Scenario", row -> scenarios.label(row.scenario()))
                .number("Deaths", row -> Numbers.whole(row.deaths()))
                .cell("Rate (bounds)", row -> Numbers.cell(row.rate(), 1))
                .dash("Cannot be projected.");
        if (scenarios.several()) {
            String against = "Change from the first scenario";
            view.cell(
                            against,
                            "Deaths",
                            row -> Cell.of(row.scenario() == 0 ? "" : Numbers.signed(row.deaths() - row.first(), 1)))
                    .cell(
                            against,
                            "%",
                            row -> Cell.of(
                                    row.scenario() == 0
                                            ? ""
                                            : Numbers.signed(100 * (row.deaths() / row.first() - 1), 1)));
        }
        part.table(view);
        if (study.ageGroups().size() > 1) {
            part.table(projected
                    .view(
                            "Mortality in " + year + " by age at death",
                            "Deaths, and rates per 100,000 with likelihood-region bounds.")
                    .where(row -> row.year() == year && !row.group().isTotal())
                    .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                    .label("Scenario", row -> scenarios.label(row.scenario()))
                    .across(row -> "Ages " + row.group().label())
                    .number("Deaths", row -> Numbers.whole(row.deaths()))
                    .cell("Rate", row -> Numbers.cell(row.rate(), 1))
                    .dash("Cannot be projected."));
        }
    }

    private Stream<Row> course(int scenario, String stage) {
        return projected
                .shown()
                .filter(row -> row.scenario() == scenario
                        && row.stage().equals(stage)
                        && row.group().isTotal());
    }

    private Series observed(String stage) {
        return Plots.observed(
                observed.shown()
                        .filter(row -> row.stage().equals(stage) && row.group().isTotal()),
                Seen::year,
                row -> row.deaths().rate());
    }

    private void rates() {
        part.add(new Figure(
                "mortality",
                "Mortality, observed and projected",
                "Crude rates at ages " + Names.range(study.ages()) + ". " + incidenceBased + Plots.hiddenNote(observed),
                finding(),
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.capital(draft.deaths())),
                        false,
                        Plots.panels(study.stagesAndAll(), Names::stage, stage -> {
                            List<Series> lines = new ArrayList<>(List.of(observed(stage)));
                            for (int scenario : scenarios.indices()) {
                                lines.add(scenarios.line(
                                        scenario,
                                        course(scenario, stage),
                                        Row::year,
                                        row -> row.rate().value()));
                            }
                            return lines;
                        }),
                        scenarios.markers())));
    }

    private void origins() {
        List<Origin> rows = new ArrayList<>();
        for (int scenario : scenarios.indices()) {
            for (Mortality.Stage stage : mortality.stages()) {
                Mortality.Course course = stage.scenarios().get(scenario);
                for (int year : mortality.years().values()) {
                    for (int group = 0; group < study.ageGroups().size(); group++) {
                        Range ages = study.ageGroups().get(group);
                        rows.add(new Origin(
                                scenario,
                                stage.name(),
                                year,
                                false,
                                ages.toString(),
                                Names.range(ages),
                                course.byAgeAtDiagnosis().get(year, group)));
                    }
                    for (Phase phase : scenarios.withProgramme() ? Phase.ALL : List.<Phase>of()) {
                        rows.add(new Origin(
                                scenario,
                                stage.name(),
                                year,
                                true,
                                phase.name(),
                                Names.phase(phase),
                                course.byPhase().get(year, phase.ordinal())));
                    }
                }
            }
        }
        Tidy<Origin> table = draft.table("mortality-by-diagnosis", "Deaths by age and phase at diagnosis", rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Origin::stage)
                .key("year", Origin::year)
                .key("by", row -> row.byPhase() ? "phase" : "age_group")
                .key("level", Origin::level)
                .number("deaths", Origin::deaths);
        for (boolean byPhase : new boolean[] {false, true}) {
            String what = byPhase ? "place in the programme" : "age";
            part.table(table.view(
                            "Deaths in " + scenarios.targetYear() + " by " + what + " at diagnosis",
                            "Projected numbers of deaths among all cases."
                                    + (byPhase
                                            ? " A policy moves deaths between these columns as well as changing their sum."
                                            : ""))
                    .where(row -> row.byPhase() == byPhase
                            && row.year() == scenarios.targetYear()
                            && row.stage().equals(Study.ALL)
                            && (byPhase || study.ageGroups().size() > 1))
                    .label("Scenario", row -> scenarios.label(row.scenario()))
                    .across(Origin::label)
                    .number(Names.capital(what) + " at diagnosis", row -> Numbers.whole(row.deaths()))
                    .dash("Cannot be projected."));
        }
    }

    private void bounds() {
        part.heading("How far survival could move these rates");
        part.paragraph(
                "The data fix the cured share and the survival of the uncured together better than either alone: fewer cured can be offset by later deaths. The likelihood-region bounds are the lowest and highest mortality over the combinations that fit. They vary survival only, and in only these two directions, so they are not "
                        + draft.level()
                        + " intervals. All scenarios move together within them, so overlapping bounds do not mean that scenarios are alike. The key findings rest instead on intervals that carry every model’s uncertainty.");
        for (int stage = 0; stage < mortality.regions().size(); stage++) {
            if (mortality.regions().get(stage).open()) {
                part.caution(
                        "The likelihood region" + Names.inStage(study.stages().get(stage))
                                + " is open: in some direction the data set no limit to the cured share or the survival of the uncured. The bounds cover the part that was searched, and may be too narrow.");
            }
        }
        part.add(new Figure(
                "mortality-bounds",
                "Mortality with likelihood-region bounds",
                "Crude rates" + scenarios.under(0) + ", with the bounds shaded. " + incidenceBased
                        + Plots.hiddenNote(observed),
                finding(),
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.capital(draft.deaths())),
                        false,
                        Plots.panels(
                                study.stagesAndAll(),
                                Names::stage,
                                stage -> List.of(
                                        observed(stage),
                                        new Series(
                                                scenarios.label(0),
                                                Ink.scenario(0),
                                                Series.Mark.LINE,
                                                course(0, stage)
                                                        .map(row -> Plots.point(row.year(), row.rate()))
                                                        .toList()))),
                        scenarios.markers().subList(0, 1))));
        List<Integer> stages =
                IntStream.range(0, mortality.regions().size()).boxed().toList();
        part.add(new Figure(
                "likelihood-regions",
                "The likelihood regions",
                "The changes to every patient’s odds of cure and mean survival that the data allow at the "
                        + draft.level()
                        + " level, as multiples of the estimates. A slanting region means that one can offset the other.",
                "For each stage group, the outline of the likelihood region around the estimate.",
                new LineChart(
                        new Axis("Odds of cure, times the estimate", Axis.Scale.RATIO),
                        new Axis("Mean survival, times the estimate", Axis.Scale.RATIO),
                        true,
                        Plots.panels(
                                stages,
                                stage -> Names.stage(study.stages().get(stage)),
                                stage -> List.of(
                                        Plots.series(
                                                "",
                                                Ink.MODEL,
                                                Series.Mark.REGION,
                                                mortality.regions().get(stage).border().stream(),
                                                shift -> factor(shift.u()),
                                                shift -> factor(shift.v())),
                                        new Series("", Ink.OBSERVED, Series.Mark.DOTS, List.of(Point.of(1, 1))))),
                        List.of())));
    }

    private static double factor(double shift) {
        return Math.exp(Math.max(-FURTHEST_DRAWN, Math.min(FURTHEST_DRAWN, shift)));
    }

    /** For the observed deaths in some years and at some ages. */
    public static boolean hidesDeaths(Draft draft, String stage, Range years, Range ages) {
        return draft.caseGroups()
                .hides(
                        stage,
                        kind -> kind.died(draft.excessDeaths())
                                && years.contains(kind.deathYear())
                                && ages.contains(kind.ageAtDeath()));
    }
}
