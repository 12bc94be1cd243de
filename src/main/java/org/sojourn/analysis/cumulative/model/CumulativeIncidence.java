package org.sojourn.analysis.cumulative.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Observation;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Study;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Estimate;

/** Incidence added up over age under regular programmes, against no screening. */
public record CumulativeIncidence(CumulativeSettings settings, List<Stage> stages) {
    /**
     * One stage's curves.
     *
     * @param curves no screening first, then each programme
     */
    public record Stage(IncidenceModel model, List<Course> curves) {
        /** One curve over another at an age, with the delta method's interval on the log scale. */
        public Estimate ratio(Course over, Course under, int age, Confidence confidence) {
            Sum top = over.upTo(age);
            Sum bottom = under.upTo(age);
            double[] slope = new double[top.gradient().length];
            Arrays.setAll(slope, i -> top.gradient()[i] / top.risk() - bottom.gradient()[i] / bottom.risk());
            double logRatio = Math.log(top.risk() / bottom.risk());
            return Double.isFinite(logRatio)
                    ? confidence
                            .wald(logRatio, model.fit().standardError(DesignRow.of(slope)))
                            .map(Math::exp)
                    : Estimate.NONE;
        }

        /** The first age after its last invitation at which a curve has come back to that of no screening. */
        public OptionalInt catchUpAge(Course course) {
            Course none = curves.get(0);
            int lastInvited = course.lastInvitation();
            double lead =
                    course.upTo(lastInvited).risk() - none.upTo(lastInvited).risk();
            return IntStream.rangeClosed(lastInvited + 1, course.ages().to())
                    .filter(age -> lead > 0
                            && course.upTo(age).risk() <= none.upTo(age).risk())
                    .findFirst();
        }
    }

    /**
     * One curve.
     *
     * @param programme null for no screening
     * @param components by age from birth
     * @param sums for each of {@code ages}
     */
    public record Course(@Nullable Programme programme, Range ages, List<Component> components, List<Sum> sums) {
        public Sum upTo(int age) {
            return sums.get(age - ages.from());
        }

        int lastInvitation() {
            return ages.values().stream()
                    .filter(age -> components.get(age).isInvitationYear())
                    .reduce(ages.from(), Math::max);
        }
    }

    /**
     * The sum of the yearly rates so far; NaN from the first age that has no uninvited rate.
     *
     * @param gradient in the model's coefficients
     */
    public record Sum(double risk, double[] gradient) {}

    public static CumulativeIncidence of(Registry registry, Schedule schedule, CumulativeSettings settings) {
        Study study = registry.study();
        Population population = requireNonNull(registry.population(), "cumulative incidence needs a population");
        List<List<Observation>> cases = Observation.byStage(registry, schedule, study.years());
        IncidenceForm form = IncidenceForm.of(study, settings.ageGroups(), population);
        List<Stage> stages = new ArrayList<>();
        for (int stage = 0; stage < cases.size(); stage++) {
            List<Observation> seen = cases.get(stage).stream()
                    .filter(row -> settings.ages().contains(row.cell().age()))
                    .toList();
            IncidenceModel model =
                    new IncidenceModel(study.stagesAndAll().get(stage), form, seen, settings.minimumPersonYears());
            List<Sum> baselines = settings.ageGroups().stream()
                    .map(ages -> baseline(model, ages))
                    .toList();
            List<Course> curves = new ArrayList<>();
            curves.add(course(model, baselines, null, settings.ages()));
            settings.programmes()
                    .forEach(programme -> curves.add(course(model, baselines, programme, settings.ages())));
            stages.add(new Stage(model, List.copyOf(curves)));
        }
        return new CumulativeIncidence(settings, List.copyOf(stages));
    }

    /** The mean fitted rate with d = 0, weighted by person-years over the rows fitted. */
    private static Sum baseline(IncidenceModel model, Range ages) {
        double[] coefficients = model.fit().coefficients();
        double[] gradient = new double[coefficients.length];
        if (!model.isFitted(new Stratum(Component.NOT_INVITED, ages))) {
            return new Sum(Double.NaN, gradient);
        }
        List<Observation> rows = model.fittedRows().stream()
                .filter(row -> ages.contains(row.cell().age()))
                .toList();
        double personYears =
                rows.stream().mapToDouble(row -> row.count().personYears()).sum();
        double rate = 0;
        for (Observation row : rows) {
            Cell cell = row.cell();
            DesignRow uninvited =
                    model.design().row(new Cell(cell.region(), cell.period(), cell.age(), Component.NOT_INVITED));
            double share = Math.exp(uninvited.times(coefficients)) * row.count().personYears() / personYears;
            rate += share;
            uninvited.addTo(gradient, share);
        }
        return new Sum(rate, gradient);
    }

    private static Course course(IncidenceModel model, List<Sum> baselines, @Nullable Programme programme, Range ages) {
        List<Component> components = programme == null
                ? Collections.nCopies(ages.to() + 1, Component.NOT_INVITED)
                : Schedule.regular(programme, ages.to());
        double[] coefficients = model.fit().coefficients();
        double[] gradient = new double[coefficients.length];
        double risk = 0;
        List<Sum> sums = new ArrayList<>();
        for (int age : ages.values()) {
            int group = Range.indexOf(model.form().ageGroups(), age);
            Stratum stratum =
                    new Stratum(components.get(age), model.form().ageGroups().get(group));
            DesignRow effect = model.hasRelativeRisk(stratum)
                    ? DesignRow.unit(model.design().indexOf(IncidenceForm.COMPONENT, stratum.level()))
                    : DesignRow.of(new double[0]);
            double relative = Math.exp(effect.times(coefficients));
            double rate = baselines.get(group).risk() * relative;
            risk += rate;
            DesignRow.of(baselines.get(group).gradient()).addTo(gradient, relative);
            effect.addTo(gradient, rate);
            sums.add(new Sum(risk, gradient.clone()));
        }
        return new Course(programme, ages, components, List.copyOf(sums));
    }
}
