package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.DesignRow;

/** The estimated log relative risks that the natural history must explain, and its own values for them. */
final class RiskTargets {
    static final int FEWEST_CASES = 10;

    private final Study study;
    private final List<IncidenceModel> models;
    private final List<Target> targets = new ArrayList<>();
    private final List<RealCohort> cohorts;

    /** By cohort and age: the place of the stratum among {@link Stratum#all}. */
    private final int[][] strata;

    /** Turns errors in the risks into independent ones of unit variance. */
    private final double[][] whitener;

    private record Target(int stage, Stratum stratum, int place, int column) {}

    RiskTargets(Registry registry, Schedule schedule, List<IncidenceModel> models) {
        study = registry.study();
        this.models = models;
        List<Stratum> all = Stratum.all(study.ageGroups());
        for (int stage = 0; stage < models.size(); stage++) {
            IncidenceModel model = models.get(stage);
            for (int place = 0; place < all.size(); place++) {
                Stratum stratum = all.get(place);
                int column = model.design().indexOf(IncidenceForm.COMPONENT, stratum.level());
                if (model.hasRelativeRisk(stratum)
                        && model.count(stratum).cases() >= FEWEST_CASES
                        && stratum.ageGroup().from() < Sojourns.END
                        && model.fit().identifies(DesignRow.unit(column))) {
                    targets.add(new Target(stage, stratum, place, column));
                }
            }
        }
        cohorts = RealCohort.during(registry, study.years()).stream()
                .filter(cohort -> !cohort.onFile().isEmpty())
                .toList();
        strata = cohorts.stream().map(cohort -> strata(cohort, schedule)).toArray(int[][]::new);
        whitener = targets.isEmpty() ? new double[0][] : whitener();
    }

    private int[] strata(RealCohort cohort, Schedule schedule) {
        int[] places = new int[cohort.ages().to() + 1];
        for (int age = cohort.ages().from(); age < places.length; age++) {
            Component component = schedule.component(cohort.area(), cohort.birthYear() + age, age);
            places[age] = component.number() * study.ageGroups().size() + study.ageGroupOf(age);
        }
        return places;
    }

    private double[][] whitener() {
        RealMatrix covariance = new Array2DRowRealMatrix(size(), size());
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < size(); j++) {
                if (targets.get(i).stage() == targets.get(j).stage()) {
                    for (double[] axis :
                            models.get(targets.get(i).stage()).fit().axes()) {
                        covariance.addToEntry(
                                i,
                                j,
                                axis[targets.get(i).column()]
                                        * axis[targets.get(j).column()]);
                    }
                }
            }
        }
        return MatrixUtils.inverse(new CholeskyDecomposition(covariance, 1e-9, 0).getL())
                .getData();
    }

    int size() {
        return targets.size();
    }

    /** The cohorts ever invited. */
    List<RealCohort> cohorts() {
        return cohorts;
    }

    /** The log risks among the coefficients of the early and the late regression. */
    double[] among(double[] early, double[] late) {
        return targets.stream()
                .mapToDouble(target -> (target.stage() == 0 ? early : late)[target.column()])
                .toArray();
    }

    double[] estimated() {
        return among(models.get(0).fit().coefficients(), models.get(1).fit().coefficients());
    }

    /** The log of diagnoses with screening over those without, in each stratum's person-years. */
    double[] modelled(CohortRuns runs) {
        double[][] without =
                new double[2][Component.ALL.size() * study.ageGroups().size()];
        double[][] extra = new double[2][without[0].length];
        for (int i = 0; i < strata.length; i++) {
            RealCohort cohort = cohorts.get(i);
            Surfacing surfacing = runs.surfacing(cohort);
            Detection detection = runs.detection(cohort.onFile());
            Surfacing.Found found = surfacing.found(detection);
            for (int age = cohort.ages().from(); age < strata[i].length; age++) {
                double people = cohort.personYears()[age];
                int place = strata[i][age];
                without[0][place] += people * surfacing.early[age];
                without[1][place] += people * surfacing.late[age];
                extra[0][place] += people * surfacing.extraEarly(detection, found, age);
                extra[1][place] += people * surfacing.extraLate(detection, found, age);
            }
        }
        return targets.stream()
                .mapToDouble(at -> Math.log1p(extra[at.stage()][at.place()] / without[at.stage()][at.place()]))
                .toArray();
    }

    /** One set of log risks less another, in independent standard errors. */
    double[] distance(double[] risks, double[] others) {
        double[] distance = new double[size()];
        for (int i = 0; i < distance.length; i++) {
            for (int j = 0; j <= i; j++) {
                distance[i] += whitener[i][j] * (risks[j] - others[j]);
            }
        }
        return distance;
    }

    List<TumourFit.Risk> beside(double[] modelled, Confidence confidence) {
        List<TumourFit.Risk> risks = new ArrayList<>();
        for (Target target : targets) {
            risks.add(new TumourFit.Risk(
                    target.stage() == 1,
                    target.stratum(),
                    models.get(target.stage()).relativeRisk(target.stratum(), confidence),
                    Math.exp(modelled[risks.size()])));
        }
        return List.copyOf(risks);
    }
}
