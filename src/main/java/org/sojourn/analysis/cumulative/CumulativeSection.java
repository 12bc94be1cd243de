package org.sojourn.analysis.cumulative;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence.Course;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence.Stage;
import org.sojourn.analysis.incidence.IncidenceNames;
import org.sojourn.analysis.incidence.RelativeRisks;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.programme.Programme;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Changes;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** Incidence added up over age under regular programmes. */
final class CumulativeSection {
    private final Draft draft;
    private final Part part;
    private final CumulativeIncidence results;
    private final Function<Programme, Ink> inks;
    private final int lastAge;
    private final IdentityHashMap<Course, Integer> hiddenFrom = new IdentityHashMap<>();

    private record CurveRow(Stage source, int curve, Course course, int age, Estimate ratio) {
        String stage() {
            return source.model().stage();
        }

        double cumulative() {
            return Count.RATE_BASE * course.upTo(age).risk();
        }
    }

    private record ExcessRow(Stage stage, Course course, Course against, Estimate excess) {
        OptionalInt catchUpAge() {
            return against.programme() == null ? stage.catchUpAge(course) : OptionalInt.empty();
        }
    }

    private CumulativeSection(Draft draft, Part part, CumulativeIncidence results, Function<Programme, Ink> inks) {
        this.inks = inks;
        this.draft = draft;
        this.part = part;
        this.results = results;
        lastAge = results.settings().ages().to();
    }

    static void write(Draft draft, Part part, CumulativeIncidence results, Function<Programme, Ink> inks) {
        CumulativeSection section = new CumulativeSection(draft, part, results, inks);
        List<ExcessRow> excess = section.excessRows();
        Text finding = section.finding(excess);
        draft.headline(part, finding);
        part.paragraph(say("cumulative.explanation", section.lastAge));
        section.gaps();
        section.curves(finding);
        section.excess(excess);
        RelativeRisks risks = new RelativeRisks(
                draft,
                "component-effects",
                say("cumulative.risks.table"),
                results.stages().stream().map(Stage::model).toList());
        part.table(risks.view(
                say("cumulative.risks.title"),
                say("cumulative.risks.dash", Numbers.whole(results.settings().minimumPersonYears()))));
        draft.methods(say("cumulative.title"))
                .paragraph(
                        say("cumulative.methods", Names.range(results.settings().ages())));
        draft.limit(say("cumulative.limit"));
    }

    private static String key(Course course) {
        return course.programme() == null ? "none" : course.programme().ages().toString();
    }

    private Ink ink(Course course) {
        return course.programme() == null ? Ink.OBSERVED : inks.apply(course.programme());
    }

    private static Text label(Course course) {
        return course.programme() == null
                ? say("cumulative.noScreening")
                : Names.agesLabel(course.programme().ages());
    }

    private List<ExcessRow> excessRows() {
        List<ExcessRow> rows = new ArrayList<>();
        for (Stage stage : results.stages()) {
            for (int against = 0; against < stage.curves().size(); against++) {
                Course reference = stage.curves().get(against);
                for (Course course :
                        stage.curves().subList(against + 1, stage.curves().size())) {
                    rows.add(new ExcessRow(
                            stage,
                            course,
                            reference,
                            stage.ratio(course, reference, lastAge, draft.confidence())
                                    .map(ratio -> ratio - 1)));
                }
            }
        }
        return rows;
    }

    private Text finding(List<ExcessRow> rows) {
        List<Text> sentences = new ArrayList<>();
        List<Text> missing = new ArrayList<>();
        for (ExcessRow row : rows) {
            if (!row.stage().model().stage().equals(Study.ALL) || row.against().programme() != null) {
                continue;
            }
            Text ages = Names.range(requireNonNull(row.course().programme()).ages());
            if (row.excess().exists() && !isSecret(row)) {
                sentences.add(goesWith(ages, row.excess()));
            } else {
                missing.add(ages);
            }
        }
        boolean hiding = draft.disclosure().isActive();
        if (sentences.isEmpty()) {
            return say("cumulative.finding.none", lastAge, hiding);
        }
        return Text.sentences(
                say("cumulative.finding", results.settings().ages().from(), lastAge),
                Text.sentences(sentences),
                missing.isEmpty() ? Text.EMPTY : say("cumulative.finding.missing", Text.list(missing), hiding));
    }

    /** An association, so not in the words of {@link Changes#wouldMean}. */
    private static Text goesWith(Text ages, Estimate excess) {
        Changes.Change change = Changes.Change.inShare(excess, Names.DIAGNOSES);
        Estimate percent = change.size();
        if (!percent.hasInterval() || Changes.isNone(percent) || Changes.isClear(percent)) {
            return say("cumulative.finding.clear", ages, change.amount());
        }
        int decimals = Numbers.supportedDecimals(percent, 0);
        return say(
                "cumulative.finding.unclear",
                ages,
                Numbers.visible(Math.abs(percent.lower()), decimals),
                percent.lower() < 0,
                Numbers.visible(Math.abs(percent.upper()), decimals),
                percent.upper() < 0);
    }

    private void gaps() {
        for (Stage stage : results.stages()) {
            IncidenceModel model = stage.model();
            Set<Text> assumed = new LinkedHashSet<>();
            for (Range ages : results.settings().ageGroups()) {
                if (!model.isFitted(new Stratum(Component.NOT_INVITED, ages))) {
                    part.caution(say("cumulative.noBaseline", Names.range(ages), Names.inStage(model.stage())));
                    break;
                }
                stage.curves().stream()
                        .flatMap(course -> ages.values().stream()
                                .map(age -> new Stratum(course.components().get(age), ages)))
                        .filter(stratum -> stratum.isInvited() && !model.hasRelativeRisk(stratum))
                        .forEach(stratum -> assumed.add(IncidenceNames.stratum(stratum)));
            }
            if (!assumed.isEmpty()) {
                draft.notice(
                        say("cumulative.assumed", Names.inStage(model.stage()), Text.clauses(List.copyOf(assumed))));
            }
        }
    }

    private void curves(Text finding) {
        List<CurveRow> rows = new ArrayList<>();
        for (Stage stage : results.stages()) {
            for (int curve = 0; curve < stage.curves().size(); curve++) {
                Course course = stage.curves().get(curve);
                for (int age : course.ages().values()) {
                    rows.add(new CurveRow(
                            stage,
                            curve,
                            course,
                            age,
                            stage.ratio(course, stage.curves().get(0), age, draft.confidence())));
                }
            }
        }
        Tidy<CurveRow> table = draft.table("cumulative-incidence", say("cumulative.curves.table"), rows)
                .key("stage", CurveRow::stage)
                .key("programme", row -> key(row.course()))
                .key("age", CurveRow::age)
                .number("cumulative", CurveRow::cumulative)
                .estimate("ratio", CurveRow::ratio)
                .hide(row -> row.age() >= hiddenFrom(row.source(), row.course()));
        part.figure(
                "cumulative-incidence",
                say("cumulative.curves.title"),
                Text.sentences(
                        say(
                                "cumulative.curves.caption",
                                results.settings().ages().from()),
                        rows.stream().anyMatch(table::hides) ? say("cumulative.curves.hidden") : Text.EMPTY),
                finding,
                new LineChart(
                        IncidenceNames.AGE_AXIS,
                        IncidenceNames.RATE_AXIS,
                        false,
                        Plots.panels(
                                results.stages(),
                                stage -> Names.stage(stage.model().stage()),
                                stage -> IntStream.range(0, stage.curves().size())
                                        .mapToObj(curve -> Plots.line(
                                                label(stage.curves().get(curve)),
                                                ink(stage.curves().get(curve)),
                                                table.shown()
                                                        .filter(row -> row.stage()
                                                                        .equals(stage.model()
                                                                                .stage())
                                                                && row.curve() == curve),
                                                CurveRow::age,
                                                CurveRow::cumulative))
                                        .toList()),
                        List.of()));
    }

    private void excess(List<ExcessRow> rows) {
        part.table(draft.table("excess-incidence", say("cumulative.excess.table"), rows)
                .key("stage", row -> row.stage().model().stage())
                .key("programme", row -> key(row.course()))
                .key("against", row -> key(row.against()))
                .estimate("excess", ExcessRow::excess)
                .hide(this::isSecret)
                .number(
                        "catch_up_age",
                        row -> row.catchUpAge().isPresent() ? row.catchUpAge().getAsInt() : Double.NaN)
                .view(say("cumulative.excess.title", lastAge), say("cumulative.excess.caption"))
                .groups(row -> Names.stage(row.stage().model().stage()), Names.ALL_CASES)
                .label(say("cumulative.excess.invited"), row -> label(row.course()))
                .label(say("cumulative.excess.against"), row -> label(row.against()))
                .number(
                        say("cumulative.excess.total"),
                        row -> Numbers.fixed(
                                Count.RATE_BASE * row.course().upTo(lastAge).risk(), -1))
                .number(say("cumulative.excess.percent"), row -> Numbers.change(Numbers.inPercent(row.excess()), 1))
                .number(
                        say("cumulative.excess.backAt"),
                        row -> row.against().programme() != null
                                ? Text.EMPTY
                                : row.catchUpAge().isPresent()
                                        ? Numeral.of(row.catchUpAge().getAsInt())
                                        : Numbers.DASH)
                .dash(say("cumulative.excess.dash", lastAge)));
    }

    /** The first age whose step would give away a hidden relative risk. */
    private int hiddenFrom(Stage stage, Course course) {
        List<Range> groups = results.settings().ageGroups();
        return hiddenFrom.computeIfAbsent(
                course,
                absent -> course.ages().values().stream()
                        .filter(age -> {
                            Stratum stratum =
                                    new Stratum(course.components().get(age), groups.get(Range.indexOf(groups, age)));
                            return stage.model().hasRelativeRisk(stratum)
                                    && RelativeRisks.hides(draft, stage.model().stage(), stratum);
                        })
                        .findFirst()
                        .orElse(lastAge + 1));
    }

    private boolean isSecret(ExcessRow row) {
        return Math.min(hiddenFrom(row.stage(), row.course()), hiddenFrom(row.stage(), row.against())) <= lastAge;
    }
}
