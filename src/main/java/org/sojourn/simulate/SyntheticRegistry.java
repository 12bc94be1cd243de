package org.sojourn.simulate;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.sojourn.programme.Component;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Scenario;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Invitations;
import org.sojourn.registry.LifeTable;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;

/**
 * Areas, population, invitations and true values, from which any number of registries can be drawn. Only the women
 * differ from one seed to another. Immutable, so threads may share it.
 */
public final class SyntheticRegistry {
    public static final int FINNISH_AREAS = 267;
    public static final int MOST_AREAS = 5_000;
    public static final double SMALLEST_SCALE = 0.001;
    public static final double LARGEST_SCALE = 10_000;
    public static final long DEFAULT_SEED = 1;

    private static final int SAMPLE_AREAS = 8;
    private static final double SAMPLE_SCALE = 0.4;
    private static final double SAMPLE_SURVIVAL_TIMES = 0.3;

    private final List<TrueStage> stages;
    private final double scale;
    private final List<String> areas;
    private final Population population;
    private final List<Invitations.Invitation> invitationRows;
    private final Invitations invitations;
    private final LifeTable lifeTable = Demography.lifeTable();
    private final Schedule observed;

    /** Keeps apart the random numbers of different uses of one seed. */
    enum Purpose {
        REGISTRY,
        EXPECTED_OUTCOMES
    }

    private SyntheticRegistry(List<TrueStage> stages, int areaCount, double scale) {
        if (areaCount < 1 || areaCount > MOST_AREAS) {
            throw new IllegalArgumentException(
                    "the number of areas must be from 1 to " + MOST_AREAS + ", not " + areaCount);
        }
        if (!(scale >= SMALLEST_SCALE && scale <= LARGEST_SCALE)) {
            throw new IllegalArgumentException(
                    "the scale must be from " + SMALLEST_SCALE + " to " + (int) LARGEST_SCALE + ", not " + scale);
        }
        this.stages = stages;
        this.scale = scale;
        areas = Municipalities.names(areaCount);
        population = Municipalities.population(areaCount, scale);
        invitationRows = Municipalities.invitations(areaCount);
        invitations = new Invitations(invitationRows, Finland.STUDY.years().to());
        observed = Schedule.observed(
                new Registry(Finland.STUDY, areas, Cases.of(List.of()), population, invitations, lifeTable),
                Finland.PROGRAMME);
    }

    /** The Finnish study at its published size. */
    public static SyntheticRegistry finland() {
        return finland(FINNISH_AREAS, 1);
    }

    /**
     * The Finnish study at another size.
     *
     * @param areas how many areas share the population
     * @param scale multiplies the population, and so the cases
     */
    public static SyntheticRegistry finland(int areas, double scale) {
        return new SyntheticRegistry(Finland.stages(), areas, scale);
    }

    /** A small registry whose uncured die sooner than Finland's, so that its few cases identify a cure model. */
    static SyntheticRegistry sample() {
        List<TrueStage> stages = Finland.stages().stream()
                .map(stage -> stage.withSurvival(stage.survival().withTimesScaledBy(SAMPLE_SURVIVAL_TIMES)))
                .toList();
        return new SyntheticRegistry(stages, SAMPLE_AREAS, SAMPLE_SCALE);
    }

    public Study study() {
        return Finland.STUDY;
    }

    public Programme programme() {
        return Finland.PROGRAMME;
    }

    /** The true values, in the order of the study's stages. */
    public List<TrueStage> stages() {
        return stages;
    }

    /** Draws the study's years. The women are those that the files hold for the same seed. */
    public Registry draw(long seed) {
        Cases.Builder cases = new Cases.Builder();
        drawWomen(study().years(), seed, woman -> cases.add(woman.toCase()));
        return holding(cases.build());
    }

    /**
     * The true expected cases and deaths under the five published scenarios, A to E, which start in 2005.
     *
     * @param multiple how many women to simulate for each one expected
     */
    public ExpectedOutcomes expected(double multiple, long seed) {
        return expected(Finland.SCENARIOS, Finland.CHANGE_YEAR, multiple, seed);
    }

    /** The same under any scenarios, up to the last year of the population forecast. */
    public ExpectedOutcomes expected(List<Scenario> scenarios, int changeYear, double multiple, long seed) {
        if (!(multiple > 0 && Double.isFinite(multiple))) {
            throw new IllegalArgumentException("the multiple must be above zero, not " + multiple);
        }
        Registry empty = holding(Cases.of(List.of()));
        Range years = new Range(study().years().from(), population.years().to());
        List<Schedule> schedules = scenarios.stream()
                .map(scenario -> Schedule.planned(empty, programme(), scenario, changeYear, years.to()))
                .toList();
        return new ScenarioSimulation(this, schedules, years, multiple).run(scenarios, seed);
    }

    /** Hands over the women one at a time. Each year has its own random numbers, so it does not depend on the others. */
    void drawWomen(Range years, long seed, Consumer<Woman> sink) {
        for (int year : years.values()) {
            RandomGenerator random = random(seed, Purpose.REGISTRY, year);
            for (int age : study().ages().values()) {
                for (int stage = 0; stage < stages.size(); stage++) {
                    drawWomen(stage, year, age, random, sink);
                }
            }
        }
    }

    /** Diagnoses are a Poisson process along the areas' expected cases, so an area without any costs no draw. */
    private void drawWomen(int stageIndex, int year, int age, RandomGenerator random, Consumer<Woman> sink) {
        TrueStage stage = stages.get(stageIndex);
        LocalDate followUpEnd = requireNonNull(study().followUpEnd());
        double[] rates = Component.ALL.stream()
                .mapToDouble(component -> stage.incidence().rate(year, age, component))
                .toArray();
        Map<Phase, PatientDraws> patients = new EnumMap<>(Phase.class);
        double untilNext = PatientDraws.unitExponential(random);
        for (int area = 0; area < areas.size(); area++) {
            Component component =
                    year < study().years().from() ? Component.NOT_INVITED : observed.component(area, year, age);
            untilNext -= exposure(area, year, age) * rates[component.number()];
            while (untilNext < 0) {
                Fate fate = patients.computeIfAbsent(
                                component.phase(),
                                phase -> patients(new PatientDraws.Kind(stage, year, age, phase), followUpEnd, random))
                        .next();
                boolean recorded = random.nextDouble() < stage.recordedShare();
                sink.accept(new Woman(area, age, recorded ? stageIndex : Case.UNKNOWN_STAGE, fate));
                untilNext += PatientDraws.unitExponential(random);
            }
        }
    }

    /** Person-years, weighted by the risk of the area's region. */
    double exposure(int area, int year, int age) {
        return population.personYears(area, year, age - study().ages().from())
                * Finland.REGION_RISKS.get(population.regionOf(area));
    }

    PatientDraws patients(PatientDraws.Kind kind, LocalDate followUpEnd, RandomGenerator random) {
        return new PatientDraws(kind, study().ageGroupOf(kind.age()), lifeTable, followUpEnd, random);
    }

    static RandomGenerator random(long seed, Purpose purpose, int year) {
        return new MersenneTwister(new int[] {(int) (seed >>> Integer.SIZE), (int) seed, purpose.ordinal(), year});
    }

    double scale() {
        return scale;
    }

    List<String> areas() {
        return areas;
    }

    Population population() {
        return population;
    }

    List<Invitations.Invitation> invitationRows() {
        return invitationRows;
    }

    LifeTable lifeTable() {
        return lifeTable;
    }

    private Registry holding(Cases cases) {
        return new Registry(study(), areas, cases, population, invitations, lifeTable);
    }
}
