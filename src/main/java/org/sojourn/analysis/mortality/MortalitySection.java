package org.sojourn.analysis.mortality;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.mortality.model.Deaths;
import org.sojourn.analysis.mortality.model.Mortality;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Point;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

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
    private final Text incidenceBased;

    private record Row(
            int scenario, String stage, int year, AgeGroup group, double deaths, Estimate rate, double first) {}

    private record Seen(String stage, int year, AgeGroup group, Count deaths, double modelled) {}

    private record Origin(
            int scenario, String stage, int year, boolean byPhase, String level, Text label, double deaths) {}

    private MortalitySection(Draft draft, Part part, Registry registry, Scenarios scenarios, Mortality mortality) {
        this.draft = draft;
        this.part = part;
        this.study = registry.study();
        this.scenarios = scenarios;
        this.mortality = mortality;
        population = requireNonNull(registry.population());
        incidenceBased = say("mortality.incidenceBased", study.years().from());
        projected = draft.table("mortality-projection", say("mortality.projected.table"), rows())
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Row::stage)
                .key("year", Row::year)
                .key("age_group", row -> row.group().key())
                .number("deaths", Row::deaths)
                .estimate("rate", Row::rate);
        observed = draft.table("mortality-observed", say("mortality.observed.table"), seen())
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

    private Text finding() {
        List<Row> target = projected
                .shown()
                .filter(row ->
                        row.stage().equals(Study.ALL) && row.group().isTotal() && row.year() == scenarios.targetYear())
                .toList();
        Row first = target.get(0);
        if (!first.rate().exists()) {
            return say(
                    "mortality.finding.none",
                    scenarios.targetYear(),
                    scenarios.names().under(0));
        }
        Text level = say(
                "mortality.finding",
                scenarios.targetYear(),
                scenarios.names().under(0),
                Numbers.significant(first.deaths(), 3),
                Names.range(study.ages()),
                Numbers.fixed(first.rate().value(), 1),
                Numbers.fixed(first.rate().lower(), 1),
                Numbers.fixed(first.rate().upper(), 1));
        double[] changes = target.stream()
                .skip(1)
                .filter(row -> draft.showsProjection(row.scenario()))
                .mapToDouble(row -> 100 * (row.deaths() / row.first() - 1))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (changes.length == 0) {
            return level;
        }
        Numeral least = Numbers.signed(changes[0], 1);
        Numeral most = Numbers.signed(changes[changes.length - 1], 1);
        return Text.sentences(
                level,
                least.equals(most)
                        ? say("mortality.finding.change", least)
                        : say("mortality.finding.changes", least, most));
    }

    private boolean comparesScenarios() {
        return scenarios.shown(draft).size() > 1;
    }

    private void targetYear() {
        int year = scenarios.targetYear();
        TableView<Row> view = projected
                .view(
                        say("mortality.target.title", year),
                        say(
                                "mortality.target.caption",
                                Names.range(study.ages()),
                                study.years().from(),
                                study.hasStages()))
                .where(row -> row.year() == year && row.group().isTotal() && draft.showsProjection(row.scenario()))
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label(say("mortality.scenario"), row -> scenarios.names().label(row.scenario()))
                .number(say("mortality.deaths"), row -> Numbers.whole(row.deaths()))
                .number(say("mortality.target.rate"), row -> Numbers.cell(row.rate(), 1))
                .dash(say("mortality.dash"));
        if (comparesScenarios()) {
            Text against = say("mortality.target.change");
            view.number(
                            against,
                            say("mortality.deaths"),
                            row -> row.scenario() == 0 ? Text.EMPTY : Numbers.signed(row.deaths() - row.first(), 1))
                    .number(
                            against,
                            Text.verbatim("%"),
                            row -> row.scenario() == 0
                                    ? Text.EMPTY
                                    : Numbers.signed(100 * (row.deaths() / row.first() - 1), 1));
        }
        part.table(view);
        if (study.ageGroups().size() > 1) {
            part.table(projected
                    .view(say("mortality.byAge.title", year), say("mortality.byAge.caption"))
                    .where(row -> row.year() == year && !row.group().isTotal() && draft.showsProjection(row.scenario()))
                    .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                    .label(say("mortality.scenario"), row -> scenarios.names().label(row.scenario()))
                    .across(row -> Names.agesLabel(row.group().ages()))
                    .number(say("mortality.deaths"), row -> Numbers.whole(row.deaths()))
                    .number(say("mortality.byAge.rate"), row -> Numbers.cell(row.rate(), 1))
                    .dash(say("mortality.dash")));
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
        part.figure(
                "mortality",
                say("mortality.rates.title"),
                Text.sentences(
                        say("mortality.crudeRates", Names.range(study.ages())),
                        incidenceBased,
                        Plots.hiddenNote(observed)),
                finding(),
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.DEATHS.capital()),
                        false,
                        Plots.panels(study.stagesAndAll(), Names::stage, stage -> {
                            List<Series> lines = new ArrayList<>(List.of(observed(stage)));
                            for (int scenario : scenarios.shown(draft)) {
                                lines.add(scenarios.line(
                                        scenario,
                                        course(scenario, stage),
                                        Row::year,
                                        row -> row.rate().value()));
                            }
                            return lines;
                        }),
                        scenarios.markers()));
        if (!comparesScenarios()) {
            // The figure of the bounds has the same line.
            part.setFigureAside();
        }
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
        Tidy<Origin> table = draft.table("mortality-by-diagnosis", say("mortality.origins.table"), rows)
                .key("scenario", row -> scenarios.key(row.scenario()))
                .key("stage", Origin::stage)
                .key("year", Origin::year)
                .key("by", row -> row.byPhase() ? "phase" : "age_group")
                .key("level", Origin::level)
                .number("deaths", Origin::deaths);
        for (boolean byPhase : new boolean[] {false, true}) {
            part.table(table.view(
                            say("mortality.origins.title", scenarios.targetYear(), byPhase),
                            say("mortality.origins.caption", byPhase))
                    .where(row -> row.byPhase() == byPhase
                            && comparesScenarios()
                            && draft.showsProjection(row.scenario())
                            && row.year() == scenarios.targetYear()
                            && row.stage().equals(Study.ALL)
                            && (byPhase || study.ageGroups().size() > 1))
                    .label(say("mortality.scenario"), row -> scenarios.names().label(row.scenario()))
                    .across(Origin::label)
                    .number(say("mortality.origins.header", byPhase), row -> Numbers.whole(row.deaths()))
                    .dash(say("mortality.dash")));
        }
    }

    private void bounds() {
        part.heading(say("mortality.bounds.heading"));
        part.paragraph(say("mortality.bounds.about"));
        for (int stage = 0; stage < mortality.regions().size(); stage++) {
            if (mortality.regions().get(stage).open()) {
                part.caution(say(
                        "mortality.regions.open", Names.inStage(study.stages().get(stage))));
            }
        }
        part.figure(
                "mortality-bounds",
                say("mortality.bounds.title"),
                Text.sentences(
                        say("mortality.bounds.caption", scenarios.names().under(0)),
                        incidenceBased,
                        Plots.hiddenNote(observed)),
                finding(),
                new LineChart(
                        Plots.YEARS,
                        Plots.rate(Names.DEATHS.capital()),
                        false,
                        Plots.panels(
                                study.stagesAndAll(),
                                Names::stage,
                                stage -> List.of(
                                        observed(stage),
                                        new Series(
                                                scenarios.names().label(0),
                                                Ink.scenario(0),
                                                Series.Mark.LINE,
                                                course(0, stage)
                                                        .map(row -> Plots.point(row.year(), row.rate()))
                                                        .toList()))),
                        scenarios.markers().subList(0, 1)));
        List<Integer> stages =
                IntStream.range(0, mortality.regions().size()).boxed().toList();
        draft.checks(say("mortality.title"))
                .figure(
                        "likelihood-regions",
                        say("mortality.regions.title"),
                        say("mortality.regions.caption"),
                        say("mortality.regions.description"),
                        new LineChart(
                                new Axis(say("mortality.regions.x"), Axis.Scale.RATIO),
                                new Axis(say("mortality.regions.y"), Axis.Scale.RATIO),
                                true,
                                Plots.panels(
                                        stages,
                                        stage -> Names.stage(study.stages().get(stage)),
                                        stage -> List.of(
                                                Plots.series(
                                                        Text.EMPTY,
                                                        Ink.MODEL,
                                                        Series.Mark.REGION,
                                                        mortality.regions().get(stage).border().stream(),
                                                        shift -> factor(shift.u()),
                                                        shift -> factor(shift.v())),
                                                new Series(
                                                        Text.EMPTY,
                                                        Ink.OBSERVED,
                                                        Series.Mark.DOTS,
                                                        List.of(Point.of(1, 1))))),
                                List.of()));
    }

    private static double factor(double shift) {
        return Math.exp(Math.max(-FURTHEST_DRAWN, Math.min(FURTHEST_DRAWN, shift)));
    }

    /** For the observed deaths in some years and at some ages. */
    public static boolean hidesDeaths(Draft draft, String stage, Range years, Range ages) {
        return draft.caseGroups()
                .hides(
                        stage,
                        CaseFilter.ALL
                                .died(draft.excessDeaths())
                                .deathYear(years::contains)
                                .ageAtDeath(ages::contains));
    }
}
