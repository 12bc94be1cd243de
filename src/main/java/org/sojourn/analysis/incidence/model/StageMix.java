package org.sojourn.analysis.incidence.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.stats.DesignRow;

/**
 * All cases from the sum of the stage groups, which follows the changing mix of stages on which a programme's relative
 * risks depend. Each component's sum is raised by its ratio of all cases to staged ones, since cancers found by screening
 * are more often staged. Each year and age group is then scaled so that the first scenario keeps the total of the model of all
 * cases, which keeps a change in how fully stage is recorded out of the total's trend.
 */
public final class StageMix {
    /** Between yearly changes in log rate. */
    private static final double NOTABLE_GAP = 0.02;

    private static final double STANDARD_ERRORS = 2;

    private StageMix() {}

    /** Leaves the projection pooled if the stages would leave a gap where the model of all cases leaves none. */
    static Projection applyTo(Projection pooled, Range ages) {
        List<ProjectedCases> own = pooled.all().cases();
        IncidenceModel model = pooled.all().projector().model();
        List<Range> groups = model.form().ageGroups();
        List<ProjectedCases> all = plainly(model, pooled);
        List<ProjectedCases> staged = plainly(stagedModel(pooled), pooled);
        List<ProjectedCases> sums = IntStream.range(0, own.size())
                .mapToObj(scenario ->
                        raisedSum(pooled, scenario, all.get(scenario).cases(), staged.get(scenario)))
                .toList();
        ProjectedCases.Factor scale = (yearIndex, ageIndex) -> {
            int year = pooled.years().from() + yearIndex;
            Range group = groups.get(
                    Range.indexOf(groups, own.get(0).ages().get(ageIndex).from()));
            return ratio(own.get(0).total(year, group), sums.get(0).total(year, group));
        };
        List<ProjectedCases> mixed = sums.stream().map(sum -> sum.scaled(scale)).toList();
        boolean complete = IntStream.range(0, own.size())
                .allMatch(scenario -> Double.isFinite(mixed.get(scenario).total(ages, component -> true))
                        || Double.isNaN(own.get(scenario).total(ages, component -> true)));
        return complete ? pooled.withAll(mixed, true) : pooled;
    }

    /** One model of all cases whose stage is known. */
    private static IncidenceModel stagedModel(Projection pooled) {
        IncidenceModel all = pooled.all().projector().model();
        List<Observation> rows = new ArrayList<>();
        for (int row = 0; row < all.observations().size(); row++) {
            Observation seen = all.observations().get(row);
            double cases = 0;
            for (Projection.Stage group : pooled.groups()) {
                cases += group.projector()
                        .model()
                        .observations()
                        .get(row)
                        .count()
                        .cases();
            }
            rows.add(new Observation(seen.cell(), new Count(cases, seen.count().personYears())));
        }
        return new IncidenceModel(all.stage(), all.form(), rows, 0);
    }

    /** Under a trend that is one factor a year, and so cancels in the scaling. */
    private static List<ProjectedCases> plainly(IncidenceModel model, Projection pooled) {
        return new Projector(
                        model,
                        pooled.settings().firstUnder(Trend.EXPONENTIAL),
                        pooled.personYears().get(0).ages(),
                        pooled.years())
                .project(model.fit().coefficients(), pooled.personYears());
    }

    private static ProjectedCases raisedSum(Projection pooled, int scenario, double[][][] all, ProjectedCases staged) {
        double[][][] sum = new double[all.length][staged.ages().size()][Component.ALL.size()];
        for (Projection.Stage group : pooled.groups()) {
            double[][][] cases = group.cases().get(scenario).cases();
            for (int year = 0; year < sum.length; year++) {
                for (int age = 0; age < sum[year].length; age++) {
                    for (int part = 0; part < Component.ALL.size(); part++) {
                        sum[year][age][part] +=
                                cases[year][age][part] * ratio(all[year][age][part], staged.cases()[year][age][part]);
                    }
                }
            }
        }
        return new ProjectedCases(staged.years(), staged.ages(), sum);
    }

    private static double ratio(double all, double staged) {
        return all == 0 ? 0 : staged > 0 ? all / staged : Double.NaN;
    }

    /** Whether two stage groups' trends lie at least two points a year apart, and further than chance would put them. */
    public static boolean isShifting(List<Projection.Stage> groups) {
        List<IncidenceModel> models =
                groups.stream().map(group -> group.projector().model()).toList();
        return models.stream().anyMatch(one -> models.stream().anyMatch(other -> outpaces(one, other)));
    }

    private static boolean outpaces(IncidenceModel one, IncidenceModel other) {
        double gap = one.yearlyChange().times(one.fit().coefficients())
                - other.yearlyChange().times(other.fit().coefficients());
        return gap >= NOTABLE_GAP && gap > STANDARD_ERRORS * Math.hypot(slopeError(one), slopeError(other));
    }

    private static double slopeError(IncidenceModel model) {
        DesignRow slope = model.yearlyChange();
        return model.extraSpread() * model.fit().standardError(slope);
    }
}
