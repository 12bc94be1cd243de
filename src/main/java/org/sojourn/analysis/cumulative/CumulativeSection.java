package org.sojourn.analysis.cumulative;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence.Course;
import org.sojourn.analysis.cumulative.model.CumulativeIncidence.Stage;
import org.sojourn.analysis.incidence.RelativeRisks;
import org.sojourn.analysis.incidence.model.Count;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Component;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;

/** Incidence added up over age under regular programmes. */
final class CumulativeSection {
    private final Draft draft;
    private final Part part;
    private final CumulativeIncidence results;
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

    private CumulativeSection(Draft draft, Part part, CumulativeIncidence results) {
        this.draft = draft;
        this.part = part;
        this.results = results;
        lastAge = results.settings().ages().to();
    }

    static void write(Draft draft, Part part, CumulativeIncidence results) {
        CumulativeSection section = new CumulativeSection(draft, part, results);
        List<ExcessRow> excess = section.excessRows();
        String finding = section.finding(excess);
        draft.headline(part, finding);
        part.paragraph(
                "Screening brings diagnoses forward, so the running total rises faster while invitations last and more slowly afterwards. What is left at the end includes cancers that would otherwise have been found after "
                        + section.lastAge + ", so it is not all overdiagnosis.");
        section.gaps();
        section.curves(finding);
        section.excess(excess);
        RelativeRisks risks = new RelativeRisks(
                draft,
                "component-effects",
                "Relative risks in the age groups of the cumulative incidence",
                results.stages().stream().map(Stage::model).toList());
        part.table(risks.view(
                "The relative risks behind the curves",
                "Left out, for want of cases or with fewer than "
                        + Numbers.whole(results.settings().minimumPersonYears()) + " person-years; it counts as 1."));
        draft.methods("Cumulative incidence")
                .paragraph(
                        "The incidence model is refitted on ages "
                                + Names.range(results.settings().ages())
                                + ", with their age groups and no polynomial in age. An age group’s baseline is its mean fitted rate without invitations. A regular programme invites at its lowest age and at every interval up to its highest, and its curve is the running sum of the baseline times the relative risk at each age. Intervals are by the delta method, on the log scale.");
        draft.limit(
                "Cumulative incidence adds up the rates of different ages in the same years, without deaths. It describes no real cohort.");
    }

    private static String key(Course course) {
        return course.programme() == null ? "none" : course.programme().ages().toString();
    }

    private static String label(Course course) {
        return course.programme() == null
                ? "No screening"
                : "Ages " + Names.range(course.programme().ages());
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

    private String finding(List<ExcessRow> rows) {
        List<String> sentences = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (ExcessRow row : rows) {
            if (!row.stage().model().stage().equals(Study.ALL) || row.against().programme() != null) {
                continue;
            }
            String ages = Names.range(requireNonNull(row.course().programme()).ages());
            if (row.excess().exists() && !isSecret(row)) {
                String sentence = Changes.sentences(
                        "regular invitation at ages " + ages + " goes with",
                        List.of(Changes.Change.inShare(row.excess(), "diagnoses")));
                sentences.add(Names.capital(sentence));
            } else {
                missing.add(ages);
            }
        }
        String reason = ", because some ages have "
                + (draft.disclosure().isActive() ? "too few cases to show, or " : "") + "no uninvited rate.";
        if (sentences.isEmpty()) {
            return "Incidence up to age " + lastAge + " cannot be compared with no screening" + reason;
        }
        return "Diagnoses from age " + results.settings().ages().from() + " to " + lastAge
                + " were added up and compared with no screening. "
                + String.join(" ", sentences)
                + (missing.isEmpty() ? "" : " No comparison is given for " + Names.list(missing) + reason);
    }

    private void gaps() {
        for (Stage stage : results.stages()) {
            IncidenceModel model = stage.model();
            Set<String> assumed = new LinkedHashSet<>();
            for (Range ages : results.settings().ageGroups()) {
                if (!model.isFitted(new Stratum(Component.NOT_INVITED, ages))) {
                    part.caution("No uninvited " + draft.people() + " aged " + Names.range(ages) + " were diagnosed"
                            + Names.inStage(model.stage())
                            + ", so there is no baseline and the curves stop before that age.");
                    break;
                }
                stage.curves().stream()
                        .flatMap(course -> ages.values().stream()
                                .map(age -> new Stratum(course.components().get(age), ages)))
                        .filter(stratum -> stratum.isInvited() && !model.hasRelativeRisk(stratum))
                        .forEach(stratum -> assumed.add(Names.stratum(stratum)));
            }
            if (!assumed.isEmpty()) {
                draft.notice("For want of data, the cumulative incidence" + Names.inStage(model.stage())
                        + " takes a relative risk of 1 for: " + String.join("; ", assumed)
                        + ". Its intervals do not allow for that.");
            }
        }
    }

    private void curves(String finding) {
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
        Tidy<CurveRow> table = draft.table(
                        "cumulative-incidence", "Cumulative incidence under regular programmes", rows)
                .key("stage", CurveRow::stage)
                .key("programme", row -> key(row.course()))
                .key("age", CurveRow::age)
                .number("cumulative", CurveRow::cumulative)
                .estimate("ratio", CurveRow::ratio)
                .hide(row -> row.age() >= hiddenFrom(row.source(), row.course()));
        part.add(new Figure(
                "cumulative-incidence",
                "Diagnoses added up over age",
                "The running total from age " + results.settings().ages().from() + " for " + draft.people()
                        + " invited regularly. Each step is an invitation."
                        + (rows.stream().anyMatch(table::hides)
                                ? " A curve stops where it would give away a hidden count."
                                : ""),
                finding,
                new LineChart(
                        new Axis("Age", Axis.Scale.WHOLE),
                        Plots.rate("Diagnoses"),
                        false,
                        Plots.panels(
                                results.stages(),
                                stage -> Names.stage(stage.model().stage()),
                                stage -> IntStream.range(0, stage.curves().size())
                                        .mapToObj(curve -> Plots.line(
                                                label(stage.curves().get(curve)),
                                                curve == 0 ? Ink.OBSERVED : Ink.category(curve - 1),
                                                table.shown()
                                                        .filter(row -> row.stage()
                                                                        .equals(stage.model()
                                                                                .stage())
                                                                && row.curve() == curve),
                                                CurveRow::age,
                                                CurveRow::cumulative))
                                        .toList()),
                        List.of())));
    }

    private void excess(List<ExcessRow> rows) {
        part.table(draft.table("excess-incidence", "Excess incidence at the last age", rows)
                .key("stage", row -> row.stage().model().stage())
                .key("programme", row -> key(row.course()))
                .key("against", row -> key(row.against()))
                .estimate("excess", ExcessRow::excess)
                .hide(this::isSecret)
                .number(
                        "catch_up_age",
                        row -> row.catchUpAge().isPresent() ? row.catchUpAge().getAsInt() : Double.NaN)
                .view(
                        "Excess incidence by age " + lastAge,
                        "Each programme’s running total of diagnoses, its excess over the comparison with "
                                + draft.level()
                                + " intervals, and the age at which its curve is back at that of no screening.")
                .groups(row -> Names.stage(row.stage().model().stage()), Names.ALL_CASES)
                .label("Invited", row -> label(row.course()))
                .label("Against", row -> label(row.against()))
                .number(
                        "Total per 100,000",
                        row -> Numbers.fixed(
                                Count.RATE_BASE * row.course().upTo(lastAge).risk(), -1))
                .cell("Excess, %", row -> Numbers.change(Numbers.inPercent(row.excess()), 1))
                .number(
                        "Back at age",
                        row -> row.against().programme() != null
                                ? ""
                                : row.catchUpAge().isPresent()
                                        ? Integer.toString(row.catchUpAge().getAsInt())
                                        : TableView.DASH)
                .dash("The curve is not back by age " + lastAge
                        + ", was not ahead at the last invitation, or has no estimate."));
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
