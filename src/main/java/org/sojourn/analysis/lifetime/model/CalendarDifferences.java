package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.incidence.model.ProjectionSettings;
import org.sojourn.analysis.incidence.model.Projector;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.analysis.lifetime.model.ModelledScenario.Counted;
import org.sojourn.analysis.lifetime.model.ModelledScenario.Difference;
import org.sojourn.analysis.lifetime.model.ModelledScenario.Standing;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.stats.Estimate;

/** The real population under each scenario of the projection, less the same under the first. */
final class CalendarDifferences {
    /** For each scenario and year: extra diagnoses, and the two parts of the extra deaths. */
    private static final int PARTS = 3;

    private final Registry registry;
    private final Programme programme;
    private final Projection projection;
    private final Uptake uptake;
    private final List<Scenario> scenarios;
    private final Range years;
    private final List<RealCohort> cohorts;

    /** By scenario and cohort. */
    private final List<List<BitSet>> invited = new ArrayList<>();

    CalendarDifferences(Registry registry, Programme programme, Projection projection, Uptake uptake) {
        this.registry = registry;
        this.programme = programme;
        this.projection = projection;
        this.uptake = uptake;
        ProjectionSettings settings = projection.settings();
        scenarios = settings.scenarios();
        years = new Range(settings.changeYear(), settings.targetYear());
        cohorts = RealCohort.during(registry, years);
        for (Scenario scenario : scenarios) {
            Schedule schedule = Schedule.planned(registry, programme, scenario, years.from(), years.to());
            invited.add(cohorts.stream().map(cohort -> cohort.invited(schedule)).toList());
        }
    }

    List<ModelledScenario> of(PairedDraws draws, List<CalibratedBasis> bases) {
        PairedDraws.Results results = draws.of(this::differences);
        List<Range> spans = new ArrayList<>(List.of(years));
        if (years.size() > 1) {
            years.values().forEach(year -> spans.add(Range.of(year)));
        }
        List<ModelledScenario> modelled = new ArrayList<>();
        for (int scenario = 1; scenario < scenarios.size(); scenario++) {
            List<Difference> rows = new ArrayList<>();
            for (int span = 0; span < spans.size(); span++) {
                int place = place(scenario, span);
                Estimate cases = draws.estimate(results.series(place));
                double[] shifted = results.series(place + 1);
                double[] ofFound = results.series(place + 2);
                for (CalibratedBasis basis : bases) {
                    // Adding zero turns a negative zero, which tables would show, into a plain one.
                    Estimate deaths =
                            draws.estimate(basis.averted(shifted, ofFound)).map(value -> value + 0.0);
                    rows.add(new Difference(basis.basis(), Counted.CASES, spans.get(span), cases));
                    rows.add(new Difference(basis.basis(), Counted.DEATHS, spans.get(span), deaths));
                }
            }
            rows.sort(Comparator.comparing(Difference::basis).thenComparing(Difference::measure));
            double share = assumedShare(scenario);
            Standing standing = hasOtherInterval(0) || hasOtherInterval(scenario)
                    ? Standing.OTHER_INTERVAL
                    : share > 0.5 ? Standing.ASSUMED_RISKS : Standing.SECOND_OPINION;
            modelled.add(new ModelledScenario(scenario, scenarios.get(scenario), standing, share, List.copyOf(rows)));
        }
        return List.copyOf(modelled);
    }

    /** Span 0 is all the years, and the single ones follow. */
    private int place(int scenario, int span) {
        return PARTS * (scenario * (years.size() + 1) + span);
    }

    private double[] differences(Premises premises) {
        CohortRuns runs = new CohortRuns(premises, uptake);
        Map<Integer, DeathTiming.Weights> deaths = new HashMap<>();
        double[] sums = new double[place(scenarios.size(), 0)];
        for (int i = 0; i < cohorts.size(); i++) {
            RealCohort cohort = cohorts.get(i);
            double[] first = course(
                    cohort, invited.get(0).get(i), runs, age -> deaths.computeIfAbsent(age, premises.deaths()::during));
            for (int scenario = 1; scenario < scenarios.size(); scenario++) {
                BitSet screens = invited.get(scenario).get(i);
                if (screens.equals(invited.get(0).get(i))) {
                    continue;
                }
                double[] own =
                        course(cohort, screens, runs, age -> deaths.computeIfAbsent(age, premises.deaths()::during));
                int total = place(scenario, 0);
                int start =
                        place(scenario, 1 + cohort.birthYear() + cohort.ages().from() - years.from());
                for (int at = 0; at < own.length; at++) {
                    sums[start + at] += own[at] - first[at];
                    sums[total + at % PARTS] += own[at] - first[at];
                }
            }
        }
        return sums;
    }

    /** The parts at each age in view. Cancers due before the change year fare alike in every scenario, and are left out. */
    private static double[] course(
            RealCohort cohort, BitSet screens, CohortRuns runs, IntFunction<DeathTiming.Weights> deaths) {
        Surfacing surfacing = runs.surfacing(cohort);
        Detection by = runs.detection(screens);
        Surfacing.Found found = surfacing.found(by);
        double[] parts = new double[PARTS * cohort.ages().size()];
        int at = 0;
        for (int age = cohort.ages().from(); age <= cohort.ages().to(); age++) {
            double people = cohort.personYears()[age];
            Surfacing.Toll toll =
                    surfacing.toll(by, deaths.apply(age), cohort.ages().from(), age);
            parts[at++] = people * (surfacing.extraEarly(by, found, age) + surfacing.extraLate(by, found, age));
            parts[at++] = -people * toll.shifted();
            parts[at++] = -people * toll.ofFound();
        }
        return parts;
    }

    private boolean hasOtherInterval(int scenario) {
        return scenarios.get(scenario).intervalUnder(programme) != programme.interval();
    }

    /** Invitations are netted within age groups, so that moving a round by a year counts for nothing. */
    private double assumedShare(int scenario) {
        double assumed = 0;
        double fitted = 0;
        for (Range ages : registry.study().ageGroups()) {
            Predicate<Component> isAssumed = component -> projection.stages().stream()
                    .anyMatch(stage -> stage.projector().basis(new Stratum(component, ages)) != Projector.Basis.FITTED);
            assumed += invitationsChanged(scenario, ages, isAssumed);
            fitted += invitationsChanged(scenario, ages, isAssumed.negate());
        }
        return assumed > 0 ? assumed / (assumed + fitted) : 0;
    }

    private double invitationsChanged(int scenario, Range ages, Predicate<Component> counted) {
        List<Component> components = Component.ALL.stream()
                .filter(Component::isInvitationYear)
                .filter(counted)
                .toList();
        double change = 0;
        for (int year : years.values()) {
            change += projection.personYears().get(scenario).total(year, ages, components::contains)
                    - projection.personYears().get(0).total(year, ages, components::contains);
        }
        return Math.abs(change);
    }
}
