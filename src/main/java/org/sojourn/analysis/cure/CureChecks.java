package org.sojourn.analysis.cure;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.analysis.cure.model.Cure;
import org.sojourn.analysis.cure.model.CureForm;
import org.sojourn.analysis.cure.model.CureModel;
import org.sojourn.analysis.cure.model.CurePart;
import org.sojourn.analysis.cure.model.CureTerm;
import org.sojourn.analysis.cure.model.CurveCheck;
import org.sojourn.analysis.cure.model.DeathCheck;
import org.sojourn.analysis.cure.model.Profile;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Axis;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.programme.Phase;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Design;
import org.sojourn.stats.Distribution;
import org.sojourn.text.Text;

/** The appendices' part on the cure models: tests, diagnostics and coefficients. */
final class CureChecks {
    private final Draft draft;
    private final Part part;
    private final Cure cure;

    private record TestRow(String stage, CureModel.TermTest test) {}

    private enum Margin {
        YEAR,
        AGE_GROUP,
        PHASE
    }

    private record DeathRow(
            Cure.Stage stage,
            Distribution distribution,
            Margin margin,
            String level,
            Text label,
            DeathCheck.Deaths deaths,
            CaseFilter counted) {}

    private record CurveRow(String stage, CurveCheck.Comparison curve, CurveCheck.Moment moment) {}

    private CureChecks(Draft draft, Cure cure) {
        this.draft = draft;
        this.cure = cure;
        part = draft.checks(say("cure.title"));
    }

    static void write(Draft draft, Cure cure, boolean withProgramme) {
        CureChecks checks = new CureChecks(draft, cure);
        checks.tests();
        checks.deaths(withProgramme);
        checks.curvesByAge();
        checks.residuals();
        checks.coefficients();
    }

    static Text termName(CureTerm term) {
        return say("cure.term", term);
    }

    /** As within a sentence. */
    private static Text partName(CurePart part) {
        return say("cure.predictor", part);
    }

    private static Text termLabel(Design.Name name) {
        if (name.term().equals(Design.INTERCEPT)) {
            return say("cure.intercept");
        }
        CureTerm term = CureTerm.valueOf(name.term().toUpperCase(Locale.ROOT));
        return switch (term) {
            case YEAR, AGE -> termName(term).capital();
            case AGE_GROUP -> say("cure.ages", Names.ages(name.level()));
            case PHASE -> Names.phase(Phase.valueOf(name.level()));
            case INVITATION -> Names.invitation(Phase.Invitation.valueOf(name.level()));
        };
    }

    /** The observed and modelled curves, and the cured level where it is known. */
    static List<Series> curves(CurveCheck.Comparison curve, boolean identified) {
        List<CurveCheck.Moment> moments = curve.moments();
        List<Series> lines = new ArrayList<>();
        lines.add(Plots.series(
                say("cure.observed"),
                Ink.OBSERVED,
                Series.Mark.STEPS,
                moments.stream().filter(moment -> !Double.isNaN(moment.observed())),
                CurveCheck.Moment::years,
                CurveCheck.Moment::observed));
        lines.add(Plots.line(
                say("cure.model"), Ink.MODEL, moments.stream(), CurveCheck.Moment::years, CurveCheck.Moment::modelled));
        if (identified) {
            lines.add(Plots.line(
                    say("cure.cured"),
                    Ink.GUIDE,
                    Stream.of(moments.get(0), moments.get(moments.size() - 1)),
                    CurveCheck.Moment::years,
                    moment -> curve.cured()));
        }
        return lines;
    }

    static LineChart survivalChart(List<LineChart.Panel> panels) {
        return new LineChart(
                Plots.SINCE_DIAGNOSIS, new Axis(say("cure.survival"), Axis.Scale.PERCENT), true, panels, List.of());
    }

    private void tests() {
        List<TestRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.tests().stream().map(test -> new TestRow(stage.name(), test)))
                .toList();
        Tidy<TestRow> table = draft.table("cure-tests", say("cure.tests.table"), rows)
                .key("stage", TestRow::stage)
                .key("predictor", row -> Names.key(row.test().part()))
                .key("term", row -> row.test().term().key());
        TableView<TestRow> view = Coefficients.testColumns(
                        table, row -> row.test().test())
                .view(say("cure.tests.title"), say("cure.tests.caption"))
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label(
                        say("cure.tests.predictor"),
                        row -> partName(row.test().part()).capital())
                .label(
                        say("cure.tests.term"),
                        row -> termName(row.test().term()).capital())
                .dash(say("cure.tests.dash"));
        part.table(Coefficients.testColumns(view, row -> row.test().test()));
    }

    private void deaths(boolean withProgramme) {
        List<DeathRow> rows = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            for (Cure.Candidate candidate : stage.candidates()) {
                Distribution distribution = candidate.model().distribution();
                candidate
                        .deaths()
                        .byYear()
                        .forEach((year, deaths) -> rows.add(new DeathRow(
                                stage,
                                distribution,
                                Margin.YEAR,
                                year.toString(),
                                Text.EMPTY,
                                deaths,
                                CaseFilter.ALL.deathYear(year::equals))));
                candidate
                        .deaths()
                        .byAge()
                        .forEach((ages, deaths) -> rows.add(new DeathRow(
                                stage,
                                distribution,
                                Margin.AGE_GROUP,
                                ages.toString(),
                                Names.range(ages),
                                deaths,
                                CaseFilter.ALL.age(ages::contains))));
                if (withProgramme) {
                    candidate
                            .deaths()
                            .byPhase()
                            .forEach((phase, deaths) -> rows.add(new DeathRow(
                                    stage,
                                    distribution,
                                    Margin.PHASE,
                                    phase.name(),
                                    Names.phase(phase),
                                    deaths,
                                    CaseFilter.ALL.component(component -> component.phase() == phase))));
                }
            }
        }
        Tidy<DeathRow> table = draft.table("cure-deaths", say("cure.deaths.table"), rows)
                .key("stage", row -> row.stage().name())
                .key("distribution", row -> Names.key(row.distribution()))
                .key("by", row -> Names.key(row.margin()))
                .key("level", DeathRow::level)
                .count("observed", row -> row.deaths().observed())
                .number("modelled", row -> row.deaths().modelled())
                .hide(row -> draft.caseGroups()
                        .hides(row.stage().name(), row.counted().died(draft.excessDeaths())));
        part.figure(
                "cure-deaths-by-year",
                say("cure.deaths.figure.title"),
                say("cure.deaths.figure.caption", cure.settings().relative()),
                say("cure.deaths.figure.description"),
                new LineChart(
                        Plots.YEARS,
                        new Axis(say("cure.deaths.axis"), Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                cure.stages(), stage -> Names.stage(stage.name()), stage -> deathLines(table, stage)),
                        List.of()));
        draft.trimAnnual(part);
        part.table(table.view(
                        say("cure.deaths.title"),
                        say("cure.deaths.caption", cure.settings().relative()))
                .where(row -> row.margin() != Margin.YEAR
                        && row.distribution() == row.stage().model().distribution())
                .groups(row -> row.margin() == Margin.PHASE ? say("cure.phase") : say("cure.age"))
                .label(say("cure.deaths.atDiagnosis"), DeathRow::label)
                .across(row -> Names.stage(row.stage().name()), Names.ALL_CASES)
                .number(say("cure.observed"), row -> Numbers.whole(row.deaths().observed()))
                .number(say("cure.modelled"), row -> Numbers.fixed(row.deaths().modelled(), 1))
                .dash(say("cure.deaths.dash")));
    }

    private static List<Series> deathLines(Tidy<DeathRow> table, Cure.Stage stage) {
        Function<Distribution, Stream<DeathRow>> years = distribution -> table.shown()
                .filter(row -> row.stage().name().equals(stage.name())
                        && row.margin() == Margin.YEAR
                        && row.distribution() == distribution);
        ToDoubleFunction<DeathRow> year = row -> Integer.parseInt(row.level());
        List<Series> lines = new ArrayList<>(List.of(Plots.observed(
                years.apply(Distribution.GAMMA), year, row -> row.deaths().observed())));
        for (Distribution distribution : Distribution.values()) {
            lines.add(Plots.line(
                    Names.distribution(distribution).capital(),
                    Ink.category(distribution.ordinal()),
                    years.apply(distribution),
                    year,
                    row -> row.deaths().modelled()));
        }
        return lines;
    }

    private void curvesByAge() {
        List<CurveRow> rows = new ArrayList<>();
        List<LineChart.Panel> panels = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            for (CurveCheck.Comparison curve : checked(stage).curves()) {
                curve.moments().forEach(moment -> rows.add(new CurveRow(stage.name(), curve, moment)));
                Range ages = curve.ages();
                if (ages != null) {
                    panels.add(new LineChart.Panel(
                            Text.joined(", ", List.of(Names.stage(stage.name()), Names.range(ages))),
                            curves(curve, stage.model().identified())));
                }
            }
        }
        draft.table("survival-curves", say("cure.curves.table"), rows)
                .key("stage", CurveRow::stage)
                .key("age_group", row -> Objects.toString(row.curve().ages(), Study.ALL))
                .key("years", row -> row.moment().years())
                .number("observed", row -> row.moment().observed())
                .number("modelled", row -> row.moment().modelled());
        if (panels.size() > cure.stages().size()) {
            part.figure(
                    "survival-curves-by-age",
                    say("cure.byAge.title"),
                    say("cure.byAge.caption", CurveCheck.LEAST_AT_RISK),
                    say("cure.byAge.description"),
                    survivalChart(panels));
        }
    }

    private void residuals() {
        part.figure(
                "survival-log-log",
                say("cure.logLog.title"),
                say("cure.logLog.caption"),
                say("cure.logLog.description"),
                new LineChart(
                        new Axis(say("cure.logLog.x"), Axis.Scale.LINEAR),
                        new Axis(say("cure.logLog.y"), Axis.Scale.LINEAR),
                        false,
                        Plots.panels(cure.stages(), stage -> Names.stage(stage.name()), stage -> {
                            List<CurveCheck.Moment> moments = checked(stage).allAges().moments().stream()
                                    .filter(moment -> moment.years() > 0)
                                    .toList();
                            return List.of(
                                    Plots.observed(
                                            moments.stream(),
                                            moment -> Math.log(moment.years()),
                                            moment -> Math.log(-Math.log(moment.observed()))),
                                    Plots.line(
                                            say("cure.model"),
                                            Ink.MODEL,
                                            moments.stream(),
                                            moment -> Math.log(moment.years()),
                                            moment -> Math.log(-Math.log(moment.modelled()))));
                        }),
                        List.of()));
        // The section's own curves, on another scale.
        part.setFigureAside();
        part.figure(
                "cox-snell-residuals",
                say("cure.residuals.title"),
                say("cure.residuals.caption"),
                say("cure.residuals.description"),
                new LineChart(
                        new Axis(say("cure.residuals.x"), Axis.Scale.FROM_ZERO),
                        new Axis(say("cure.residuals.y"), Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                cure.stages(),
                                stage -> Names.stage(stage.name()),
                                stage -> List.of(
                                        Plots.line(
                                                say("cure.residuals.diagonal"),
                                                Ink.GUIDE,
                                                checked(stage).residuals().stream(),
                                                CurveCheck.Residual::residual,
                                                CurveCheck.Residual::residual),
                                        Plots.observed(
                                                checked(stage).residuals().stream(),
                                                CurveCheck.Residual::residual,
                                                CurveCheck.Residual::cumulativeHazard))),
                        List.of()));
    }

    private void coefficients() {
        List<Coefficients.Row> rows = new ArrayList<>();
        for (Cure.Stage stage : cure.stages()) {
            CureForm form = stage.model().form();
            for (CurePart predictor : form.parts()) {
                Design<Profile> design = form.design(predictor);
                rows.addAll(Coefficients.of(
                        draft,
                        stage.name(),
                        Names.key(predictor),
                        design,
                        stage.model().fit(),
                        form.offset(predictor),
                        CureChecks::termLabel));
                design.unused()
                        .forEach(name ->
                                draft.notice(say("cure.unusedLevel", Names.inStage(stage.name()), termLabel(name))));
                design.repeated()
                        .forEach(name -> draft.notice(say(
                                "cure.repeatedTerm",
                                Names.inStage(stage.name()),
                                termLabel(name),
                                partName(predictor))));
            }
        }
        CureForm form = cure.stages().get(0).model().form();
        draft.coefficients()
                .table(Coefficients.write(
                                draft,
                                "cure-coefficients",
                                say("cure.coefficients.title"),
                                say("cure.coefficients.caption", form.centreYear(), form.centreAge()),
                                rows)
                        .groups(row -> partName(CurePart.valueOf(row.predictor().toUpperCase(Locale.ROOT)))
                                .capital()));
    }

    private CurveCheck checked(Cure.Stage stage) {
        return stage.curves().inStepsOf(draft.disclosure().minimum());
    }
}
