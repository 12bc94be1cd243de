package org.sojourn.analysis.mortality.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.sojourn.Registries;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.mortality.model.MortalitySettings.SurvivalTrend;
import org.sojourn.analysis.othercause.OtherCauseAnalysis;
import org.sojourn.analysis.othercause.model.OtherCauses;
import org.sojourn.evaluation.Plan;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/**
 * Back-tests each {@link SurvivalTrend} on real patients, given the diagnoses that really followed the cut. The arguments
 * are biostat3's life table and then its files of patients, as CSV. docs/validation.md has the method and the results.
 */
public final class SurvivalTrendStudy {
    private static final Range YEARS = new Range(1975, 1994);
    private static final List<Integer> CUTS = List.of(1980, 1982, 1984, 1986, 1988);
    private static final int SPAN = 5;
    private static final List<String> SEXES = List.of("Male", "Female");
    private static final Map<String, String> FORMS = new TreeMap<>(Map.of(
            "year in mean", "{}",
            "year in both", "{cured: [year, age_group]}",
            "year in cured", "{cured: [year, age_group], mean: [age, age_group]}"));

    /** For each file, form, span and trend, every forecast's error in per cent. */
    private final Map<String, List<Double>> errors = new TreeMap<>();

    private SurvivalTrendStudy() {}

    public static void main(String[] arguments) throws IOException {
        SurvivalTrendStudy study = new SurvivalTrendStudy();
        for (String file : List.of(arguments).subList(1, arguments.length)) {
            for (String form : FORMS.keySet()) {
                for (String sex : SEXES) {
                    Plan plan = plan(Path.of(arguments[0]), Path.of(file), sex, FORMS.get(form));
                    Registry whole = Registries.read(plan).registry();
                    for (int cut : CUTS) {
                        study.forecast(Path.of(file).getFileName() + ", " + form, sex, plan, whole, cut);
                    }
                }
            }
        }
        study.errors.forEach((name, each) -> System.out.printf(
                Locale.ROOT,
                "%s: %d forecasts, mean absolute error %.1f%%, mean error %+.1f%%%n",
                name,
                each.size(),
                each.stream().mapToDouble(Math::abs).average().orElseThrow(),
                each.stream().mapToDouble(error -> error).average().orElseThrow()));
    }

    private void forecast(String name, String sex, Plan plan, Registry whole, int cut) {
        Registry known = knownAt(whole, cut);
        CureSettings settings = plan.settings(CureAnalysis.class);
        int stages = whole.study().stages().size();
        List<CureModel> models = Cure.models(
                known, Schedule.observed(known, null), settings, Collections.nCopies(stages, settings.distribution()));
        OtherCauses causes = OtherCauses.of(known, plan.settings(OtherCauseAnalysis.class));
        Deaths seen = ObservedDeaths.of(whole, false).get(stages);
        long identified = models.stream().filter(CureModel::identified).count();
        for (SurvivalTrend trend : SurvivalTrend.values()) {
            List<Deaths> expected = new ArrayList<>();
            for (int stage = 0; stage < stages; stage++) {
                List<Diagnoses> cases = Diagnoses.observed(whole, Schedule.observed(whole, null), stage, 1);
                OtherSurvival other = OtherSurvival.of(known, causes, stage);
                expected.addAll(new DeathSum(known.study(), YEARS, cases, List.of(), models.get(stage), trend, other)
                        .byAgeAtDeath());
            }
            for (int ahead = 0; ahead <= SPAN && cut + ahead + SPAN <= YEARS.to(); ahead += SPAN) {
                Range span = new Range(cut + ahead + 1, cut + ahead + SPAN);
                double deaths = expected.stream()
                        .mapToDouble(stage -> stage.total(span))
                        .sum();
                String key = name + ", years " + (ahead + 1) + "-" + (ahead + SPAN) + ", " + trend;
                errors.computeIfAbsent(key, absent -> new ArrayList<>()).add(100 * (deaths / seen.total(span) - 1));
                System.out.printf(
                        Locale.ROOT,
                        "  %s, %s, cut %d, %d of %d models identified: %.0f forecast, %.0f seen%n",
                        key,
                        sex,
                        cut,
                        identified,
                        stages,
                        deaths,
                        seen.total(span));
            }
        }
    }

    /** The files give only the year of diagnosis, so each is placed at its middle. */
    private static Registry knownAt(Registry whole, int cut) {
        List<Case> known = new ArrayList<>();
        for (Case patient : whole.cases()) {
            if (patient.year() <= cut) {
                known.add(patient.withFollowUp(patient.followUp().knownAfter(cut + 0.5 - patient.year())));
            }
        }
        return new Registry(
                whole.study().during(new Range(YEARS.from(), cut)),
                whole.areas(),
                Cases.of(known),
                null,
                null,
                whole.lifeTable());
    }

    /** Unknown stage is a group of its own, so that a change in its share is not taken for one in survival. */
    private static Plan plan(Path lifeTable, Path patients, String sex, String cure) throws IOException {
        Path file = Files.createTempFile("sojourn", ".yaml");
        try {
            Files.writeString(file, """
                    data:
                      cases:
                        file: '%s'
                        where: {sex: %s}
                        columns: {year: yydx, follow_up_months: surv_mm}
                        codes:
                          status: {alive: [Alive, Lost to follow-up], cancer: ["Dead: cancer"], other: ["Dead: other"]}
                      lifeTable: {file: '%s', where: {sex: %d}, columns: {year: _year, age: _age}}
                    study:
                      ages: 30-89
                      ageGroups: [30-59, 60-74, 75-89]
                      years: 1975-1994
                      stages: {localised: [Localised], advanced: [Regional, Distant], unstaged: [Unknown]}
                    otherCause: {}
                    cure: %s
                    """.formatted(
                            patients.toAbsolutePath(), sex, lifeTable.toAbsolutePath(), SEXES.indexOf(sex) + 1, cure));
            return Plan.read(file);
        } finally {
            Files.delete(file);
        }
    }
}
