package org.sojourn.analysis.incidence.model;

import static org.sojourn.text.Message.say;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.FitException;

/** Projects one stage's cases from any coefficients of its model. */
public final class Projector {
    /** With no estimate to go by, a relative risk is taken to be within a factor of about four of 1. */
    private static final double UNKNOWN_SPREAD = Math.log(2);

    private final IncidenceModel model;
    private final ProjectionSettings settings;
    private final DesignRow yearlyChange;
    private final @Nullable TrendLayer layer;

    /** At the trend's origin, by region, age and component; null where the rate is not the model's. */
    private final @Nullable DesignRow[][][] rows;

    /** By age: the rate where there is no row. */
    private final double[] fallback;

    /** What a stratum's projected rate rests on. */
    public enum Basis {
        /** Its own estimate. */
        FITTED,
        /** Too few cases: a relative risk of 1. */
        ASSUMED,
        /** Its whole age group had no cases, and is given none. */
        NO_CASES,
        /** No estimate, and no uninvited rate to fall back on. */
        UNKNOWN
    }

    Projector(IncidenceModel model, ProjectionSettings settings, List<Range> ages, Range years) {
        this.model = model;
        this.settings = settings;
        yearlyChange = model.yearlyChange();
        rows = new DesignRow[model.form().regions().size()][ages.size()][Component.ALL.size()];
        fallback = new double[ages.size()];
        layer = settings.trend() == Trend.ADAPTIVE ? new TrendLayer(model, ages, years) : null;
        Range origin = Range.of(layer == null ? settings.trendOrigin() : years.from() - 1);
        for (int age = 0; age < ages.size(); age++) {
            for (Component component : Component.ALL) {
                Basis basis = basis(model.stratumOf(new Cell(0, origin, ages.get(age), component)));
                if (basis == Basis.FITTED || basis == Basis.ASSUMED) {
                    Component used = basis == Basis.FITTED ? component : Component.NOT_INVITED;
                    for (int region = 0; region < rows.length; region++) {
                        rows[region][age][component.number()] =
                                model.design().row(new Cell(region, origin, ages.get(age), used));
                    }
                } else {
                    fallback[age] = basis == Basis.NO_CASES ? 0 : Double.NaN;
                }
            }
        }
    }

    public IncidenceModel model() {
        return model;
    }

    /** Null unless the trend is adaptive. */
    public @Nullable TrendLayer layer() {
        return layer;
    }

    public Basis basis(Stratum stratum) {
        if (model.isFitted(stratum)) {
            boolean thin = model.count(stratum).cases() < settings.minimumCases();
            return thin && model.hasRelativeRisk(stratum) ? Basis.ASSUMED : Basis.FITTED;
        }
        if (model.isFitted(stratum.reference())) {
            return Basis.ASSUMED;
        }
        boolean anyCases = Component.ALL.stream()
                .anyMatch(component -> model.isFitted(new Stratum(component, stratum.ageGroup())));
        return anyCases ? Basis.UNKNOWN : Basis.NO_CASES;
    }

    /**
     * How far off an assumed log relative risk of 0 may be: the root mean square of those that were estimated for the same
     * component at other ages, or failing those for any, with their own errors added. Zero where it is not assumed.
     */
    public double assumedSpread(Stratum stratum) {
        if (basis(stratum) != Basis.ASSUMED) {
            return 0;
        }
        List<Stratum> estimated = Stratum.all(model.form().ageGroups()).stream()
                .filter(other -> basis(other) == Basis.FITTED && model.hasRelativeRisk(other))
                .toList();
        List<Stratum> alike = estimated.stream()
                .filter(other -> other.component() == stratum.component())
                .toList();
        return Math.sqrt((alike.isEmpty() ? estimated : alike)
                .stream()
                        .map(other -> DesignRow.unit(model.design().indexOf(IncidenceForm.COMPONENT, other.level())))
                        .filter(model.fit()::identifies)
                        .mapToDouble(log -> Math.pow(log.times(model.fit().coefficients()), 2)
                                + Math.pow(model.fit().standardError(log), 2))
                        .average()
                        .orElse(UNKNOWN_SPREAD * UNKNOWN_SPREAD));
    }

    /** The cases expected in each table of person-years. */
    public List<ProjectedCases> project(double[] coefficients, List<CellTable> personYears) {
        double[][][] rates = new double[rows.length][fallback.length][Component.ALL.size()];
        for (int region = 0; region < rows.length; region++) {
            for (int age = 0; age < fallback.length; age++) {
                for (int component = 0; component < Component.ALL.size(); component++) {
                    DesignRow row = rows[region][age][component];
                    rates[region][age][component] = row == null ? fallback[age] : Math.exp(row.times(coefficients));
                }
            }
        }
        double slope = yearlyChange.times(coefficients);
        return personYears.stream()
                .map(table -> multiply(rates, slope, table))
                .map(cases -> layer == null ? cases : layer.applyTo(cases))
                .toList();
    }

    private ProjectedCases multiply(double[][][] rates, double slope, CellTable personYears) {
        Range years = personYears.years();
        double[][][] cases = new double[years.size()][fallback.length][Component.ALL.size()];
        for (int year = 0; year < years.size(); year++) {
            double factor = settings.trend().factor(slope, years.from() + year - settings.trendOrigin());
            if (factor < 0) {
                throw new FitException(say("incidence.fit.negativeRate", years.from() + year));
            }
            for (int region = 0; region < personYears.regionCount(); region++) {
                for (int age = 0; age < fallback.length; age++) {
                    double[] exposed = personYears.byComponent(region, year, age);
                    for (int component = 0; component < exposed.length; component++) {
                        if (exposed[component] > 0) {
                            cases[year][age][component] += factor * rates[region][age][component] * exposed[component];
                        }
                    }
                }
            }
        }
        return new ProjectedCases(years, personYears.ages(), cases);
    }
}
