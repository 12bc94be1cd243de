package org.sojourn.analysis.observedeffect;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.observedeffect.model.Attenders;
import org.sojourn.analysis.observedeffect.model.DeathRatio;
import org.sojourn.analysis.observedeffect.model.ObservedEffect;
import org.sojourn.analysis.observedeffect.model.ObservedEffectSettings;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.stats.Estimate;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** What the section says alike for a registry and for a table of counts. */
final class EffectParts {
    private static final int RATIO_DECIMALS = 2;

    /** A row of {@code observed-effect}; {@code level} is null for all the invited. */
    record Row(By by, @Nullable Range level, DeathRatio deaths) {}

    enum By {
        ALL,
        AGE_GROUP,
        YEARS_SINCE
    }

    /** A row of {@code observed-effect-checks}. */
    record Check(Kind kind, Estimate ratio) {}

    enum Kind {
        MAIN,
        BY_AREA,
        STRAIGHT_TREND,
        ATTENDERS,
        CURE_MODEL
    }

    private enum Direction {
        FEWER,
        MORE
    }

    private EffectParts() {}

    static Tidy<Row> table(Draft draft, List<Row> rows) {
        return draft.table("observed-effect", say("observedeffect.table"), rows)
                .key("by", row -> Names.key(row.by()))
                .key("level", row -> row.level() == null ? Study.ALL : row.level())
                .count("observed", row -> row.deaths().observed())
                .number("expected", row -> row.deaths().expected())
                .number("supported", row -> row.deaths().supported())
                .estimate("estimate", row -> row.deaths().ratio())
                .estimate("deaths_averted", row -> row.deaths().averted());
    }

    static TableView<Row> view(Tidy<Row> table, Text caption) {
        return table.view(say("observedeffect.view.title"), caption)
                .label(
                        Text.EMPTY,
                        row -> row.level() == null
                                ? say("observedeffect.allInvited")
                                : say("observedeffect.level", row.by(), Names.range(row.level())))
                .number(
                        say("observedeffect.observed"),
                        row -> Numbers.whole(row.deaths().observed()))
                .number(
                        say("observedeffect.expected"),
                        row -> Numbers.whole(row.deaths().expected()))
                .number(
                        say("observedeffect.ratio"),
                        row -> Numbers.cell(row.deaths().ratio(), RATIO_DECIMALS))
                .number(
                        say("observedeffect.averted"),
                        row -> Numbers.cell(row.deaths().averted(), 0));
    }

    /** Opens the section, and gives the opening sentence. {@code years} is empty for a table of counts. */
    static Text open(Draft draft, Part part, ObservedEffect effect, Text years, boolean hidden) {
        DeathRatio all = effect.all();
        if (hidden) {
            part.paragraph(say("observedeffect.hidden"));
            return say("observedeffect.hidden");
        }
        Text counts = say(
                "observedeffect.counts", new People(all.observed()), Numbers.whole(all.expected()), ratio(all.ratio()));
        if (effect.isWeak()) {
            part.caution(Text.sentences(
                    say("observedeffect.weak"),
                    all.lacksSupport() ? say("observedeffect.weak.support", supported(all)) : Text.EMPTY,
                    all.isImprecise() ? say("observedeffect.weak.imprecise") : Text.EMPTY));
            part.paragraph(counts);
            return counts;
        }
        Text finding = finding(all, years);
        draft.lead(part, finding);
        part.paragraph(counts);
        return finding;
    }

    private static Text finding(DeathRatio all, Text years) {
        Estimate change = all.ratio().map(ratio -> ratio - 1);
        Estimate averted = all.averted();
        // The two intervals are on different scales, so at the margin only one may exclude no change.
        if (!change.excludes(0) || !averted.excludes(0)) {
            int decimals = Numbers.supportedDecimals(averted, 0);
            return say(
                    "observedeffect.finding.unclear",
                    years,
                    ratio(all.ratio()),
                    averted.lower() < 0 ? Direction.MORE : Direction.FEWER,
                    Numbers.fixed(Math.abs(averted.lower()), decimals),
                    averted.upper() < 0 ? Direction.MORE : Direction.FEWER,
                    Numbers.fixed(Math.abs(averted.upper()), decimals));
        }
        Estimate size = averted.map(Math::abs);
        int decimals = Numbers.supportedDecimals(size, 0);
        Estimate percent = change.map(Math::abs);
        return say(
                "observedeffect.finding",
                years,
                change.value() < 0 ? Direction.FEWER : Direction.MORE,
                Numbers.percent(percent.value(), 0),
                Numbers.limits(percent, limit -> Numbers.withPercentSign(Numbers.visible(100 * limit, 0))),
                Numbers.visible(size.value(), decimals),
                Numbers.limits(size, limit -> Numbers.visible(limit, decimals)));
    }

    /** Rounded down, so that under half never reads as 50%. */
    static Text supported(DeathRatio deaths) {
        return Numbers.percent(Math.floor(100 * deaths.supported() + 1e-6) / 100, 0);
    }

    static Text ratio(Estimate ratio) {
        return Numbers.phrase(ratio, RATIO_DECIMALS);
    }

    /** Writes the paragraph on those who attend, and gives their row. */
    static Stream<Check> attenders(
            Draft draft, Part part, DeathRatio all, @Nullable Attenders attenders, boolean hidden) {
        if (attenders == null || hidden) {
            return Stream.empty();
        }
        Estimate ratio = attenders.ratio(all.ratio());
        Text share = Numbers.withPercentSign(Numbers.plain(100 * attenders.attendance()));
        if (ratio.exists()) {
            part.paragraph(say(
                    "observedeffect.attenders",
                    ratio(ratio),
                    share,
                    Numbers.fixed(attenders.selection(), RATIO_DECIMALS)));
            draft.limit(say("observedeffect.limit.attenders"));
        } else {
            part.caution(say(
                    "observedeffect.attenders.impossible",
                    share,
                    Numbers.fixed(attenders.selection(), RATIO_DECIMALS)));
        }
        return Stream.of(new Check(Kind.ATTENDERS, ratio));
    }

    static Tidy<Check> checks(Draft draft, List<Check> rows, boolean hidden) {
        return draft.table("observed-effect-checks", say("observedeffect.checks.table"), rows)
                .key("analysis", row -> Names.key(row.kind()))
                .estimate("estimate", Check::ratio)
                .hide(row -> hidden);
    }

    static Part methods(Draft draft, Text model, ObservedEffectSettings settings) {
        return draft.methods(say("observedeffect.title"))
                .paragraph(Text.sentences(
                        model, settings.attenders() == null ? Text.EMPTY : say("observedeffect.methods.attenders")));
    }
}
