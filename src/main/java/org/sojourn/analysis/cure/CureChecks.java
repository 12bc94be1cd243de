package org.sojourn.analysis.cure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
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
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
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
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Design;
import org.sojourn.stats.Distribution;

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
            String label,
            DeathCheck.Deaths deaths,
            Predicate<CaseGroups.Kind> counted) {}

    private record CurveRow(String stage, CurveCheck.Comparison curve, CurveCheck.Moment moment) {}

    private CureChecks(Draft draft, Cure cure) {
        this.draft = draft;
        this.cure = cure;
        part = draft.checks("Survival and cure");
    }

    static void write(Draft draft, Cure cure, boolean withProgramme) {
        CureChecks checks = new CureChecks(draft, cure);
        checks.tests();
        checks.deaths(withProgramme);
        checks.curvesByAge();
        checks.residuals();
        checks.coefficients();
    }

    static String termName(CureTerm term) {
        return switch (term) {
            case YEAR -> "year of diagnosis";
            case AGE -> "age";
            case AGE_GROUP -> "age group";
            case PHASE -> "place in the programme";
            case INVITATION -> "invitation";
        };
    }

    private static String partName(CurePart part) {
        return switch (part) {
            case CURED -> "Log odds of cure";
            case MEAN -> "Log mean survival of the uncured";
            case SHAPE -> "Log shape";
        };
    }

    private static String termLabel(Design.Name name) {
        if (name.term().equals(Design.INTERCEPT)) {
            return "Intercept";
        }
        CureTerm term = CureTerm.valueOf(name.term().toUpperCase(Locale.ROOT));
        return switch (term) {
            case YEAR, AGE -> Names.capital(termName(term));
            case AGE_GROUP -> "Ages " + Names.ages(name.level());
            case PHASE -> Names.phase(Phase.valueOf(name.level()));
            case INVITATION -> Names.invitation(Phase.Invitation.valueOf(name.level()));
        };
    }

    /** The observed and modelled curves, and the cured level where it is known. */
    static List<Series> curves(CurveCheck.Comparison curve, boolean identified) {
        List<CurveCheck.Moment> moments = curve.moments();
        List<Series> lines = new ArrayList<>();
        lines.add(Plots.series(
                "Observed",
                Ink.OBSERVED,
                Series.Mark.STEPS,
                moments.stream().filter(moment -> !Double.isNaN(moment.observed())),
                CurveCheck.Moment::years,
                CurveCheck.Moment::observed));
        lines.add(Plots.line(
                "Model", Ink.MODEL, moments.stream(), CurveCheck.Moment::years, CurveCheck.Moment::modelled));
        if (identified) {
            lines.add(Plots.line(
                    "Cured",
                    Ink.GUIDE,
                    Stream.of(moments.get(0), moments.get(moments.size() - 1)),
                    CurveCheck.Moment::years,
                    moment -> curve.cured()));
        }
        return lines;
    }

    private void tests() {
        List<TestRow> rows = cure.stages().stream()
                .flatMap(stage -> stage.tests().stream().map(test -> new TestRow(stage.name(), test)))
                .toList();
        Tidy<TestRow> table = draft.table("cure-tests", "Likelihood-ratio tests of the cure model’s terms", rows)
                .key("stage", TestRow::stage)
                .key("predictor", row -> Names.key(row.test().part()))
                .key("term", row -> row.test().term().key());
        TableView<TestRow> view = Coefficients.testColumns(
                        table, row -> row.test().test())
                .view(
                        "Tests of the cure model’s terms",
                        "Likelihood-ratio tests, each dropping one term. A small p means that the model fits worse without it.")
                .groups(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .label("Predictor", row -> partName(row.test().part()))
                .label("Term", row -> Names.capital(termName(row.test().term())))
                .dash("Nothing to test.");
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
                                "",
                                deaths,
                                kind -> kind.deathYear() == year)));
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
                                kind -> ages.contains(kind.age()))));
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
                                    kind -> kind.component().phase() == phase)));
                }
            }
        }
        Tidy<DeathRow> table = draft.table("cure-deaths", "Observed and modelled deaths by year, age and phase", rows)
                .key("stage", row -> row.stage().name())
                .key("distribution", row -> Names.key(row.distribution()))
                .key("by", row -> Names.key(row.margin()))
                .key("level", DeathRow::level)
                .count("observed", row -> row.deaths().observed())
                .number("modelled", row -> row.deaths().modelled())
                .hide(row -> draft.caseGroups()
                        .hides(row.stage().name(), row.counted().and(kind -> kind.died(draft.excessDeaths()))));
        part.add(new Figure(
                "cure-deaths-by-year",
                "Deaths by calendar year under each distribution",
                (cure.settings().relative() ? "Deaths of any cause" : "Deaths")
                        + " among the study’s patients, and those that each model expects while they were followed. A model fit for projection follows the dots to the end.",
                "Observed deaths by year as dots, with a line for each of the four distributions.",
                new LineChart(
                        Plots.YEARS,
                        new Axis("Deaths", Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                cure.stages(), stage -> Names.stage(stage.name()), stage -> deathLines(table, stage)),
                        List.of())));
        part.table(table.view(
                        "Deaths observed and modelled",
                        (cure.settings().relative() ? "Deaths of any cause, under" : "Under")
                                + " the distribution used. The two should agree to within about twice the square root of the number.")
                .where(row -> row.margin() != Margin.YEAR
                        && row.distribution() == row.stage().model().distribution())
                .groups(row -> row.margin() == Margin.PHASE ? "Place in the programme" : "Age")
                .label("At diagnosis", DeathRow::label)
                .across(row -> Names.stage(row.stage().name()), Names.ALL_CASES)
                .number("Observed", row -> Numbers.whole(row.deaths().observed()))
                .number("Modelled", row -> Numbers.fixed(row.deaths().modelled(), 1))
                .dash("No patients."));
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
                    Names.capital(Names.distribution(distribution)),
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
                            Names.stage(stage.name()) + ", " + Names.range(ages),
                            curves(curve, stage.model().identified())));
                }
            }
        }
        draft.table("survival-curves", "Observed and modelled survival", rows)
                .key("stage", CurveRow::stage)
                .key("age_group", row -> Objects.toString(row.curve().ages(), Study.ALL))
                .key("years", row -> row.moment().years())
                .number("observed", row -> row.moment().observed())
                .number("modelled", row -> row.moment().modelled());
        if (panels.size() > cure.stages().size()) {
            part.add(new Figure(
                    "survival-curves-by-age",
                    "Survival by age at diagnosis",
                    "Observed and modelled survival, each until fewer than " + CurveCheck.LEAST_AT_RISK
                            + " patients remain.",
                    "Observed and modelled survival curves for each stage and age group.",
                    new LineChart(
                            Plots.SINCE_DIAGNOSIS, new Axis("Survival", Axis.Scale.PERCENT), true, panels, List.of())));
        }
    }

    private void residuals() {
        part.add(new Figure(
                "survival-log-log",
                "Survival on the log(−log) scale",
                "The cumulative hazard, −log S, against time, both on log scales. This spreads out the first years, where a wrong shape shows.",
                "Observed and modelled cumulative hazards against time since diagnosis, on log scales.",
                new LineChart(
                        new Axis("Log years since diagnosis", Axis.Scale.LINEAR),
                        new Axis("log(−log S)", Axis.Scale.LINEAR),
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
                                            "Model",
                                            Ink.MODEL,
                                            moments.stream(),
                                            moment -> Math.log(moment.years()),
                                            moment -> Math.log(-Math.log(moment.modelled()))));
                        }),
                        List.of())));
        part.add(new Figure(
                "cox-snell-residuals",
                "Cox–Snell residuals",
                "Where the model fits, the cumulative hazard of its residuals lies on the diagonal. The last dots rest on few patients.",
                "The cumulative hazard of the Cox–Snell residuals against the residuals, with the diagonal.",
                new LineChart(
                        new Axis("Residual", Axis.Scale.FROM_ZERO),
                        new Axis("Cumulative hazard", Axis.Scale.FROM_ZERO),
                        false,
                        Plots.panels(
                                cure.stages(),
                                stage -> Names.stage(stage.name()),
                                stage -> List.of(
                                        Plots.line(
                                                "Perfect fit",
                                                Ink.GUIDE,
                                                checked(stage).residuals().stream(),
                                                CurveCheck.Residual::residual,
                                                CurveCheck.Residual::residual),
                                        Plots.observed(
                                                checked(stage).residuals().stream(),
                                                CurveCheck.Residual::residual,
                                                CurveCheck.Residual::cumulativeHazard))),
                        List.of())));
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
                        .forEach(
                                name -> draft.notice(
                                        "The cure model" + Names.inStage(stage.name()) + " has no patients for “"
                                                + termLabel(name)
                                                + "”, so that level drops out; any such cases in a projection are given the reference level."));
                design.repeated()
                        .forEach(name -> draft.notice(
                                "The cure model" + Names.inStage(stage.name()) + " leaves “" + termLabel(name)
                                        + "” out of the " + partName(predictor).toLowerCase(Locale.ROOT)
                                        + ", because it is constant or follows from the other terms."));
            }
        }
        CureForm form = cure.stages().get(0).model().form();
        draft.coefficients()
                .table(Coefficients.write(
                                draft,
                                "cure-coefficients",
                                "Coefficients of the cure models",
                                "With " + draft.level()
                                        + " intervals, under the distribution used. Year and age count in decades from "
                                        + form.centreYear() + " and age " + form.centreAge()
                                        + "; the first level of each term is its reference.",
                                rows)
                        .groups(row -> partName(CurePart.valueOf(row.predictor().toUpperCase(Locale.ROOT)))));
    }

    private CurveCheck checked(Cure.Stage stage) {
        return stage.curves().inStepsOf(draft.disclosure().minimum());
    }
}
