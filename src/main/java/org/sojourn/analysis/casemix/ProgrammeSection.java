package org.sojourn.analysis.casemix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.casemix.model.CaseMix;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.CellTable;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.HeatMap;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.report.AgeGroup;
import org.sojourn.report.AgeWords;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;

/** Who was studied and invited, and the policies compared. */
final class ProgrammeSection {
    private final Draft draft;
    private final Part part;
    private final Study study;
    private final @Nullable Programme programme;

    private record MixRow(String stage, Stratum stratum, double cases, double deaths, double personYears) {}

    private record PopulationRow(int year, AgeGroup group, double personYears) {}

    private ProgrammeSection(Draft draft, Study study, @Nullable Programme programme) {
        this.draft = draft;
        this.study = study;
        this.programme = programme;
        part = draft.section(CaseMixAnalysis.CHAPTER, programme == null ? "The cases studied" : "The programme");
    }

    static void write(
            Draft draft, Registry registry, @Nullable Programme programme, CaseMix mix, @Nullable Scenarios scenarios) {
        ProgrammeSection section = new ProgrammeSection(draft, registry.study(), programme);
        Population population = registry.population();
        CellTable past = population == null
                ? null
                : CellTable.personYears(
                        population,
                        Schedule.observed(registry, programme),
                        registry.study().years());
        section.caseMix(mix, past, scenarios);
        if (programme != null && past != null) {
            section.shareInvited(past, scenarios);
        }
        if (population != null) {
            section.population(population, scenarios);
        }
        section.methods();
    }

    private void caseMix(CaseMix mix, @Nullable CellTable personYears, @Nullable Scenarios scenarios) {
        List<MixRow> rows = mixRows(mix, personYears);
        Tidy<MixRow> table = draft.table("case-mix", "Cases, deaths and person-years by component, age and stage", rows)
                .key("stage", MixRow::stage)
                .key("component", row -> row.stratum().component().number())
                .key("age_group", row -> row.stratum().ageGroup())
                .count("cases", MixRow::cases)
                .count("deaths", MixRow::deaths)
                .open("person_years", MixRow::personYears)
                .hide(row -> draft.caseGroups()
                        .hides(
                                row.stage(),
                                row.stratum().component(),
                                row.stratum().ageGroup()))
                .hide(row -> mix.causesKnown()
                        && draft.caseGroups()
                                .hides(
                                        row.stage(),
                                        kind -> kind.died(false)
                                                && kind.component()
                                                        == row.stratum().component()
                                                && row.stratum().ageGroup().contains(kind.age())));
        part.finding(finding(rows, mix.causesKnown()));
        if (scenarios != null && programme != null) {
            scenarios(scenarios, programme);
        }
        TableView<MixRow> view = table.view(
                        mix.causesKnown() ? "Cases and deaths" : "Cases",
                        "Diagnoses in " + Names.range(study.years()) + " by age"
                                + (programme == null ? "" : " and place in the programme") + " at diagnosis"
                                + (mix.causesKnown()
                                        ? ", and deaths from " + draft.disease() + " among them during follow-up."
                                        : "."))
                .groups(row ->
                        programme == null ? "" : Names.component(row.stratum().component()))
                .label("Age", row -> Names.range(row.stratum().ageGroup()));
        if (personYears != null) {
            view.number("Person-years", row -> Numbers.whole(row.personYears()));
        }
        view.across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number("Cases", row -> Numbers.whole(row.cases()));
        part.table(mix.causesKnown() ? view.number("Deaths", row -> Numbers.whole(row.deaths())) : view);
    }

    private List<MixRow> mixRows(CaseMix mix, @Nullable CellTable personYears) {
        List<String> stages = new ArrayList<>(study.stages());
        if (Arrays.stream(mix.cases()[stages.size()])
                        .flatMapToDouble(Arrays::stream)
                        .sum()
                > 0) {
            stages.add(Names.UNKNOWN_STAGE);
        }
        List<MixRow> rows = new ArrayList<>();
        for (Stratum stratum : Stratum.all(study.ageGroups())) {
            int group = study.ageGroups().indexOf(stratum.ageGroup());
            int component = stratum.component().number();
            double exposed = personYears == null
                    ? Double.NaN
                    : study.years().values().stream()
                            .mapToDouble(year ->
                                    personYears.total(year, stratum.ageGroup(), other -> other == stratum.component()))
                            .sum();
            if (exposed > 0 || Arrays.stream(mix.cases()).anyMatch(stage -> stage[group][component] > 0)) {
                for (int stage = 0; stage < stages.size(); stage++) {
                    double deaths = mix.causesKnown() ? mix.deaths()[stage][group][component] : Double.NaN;
                    rows.add(new MixRow(
                            stages.get(stage), stratum, mix.cases()[stage][group][component], deaths, exposed));
                }
            }
        }
        return rows;
    }

    private String finding(List<MixRow> rows, boolean causesKnown) {
        double cases = rows.stream().mapToDouble(MixRow::cases).sum();
        double exposed = rows.stream()
                .filter(row -> row.stage().equals(study.stages().get(0)))
                .mapToDouble(MixRow::personYears)
                .sum();
        double inInvitationYear = rows.stream()
                .filter(row -> row.stratum().component().isInvitationYear())
                .mapToDouble(MixRow::cases)
                .sum();
        CaseGroups census = draft.caseGroups();
        boolean showsDeaths = causesKnown && !census.hides(Study.ALL, kind -> kind.died(false));
        boolean showsShare = programme != null
                && !census.hides(Study.ALL, kind -> kind.component().isInvitationYear());
        return "The study covers "
                + (census.hides(Study.ALL, kind -> true)
                        ? "diagnoses"
                        : Numbers.counted(cases, "diagnosis", "diagnoses"))
                + " of " + draft.disease() + " in "
                + Names.range(study.years())
                + " among " + draft.people() + " " + AgeWords.aged(study.ages())
                + (exposed > 0 ? " (" + Numbers.significant(exposed, 3) + " person-years)" : "")
                + (showsDeaths
                        ? ", and "
                                + Numbers.counted(
                                        rows.stream()
                                                .mapToDouble(MixRow::deaths)
                                                .sum(),
                                        "death",
                                        "deaths") + " from it during follow-up."
                        : ".")
                + (!showsShare
                        ? ""
                        : " Of the diagnoses, " + Numbers.percent(inInvitationYear / cases, 0)
                                + " were made in a year of invitation.");
    }

    private void scenarios(Scenarios scenarios, Programme inForce) {
        int target = scenarios.targetYear();
        ToDoubleFunction<Integer> invitations = scenario -> scenarios
                .projection()
                .personYears()
                .get(scenario)
                .total(target, study.ages(), Component::isInvitationYear);
        part.table(draft.table("scenarios", "The scenarios", scenarios.indices())
                .key("scenario", scenarios::key)
                .text(
                        "ages",
                        scenario ->
                                Objects.toString(scenarios.all().get(scenario).ages(), ""))
                .number("interval", scenario -> inForce.interval())
                .number(
                        "change_year",
                        scenario -> scenarios.projection().settings().changeYear())
                .number("target_year_invitations", invitations)
                .view(
                        "The policies projected",
                        "Until " + scenarios.projection().settings().changeYear() + " the programme invites "
                                + draft.people() + " aged " + Names.range(inForce.ages()) + " "
                                + every(inForce.interval())
                                + ". From then on each scenario invites its own ages, at the same interval.")
                .label("Scenario", scenario -> Names.capital(scenarios.key(scenario)))
                .words("Invited", scenario -> Names.invited(scenarios.all().get(scenario)))
                .number(
                        "Invitations in " + target,
                        scenario -> Numbers.fixed(invitations.applyAsDouble(scenario), -1)));
    }

    private static String every(int interval) {
        return interval == 1 ? "every year" : "every " + interval + " years";
    }

    private void shareInvited(CellTable past, @Nullable Scenarios scenarios) {
        List<Integer> indices = scenarios == null ? List.of(0) : scenarios.indices();
        List<HeatMap.Panel> panels = new ArrayList<>();
        for (int scenario : indices) {
            List<HeatMap.Tile> tiles = new ArrayList<>(tiles(past));
            if (scenarios != null) {
                tiles.addAll(tiles(scenarios.projection().personYears().get(scenario)));
            }
            panels.add(new HeatMap.Panel(
                    scenarios != null && scenarios.several() ? scenarios.label(scenario) : "", tiles));
        }
        String planned = scenarios == null ? "" : " up to " + study.years().to() + " and as planned after it";
        part.add(new Figure(
                "share-invited",
                "Who is invited, by age and year",
                "The share of " + draft.people() + " of each age invited in each year, as on file" + planned
                        + ". Pale squares mean that only some areas invited that age.",
                "A grid of " + AgeWords.ages(study.ages()) + " by calendar year, shaded by the share invited"
                        + (indices.size() > 1 ? ", for each scenario." : "."),
                new HeatMap(
                        Plots.YEARS,
                        new Axis("Age", Axis.Scale.WHOLE),
                        "Share invited",
                        panels,
                        scenarios == null ? List.of() : scenarios.markers())));
    }

    private static List<HeatMap.Tile> tiles(CellTable personYears) {
        List<HeatMap.Tile> tiles = new ArrayList<>();
        for (int year : personYears.years().values()) {
            for (Range age : personYears.ages()) {
                double all = personYears.total(year, age, component -> true);
                if (all > 0) {
                    tiles.add(new HeatMap.Tile(
                            year, age.from(), personYears.total(year, age, Component::isInvitationYear) / all));
                }
            }
        }
        return tiles;
    }

    private void population(Population population, @Nullable Scenarios scenarios) {
        Range years = new Range(
                study.years().from(), scenarios == null ? study.years().to() : scenarios.targetYear());
        List<AgeGroup> groups = AgeGroup.withTotal(study);
        draft.table(
                        "population",
                        "Person-years by year and age",
                        years.values().stream()
                                .flatMap(year -> groups.stream()
                                        .map(group ->
                                                new PopulationRow(year, group, population.total(year, group.ages()))))
                                .toList())
                .key("year", PopulationRow::year)
                .key("age_group", row -> row.group().key())
                .open("person_years", PopulationRow::personYears);
        List<Series> lines = groups.stream()
                .filter(group -> !group.isTotal())
                .map(group -> Plots.line(
                        group.label(),
                        Ink.category(group.index()),
                        population.periods(years).stream(),
                        Range::midpoint,
                        period -> yearlyMean(population, period, group.ages())))
                .toList();
        part.add(new Figure(
                "population",
                lines.size() > 1 ? "The population by age group" : "The population",
                (population.periods(years).size() < years.size()
                                ? "Person-years a year, at the midpoint of each period."
                                : "Person-years in each year.")
                        + " Numbers of cases change with the population even where rates do not.",
                "The population " + AgeWords.aged(study.ages()) + " goes from "
                        + Numbers.whole(population.total(years.from(), study.ages())) + " in " + years.from() + " to "
                        + Numbers.whole(population.total(years.to(), study.ages())) + " in " + years.to() + ".",
                new LineChart(
                        Plots.YEARS,
                        new Axis("Person-years", Axis.Scale.FROM_ZERO),
                        true,
                        List.of(new LineChart.Panel("", lines)),
                        scenarios == null ? List.of() : scenarios.markers().subList(0, 1))));
    }

    private static double yearlyMean(Population population, Range period, Range ages) {
        return period.values().stream()
                        .mapToDouble(year -> population.total(year, ages))
                        .sum()
                / period.size();
    }

    private void methods() {
        if (programme == null) {
            return;
        }
        draft.methods("The programme")
                .paragraph(
                        "Each birth cohort of each area is coded year by year from its invitations. A round lasts "
                                + Numbers.counted(programme.interval(), "year", "years")
                                + " from an invitation, and is a first round if it is the cohort’s first or follows more than 4 uncovered years. Uncovered years before a later invitation on file are a break. After the file ends, a cohort within the invited ages is invited when a whole interval has passed, or on reaching one of the programme’s regular ages.");
        draft.limit(
                "The data tell who was invited, not who attended. The results describe invitation, with attendance and screening outside the programme as they were in "
                        + Names.range(study.years()) + ".");
        draft.limit(
                "Invited and uninvited " + draft.people()
                        + " were not chosen by lot. Differences between them are associations, and include whatever else differs between their areas and years.");
    }
}
