package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.model.IncidenceSettings;
import org.sojourn.analysis.incidence.model.Standard;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.input.cell.Remedy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.text.Text;

/** Reads {@code incidence}. */
final class IncidenceKeys {
    private static final Range DEGREES = new Range(0, 6);
    /** Stands for {@code auto} among the degrees. */
    private static final int CHOSEN_BY_TESTS = -1;

    private static final Key<Integer> AGE_DEGREE = Key.of(
                    "ageDegree",
                    new ValueType<Integer>(
                            ValueType.whole(DEGREES)
                                    .or(ValueType.word(List.of("auto")))
                                    .shape(),
                            IncidenceKeys::degree),
                    "Highest power of age, 0 to 6; `auto` chooses it by tests, and tests for a cohort effect")
            .orElse(IncidenceSettings.DEFAULT_AGE_DEGREE);
    private static final Key<Range> BASELINE_YEARS = Key.of(
                    "baselineYears",
                    ValueType.YEARS,
                    "Years before screening on which those tests are made; the files must hold them")
            .byDefault("the study's years");
    static final Key<Setting> STANDARD = Key.of(
                    "standard",
                    ValueType.choice(Standard.Published.class).or(ValueType.YEAR),
                    "Adds standardised rates: `world`, `european` (1976), `european2013`, or a year of the study whose population is the standard. May stand under `projection` instead")
            .byDefault("none");
    static final Key<Boolean> RANDOM_INTERCEPT = Key.of(
                    "randomIntercept", ValueType.FLAG, "Also refit with a random intercept for area")
            .orElse(false);
    static final Key<Setting> SECTION = Key.section(
            "incidence",
            "Estimates incidence and the effects of inviting",
            AGE_DEGREE,
            BASELINE_YEARS,
            STANDARD,
            RANDOM_INTERCEPT);

    private IncidenceKeys() {}

    static IncidenceSettings read(Setting section, Setting projection, Context context) {
        int degree = section.read(AGE_DEGREE);
        Study study = context.study();
        Range baseline = section.find(BASELINE_YEARS);
        if (baseline != null && study != null && baseline.to() > study.years().to()) {
            int last = study.years().to();
            Text remedy = baseline.from() > last
                    ? Text.EMPTY
                    : Remedy.yaml("incidence:", "  baselineYears: " + new Range(baseline.from(), last));
            section.get(BASELINE_YEARS)
                    .reject(say("incidence.keys.lateBaseline").followedBy(remedy));
        }
        Setting standard = section.get(STANDARD);
        if (projection.get(ProjectionKeys.STANDARD).isPresent()) {
            if (standard.isPresent()) {
                standard.reject(say("incidence.keys.standardTwice"));
            }
            standard = projection.get(ProjectionKeys.STANDARD);
        }
        if (section.isPresent()) {
            context.require(section, say("incidence.keys.purpose"), Need.CASES, Need.POPULATION);
        }
        return new IncidenceSettings(
                degree == CHOSEN_BY_TESTS ? null : degree,
                baseline,
                section.read(RANDOM_INTERCEPT),
                standard(standard, study));
    }

    private static @Nullable Integer degree(Setting named) {
        return named.value(say("incidence.keys.degree", DEGREES.to()), written -> {
            if (written.equalsIgnoreCase("auto")) {
                return CHOSEN_BY_TESTS;
            }
            return written.matches("\\d") && DEGREES.contains(Integer.parseInt(written))
                    ? Integer.valueOf(written)
                    : null;
        });
    }

    private static @Nullable Standard standard(Setting named, @Nullable Study study) {
        Range years = study == null ? Notation.YEARS : study.years();
        return named.value(
                say("incidence.keys.standard", String.join(", ", Setting.wordsFor(Standard.Published.class)), years),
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
