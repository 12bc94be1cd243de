package org.sojourn.analysis.lifetime.model;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.programme.Component;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.FitException;

/** The regressions of early and of late incidence, and their rates without screening. */
final class StageIncidence {
    private final Study study;
    private final List<IncidenceModel> models;

    /** All cases over those of known stage. */
    private final double scale;

    /** By stage, region and age, for the uninvited in the last study year. */
    private final DesignRow[][][] rows;

    private final double[] regionShares;

    StageIncidence(Registry registry, Schedule schedule, IncidenceSettings settings) {
        study = registry.study();
        scale = (double) registry.cases().total() / countStaged(registry, schedule);
        models = Incidence.ofFirstStageAndOthers(registry, schedule, settings);
        Population population = requireNonNull(registry.population());
        int year = study.years().to();
        rows = new DesignRow[models.size()][population.regions().size()][Sojourns.END];
        for (int stage = 0; stage < rows.length; stage++) {
            for (int region = 0; region < rows[stage].length; region++) {
                for (int age = study.ages().from(); age < Sojourns.END; age++) {
                    Range within = Range.of(Math.min(age, study.ages().to()));
                    rows[stage][region][age] = models.get(stage)
                            .design()
                            .row(new Cell(region, Range.of(year), within, Component.NOT_INVITED));
                }
            }
        }
        double[] people = new double[population.regions().size()];
        for (int area = 0; area < population.areaCount(); area++) {
            for (int age = 0; age < population.ages().size(); age++) {
                people[population.regionOf(area)] += population.personYears(area, year, age);
            }
        }
        double total = Arrays.stream(people).sum();
        regionShares = Arrays.stream(people).map(own -> own / total).toArray();
    }

    /** Refuses an age group that lacks uninvited cases of either stage. */
    private static long countStaged(Registry registry, Schedule schedule) {
        Study study = registry.study();
        long[][] uninvited = new long[study.ageGroups().size()][2];
        long staged = 0;
        for (Case one : registry.cases()) {
            if (one.stage() != Case.UNKNOWN_STAGE) {
                staged += one.count();
                if (schedule.component(one) == Component.NOT_INVITED) {
                    uninvited[study.ageGroupOf(one.age().from())][Math.min(1, one.stage())] += one.count();
                }
            }
        }
        for (int group = 0; group < uninvited.length; group++) {
            boolean noEarly = uninvited[group][0] == 0;
            boolean noLate = uninvited[group][1] == 0;
            if (noEarly || noLate) {
                throw new FitException(
                        say("lifetime.fit.noUninvited", study.ageGroups().get(group), noEarly == noLate, noLate));
            }
        }
        return staged;
    }

    /** Early, then late. */
    List<IncidenceModel> models() {
        return models;
    }

    /** Of the last study year's person-years. */
    double[] regionShares() {
        return regionShares;
    }

    /** With the cases of unknown stage shared out. */
    BaselineRates rates(int stage, double[] coefficients) {
        double[][] rates = new double[regionShares.length][Sojourns.END];
        for (int region = 0; region < rates.length; region++) {
            for (int age = study.ages().from(); age < Sojourns.END; age++) {
                rates[region][age] = scale * Math.exp(rows[stage][region][age].times(coefficients));
            }
        }
        return new BaselineRates(
                rates, study.years().to(), models.get(stage).yearlyChange().times(coefficients));
    }
}
