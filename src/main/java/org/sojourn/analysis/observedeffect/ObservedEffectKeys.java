package org.sojourn.analysis.observedeffect;

import static org.sojourn.text.Message.say;

import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.observedeffect.model.Attenders;
import org.sojourn.analysis.observedeffect.model.ObservedEffectSettings;
import org.sojourn.config.Bounds;
import org.sojourn.config.Context;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/** Reads {@code observedEffect}. */
public final class ObservedEffectKeys {
    private static final Key<Range> YEARS = Key.of(
                    "years",
                    ValueType.YEARS,
                    "The diagnoses and deaths that count, even outside the study's years. Start before screening.")
            .byDefault("`study.years`");
    private static final Key<Double> ATTENDANCE = Key.of(
            "attendance",
            ValueType.number(say("observedeffect.keys.share"), Bounds.above(0).atMost(1)),
            "The share of the invited who attend");
    private static final Key<Double> SELECTION = Key.of(
            "selection",
            ValueType.number(say("observedeffect.keys.ratio"), Bounds.above(0)),
            "The death rate of those who do not attend, relative to the uninvited");
    public static final Key<Setting> SECTION = Key.section(
            "observedEffect",
            "Compares deaths among the invited with those expected without invitation",
            YEARS,
            ATTENDANCE,
            SELECTION);

    private ObservedEffectKeys() {}

    static ObservedEffectSettings read(Setting section, Context context) {
        Range years = section.find(YEARS);
        if (context.has(ComparisonReader.FILE)) {
            if (years != null) {
                section.get(YEARS).reject(say("observedeffect.keys.yearsWithTable"));
            }
            return new ObservedEffectSettings(null, attenders(section));
        }
        context.require(
                section,
                say("observedeffect.keys.needs"),
                Need.CASES,
                Need.FOLLOW_UP,
                Need.CAUSE_OF_DEATH,
                Need.POPULATION,
                Need.INVITATIONS);
        context.modelRegions();
        Study study = context.study();
        if (years == null && study != null) {
            years = study.years();
        }
        if (years != null) {
            context.countDeathsIn(years);
        }
        return new ObservedEffectSettings(years, attenders(section));
    }

    private static @Nullable Attenders attenders(Setting section) {
        Double attendance = section.find(ATTENDANCE);
        Double selection = section.find(SELECTION);
        if (section.get(ATTENDANCE).isPresent() != section.get(SELECTION).isPresent()) {
            section.reject(say("observedeffect.keys.both"));
        }
        if (attendance == null || selection == null) {
            return null;
        }
        Attenders attenders = new Attenders(attendance, selection);
        if (attenders.absentShare() >= 1) {
            section.get(SELECTION).reject(say("observedeffect.keys.absentShare"));
        }
        return attenders;
    }
}
