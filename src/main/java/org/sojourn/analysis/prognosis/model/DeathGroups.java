package org.sojourn.analysis.prognosis.model;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.KaplanMeier;

/** The sample by stage and age group, with totals, for setting predicted deaths against Kaplan-Meier's. */
final class DeathGroups {
    private final List<Group> groups = new ArrayList<>();
    private final Sample sample;
    private final Confidence confidence;

    private record Group(String stage, String ages, Predicate<Case> belongs, double cases, KaplanMeier survival) {}

    DeathGroups(Sample sample, Study study, Method method, Confidence confidence) {
        this.sample = sample;
        this.confidence = confidence;
        for (int i = 0; i < study.stages().size(); i++) {
            int stage = i;
            for (Range ages : study.ageGroups()) {
                add(
                        study.stages().get(stage),
                        ages.toString(),
                        method,
                        found -> found.stage() == stage && ages.contains(found.age()));
            }
        }
        if (groups.size() > 1) {
            add(Study.ALL, Study.ALL, method, found -> true);
        }
    }

    private void add(String stage, String ages, Method method, Predicate<Case> belongs) {
        KaplanMeier.Builder exits = new KaplanMeier.Builder();
        double cases = 0;
        for (Patient patient : sample.patients()) {
            if (belongs.test(patient.found())) {
                exits.add(
                        patient.followUp().entry(),
                        patient.followUp().years(),
                        patient.deaths(method) > 0,
                        patient.count());
                cases += patient.count();
            }
        }
        if (cases > 0) {
            groups.add(new Group(stage, ages, belongs, cases, exits.build()));
        }
    }

    List<FittedModel.Deaths> by(double years, Regression regression) {
        ToDoubleFunction<Patient> risk = regression.riskBy(years);
        List<Patient> patients = regression.patients();
        double[] deaths = patients.stream()
                .mapToDouble(patient -> patient.count() * risk.applyAsDouble(patient))
                .toArray();
        return groups.stream()
                .map(group -> new FittedModel.Deaths(
                        years,
                        group.stage(),
                        group.ages(),
                        group.cases(),
                        group.survival().estimate(years, confidence).map(survival -> group.cases() * (1 - survival)),
                        IntStream.range(0, deaths.length)
                                .filter(i ->
                                        group.belongs().test(patients.get(i).found()))
                                .mapToDouble(i -> deaths[i])
                                .sum()))
                .toList();
    }
}
