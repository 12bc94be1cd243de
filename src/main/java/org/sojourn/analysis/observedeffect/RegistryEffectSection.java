package org.sojourn.analysis.observedeffect;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.observedeffect.EffectParts.By;
import org.sojourn.analysis.observedeffect.EffectParts.Check;
import org.sojourn.analysis.observedeffect.EffectParts.Kind;
import org.sojourn.analysis.observedeffect.EffectParts.Row;
import org.sojourn.analysis.observedeffect.model.ObservedEffectSettings;
import org.sojourn.analysis.observedeffect.model.RegistryEffect;
import org.sojourn.analysis.observedeffect.model.RegistryEffect.InvitedDeaths;
import org.sojourn.disclosure.Group;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Range;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.People;
import org.sojourn.text.Text;

/** The comparison from a registry. */
final class RegistryEffectSection {
    private final Draft draft;
    private final Part part;
    private final RegistryEffect effect;
    private final Inputs inputs;
    /** The deaths by all that the tables divide them by, since one table's counts could be taken from another's. */
    private final Map<Place, Double> deaths = new LinkedHashMap<>();

    private record Place(int year, int age, int yearsSince) {}

    /** Deaths up to the end of a year. */
    private record SoFar(int year, double observed, double expected) {}

    RegistryEffectSection(Draft draft, Part part, RegistryEffect effect, Inputs inputs) {
        this.draft = draft;
        this.part = part;
        this.effect = effect;
        this.inputs = inputs;
        List<Range> ages = inputs.study().ageGroups();
        List<Range> since = RegistryEffect.YEARS_SINCE;
        for (InvitedDeaths cell : effect.invited()) {
            int age = cell.yearOfDeath() - cell.birthYear();
            if (cell.observed() > 0) {
                deaths.merge(
                        new Place(
                                cell.yearOfDeath(),
                                ages.get(Range.indexOf(ages, age)).from(),
                                since.get(Range.indexOf(since, age - cell.firstInvitedAge()))
                                        .from()),
                        (double) cell.observed(),
                        Double::sum);
            }
        }
    }

    void write(ObservedEffectSettings settings) {
        Tidy<Row> table = table();
        boolean hidden = table.hides(table.rows().get(0));
        Range counted =
                new Range(effect.byYear().get(0).range().from(), effect.years().to());
        Text opening = EffectParts.open(draft, part, effect, Names.range(counted), hidden);
        part.paragraph(say(
                "observedeffect.basis",
                new People((double) effect.uninvitedDeaths()),
                Names.range(effect.years()),
                Names.range(inputs.study().ages()),
                EffectParts.supported(effect.all())));
        List<Check> checks = new ArrayList<>();
        EffectParts.attenders(draft, part, effect.all(), settings.attenders(), hidden)
                .forEach(checks::add);
        notices(requireNonNull(settings.years()));
        figure(opening);
        part.table(EffectParts.view(table, say("observedeffect.view.caption"))
                .number(say("observedeffect.supported"), row -> EffectParts.supported(row.deaths()))
                .groups(row -> say("observedeffect.by", row.by())));
        part.offerToBrief(EffectParts.view(table, say("observedeffect.view.briefCaption"))
                .where(row -> row.by() != By.YEARS_SINCE));
        checks(checks, hidden);
        draft.limit(say("observedeffect.limit"));
        draft.limit(say("observedeffect.limit.registry", inputs.study().ages().to()));
        draft.limit(say("observedeffect.limit.simulated"));
        EffectParts.methods(draft, say("observedeffect.methods.registry"), settings)
                .paragraph(Text.sentences(
                        say("observedeffect.methods.weak"),
                        implied().isPresent() ? say("observedeffect.methods.implied") : Text.EMPTY));
    }

    private Tidy<Row> table() {
        List<Row> rows = new ArrayList<>(List.of(new Row(By.ALL, null, effect.all())));
        effect.byAge().forEach(level -> rows.add(new Row(By.AGE_GROUP, level.range(), level.deaths())));
        effect.byYearsSince().forEach(level -> rows.add(new Row(By.YEARS_SINCE, level.range(), level.deaths())));
        return EffectParts.table(draft, rows)
                .hide(row -> hides(place -> row.level() == null
                        || row.level().contains(row.by() == By.AGE_GROUP ? place.age() : place.yearsSince())));
    }

    private boolean hides(Predicate<Place> counted) {
        List<Place> places = List.copyOf(deaths.keySet());
        BitSet members = new BitSet();
        IntStream.range(0, places.size())
                .filter(i -> counted.test(places.get(i)))
                .forEach(members::set);
        return draft.disclosure().isActive()
                && !members.isEmpty()
                && draft.disclosure()
                        .hides(new Group(
                                "invited-deaths",
                                members,
                                deaths.values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .toArray()));
    }

    private void notices(Range asked) {
        if (effect.firstInvitation() <= effect.years().from()) {
            part.caution(
                    say("observedeffect.notice.noYearsBefore", effect.years().from(), effect.firstInvitation()));
        }
        if (effect.years().to() < asked.to()) {
            draft.notice(say("observedeffect.notice.cut", effect.years().to()));
        }
        int lastOnFile = requireNonNull(inputs.registry().invitations()).lastYear();
        if (lastOnFile < effect.years().to()) {
            part.caution(say(
                    "observedeffect.notice.invitationsEnd",
                    lastOnFile,
                    effect.years().to()));
        }
        RegistryEffect.LeftOut left = effect.leftOut();
        if (left.cohorts() > 0) {
            draft.notice(say(
                    "observedeffect.notice.cohorts",
                    Numeral.of(left.cohorts()),
                    effect.years().from(),
                    inputs.study().ages().from(),
                    new People((double) left.deaths())));
        }
        if (left.withoutPeople() > 0) {
            draft.notice(say("observedeffect.notice.withoutPeople", new People((double) left.withoutPeople())));
        }
    }

    private void figure(Text description) {
        List<SoFar> rows = new ArrayList<>();
        double observed = 0;
        double expected = 0;
        for (RegistryEffect.Level year : effect.byYear()) {
            observed += year.deaths().observed();
            expected += year.deaths().expected();
            rows.add(new SoFar(year.range().from(), observed, expected));
        }
        Tidy<SoFar> table = draft.table("observed-effect-cumulative", say("observedeffect.cumulative.table"), rows)
                .key("year", SoFar::year)
                .count("observed", SoFar::observed)
                .open("expected", SoFar::expected)
                .hide(row -> hides(place -> place.year() <= row.year()));
        if (table.shown().count() < 2) {
            return;
        }
        List<Series> series = List.of(
                Plots.line(
                        say("observedeffect.figure.expected"), Ink.MODEL, rows.stream(), SoFar::year, SoFar::expected),
                Plots.observed(table.shown(), SoFar::year, SoFar::observed));
        part.figure(
                "observed-effect",
                say("observedeffect.figure.title"),
                Text.sentences(say("observedeffect.figure.caption"), Plots.hiddenNote(table)),
                description,
                new LineChart(
                        Plots.YEARS,
                        new Axis(say("observedeffect.figure.axis"), Axis.Scale.FROM_ZERO),
                        true,
                        List.of(new LineChart.Panel(Text.EMPTY, series)),
                        List.of()));
    }

    private OptionalDouble implied() {
        return inputs.outcome(ImpliedRatioAnalysis.class).value().orElse(OptionalDouble.empty());
    }

    private void checks(List<Check> attenders, boolean hidden) {
        Estimate main = effect.all().ratio();
        List<Check> rows = new ArrayList<>(List.of(new Check(Kind.MAIN, main)));
        effect.sensitivity()
                .forEach(refit -> rows.add(new Check(
                        Kind.valueOf(refit.variant().name()),
                        refit.deaths() == null ? Estimate.NONE : refit.deaths().ratio())));
        List<Check> apart =
                rows.stream().filter(row -> main.excludes(row.ratio().value())).toList();
        implied().stream()
                .filter(Double::isFinite)
                .forEach(ratio -> rows.add(new Check(Kind.CURE_MODEL, Estimate.withoutInterval(ratio))));
        rows.addAll(attenders);
        Tidy<Check> table = EffectParts.checks(draft, rows, hidden);
        if (hidden) {
            return;
        }
        part.heading(say("observedeffect.checks.heading"));
        apart.forEach(
                row -> part.caution(say("observedeffect.checks.apart", row.kind(), EffectParts.ratio(row.ratio()))));
        implied().ifPresent(ratio -> {
            if (Double.isNaN(ratio)) {
                part.paragraph(say("observedeffect.implied.none"));
            } else if (main.excludes(ratio) && !effect.isWeak()) {
                part.caution(say(
                        "observedeffect.implied.disagrees",
                        Numbers.fixed(ratio, 2),
                        EffectParts.ratio(main),
                        ratio < main.value()));
            } else {
                part.paragraph(say("observedeffect.implied", Numbers.fixed(ratio, 2), effect.isWeak()));
            }
        });
        part.table(table.view(say("observedeffect.checks.table"), say("observedeffect.checks.caption"))
                .where(row -> row.kind() != Kind.ATTENDERS)
                .label(say("observedeffect.checks.model"), row -> say("observedeffect.checks.kind", row.kind()))
                .number(say("observedeffect.ratio"), row -> Numbers.cell(row.ratio(), 2))
                .dash(say("observedeffect.checks.dash")));
    }
}
