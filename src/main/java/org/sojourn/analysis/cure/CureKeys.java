package org.sojourn.analysis.cure;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.cure.model.CureSettings;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.config.Context;
import org.sojourn.config.DataKind;
import org.sojourn.config.Key;
import org.sojourn.config.Need;
import org.sojourn.config.Notation;
import org.sojourn.config.Setting;
import org.sojourn.config.ValueType;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;

/** Reads {@code cure}. */
public final class CureKeys {
    private static final String AUTO = "auto";
    private static final String RELATIVE = "relative";

    private static final Key<Distribution> DISTRIBUTION = Key.of(
                    "distribution",
                    ValueType.choice(Distribution.class, AUTO),
                    "Survival of the uncured; `auto` takes each stage's lowest AIC")
            .orElse(CureSettings.DEFAULT_DISTRIBUTION);
    private static final Key<List<CureTerm>> CURED =
            termsKey("cured", "the cured fraction", CureSettings.DEFAULT_CURED);
    private static final Key<List<CureTerm>> MEAN =
            termsKey("mean", "the mean survival of the uncured", CureSettings.DEFAULT_MEAN);
    private static final Key<List<CureTerm>> SHAPE = termsKey("shape", "the shape", CureSettings.DEFAULT_SHAPE);
    private static final Key<Integer> PROFILE_YEAR = Key.of(
                    "year", ValueType.YEAR, "Year of diagnosis for which results are tabulated")
            .byDefault("middle year of the study");
    private static final Key<List<Integer>> PROFILE_AGES = Key.of(
                    "ages", ValueType.whole(Notation.AGES).list(), "Ages for which results are tabulated")
            .byDefault("middle age of each age group");
    private static final Key<Setting> PROFILES =
            Key.section("profiles", "The patients for whom results are tabulated", PROFILE_YEAR, PROFILE_AGES);
    private static final Key<CureSettings.Timing> TIMING = Key.of(
                    "timing", ValueType.choice(CureSettings.Timing.class), "How exactly times of exit are taken")
            .orElse(CureSettings.Timing.MONTHLY);
    private static final Key<String> SURVIVAL = Key.of(
                    "survival",
                    ValueType.word(List.of("cause-specific", RELATIVE)),
                    "`relative` needs a life table instead of causes of death, and makes projected deaths excess deaths")
            .orElse("cause-specific");

    public static final Key<Setting> SECTION = Key.section(
            "cure",
            "Fits a mixture cure model to each stage",
            DISTRIBUTION,
            CURED,
            MEAN,
            SHAPE,
            PROFILES,
            TIMING,
            SURVIVAL);

    private CureKeys() {}

    static CureSettings read(Setting section, Context context) {
        Study study = context.study();
        Range years = study == null ? Notation.YEARS : study.years();
        CureSettings settings = new CureSettings(
                section.get(DISTRIBUTION).isPresent() ? section.find(DISTRIBUTION) : section.read(DISTRIBUTION),
                terms(section, CURED, context),
                terms(section, MEAN, context),
                terms(section, SHAPE, context),
                section.get(PROFILES).get(PROFILE_YEAR).wholeNumber(years, (int) years.midpoint()),
                profileAges(section.get(PROFILES).get(PROFILE_AGES), study),
                section.read(TIMING),
                section.read(SURVIVAL).equals(RELATIVE));
        if (settings.relative()) {
            context.require(section, say("cure.key.forRelative"), Need.CASES, Need.FOLLOW_UP, Need.LIFE_TABLE);
        } else {
            context.require(section, say("cure.key.withFollowUp"), Need.CASES, Need.FOLLOW_UP, Need.CAUSE_OF_DEATH);
        }
        return settings;
    }

    private static Key<List<CureTerm>> termsKey(String name, String of, List<CureTerm> defaults) {
        return Key.of(
                        name,
                        ValueType.choice(CureTerm.class).list(),
                        "Terms of " + of + "; `[]` means the intercept alone")
                .orElse(defaults);
    }

    private static List<CureTerm> terms(Setting section, Key<List<CureTerm>> key, Context context) {
        Setting listed = section.get(key);
        if (!listed.isPresent()) {
            return section.read(key).stream()
                    .filter(term -> varies(term, context))
                    .toList();
        }
        List<CureTerm> terms = new ArrayList<>();
        for (Setting item : listed.items()) {
            CureTerm term = item.choice(CureTerm.class);
            if (term == null) {
                continue;
            }
            if (terms.contains(term)) {
                item.reject(say("cure.key.repeatedTerm"));
            } else if ((term == CureTerm.PHASE || term == CureTerm.INVITATION) && !varies(term, context)) {
                item.reject(say("cure.key.needsInvitations", item.text("")));
            }
            terms.add(term);
        }
        if (terms.contains(CureTerm.PHASE) && terms.contains(CureTerm.INVITATION)) {
            listed.reject(say("cure.key.phaseAndInvitation"));
        }
        return List.copyOf(terms);
    }

    private static boolean varies(CureTerm term, Context context) {
        Study study = context.study();
        return switch (term) {
            case YEAR -> study != null && study.years().size() > 1;
            case AGE -> study != null && study.ages().size() > 1;
            case AGE_GROUP -> study != null && study.ageGroups().size() > 1;
            case PHASE, INVITATION -> context.has(DataKind.INVITATIONS);
        };
    }

    private static List<Integer> profileAges(Setting listed, @Nullable Study study) {
        if (study != null && !listed.isPresent()) {
            return study.ageGroups().stream().map(CureKeys::middleAge).toList();
        }
        Range ages = study == null ? Notation.AGES : study.ages();
        return listed.atLeastOneItem().stream()
                .map(item -> item.wholeNumber(ages, ages.from()))
                .distinct()
                .toList();
    }

    private static int middleAge(Range group) {
        return Math.min((int) group.midpoint(), group.to());
    }
}
