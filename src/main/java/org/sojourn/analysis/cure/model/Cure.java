package org.sojourn.analysis.cure.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Phase;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.FitException;
import org.sojourn.survival.Refinements;
import org.sojourn.text.Text;

/**
 * The cure models of a registry.
 *
 * @param stages those that could be fitted, in the study's order
 * @param failures the others
 * @param wholeMonths whether exact timing was asked for, but follow-up is in whole months and the settings are monthly
 */
public record Cure(
        CureSettings settings,
        List<Stage> stages,
        List<Failure> failures,
        boolean wholeMonths,
        Refinements refinements) {
    private static final Comparator<CureModel> BEST_FIRST = Comparator.comparing(
                    (CureModel model) -> !model.identified())
            .thenComparingDouble(model -> model.fit().aic());

    /** One distribution's fit, and how well it matches the deaths. */
    public record Candidate(CureModel model, DeathCheck deaths) {}

    /** The outlook for one of the profiles asked for. */
    public record Fraction(int age, Phase phase, CureModel.Outlook outlook) {}

    /** Patients and their deaths in one age group and phase. */
    public record Evidence(Range ageGroup, Phase phase, double patients, double deaths) {}

    /**
     * One stage's results.
     *
     * @param chosen the candidate used for everything else
     */
    public record Stage(
            String name,
            List<Candidate> candidates,
            Candidate chosen,
            List<CureModel.TermTest> tests,
            List<Fraction> fractions,
            CurveCheck curves,
            List<Evidence> evidence) {
        public CureModel model() {
            return chosen.model();
        }

        public double patients() {
            return evidence.stream().mapToDouble(Evidence::patients).sum();
        }

        public double deaths() {
            return evidence.stream().mapToDouble(Evidence::deaths).sum();
        }
    }

    /** A stage that could not be fitted, and why. */
    public record Failure(String stage, Text reason) {}

    public static Cure fit(Registry registry, Schedule schedule, CureSettings asked, Confidence confidence) {
        boolean wholeMonths = asked.timing() == CureSettings.Timing.EXACT && WholeMonths.areUsedIn(registry);
        CureSettings settings = wholeMonths ? asked.monthly() : asked;
        Study study = registry.study();
        List<Patients> patients = Patients.byStage(registry, schedule, settings);
        List<Stage> stages = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (int stage = 0; stage < patients.size(); stage++) {
            String name = study.stages().get(stage);
            try {
                stages.add(fitStage(name, patients.get(stage), study, settings, confidence));
            } catch (FitException failure) {
                failures.add(new Failure(name, failure.reason()));
            }
        }
        return new Cure(settings, List.copyOf(stages), List.copyOf(failures), wholeMonths, Refinements.of(registry));
    }

    private static Stage fitStage(
            String name, Patients patients, Study study, CureSettings settings, Confidence confidence) {
        requireDeaths(patients);
        List<Candidate> candidates = Stream.of(Distribution.values())
                .parallel()
                .map(distribution -> model(patients, study, settings, distribution))
                .map(model -> new Candidate(model, DeathCheck.of(model, patients, study)))
                .toList();
        Candidate chosen = choose(candidates, settings.distribution());
        List<Evidence> evidence = evidence(patients, study);
        List<Fraction> fractions = new ArrayList<>();
        for (int age : settings.profileAges()) {
            for (Evidence cell : evidence) {
                if (cell.ageGroup().contains(age)) {
                    Profile profile = new Profile(settings.profileYear(), age, cell.phase());
                    fractions.add(new Fraction(age, cell.phase(), chosen.model().outlook(profile, confidence)));
                }
            }
        }
        return new Stage(
                name,
                candidates,
                chosen,
                chosen.model().termTests(),
                List.copyOf(fractions),
                CurveCheck.of(chosen.model(), patients, study),
                evidence);
    }

    /** Each stage's model under one distribution, without tests or checks. */
    public static List<CureModel> models(
            Registry registry, Schedule schedule, CureSettings settings, List<Distribution> distributions) {
        List<Patients> patients = Patients.byStageUndated(registry, schedule, settings);
        patients.forEach(Cure::requireDeaths);
        return IntStream.range(0, patients.size())
                .parallel()
                .mapToObj(stage -> model(patients.get(stage), registry.study(), settings, distributions.get(stage)))
                .toList();
    }

    /** Each stage's model as {@link #fit} would choose it, without tests or checks. */
    public static List<CureModel> chosen(Registry registry, Schedule schedule, CureSettings asked) {
        boolean wholeMonths = asked.timing() == CureSettings.Timing.EXACT && WholeMonths.areUsedIn(registry);
        CureSettings settings = wholeMonths ? asked.monthly() : asked;
        List<Patients> patients = Patients.byStageUndated(registry, schedule, settings);
        patients.forEach(Cure::requireDeaths);
        return patients.parallelStream()
                .map(stage -> Stream.of(Distribution.values())
                        .filter(distribution -> asked.distribution() == null || distribution == asked.distribution())
                        .map(distribution -> model(stage, registry.study(), settings, distribution))
                        .min(BEST_FIRST)
                        .orElseThrow())
                .toList();
    }

    /** The distributions chosen here, fitted to other patients. */
    public List<CureModel> refit(Registry registry, Schedule schedule, CureSettings form) {
        return models(
                registry,
                schedule,
                form,
                stages.stream().map(stage -> stage.model().distribution()).toList());
    }

    private static CureModel model(Patients patients, Study study, CureSettings settings, Distribution distribution) {
        List<Profile> profiles =
                patients.groups().stream().map(Patients.Group::profile).toList();
        return new CureModel(
                CureLikelihood.of(new CureForm(study, profiles, distribution, settings.terms()), patients), patients);
    }

    private static void requireDeaths(Patients patients) {
        if (patients.deaths() == 0) {
            throw new FitException(patients.groups().isEmpty() ? say("cure.fit.noPatients") : say("cure.fit.noDeaths"));
        }
    }

    /** The one named, or the lowest AIC among the identified fits, or among all where none is. */
    private static Candidate choose(List<Candidate> candidates, @Nullable Distribution named) {
        return candidates.stream()
                .filter(candidate -> named == null || candidate.model().distribution() == named)
                .min(Comparator.comparing(Candidate::model, BEST_FIRST))
                .orElseThrow();
    }

    private static List<Evidence> evidence(Patients patients, Study study) {
        List<Evidence> evidence = new ArrayList<>();
        for (Range ages : study.ageGroups()) {
            for (Phase phase : Phase.ALL) {
                List<Patients.Group> groups = patients.groups().stream()
                        .filter(group -> group.profile().phase() == phase
                                && ages.contains((int) group.profile().age()))
                        .toList();
                if (!groups.isEmpty()) {
                    evidence.add(new Evidence(
                            ages,
                            phase,
                            groups.stream().mapToDouble(Patients.Group::size).sum(),
                            groups.stream().mapToDouble(Patients.Group::deaths).sum()));
                }
            }
        }
        return List.copyOf(evidence);
    }
}
