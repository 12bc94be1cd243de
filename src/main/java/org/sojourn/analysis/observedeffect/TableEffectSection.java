package org.sojourn.analysis.observedeffect;

import static org.sojourn.text.Message.say;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.analysis.observedeffect.model.ObservedEffectSettings;
import org.sojourn.analysis.observedeffect.model.TableEffect;
import org.sojourn.analysis.observedeffect.model.TableEffect.Count;
import org.sojourn.analysis.observedeffect.model.TableEffect.Group;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.text.Text;

/** The comparison from a table of counts. */
final class TableEffectSection {
    private static final double PER = 100_000;

    private record Line(Count count, boolean isTotal) {
        String age() {
            return isTotal ? Study.ALL : count.age().toString();
        }

        double rate() {
            return PER * count.deaths() / count.personYears();
        }
    }

    private TableEffectSection() {}

    static void write(Draft draft, Part part, TableEffect effect, ObservedEffectSettings settings) {
        Tidy<EffectParts.Row> result =
                EffectParts.table(draft, List.of(new EffectParts.Row(EffectParts.By.ALL, null, effect.all())));
        Tidy<Line> counts = counts(draft, effect);
        // With a group's total hidden, the ratio would give it away.
        boolean hidden = counts.rows().stream().anyMatch(line -> line.isTotal() && counts.hides(line));
        result.hide(row -> hidden);
        Text opening = EffectParts.open(draft, part, effect, Text.EMPTY, hidden);
        if (effect.groups().size() == 2) {
            part.caution(say("observedeffect.twoGroups", Collections.max(effect.groups())));
        } else {
            part.paragraph(say("observedeffect.fourGroups"));
        }
        List<EffectParts.Check> attenders = EffectParts.attenders(
                        draft, part, effect.all(), settings.attenders(), hidden)
                .toList();
        if (!attenders.isEmpty()) {
            EffectParts.checks(draft, attenders, hidden);
        }
        if (!hidden) {
            figure(part, effect, counts, opening);
        }
        part.offerToBrief(EffectParts.view(result, say("observedeffect.view.briefCaption")));
        part.table(counts.view(say("observedeffect.counts.title"), say("observedeffect.counts.caption"))
                .label(say("observedeffect.age"), line -> Names.ages(line.age()))
                .across(line -> say("observedeffect.group", line.count().group()))
                .number(
                        say("observedeffect.deaths"),
                        line -> Numbers.whole(line.count().deaths()))
                .number(say("observedeffect.rate"), line -> Numbers.fixed(line.rate(), 1))
                .totals(Line::isTotal));
        draft.limit(say("observedeffect.limit"));
        draft.limit(say("observedeffect.limit.table"));
        EffectParts.methods(
                draft, say("observedeffect.methods.table", effect.groups().size() == 2), settings);
    }

    private static Tidy<Line> counts(Draft draft, TableEffect effect) {
        List<Line> lines = Stream.concat(
                        effect.counts().stream().map(count -> new Line(count, false)),
                        effect.groups().stream().map(group -> new Line(Count.total(group, effect.counts()), true)))
                .toList();
        return draft.table("comparison-rates", say("observedeffect.counts.title"), lines)
                .key("age", Line::age)
                .key("group", line -> Names.key(line.count().group()))
                .count("deaths", line -> line.count().deaths())
                .open("person_years", line -> line.count().personYears())
                .number("rate", Line::rate)
                .hide(draft.disclosure()
                        .within(
                                "comparison",
                                lines,
                                line -> line.count().deaths(),
                                line -> List.of(line.age(), line.count().group())));
    }

    private static void figure(Part part, TableEffect effect, Tidy<Line> counts, Text description) {
        List<Line> invited = counts.rows().stream()
                .filter(line -> !line.isTotal() && line.count().group() == Group.INVITED)
                .toList();
        // An age's expected rate follows from the deaths of all its groups.
        List<Line> shown = invited.stream()
                .filter(line -> counts.rows().stream()
                        .noneMatch(other -> other.age().equals(line.age()) && counts.hides(other)))
                .toList();
        if (shown.size() < 2) {
            return;
        }
        ToDoubleFunction<Line> age = line -> line.count().age().midpoint();
        List<Series> series = List.of(
                Plots.line(
                        say("observedeffect.figure.expected"),
                        Ink.MODEL,
                        shown.stream(),
                        age,
                        line -> PER
                                * effect.expectedByAge().get(invited.indexOf(line))
                                / line.count().personYears()),
                Plots.observed(shown.stream(), age, Line::rate));
        part.figure(
                "observed-effect",
                say("observedeffect.figure.byAge.title"),
                Text.sentences(say("observedeffect.figure.byAge.caption"), Plots.hiddenNote(counts)),
                description,
                new LineChart(
                        new Axis(say("observedeffect.age"), Axis.Scale.WHOLE),
                        Plots.rate(say("observedeffect.deaths")),
                        true,
                        List.of(new LineChart.Panel(Text.EMPTY, series)),
                        List.of()));
    }
}
