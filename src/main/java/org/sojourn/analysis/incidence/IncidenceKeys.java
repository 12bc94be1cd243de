package org.sojourn.analysis.incidence;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Standard;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code incidence}. */
public final class IncidenceKeys {
    public static final Key<Setting> SECTION = Key.section("incidence", "");

    private static final Range DEGREES = new Range(0, 6);
    private static final int DEFAULT_DEGREE = 4;

    private IncidenceKeys() {}

    static IncidenceSettings read(Setting section, Setting projection, Context context) {
        Setting degree = section.get("ageDegree");
        Integer named = degree.value("auto or a whole number from 0 to " + DEGREES.to(), written -> {
            if (written.equalsIgnoreCase("auto")) {
                return -1;
            }
            return written.matches("\\d") && DEGREES.contains(Integer.parseInt(written))
                    ? Integer.valueOf(written)
                    : null;
        });
        Study study = context.study();
        Range baseline = section.get("baselineYears").years();
        if (baseline != null && study != null && baseline.to() > study.years().to()) {
            section.get("baselineYears")
                    .reject("must not run past study.years. Give the years before screening began."
                            + (baseline.from() > study.years().to()
                                    ? ""
                                    : "\n    incidence:\n      baselineYears: "
                                            + new Range(
                                                    baseline.from(),
                                                    study.years().to())));
        }
        Setting standard = section.get("standard");
        if (projection.get("standard").isPresent()) {
            if (standard.isPresent()) {
                standard.reject("is also given under projection. Keep one.");
            }
            standard = projection.get("standard");
        }
        if (section.isPresent()) {
            context.require(section, "to estimate rates", Need.CASES, Need.POPULATION);
        }
        Integer ageDegree = named == null ? Integer.valueOf(DEFAULT_DEGREE) : named < 0 ? null : named;
        return new IncidenceSettings(
                ageDegree, baseline, section.get("randomIntercept").isTrue(), standard(standard, study));
    }

    private static @Nullable Standard standard(Setting named, @Nullable Study study) {
        Range years = study == null ? Notation.YEARS : study.years();
        return named.value(
                String.join(", ", Setting.wordsFor(Standard.Published.class)) + " or a year of the study, " + years,
                written -> {
                    if (written.matches("\\d{4}")) {
                        return years.contains(Integer.parseInt(written))
                                ? new Standard.OwnYear(Integer.parseInt(written))
                                : null;
                    }
                    return Stream.of(Standard.Published.values())
                            .filter(standard -> standard.name().equalsIgnoreCase(written))
                            .findFirst()
                            .orElse(null);
                });
    }
}
