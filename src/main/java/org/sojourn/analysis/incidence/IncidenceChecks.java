package org.sojourn.analysis.incidence;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.analysis.incidence.model.Cell;
import org.sojourn.analysis.incidence.model.FittedSums;
import org.sojourn.analysis.incidence.model.Incidence;
import org.sojourn.analysis.incidence.model.IncidenceForm;
import org.sojourn.analysis.incidence.model.IncidenceModel;
import org.sojourn.analysis.incidence.model.Stratum;
import org.sojourn.disclosure.CaseFilter;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.report.Coefficients;
import org.sojourn.report.Draft;
import org.sojourn.report.Names;
import org.sojourn.report.Numbers;
import org.sojourn.report.Part;
import org.sojourn.report.Plots;
import org.sojourn.stats.Design;
import org.sojourn.stats.DesignRow;
import org.sojourn.text.Text;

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
            Text label,
            double place,
            FittedSums.Sum sum,
            CaseFilter counted) {}

    private IncidenceChecks() {}

    static void write(Draft draft, Incidence incidence, boolean withProgramme) {
        Part part = draft.checks(say("incidence.title"));
        tests(draft, part, incidence, withProgramme);
        Tidy<Row> fit = draft.table(
                        "incidence-fit",
                        say("incidence.margins.table"),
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
        part.figure(
                "incidence-fit-by-age",
                say("incidence.byAge.title"),
                say("incidence.byAge.caption"),
                say("incidence.byAge.description"),
                new LineChart(
                        IncidenceNames.AGE_AXIS,
                        IncidenceNames.RATE_AXIS,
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
                                            say("incidence.fitted"),
                                            Ink.MODEL,
                                            byAge.stream(),
                                            Row::place,
                                            row -> row.sum().fitted().rate()));
                        }),
                        List.of()));
        byGroup(draft, part, fit, stages);
        incidence.models().forEach(model -> droppedTerms(draft, model));
        IncidenceForm form = incidence.all().form();
        draft.coefficients()
                .table(Coefficients.write(
                                draft,
                                "incidence-coefficients",
                                say("incidence.coefficients.title"),
                                Text.sentences(
                                        say("incidence.coefficients.caption", form.centreYear(), form.centreAge()),
                                        withProgramme ? say("incidence.coefficients.programme") : Text.EMPTY),
                                incidence.models().stream()
                                        .flatMap(model -> Coefficients.of(
                                                draft,
                                                model.stage(),
                                                "rate",
                                                model.design(),
                                                model.fit(),
                                                0,
                                                IncidenceNames::term)
                                                .stream())
                                        .filter(row -> !isSecret(draft, form, row))
                                        .toList())
                        .where(row -> !row.name().term().equals(IncidenceForm.COMPONENT)));
    }

    private static void tests(Draft draft, Part part, Incidence incidence, boolean withProgramme) {
        TableView<Incidence.Stage> view = draft.table(
                        "incidence-models", say("incidence.models.table"), incidence.stages())
                .key("stage", stage -> stage.model().stage())
                .number("parameters", stage -> stage.model().fit().size())
                .number("dispersion", stage -> stage.model().dispersion())
                .number("interaction_statistic", stage -> stage.interaction().statistic())
                .number("interaction_df", stage -> stage.interaction().degreesOfFreedom())
                .number("interaction_p", stage -> stage.interaction().p())
                .view(
                        say("incidence.models.title", withProgramme),
                        Text.sentences(
                                say("incidence.models.caption"),
                                withProgramme ? say("incidence.models.test") : Text.EMPTY))
                .label(
                        say("incidence.model"),
                        stage -> Names.stage(stage.model().stage()))
                .number(
                        say("incidence.models.parameters"),
                        stage -> Numbers.whole(stage.model().fit().size()))
                .number(
                        say("incidence.models.dispersion"),
                        stage -> Numbers.fixed(stage.model().dispersion(), 2))
                .dash(say("incidence.models.dash"));
        part.table(withProgramme ? Coefficients.testColumns(view, Incidence.Stage::interaction) : view);
        for (IncidenceModel model : incidence.models()) {
            if (model.isDispersionTrimmed()) {
                draft.notice(say("incidence.models.trimmed", Names.inStage(model.stage())));
            }
            if (model.isOverdispersed()) {
                draft.notice(say(
                        "incidence.models.overdispersed",
                        Names.inStage(model.stage()),
                        Numbers.fixed(model.dispersion(), 1),
                        Numbers.fixed(Math.sqrt(model.dispersion()), 1)));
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
                        CaseFilter.ALL.age(age::contains))));
        List<String> regions = model.form().regions();
        if (regions.size() > 1) {
            sums.by(cell -> true, Cell::region)
                    .forEach((region, sum) -> rows.add(new Row(
                            model.stage(),
                            Margin.REGION,
                            regions.get(region),
                            Text.verbatim(regions.get(region)),
                            region,
                            sum,
                            CaseFilter.ALL.region(region::equals))));
        }
        if (withProgramme) {
            sums.by(cell -> true, Cell::component)
                    .forEach((component, sum) -> rows.add(new Row(
                            model.stage(),
                            Margin.COMPONENT,
                            Integer.toString(component.number()),
                            Names.component(component).capital(),
                            component.number(),
                            sum,
                            CaseFilter.ALL.component(component::equals))));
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
                new Axis(say("incidence.byGroup.axis"), Axis.Scale.RATIO),
                rows.stream(),
                row -> Names.stage(row.stage()),
                row -> say("incidence.byGroup.margin", row.margin()),
                Row::label,
                row -> draft.confidence()
                        .ratio(row.sum().observed().cases(), row.sum().fitted().cases()));
        part.figure(
                "incidence-fit-by-group",
                say("incidence.byGroup.title"),
                say("incidence.byGroup.caption"),
                say("incidence.byGroup.description", stages.size()),
                forest);
        draft.trimAnnual(part);
    }

    private static void droppedTerms(Draft draft, IncidenceModel model) {
        List<Text> dropped = model.design().repeated().stream()
                .filter(name -> !name.term().equals(IncidenceForm.COMPONENT))
                .map(name -> say("incidence.term.quoted", IncidenceNames.term(name)))
                .toList();
        if (!dropped.isEmpty()) {
            draft.notice(say("incidence.term.dropped", Text.list(dropped)));
        }
        for (Stratum stratum : Stratum.all(model.form().ageGroups())) {
            if (stratum.isInvited()
                    && model.isFitted(stratum)
                    && model.isFitted(stratum.reference())
                    && !model.hasRelativeRisk(stratum)) {
                draft.notice(say("incidence.term.droppedRisk", IncidenceNames.stratum(stratum)));
            }
        }
        List<Design.Name> names = model.design().names();
        for (int column = 0; column < names.size(); column++) {
            if (names.get(column).term().equals(IncidenceForm.REGION)
                    && !model.fit().identifies(DesignRow.unit(column))) {
                draft.notice(say("incidence.term.emptyRegions", Names.inStage(model.stage())));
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
                                CaseFilter.ALL.region(region -> form.regions()
                                        .get(region)
                                        .equals(row.name().level())));
            default -> false;
        };
    }
}
