package org.sojourn.analysis.incidence.model;

import static org.sojourn.text.Message.say;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Component;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.PoissonRegression;

/** One stage's Poisson regression. */
public final class IncidenceModel {

    private final String stage;
    private final IncidenceForm form;
    private final List<Observation> observations;
    private final Map<Stratum, Count> counts = new HashMap<>();
    private final List<Stratum> fittedStrata;
    private final List<Observation> fittedRows;
    private final Design<Cell> design;
    private final Fit fit;
    private final Dispersion dispersion;
    private double @Nullable [] fittedCases;

    /** Fits the model. An invited stratum with fewer than {@code leastPersonYears}, and any without cases, stays out. */
    public IncidenceModel(String stage, IncidenceForm form, List<Observation> observations, double leastPersonYears) {
        this.stage = stage;
        this.form = form;
        this.observations = observations;
        observations.forEach(seen -> counts.merge(stratumOf(seen.cell()), seen.count(), Count::plus));
        fittedStrata = Stratum.all(form.ageGroups()).stream()
                .filter(stratum -> count(stratum).cases() > 0)
                .filter(stratum -> !stratum.isInvited() || count(stratum).personYears() >= leastPersonYears)
                .toList();
        if (fittedStrata.isEmpty()) {
            throw new FitException(say("incidence.fit.noCases", stage));
        }
        Set<Stratum> included = new HashSet<>(fittedStrata);
        fittedRows = observations.stream()
                .filter(seen -> included.contains(stratumOf(seen.cell())))
                .toList();
        Design.Builder<Cell> terms = form.background(cells());
        for (Stratum stratum : fittedStrata) {
            if (stratum.isInvited()) {
                terms.column(IncidenceForm.COMPONENT, stratum.level(), cell -> stratum.holds(cell) ? 1 : 0);
            }
        }
        design = terms.build();
        PoissonRegression regression = regression(design);
        fit = regression.fit();
        if (!fit.converged()) {
            throw new FitException(say("incidence.fit.notConverged", stage));
        }
        dispersion = Dispersion.of(regression.dispersion(fit), fittedRows, regression.expected(fit), design.size());
    }

    private List<Cell> cells() {
        return fittedRows.stream().map(Observation::cell).toList();
    }

    private PoissonRegression regression(Design<Cell> terms) {
        return new PoissonRegression(
                terms,
                cells(),
                fittedRows.stream().mapToDouble(seen -> seen.count().cases()).toArray(),
                fittedRows.stream()
                        .mapToDouble(seen -> seen.count().personYears())
                        .toArray());
    }

    public String stage() {
        return stage;
    }

    public IncidenceForm form() {
        return form;
    }

    public Design<Cell> design() {
        return design;
    }

    public Fit fit() {
        return fit;
    }

    public double dispersion() {
        return dispersion.value();
    }

    /** Whether the dispersion leaves out the ages at which stray cases would swamp it. */
    public boolean isDispersionTrimmed() {
        return dispersion.trimmed();
    }

    public boolean isOverdispersed() {
        return dispersion.isExcessive();
    }

    /** How many times as much as Poisson's the counts vary, in standard deviations; 1 unless they are overdispersed. */
    public double extraSpread() {
        return isOverdispersed() ? Math.sqrt(dispersion()) : 1;
    }

    /** Every cell with person-years, fitted or not. */
    List<Observation> observations() {
        return observations;
    }

    public List<Observation> fittedRows() {
        return fittedRows;
    }

    Stratum stratumOf(Cell cell) {
        return Stratum.of(cell, form.ageGroups());
    }

    public Count count(Stratum stratum) {
        return counts.getOrDefault(stratum, Count.ZERO);
    }

    public boolean isFitted(Stratum stratum) {
        return fittedStrata.contains(stratum);
    }

    /** Whether the stratum can be compared with the uninvited of its ages. */
    public boolean hasRelativeRisk(Stratum stratum) {
        return design.indexOf(IncidenceForm.COMPONENT, stratum.level()) >= 0
                && !design.isConfounded(new Design.Name(IncidenceForm.COMPONENT, stratum.level()));
    }

    public Estimate relativeRisk(Stratum stratum, Confidence confidence) {
        return relativeRisk(stratum, fit, confidence);
    }

    /** The same from another fit of this design. */
    public Estimate relativeRisk(Stratum stratum, Fit from, Confidence confidence) {
        if (!hasRelativeRisk(stratum)) {
            return Estimate.NONE;
        }
        Estimate log = from.estimate(design.indexOf(IncidenceForm.COMPONENT, stratum.level()), confidence);
        return log.hasInterval() ? log.map(Math::exp) : Estimate.NONE;
    }

    /** The change in the log rate per calendar year, as a combination of the coefficients; zero with one year of data. */
    public DesignRow yearlyChange() {
        double[] weights = new double[design.size()];
        int column = design.indexOf(IncidenceForm.YEAR, "");
        if (column >= 0) {
            weights[column] = 1 / IncidenceForm.DECADE;
        }
        return DesignRow.of(weights);
    }

    /** The fitted cases for each of {@link #observations()}: none in a stratum that left the fit for want of cases. */
    synchronized double[] fittedCases() {
        if (fittedCases == null) {
            double[] coefficients = fit.coefficients();
            fittedCases = observations.stream()
                    .mapToDouble(seen -> count(stratumOf(seen.cell())).cases() == 0
                            ? 0
                            : seen.count().personYears()
                                    * Math.exp(design.row(seen.cell()).times(coefficients)))
                    .toArray();
        }
        return fittedCases.clone();
    }

    /** Tests whether the components' relative risks differ between age groups. */
    ChiSquareTest interactionTest() {
        Design<Cell> common = form.background(cells())
                .categorical(
                        IncidenceForm.COMPONENT,
                        Component.ALL,
                        cell -> cell.component().number())
                .build();
        return common.size() == design.size()
                ? new ChiSquareTest(0, 0)
                : ChiSquareTest.likelihoodRatio(fit, regression(common).fit());
    }

    public boolean isFalling() {
        return yearlyChange().times(fit().coefficients()) < 0;
    }
}
