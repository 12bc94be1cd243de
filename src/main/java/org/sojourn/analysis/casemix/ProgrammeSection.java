package org.sojourn.analysis.casemix;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.casemix.model.CaseMix;
import org.sojourn.analysis.incidence.IncidenceNames;
import org.sojourn.analysis.incidence.Scenarios;
import org.sojourn.analysis.incidence.model.CellTable;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.document.Axis;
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
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.People;
import org.sojourn.text.Text;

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
        part = draft.section(
                CaseMixAnalysis.CHAPTER,
                programme == null ? say("casemix.title.cases") : say("casemix.title.programme"));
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
        Predicate<MixRow> hidesDeaths = row -> mix.causesKnown()
                && draft.caseGroups()
                        .hides(
                                row.stage(),
                                CaseFilter.ALL
                                        .died(false)
                                        .component(row.stratum().component()::equals)
                                        .age(row.stratum().ageGroup()::contains));
        Tidy<MixRow> table = draft.table("case-mix", say("casemix.mix.table"), rows)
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
                // Set against the last report, many deaths are secret, and the cases beside them need not be.
                .hide(row -> hidesDeaths.test(row) && !draft.hidesRevisions());
        Set<MixRow> withoutDeaths = table.shown().filter(hidesDeaths).collect(Collectors.toSet());
        table.hideIn(withoutDeaths::contains, "deaths"::equals);
        part.finding(finding(rows, mix.causesKnown()));
        if (scenarios != null && programme != null) {
            scenarios(scenarios, programme);
        }
        TableView<MixRow> view = table.view(
                        say("casemix.mix.title", mix.causesKnown()),
                        say("casemix.mix.caption", Names.range(study.years()), programme != null, mix.causesKnown()))
                .groups(row -> programme == null
                        ? Text.EMPTY
                        : Names.component(row.stratum().component()).capital())
                .label(IncidenceNames.AGE, row -> Names.range(row.stratum().ageGroup()));
        if (personYears != null) {
            view.open(say("casemix.personYears"), row -> Numbers.whole(row.personYears()));
        }
        view.across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(say("casemix.mix.cases"), row -> Numbers.whole(row.cases()));
        part.table(
                mix.causesKnown()
                        ? view.number(
                                say("casemix.mix.deaths"),
                                row -> withoutDeaths.contains(row)
                                        ? Text.verbatim(TableView.HIDDEN)
                                        : Numbers.whole(row.deaths()))
                        : view);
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

    private Text finding(List<MixRow> rows, boolean causesKnown) {
        double cases = rows.stream().mapToDouble(MixRow::cases).sum();
        double exposed = rows.stream()
                .filter(row -> row.stage().equals(study.stages().get(0)))
                .mapToDouble(MixRow::personYears)
                .sum();
        double inInvitationYear = rows.stream()
                .filter(row -> row.stratum().component().isInvitationYear())
                .mapToDouble(MixRow::cases)
                .sum();
        CaseGroups groups = draft.caseGroups();
        boolean showsDeaths = causesKnown && !groups.hides(Study.ALL, CaseFilter.ALL.died(false));
        boolean showsShare =
                programme != null && !groups.hides(Study.ALL, CaseFilter.ALL.component(Component::isInvitationYear));
        return Text.sentences(
                say(
                        "casemix.finding",
                        groups.hides(Study.ALL, CaseFilter.ALL),
                        new People(cases),
                        Names.range(study.years()),
                        AgeWords.aged(study.ages()),
                        exposed > 0,
                        Numbers.significant(exposed, 3),
                        showsDeaths,
                        new People(rows.stream().mapToDouble(MixRow::deaths).sum())),
                showsShare ? say("casemix.finding.share", Numbers.percent(inInvitationYear / cases, 0)) : Text.EMPTY);
    }

    private void scenarios(Scenarios scenarios, Programme inForce) {
        int target = scenarios.targetYear();
        ToDoubleFunction<Integer> invitations = scenario -> scenarios
                .projection()
                .personYears()
                .get(scenario)
                .total(target, study.ages(), Component::isInvitationYear);
        part.table(draft.table("scenarios", say("casemix.scenarios.table"), scenarios.indices())
                .key("scenario", scenarios::key)
                .text(
                        "ages",
                        scenario ->
                                Objects.toString(scenarios.all().get(scenario).ages(), ""))
                .number("interval", scenario -> scenarios.all().get(scenario).intervalUnder(inForce))
                .number(
                        "change_year",
                        scenario -> scenarios.projection().settings().changeYear())
                .number("target_year_invitations", invitations)
                .view(
                        say("casemix.scenarios.title"),
                        say(
                                "casemix.scenarios.caption",
                                scenarios.projection().settings().changeYear(),
                                Names.range(inForce.ages()),
                                inForce.interval(),
                                scenarios.all().stream().anyMatch(scenario -> scenario.interval() != null)))
                .label(
                        say("casemix.scenarios.name"),
                        scenario -> Text.verbatim(scenarios.key(scenario)).capital())
                .words(
                        say("casemix.scenarios.invited"),
                        scenario -> Names.invited(scenarios.all().get(scenario)))
                .number(
                        say("casemix.scenarios.invitations", target),
                        scenario -> Numbers.fixed(invitations.applyAsDouble(scenario), -1)));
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
                    scenarios != null && scenarios.several() ? scenarios.names().label(scenario) : Text.EMPTY,
                    tiles,
                    Ink.scenario(scenario)));
        }
        part.figure(
                "share-invited",
                say("casemix.invited.title"),
                say("casemix.invited.caption", scenarios != null, study.years().to()),
                say("casemix.invited.description", AgeWords.ages(study.ages()), indices.size() > 1),
                new HeatMap(
                        Plots.YEARS,
                        IncidenceNames.AGE_AXIS,
                        say("casemix.invited.key"),
                        panels,
                        scenarios == null ? List.of() : scenarios.markers()));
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
                        say("casemix.population.table"),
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
                        group.name(),
                        Ink.category(group.index()),
                        population.periods(years).stream(),
                        Range::midpoint,
                        period -> yearlyMean(population, period, group.ages())))
                .toList();
        part.figure(
                "population",
                say("casemix.population.title", lines.size() > 1),
                say("casemix.population.caption", population.periods(years).size() < years.size()),
                say(
                        "casemix.population.description",
                        AgeWords.aged(study.ages()),
                        Numbers.whole(population.total(years.from(), study.ages())),
                        years.from(),
                        Numbers.whole(population.total(years.to(), study.ages())),
                        years.to()),
                new LineChart(
                        Plots.YEARS,
                        new Axis(say("casemix.personYears"), Axis.Scale.FROM_ZERO),
                        true,
                        List.of(new LineChart.Panel(Text.EMPTY, lines)),
                        scenarios == null ? List.of() : scenarios.markers().subList(0, 1)));
        draft.trimAnnual(part);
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
        draft.methods(say("casemix.title.programme")).paragraph(say("casemix.methods", programme.interval()));
        draft.limit(say("casemix.limit.attendance", Names.range(study.years())));
        draft.limit(say("casemix.limit.association"));
    }
}
