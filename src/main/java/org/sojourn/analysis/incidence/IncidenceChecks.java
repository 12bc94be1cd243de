package org.sojourn.analysis.incidence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;

/** The appendices' part on the incidence models: fit, tests and coefficients. */
final class IncidenceChecks {
    private enum Margin {
        AGE,
        REGION,
        COMPONENT
    }

    private record Row(
            String stage,
            Margin margin,
            String level,
            String label,
            double place,
            FittedSums.Sum sum,
            Predicate<CaseGroups.Kind> counted) {}

    private IncidenceChecks() {}

    static void write(Draft draft, Incidence incidence, boolean withProgramme) {
        Part part = draft.checks("Incidence");
        tests(draft, part, incidence, withProgramme);
        Tidy<Row> fit = draft.table(
                        "incidence-fit",
                        "Observed and fitted cases by age, region and component",
                        incidence.models().stream()
                                .flatMap(model -> rows(model, withProgramme).stream())
                                .toList())
                .key("stage", Row::stage)
                .key("by", row -> Names.key(row.margin()))
                .key("level", Row::level)
                .count("cases", row -> row.sum().observed().cases())
                .number("fitted_cases", row -> row.sum().fitted().cases())
                .open("person_years", row -> row.sum().observed().personYears())
                .hide(row -> draft.caseGroups().hides(row.stage(), row.counted()));
        List<String> stages =
                incidence.models().stream().map(IncidenceModel::stage).toList();
        part.add(new Figure(
                "incidence-fit-by-age",
                "Fit by age",
                "Observed and fitted rates over all the study’s years. The fit by year is shown in the section on incidence.",
                "Observed incidence by age as dots, with the fitted rates as a line.",
                new LineChart(
                        new Axis("Age", Axis.Scale.WHOLE),
                        Plots.rate("Diagnoses"),
                        false,
                        Plots.panels(stages, Names::stage, stage -> {
                            List<Row> byAge = fit.shown()
                                    .filter(row -> row.stage().equals(stage) && row.margin() == Margin.AGE)
                                    .toList();
                            return List.of(
                                    Plots.observed(
                                            byAge.stream(),
                                            Row::place,
                                            row -> row.sum().observed().rate()),
                                    Plots.line(
                                            "Fitted",
                                            Ink.MODEL,
                                            byAge.stream(),
                                            Row::place,
                                            row -> row.sum().fitted().rate()));
                        }),
                        List.of())));
        byGroup(draft, part, fit, stages);
        incidence.models().forEach(model -> droppedTerms(draft, model));
        IncidenceForm form = incidence.all().form();
        draft.coefficients()
                .table(Coefficients.write(
                                draft,
                                "incidence-coefficients",
                                "Coefficients of the incidence models",
                                "Log rates per person-year and log rate ratios, with " + draft.level()
                                        + " intervals. Year and age count in decades from " + form.centreYear()
                                        + " and age " + form.centreAge() + "."
                                        + (withProgramme
                                                ? " The programme’s coefficients are shown as relative risks in the section on incidence."
                                                : ""),
                                incidence.models().stream()
                                        .flatMap(model -> Coefficients.of(
                                                draft,
                                                model.stage(),
                                                "rate",
                                                model.design(),
                                                model.fit(),
                                                0,
                                                IncidenceChecks::termLabel)
                                                .stream())
                                        .filter(row -> !isSecret(draft, form, row))
                                        .toList())
                        .where(row -> !row.name().term().equals(IncidenceForm.COMPONENT)));
    }

    private static void tests(Draft draft, Part part, Incidence incidence, boolean withProgramme) {
        TableView<Incidence.Stage> view = draft.table(
                        "incidence-models", "Size, dispersion and tests of the incidence models", incidence.stages())
                .key("stage", stage -> stage.model().stage())
                .number("parameters", stage -> stage.model().fit().size())
                .number("dispersion", stage -> stage.model().dispersion())
                .number("interaction_statistic", stage -> stage.interaction().statistic())
                .number("interaction_df", stage -> stage.interaction().degreesOfFreedom())
                .number("interaction_p", stage -> stage.interaction().p())
                .view(
                        "Dispersion" + (withProgramme ? " and test" : "") + " of the incidence models",
                        "A dispersion near 1 means that counts vary as the model assumes."
                                + (withProgramme
                                        ? " The likelihood-ratio test asks whether the programme’s relative risks differ between age groups."
                                        : ""))
                .label("Model", stage -> Names.stage(stage.model().stage()))
                .number("Parameters", stage -> Numbers.whole(stage.model().fit().size()))
                .number("Dispersion", stage -> Numbers.fixed(stage.model().dispersion(), 2))
                .dash("Nothing to test.");
        part.table(withProgramme ? Coefficients.testColumns(view, Incidence.Stage::interaction) : view);
        for (IncidenceModel model : incidence.models()) {
            if (model.isDispersionTrimmed()) {
                draft.notice(
                        "The dispersion" + Names.inStage(model.stage())
                                + " leaves out the ages at which the model expects less than one case in all, since a stray case there would swamp it.");
            }
            if (model.isOverdispersed()) {
                draft.notice("Cases" + Names.inStage(model.stage())
                        + " vary more than the incidence model assumes (dispersion "
                        + Numbers.fixed(model.dispersion(), 1)
                        + "). Its coefficients’ intervals would need to be about "
                        + Numbers.fixed(Math.sqrt(model.dispersion()), 1)
                        + " times as wide; those of any projection have been widened so.");
            }
        }
    }

    private static List<Row> rows(IncidenceModel model, boolean withProgramme) {
        FittedSums sums = new FittedSums(model);
        List<Row> rows = new ArrayList<>();
        sums.by(cell -> true, Cell::age)
                .forEach((age, sum) -> rows.add(new Row(
                        model.stage(),
                        Margin.AGE,
                        age.toString(),
                        Names.range(age),
                        age.midpoint(),
                        sum,
                        kind -> age.contains(kind.age()))));
        List<String> regions = model.form().regions();
        if (regions.size() > 1) {
            sums.by(cell -> true, Cell::region)
                    .forEach((region, sum) -> rows.add(new Row(
                            model.stage(),
                            Margin.REGION,
                            regions.get(region),
                            regions.get(region),
                            region,
                            sum,
                            kind -> kind.region() == region)));
        }
        if (withProgramme) {
            sums.by(cell -> true, Cell::component)
                    .forEach((component, sum) -> rows.add(new Row(
                            model.stage(),
                            Margin.COMPONENT,
                            Integer.toString(component.number()),
                            Names.component(component),
                            component.number(),
                            sum,
                            kind -> kind.component() == component)));
        }
        return rows;
    }

    /** Each observed rate with its interval, above the fitted one. */
    private static void byGroup(Draft draft, Part part, Tidy<Row> fit, List<String> stages) {
        List<Row> rows = fit.shown().filter(row -> row.margin() != Margin.AGE).toList();
        if (rows.isEmpty()) {
            return;
        }
        ForestChart forest = Plots.forest(
                new Axis("Observed over fitted cases", Axis.Scale.RATIO),
                rows.stream(),
                row -> Names.stage(row.stage()),
                row -> row.margin() == Margin.REGION ? "Region" : "Place in the programme",
                Row::label,
                row -> draft.confidence()
                        .ratio(row.sum().observed().cases(), row.sum().fitted().cases()));
        part.add(new Figure(
                "incidence-fit-by-group",
                "Fit by region and place in the programme",
                "Observed over fitted cases, with " + draft.level()
                        + " intervals. The model has a term for each of these, so every dot should lie on the line; the intervals show how much each rests on.",
                "Ratios of observed to fitted cases for " + Numbers.counted(stages.size(), "model", "models")
                        + ", by region and place in the programme.",
                forest));
    }

    static String termLabel(Design.Name name) {
        return switch (name.term()) {
            case IncidenceForm.YEAR -> "Calendar year";
            case IncidenceForm.AGE -> name.level().equals("1") ? "Age" : "Age to the power " + name.level();
            case IncidenceForm.REGION -> "Region " + name.level();
            case IncidenceForm.AGE_GROUP -> "Ages " + Names.ages(name.level());
            case IncidenceForm.COMPONENT -> "A relative risk of the programme";
            default -> Names.capital(name.term());
        };
    }

    private static void droppedTerms(Draft draft, IncidenceModel model) {
        List<String> dropped = model.design().repeated().stream()
                .filter(name -> !name.term().equals(IncidenceForm.COMPONENT))
                .map(name -> "“" + termLabel(name) + "”")
                .toList();
        if (!dropped.isEmpty()) {
            draft.notice("The incidence model leaves out " + Names.list(dropped)
                    + ", which these data cannot tell apart from its other terms.");
        }
        for (Stratum stratum : Stratum.all(model.form().ageGroups())) {
            if (stratum.isInvited()
                    && model.isFitted(stratum)
                    && model.isFitted(stratum.reference())
                    && !model.hasRelativeRisk(stratum)) {
                draft.notice("The relative risk for “" + Names.stratum(stratum)
                        + "” cannot be told apart from the other terms of the incidence model, and is not given.");
            }
        }
        List<Design.Name> names = model.design().names();
        for (int column = 0; column < names.size(); column++) {
            if (names.get(column).term().equals(IncidenceForm.REGION)
                    && !model.fit().identifies(DesignRow.unit(column))) {
                draft.notice("Some regions have no cases" + Names.inStage(model.stage())
                        + ", so none are projected there and the regional coefficients are not all identified.");
            }
        }
    }

    private static boolean isSecret(Draft draft, IncidenceForm form, Coefficients.Row row) {
        return switch (row.name().term()) {
            case IncidenceForm.COMPONENT ->
                Stratum.all(form.ageGroups()).stream()
                        .anyMatch(stratum -> stratum.level().equals(row.name().level())
                                && RelativeRisks.hides(draft, row.stage(), stratum));
            case IncidenceForm.REGION ->
                draft.caseGroups()
                        .hides(
                                row.stage(),
                                kind -> form.regions()
                                        .get(kind.region())
                                        .equals(row.name().level()));
            default -> false;
        };
    }
}
