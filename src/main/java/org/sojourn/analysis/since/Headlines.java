package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.incidence.ScenarioNames;
import org.sojourn.analysis.netsurvival.model.NetGroup;
import org.sojourn.analysis.performance.model.Performance;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Names;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** Pairs the headline estimates of two reports, and keeps the reason where one has no like. */
final class Headlines {
    private static final double PERCENT = 100;
    private static final int USUAL_YEARS = 5;
    private static final int MOST_POLICIES = 2;
    private static final String LIFETIME = "lifetime-outcomes";

    private final Edition then;
    private final Edition now;
    private final Likeness likeness;
    private final IndicatorPairs indicators;
    private final List<Movement> movements = new ArrayList<>();
    private final Set<Text> unmatched = new LinkedHashSet<>();

    /** How an estimate is read from its row and shown. */
    record Reading(String column, double scale, int decimals, boolean percent) {}

    /** @param basis that of the deaths in today's findings on lifetime outcomes */
    Headlines(Likeness likeness, @Nullable Performance performance, @Nullable String basis) {
        this.likeness = likeness;
        then = likeness.then();
        now = likeness.now();
        indicators = new IndicatorPairs(this, likeness, performance);
        observedEffect();
        netSurvival();
        projection();
        if (inBoth(LIFETIME, say("since.lifetime")) && basis != null) {
            lifetime(basis);
        }
    }

    List<Movement> movements() {
        return movements;
    }

    IndicatorPairs indicators() {
        return indicators;
    }

    Set<Text> unmatched() {
        return unmatched;
    }

    void skip(Text what, Text reason) {
        unmatched.add(say("since.unmatched", what.capital(), reason));
    }

    /** Whether there is no reason against comparing something. */
    boolean alike(Text what, Optional<Text> reason) {
        reason.ifPresent(why -> skip(what, why));
        return reason.isEmpty();
    }

    boolean inBoth(String table, Text topic) {
        boolean before = !then.totals(table).isEmpty();
        boolean after = !now.totals(table).isEmpty();
        if (before != after) {
            skip(topic, say("since.unlike.absent", before));
        }
        return before && after;
    }

    void pair(String name, Text topic, Text label, PublishedRow before, PublishedRow after, Reading reading) {
        Estimate previous = before.estimate(reading.column()).map(value -> value * reading.scale());
        Estimate current = after.estimate(reading.column()).map(value -> value * reading.scale());
        if (!previous.exists() || !current.exists()) {
            skip(label, say("since.unlike.noEstimate", before.isHidden() || after.isHidden()));
            return;
        }
        Estimate like = then.confidence() == now.confidence() ? previous : Estimate.withoutInterval(previous.value());
        movements.add(new Movement(
                name, topic, label, like, current, reading.scale(), reading.decimals(), reading.percent()));
    }

    private Optional<PublishedRow> earlier(String table, PublishedRow row, String... keys) {
        List<String> columns = List.of(keys);
        return then.totals(table).stream()
                .filter(old -> old.key(columns).equals(row.key(columns)))
                .findFirst();
    }

    private void observedEffect() {
        Text topic = say("since.effect");
        String years = "observedEffect.years";
        if (!inBoth("observed-effect", topic)
                || !alike(
                        topic,
                        likeness.cases()
                                .or(() -> likeness.sameStart(years))
                                .or(() -> likeness.differing("programme")))) {
            return;
        }
        Range before = Likeness.yearsAt(then, years);
        Range after = Likeness.yearsAt(now, years);
        Text label = before == null || after == null || before.equals(after)
                ? say("since.effect.ratio")
                : say("since.effect.ratioUntil", before.to(), after.to());
        now.totals("observed-effect", "by").stream()
                .limit(1)
                .forEach(row -> earlier("observed-effect", row, "by")
                        .ifPresent(old ->
                                pair("observed-effect", topic, label, old, row, new Reading("estimate", 1, 2, false))));
    }

    /** The latest window that both have, standardised if both did so alike, and as near five years as may be. */
    private void netSurvival() {
        Text topic = say("since.net");
        if (!inBoth("net-survival", topic)
                || !alike(topic, likeness.cases().or(() -> likeness.differing("study.censorAfterMonths")))) {
            return;
        }
        boolean sameStandard =
                alike(say("since.net.standardised"), likeness.differingFrom("icss1", "netSurvival.standard"));
        String[] keys = {"approach", "period", "stage", "by", "age_group", "years"};
        Optional<PublishedRow> chosen = now.totals("net-survival", "stage", "by").stream()
                .filter(row ->
                        row.is("age_group", Study.ALL) || (sameStandard && row.is("age_group", NetGroup.STANDARDISED)))
                .filter(row -> row.estimate("estimate").exists())
                .filter(row -> earlier("net-survival", row, keys)
                        .filter(old -> old.estimate("estimate").exists())
                        .isPresent())
                .max(Comparator.<PublishedRow>comparingDouble(row -> -Math.abs(row.number("years") - USUAL_YEARS))
                        .thenComparing(row -> row.text("period"))
                        .thenComparing(row -> row.is("age_group", NetGroup.STANDARDISED)));
        chosen.ifPresentOrElse(
                row -> pair(
                        "net-survival "
                                + String.join(" ", row.key(List.of("approach", "period", "age_group", "years"))),
                        topic,
                        say(
                                "since.net.label",
                                row.is("age_group", NetGroup.STANDARDISED),
                                row.text("years"),
                                row.is("approach", "period"),
                                Names.ages(row.text("period"))),
                        earlier("net-survival", row, keys).orElseThrow(),
                        row,
                        new Reading("estimate", PERCENT, 1, true)),
                () -> skip(topic, say("since.unlike.windows")));
    }

    /** The first scenario's numbers and the others' differences from it, in the last year that both reach. */
    private void projection() {
        Text topic = say("since.projection");
        if (!inBoth("scenario-predictions", topic) || !alike(topic, likeness.cases())) {
            return;
        }
        String year = Integer.toString(Math.min(lastProjected(then), lastProjected(now)));
        String first = now.totals("scenario-predictions").get(0).text("scenario");
        if (!alike(
                topic,
                then.totals("scenario-predictions").get(0).is("scenario", first)
                        ? likeness.scenario(first)
                        : Optional.of(say("since.unlike.firstScenario")))) {
            return;
        }
        for (String table : List.of("scenario-predictions", "scenario-differences")) {
            boolean level = table.equals("scenario-predictions");
            List<PublishedRow> rows = now.totals(table, "stage").stream()
                    .filter(row -> row.is("years", year) && row.is("scenario", first) == level)
                    .toList();
            if (level && rows.isEmpty()) {
                skip(topic, say("since.unlike.windows"));
            }
            rows.forEach(row -> projected(table, row, level));
        }
    }

    /** By what it does, where its name is only a letter. */
    private Text called(String scenario) {
        return now.totals("scenarios").stream()
                .filter(row -> row.is("scenario", scenario)
                        && ScenarioNames.descriptive(scenario).isEmpty())
                .findFirst()
                .<Text>map(row -> say("since.policy", row.text("ages").replace('-', '–'), (int) row.number("interval")))
                .orElse(say("since.policy.named", scenario));
    }

    /** Whether the findings on a scenario come from the lifetime model. */
    private static boolean isModelled(Edition edition, String scenario) {
        return edition.totals("scenario-methods").stream()
                .anyMatch(row -> row.is("scenario", scenario) && row.is("used", "modelled"));
    }

    private static int lastProjected(Edition edition) {
        NavigableMap<Integer, PublishedRow> years = edition.byYear("incidence-projection");
        return years.isEmpty() ? 0 : years.lastKey();
    }

    private void projected(String table, PublishedRow row, boolean level) {
        boolean deaths = row.is("measure", "deaths");
        String scenario = row.text("scenario");
        Text label = level
                ? say("since.projection.level", deaths, row.text("years"))
                : say("since.projection.difference", deaths, row.text("years"), called(scenario));
        Optional<PublishedRow> old = earlier(table, row, "scenario", "measure", "stage", "years");
        if (old.isEmpty()) {
            skip(label, say("since.unlike.absent", false));
        } else if (alike(label, likeness.scenario(scenario).or(() -> deaths ? likeness.deaths() : Optional.empty()))) {
            boolean modelled = isModelled(now, scenario);
            if (modelled != isModelled(then, scenario)) {
                skip(label, say("since.unlike.method"));
                return;
            }
            pair(
                    table + " " + String.join(" ", row.key(List.of("scenario", "measure", "years"))),
                    say("since.projection"),
                    label,
                    old.get(),
                    row,
                    new Reading(level ? "expected" : modelled ? "modelled_difference" : "difference", 1, 0, false));
        }
    }

    /** The first policies that invite anybody, with deaths on the basis that the findings use. */
    private void lifetime(String basis) {
        Text topic = say("since.lifetime");
        String table = LIFETIME;
        if (!alike(
                topic, likeness.cases().or(() -> likeness.differing("study.stages", "programme", "lifetime.trial")))) {
            return;
        }

        List<PublishedRow> rows = now.totals(table).stream()
                .filter(row -> row.is("basis", basis) && row.number("invitations") > 0)
                .limit(MOST_POLICIES)
                .toList();
        for (PublishedRow row : rows) {
            String policy = row.text("policy");
            Text what = say("since.lifetime.policy", policy);
            Optional<PublishedRow> old = earlier(table, row, "policy", "basis");
            if (old.isEmpty()) {
                skip(what, say("since.unlike.absent", false));
            } else if (alike(
                    what, likeness.differing("lifetime.policies." + policy, "projection.scenarios." + policy))) {
                for (String column : List.of("deaths_averted", "overdiagnosed")) {
                    Text label = say("since.lifetime.label", column.equals("overdiagnosed"), called(policy));
                    pair(
                            String.join(" ", table, policy, basis, column),
                            topic,
                            label,
                            old.get(),
                            row,
                            new Reading(column, 1, 1, false));
                }
            }
        }
    }
}
