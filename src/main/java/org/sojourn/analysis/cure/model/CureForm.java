package org.sojourn.analysis.cure.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Study;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.stats.Distribution;
import org.sojourn.stats.Logistic;

/** The designs of the cure model's predictors, whose coefficients stand end to end. Year and age count in decades. */
public final class CureForm {
    static final double DECADE = 10;

    private final Study study;
    private final List<Profile> profiles;
    private final Distribution distribution;
    private final Map<CurePart, List<CureTerm>> terms;
    private final List<Design<Profile>> designs;

    public CureForm(
            Study study, List<Profile> profiles, Distribution distribution, Map<CurePart, List<CureTerm>> terms) {
        this.study = study;
        this.profiles = profiles;
        this.distribution = distribution;
        this.terms = terms;
        designs = parts().stream().map(this::build).toList();
    }

    private Design<Profile> build(CurePart part) {
        Design.Builder<Profile> design = Design.over(profiles);
        int centreYear = centreYear();
        int centreAge = centreAge();
        for (CureTerm term : terms(part)) {
            String name = term.key();
            switch (term) {
                case YEAR -> design.linear(name, profile -> (profile.year() - centreYear) / DECADE);
                case AGE -> design.linear(name, profile -> (profile.age() - centreAge) / DECADE);
                case AGE_GROUP ->
                    design.categorical(name, study.ageGroups(), profile -> study.ageGroupOf((int) profile.age()));
                case PHASE ->
                    design.categorical(
                            name, Phase.ALL, profile -> profile.phase().ordinal());
                case INVITATION ->
                    design.categorical(
                            name,
                            List.of(Phase.Invitation.values()),
                            profile -> profile.phase().invitation().ordinal());
            }
        }
        return design.build();
    }

    public int centreYear() {
        return study.centreYear();
    }

    public int centreAge() {
        return study.centreAge();
    }

    public Distribution distribution() {
        return distribution;
    }

    /** The predictors that the distribution has. */
    public List<CurePart> parts() {
        return distribution.hasShape() ? List.of(CurePart.values()) : List.of(CurePart.CURED, CurePart.MEAN);
    }

    public List<CureTerm> terms(CurePart part) {
        return terms.getOrDefault(part, List.of());
    }

    public Design<Profile> design(CurePart part) {
        return designs.get(part.ordinal());
    }

    /** Where a predictor's coefficients start. */
    public int offset(CurePart part) {
        return designs.stream().limit(part.ordinal()).mapToInt(Design::size).sum();
    }

    int size() {
        return designs.stream().mapToInt(Design::size).sum();
    }

    /** A profile's predictors, in the order of {@link CurePart}, as combinations of all the coefficients. */
    public List<DesignRow> rows(Profile profile) {
        List<DesignRow> rows = new ArrayList<>();
        int offset = 0;
        for (Design<Profile> design : designs) {
            rows.add(design.row(profile).after(offset));
            offset += design.size();
        }
        if (!distribution.hasShape()) {
            rows.add(DesignRow.of(new double[0]));
        }
        return rows;
    }

    /** The same at any point of the calendar trend, between whole years too. */
    public List<DesignRow> rows(double year, double age, Phase phase) {
        int whole = (int) year;
        List<DesignRow> rows = rows(new Profile(whole, age, phase));
        for (CurePart part : parts()) {
            DesignRow change = year > whole ? yearlyChange(part) : null;
            if (change != null) {
                double[] moved = new double[size()];
                rows.get(part.ordinal()).addTo(moved, 1);
                change.addTo(moved, year - whole);
                rows.set(part.ordinal(), DesignRow.of(moved));
            }
        }
        return rows;
    }

    /** The change in a predictor per year of diagnosis, or null where it has no such term. */
    public @Nullable DesignRow yearlyChange(CurePart part) {
        int column = parts().contains(part) ? design(part).indexOf(CureTerm.YEAR.key(), "") : -1;
        return column < 0 ? null : new DesignRow(new int[] {offset(part) + column}, new double[] {1 / DECADE});
    }

    /** The coefficients with an amount added to everybody's log shape, where there is one. */
    public double[] withShapeShifted(double[] coefficients, double amount) {
        double[] shifted = coefficients.clone();
        if (distribution.hasShape()) {
            shifted[offset(CurePart.SHAPE)] += amount;
        }
        return shifted;
    }

    CureForm without(CurePart part, CureTerm term) {
        Map<CurePart, List<CureTerm>> fewer = new EnumMap<>(terms);
        fewer.put(part, terms(part).stream().filter(other -> other != term).toList());
        return new CureForm(study, profiles, distribution, fewer);
    }

    /** Coefficients that give everybody the same cure fraction and mean, and a shape of 1. */
    public double[] start(double cured, double mean) {
        double[] start = new double[size()];
        start[offset(CurePart.CURED)] = Logistic.logit(cured);
        start[offset(CurePart.MEAN)] = Math.log(mean);
        return start;
    }

    /** A related form's coefficients as a start for this one. */
    double[] carryOver(CureForm other, double[] coefficients) {
        return parts().stream()
                .map(part -> design(part).carryOver(other.design(part), coefficients, other.offset(part)))
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    /** One profile for all those that the terms cannot tell apart. */
    UnaryOperator<Profile> simplifier() {
        Set<CureTerm> used =
                parts().stream().flatMap(part -> terms(part).stream()).collect(Collectors.toSet());
        boolean byPhase = used.contains(CureTerm.PHASE) || used.contains(CureTerm.INVITATION);
        return profile -> new Profile(
                used.contains(CureTerm.YEAR) ? profile.year() : centreYear(),
                used.contains(CureTerm.AGE)
                        ? profile.age()
                        : study.ageGroups()
                                .get(study.ageGroupOf((int) profile.age()))
                                .from(),
                byPhase ? profile.phase() : Phase.N);
    }
}
