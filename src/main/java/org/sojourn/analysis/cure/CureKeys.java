package org.sojourn.analysis.cure;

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
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.stats.Distribution;

/** Reads {@code cure}. */
public final class CureKeys {
    public static final Key<Setting> SECTION = Key.section("cure", "");

    private static final List<CureTerm> DEFAULT_CURED = List.of(CureTerm.AGE_GROUP, CureTerm.INVITATION);
    private static final List<CureTerm> DEFAULT_MEAN =
            List.of(CureTerm.YEAR, CureTerm.AGE, CureTerm.AGE_GROUP, CureTerm.PHASE);
    private static final List<CureTerm> DEFAULT_SHAPE = List.of(CureTerm.AGE_GROUP, CureTerm.INVITATION);

    private CureKeys() {}

    static CureSettings read(Setting section, Context context) {
        Study study = context.study();
        Range years = study == null ? Notation.YEARS : study.years();
        Setting distribution = section.get("distribution");
        CureSettings settings = new CureSettings(
                distribution.isPresent() ? distribution.choice(Distribution.class, "auto") : Distribution.GAMMA,
                terms(section.get("cured"), DEFAULT_CURED, context),
                terms(section.get("mean"), DEFAULT_MEAN, context),
                terms(section.get("shape"), DEFAULT_SHAPE, context),
                section.get("profiles").get("year").wholeNumber(years, (int) years.midpoint()),
                profileAges(section.get("profiles").get("ages"), study),
                section.get("timing").choice(CureSettings.Timing.MONTHLY),
                "relative".equals(section.get("survival").word(List.of("cause-specific", "relative"))));
        if (settings.relative()) {
            context.require(section, "for relative survival", Need.CASES, Need.FOLLOW_UP, Need.LIFE_TABLE);
        } else {
            context.require(section, "with follow-up", Need.CASES, Need.FOLLOW_UP, Need.CAUSE_OF_DEATH);
        }
        return settings;
    }

    private static List<CureTerm> terms(Setting listed, List<CureTerm> defaults, Context context) {
        if (!listed.isPresent()) {
            return defaults.stream().filter(term -> varies(term, context)).toList();
        }
        List<CureTerm> terms = new ArrayList<>();
        for (Setting item : listed.items()) {
            CureTerm term = item.choice(CureTerm.class);
            if (term == null) {
                continue;
            }
            if (terms.contains(term)) {
                item.reject("repeats an earlier term.");
            } else if ((term == CureTerm.PHASE || term == CureTerm.INVITATION) && !varies(term, context)) {
                item.reject("\"" + item.text() + "\" needs data.invitations. Name that file, or leave the term out.");
            }
            terms.add(term);
        }
        if (terms.contains(CureTerm.PHASE) && terms.contains(CureTerm.INVITATION)) {
            listed.reject("cannot hold both phase and invitation, since invitation only merges phases. Keep one.");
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
