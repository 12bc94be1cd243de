package org.sojourn.simulate.tumours;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.incidence.ProjectionAnalysis;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.analysis.mortality.model.DeathModel;
import org.sojourn.analysis.mortality.model.StageWeights;
import org.sojourn.analysis.netsurvival.model.AgeStandard;
import org.sojourn.analysis.netsurvival.model.FollowUpWindow;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.netsurvival.model.NetSurvival;
import org.sojourn.analysis.netsurvival.model.NetSurvivalSettings;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.analysis.scenarios.model.Comparison;
import org.sojourn.analysis.scenarios.model.Quantity;
import org.sojourn.analysis.scenarios.model.UncertaintySettings;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.simulate.FileSet;
import org.sojourn.simulate.tumours.TumourWorld.Benefit;
import org.sojourn.simulate.tumours.TumourWorld.Complication;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.FitException;

/**
 * Measures bias and coverage on registries grown from tumours. It is no test, since it takes minutes; docs/validation.md
 * gives the command. The arguments are the number of registries in each world, how many of them are also projected, and
 * the first seed.
 */
public final class TumourStudy {
    private static final Confidence LEVEL = Trials.LEVEL;
    static final double PEOPLE_PER_PERSON = 100;
    static final int DRAWS = 200;
    static final Range AHEAD = new Range(TumourCountry.CHANGE_YEAR, TumourCountry.WITH_FORECAST.to());

    /** The first is followed for ten years in full, and the second is censored from five years on. */
    private static final List<Range> COHORTS = List.of(new Range(2010, 2014), new Range(2015, 2019));

    private static final NetSurvivalSettings SURVIVAL = new NetSurvivalSettings(
            List.of(5, 10), List.of(), COHORTS, List.of(), AgeStandard.ICSS1.within(TumourCountry.AGES));

    private final Plan plan;
    private final TumourRegistry source;
    private final TumourTruth truth;
    private final Trials trials = new Trials();
    private int weak;

    private TumourStudy(Plan plan, TumourWorld world) {
        this.plan = plan;
        source = new TumourRegistry(world, new TumourCountry(TumourCountry.USUAL_AREAS, 1));
        truth = TumourTruth.of(source, PEOPLE_PER_PERSON);
    }

    public static void main(String[] args) throws IOException {
        int count = Integer.parseInt(args[0]);
        int projected = Integer.parseInt(args[1]);
        int firstSeed = Integer.parseInt(args[2]);
        Plan plan = writtenConfiguration();
        for (TumourWorld world : List.of(
                TumourWorld.of(Benefit.NONE, Complication.TREATMENT),
                TumourWorld.of(Benefit.STAGE_SHIFT),
                TumourWorld.of(Benefit.MORE, Complication.values()))) {
            TumourStudy study = new TumourStudy(plan, world);
            for (int index = 0; index < count; index++) {
                study.evaluate(firstSeed + index, index < projected);
            }
            study.print();
        }
    }

    static Plan writtenConfiguration() throws IOException {
        Path file = Files.createTempFile("tumours", ".yaml");
        try (InputStream in = FileSet.class.getResourceAsStream("tumours.yaml")) {
            Files.copy(in, file, StandardCopyOption.REPLACE_EXISTING);
            return Plan.read(file);
        } finally {
            Files.delete(file);
        }
    }

    private void evaluate(int seed, boolean projected) {
        Registry registry = source.draw(seed);
        RegistryEffect effect = RegistryEffect.of(registry, TumourCountry.YEARS, LEVEL);
        weak += effect.isWeak() ? 1 : 0;
        trials.note("Observed ratio", effect.all().ratio(), truth.mortalityRatio());
        trials.note("Deaths averted so far", effect.all().averted(), truth.deathsAverted());
        survival(NetSurvival.estimate(registry, SURVIVAL, LEVEL));
        if (projected) {
            try {
                differences(registry, seed);
            } catch (FitException e) {
                System.out.println("Registry " + seed + " could not be projected: " + e.getMessage());
            }
        }
    }

    private void survival(NetSurvival found) {
        Range oldest = new Range(70, 79);
        for (Range cohort : COHORTS) {
            NetGroup all = NetGroup.everybody(new FollowUpWindow(FollowUpWindow.Approach.COHORT, cohort));
            for (int years : cohort.equals(COHORTS.get(0)) ? SURVIVAL.years() : List.of(5)) {
                String name = "Net survival at " + years + " years, " + cohort;
                trials.note(name, found.at(all, years).net(), truth.netSurvival(cohort, TumourCountry.AGES, years));
                trials.note(
                        name + ", ages " + oldest,
                        found.at(all.aged(oldest.toString()), years).net(),
                        truth.netSurvival(cohort, oldest, years));
                trials.note(
                        name + ", standardised",
                        found.at(all.aged(NetGroup.STANDARDISED), years).net(),
                        standardised(cohort, years));
            }
        }
    }

    private double standardised(Range cohort, int years) {
        double sum = 0;
        double weights = 0;
        for (AgeStandard.AgeClass each : SURVIVAL.standard().classes()) {
            Range ages = new Range(
                    Math.max(each.ages().from(), TumourCountry.AGES.from()),
                    Math.min(each.ages().to(), TumourCountry.AGES.to()));
            sum += each.weight() * truth.netSurvival(cohort, ages, years);
            weights += each.weight();
        }
        return sum / weights;
    }

    private void differences(Registry registry, int seed) {
        Study study = registry.study();
        Schedule schedule = Schedule.observed(registry, TumourCountry.PROGRAMME);
        Incidence incidence = Incidence.fit(registry, schedule, new IncidenceSettings(4, null, false, null));
        Projection projection =
                Projection.of(registry, TumourCountry.PROGRAMME, incidence, plan.settings(ProjectionAnalysis.class));
        DeathModel.Survival survival = new DeathModel.Survival(
                Cure.models(
                        registry,
                        schedule,
                        plan.settings(CureAnalysis.class),
                        Collections.nCopies(study.stages().size(), Distribution.GAMMA)),
                false,
                null,
                StageWeights.of(registry, null));
        DeathModel deaths =
                DeathModel.of(registry, schedule, projection, survival, plan.settings(MortalityAnalysis.class));
        Comparison comparison = Comparison.of(study, projection, deaths, new UncertaintySettings(DRAWS, seed, LEVEL));
        for (Comparison.Entry entry : comparison.entries()) {
            Quantity quantity = entry.quantity();
            if (comparison.isHeadline(entry)
                    && quantity.stage().equals(Study.ALL)
                    && quantity.years().equals(AHEAD)
                    && quantity.measure() != Quantity.Measure.OLDER_DEATHS) {
                int policy = entry.scenario();
                String name = quantity.measure().toString().toLowerCase(Locale.ROOT) + ", "
                        + TumourTruth.SCENARIOS.get(policy).name();
                double level = expected(quantity.measure(), policy);
                if (policy == 0) {
                    trials.note("All " + name, entry.level(), level);
                } else {
                    trials.note("Difference in " + name, entry.difference(), level - expected(quantity.measure(), 0));
                }
            }
        }
    }

    private double expected(Quantity.Measure measure, int policy) {
        return measure == Quantity.Measure.CASES ? truth.cases(policy, AHEAD) : truth.deaths(policy, AHEAD);
    }

    private void print() {
        System.out.printf(
                Locale.ROOT,
                "%n%s %s; weak ratios: %d%n",
                source.world().benefit(),
                new TreeSet<>(source.world().complications()),
                weak);
        trials.print();
    }
}
