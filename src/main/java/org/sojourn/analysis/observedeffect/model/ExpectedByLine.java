package org.sojourn.analysis.observedeffect.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Fit;

/** The invited cells' deaths, against those that one fit to the uninvited expects. */
final class ExpectedByLine {
    private final DeathCells data;
    private final List<CohortLine> invited;
    private final UninvitedRates rates;
    private final int yearDegree;
    private final Fit fit;
    private final UninvitedRates.Sums sums;
    private final Confidence confidence;

    /** Picks invited cells. It cannot see the year of diagnosis, since lead time moves deaths between lags. */
    interface Choice {
        boolean holds(CohortLine line, int died);
    }

    ExpectedByLine(DeathCells data, List<CohortLine> lines, int yearDegree, Confidence confidence) {
        this(data, lines, yearDegree, confidence, null);
    }

    private ExpectedByLine(
            DeathCells data, List<CohortLine> lines, int yearDegree, Confidence confidence, @Nullable Fit near) {
        this.yearDegree = yearDegree;
        this.data = data;
        this.confidence = confidence;
        invited = lines.stream()
                .filter(line -> line.firstInvited() != CohortLine.NEVER)
                .toList();
        rates = new UninvitedRates(data, lines, yearDegree);
        fit = rates.fit(near);
        sums = rates.new Sums(fit.coefficients());
    }

    /** The same model with a level for each area. */
    ExpectedByLine byArea() {
        return new ExpectedByLine(data, data.byArea(), yearDegree, confidence, fit);
    }

    /** Null where the uninvited cells do not tell what to expect of the invited ones. */
    @Nullable
    DeathRatio all() {
        DeathRatio all = ratio((line, died) -> true);
        boolean told = fit.converged()
                && all.expected() > 0
                && Math.sqrt(all.expectedLogVariance()) < Fit.LARGEST_STANDARD_ERROR
                && inhabited().allMatch(line -> sums.compares(line.stratum()));
        return told ? all : null;
    }

    /** The strata with invited people and no uninvited death. */
    IntStream withoutDeaths() {
        return inhabited().mapToInt(CohortLine::stratum).filter(stratum -> rates.deaths(stratum) == 0);
    }

    private Stream<CohortLine> inhabited() {
        return invited.stream().filter(line -> Arrays.stream(line.personYears()).anyMatch(people -> people > 0));
    }

    DeathRatio ratio(Choice choice) {
        double observed = 0;
        double[][] expected = rates.emptySums();
        for (CohortLine line : invited) {
            int last = data.inView(line.birthYear()).to();
            for (int died = line.firstInvited(); died <= last; died++) {
                if (choice.holds(line, died)) {
                    observed += line.invitedDeaths()[died - data.years().from()];
                    sums.addInvited(expected[line.stratum()], line, died);
                }
            }
        }
        return sums.ratio(observed, expected, fit, confidence);
    }

    List<RegistryEffect.InvitedDeaths> byCohortAndYear() {
        List<RegistryEffect.InvitedDeaths> all = new ArrayList<>();
        for (CohortLine line : invited) {
            int last = data.inView(line.birthYear()).to();
            for (int died = line.firstInvited(); died <= last; died++) {
                double expected = 0;
                for (int diagnosed = line.firstInvited(); diagnosed <= died; diagnosed++) {
                    expected += sums.expected(line, diagnosed, died);
                }
                all.add(new RegistryEffect.InvitedDeaths(
                        line.stratum(),
                        line.birthYear(),
                        line.firstInvited() - line.birthYear(),
                        died,
                        expected,
                        line.invitedDeaths()[died - data.years().from()]));
            }
        }
        return List.copyOf(all);
    }
}
