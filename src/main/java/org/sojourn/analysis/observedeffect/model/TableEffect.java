package org.sojourn.analysis.observedeffect.model;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sojourn.registry.Range;
import org.sojourn.stats.Confidence;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Fit;
import org.sojourn.stats.FitException;
import org.sojourn.stats.PoissonRegression;
import org.sojourn.text.Text;

/**
 * The comparison from a table of deaths and person-years.
 *
 * @param counts by age, and then group
 * @param expectedByAge for each of the invited group's counts
 */
public record TableEffect(DeathRatio all, List<Count> counts, Set<Group> groups, List<Double> expectedByAge)
        implements ObservedEffect {
    private static final String INVITED = "invited";

    /** The areas with and without screening, during it and before. */
    public enum Group {
        INVITED,
        CONTROL,
        INVITED_BEFORE,
        CONTROL_BEFORE;

        boolean isBefore() {
            return this == INVITED_BEFORE || this == CONTROL_BEFORE;
        }

        boolean isScreeningArea() {
            return this == INVITED || this == INVITED_BEFORE;
        }
    }

    /** One group at one age. */
    public record Count(Range age, Group group, double deaths, double personYears) {
        /** A group at all its ages. */
        public static Count total(Group group, List<Count> counts) {
            List<Count> own =
                    counts.stream().filter(count -> count.group() == group).toList();
            return new Count(
                    new Range(
                            own.get(0).age().from(),
                            own.get(own.size() - 1).age().to()),
                    group,
                    own.stream().mapToDouble(Count::deaths).sum(),
                    own.stream().mapToDouble(Count::personYears).sum());
        }
    }

    /** Three groups do not tell invitation from period or area. */
    public static boolean canCompare(Collection<Group> groups) {
        return groups.contains(Group.INVITED) && (groups.size() == 2 || groups.size() == Group.values().length);
    }

    /** Fits age by period + area + invited to all four groups, or age + invited to the invited and one other. */
    public static TableEffect of(List<Count> counts, Confidence confidence) {
        Set<Group> groups = EnumSet.noneOf(Group.class);
        counts.forEach(count -> groups.add(count.group()));
        boolean four = groups.size() == Group.values().length;
        for (Group group : groups) {
            if (counts.stream().noneMatch(count -> count.group() == group && count.deaths() > 0)) {
                throw new FitException(say(
                        "observedeffect.fit.emptyGroup",
                        Text.verbatim(group.name().toLowerCase(Locale.ROOT))));
            }
        }
        List<Range> ages = counts.stream().map(Count::age).distinct().sorted().toList();
        List<String> strata = new ArrayList<>();
        ages.forEach(age -> strata.addAll(List.of(age.toString(), age + "before")));
        Design<Count> design = Design.over(counts)
                .categorical(
                        "age",
                        strata,
                        count -> 2 * ages.indexOf(count.age())
                                + (four && count.group().isBefore() ? 1 : 0))
                .linear("area", count -> four && count.group().isScreeningArea() ? 1 : 0)
                .linear(INVITED, count -> count.group() == Group.INVITED ? 1 : 0)
                .build();
        Fit fit = new PoissonRegression(
                        design,
                        counts,
                        counts.stream().mapToDouble(Count::deaths).toArray(),
                        counts.stream().mapToDouble(Count::personYears).toArray())
                .fit();
        int term = design.indexOf(INVITED, "");
        if (term < 0 || !fit.identifies(DesignRow.unit(term))) {
            throw new FitException(say("observedeffect.fit.noSharedAges"));
        }
        double[] coefficients = fit.coefficients();
        List<Count> invited =
                counts.stream().filter(count -> count.group() == Group.INVITED).toList();
        double observed = invited.stream().mapToDouble(Count::deaths).sum();
        double variance = Math.pow(fit.standardError(DesignRow.unit(term)), 2);
        return new TableEffect(
                new DeathRatio(
                        observed,
                        observed / Math.exp(coefficients[term]),
                        Math.max(0, variance - 1 / observed),
                        Double.NaN,
                        confidence),
                List.copyOf(counts),
                groups,
                invited.stream()
                        .map(count -> count.personYears()
                                * Math.exp(design.row(count).times(coefficients) - coefficients[term]))
                        .toList());
    }
}
