package org.sojourn.analysis.prognosis;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.analysis.prognosis.model.FittedModel;
import org.sojourn.analysis.prognosis.model.HazardRatio;
import org.sojourn.analysis.prognosis.model.Method;
import org.sojourn.analysis.prognosis.model.Prognosis;
import org.sojourn.analysis.prognosis.model.Term;
import org.sojourn.disclosure.CaseGroups;
import org.sojourn.document.Axis;
import org.sojourn.document.Figure;
import org.sojourn.document.Table;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.registry.Case;
import org.sojourn.registry.Study;
import org.sojourn.report.Draft;
import org.sojourn.report.Part;
import org.sojourn.report.RefinementsText;
import org.sojourn.report.old.Changes;
import org.sojourn.report.old.Names;
import org.sojourn.report.old.Numbers;
import org.sojourn.report.old.Plots;
import org.sojourn.stats.Estimate;
import org.sojourn.survival.Periods;

/** Which features at diagnosis predict death. */
final class PrognosisSection {
    /** The feature is the ratio's term, as within a sentence. */
    private record Row(FittedModel model, HazardRatio ratio, String feature) {
        boolean isReference() {
            return ratio.state() == HazardRatio.State.REFERENCE;
        }

        String term() {
            return Names.capital(feature);
        }

        /** Proportional to the estimate's distance from no association, in standard errors. */
        double clarity() {
            Estimate log = ratio.logRatio();
            return Math.abs(log.value()) / (log.upper() - log.lower());
        }
    }

    private PrognosisSection() {}

    static void write(Draft draft, Part part, Study study, Prognosis prognosis) {
        List<Row> rows = rows(draft, prognosis);
        Predicate<Row> secret = secrets(draft, rows);
        Tidy<Row> table = draft.table(
                        "hazard-ratios",
                        "Hazard ratios of the prognostic models",
                        rows.stream().filter(row -> !row.isReference()).toList())
                .key("model", row -> row.model().name())
                .key("method", row -> Names.key(row.model().method()))
                .key("term", row -> row.ratio().term().name())
                .key("level", row -> row.ratio().level())
                .estimate("estimate", row -> row.ratio().ratio())
                .hide(secret);
        Tidy<Row> levels = draft.table(
                        "prognosis-levels", "Cases, deaths and hazard ratios at each level, references included", rows)
                .key("model", row -> row.model().name())
                .key("method", row -> Names.key(row.model().method()))
                .key("term", row -> row.ratio().term().name())
                .key("level", row -> row.ratio().level())
                .text("state", row -> Names.key(row.ratio().state()))
                .count("cases", row -> row.ratio().cases())
                .count("deaths", row -> row.ratio().deaths())
                .number(
                        "per",
                        row -> row.ratio().term().isLinear()
                                ? row.ratio().term().step()
                                : Double.NaN)
                .estimate("estimate", row -> row.ratio().perStep())
                .hide(secret);
        List<Method> methods =
                prognosis.models().stream().map(FittedModel::method).distinct().toList();
        draft.headline(
                part, finding(draft, prognosis, methods.get(0), table.shown().toList()));
        part.paragraph("The models are fitted to "
                + draft.counted((double) prognosis.sample().cases(), "case", "cases") + ", among whom there were "
                + Names.list(methods.stream()
                        .map(method -> draft.counted(
                                (double) prognosis.sample().deaths(method),
                                PrognosisNames.deaths(draft, method).replaceFirst("deaths", "death"),
                                PrognosisNames.deaths(draft, method)))
                        .toList())
                + ".");
        PrognosisCautions.write(draft, part, prognosis);
        for (Method method : methods) {
            part.table(view(draft, levels, method, prognosis.periods()));
            List<Row> plotted =
                    table.shown().filter(row -> row.model().method() == method).toList();
            if (plotted.stream().anyMatch(row -> row.ratio().logRatio().exists())) {
                part.add(new Figure(
                        "hazard-ratios-" + Names.key(method),
                        title(method) + " by feature",
                        "Each level against its term’s reference, with " + draft.level()
                                + " intervals. To the right of 1 is a higher " + rate(draft, method) + ".",
                        finding(draft, prognosis, method, plotted),
                        Plots.forest(
                                new Axis(
                                        method == Method.COX ? "Hazard ratio" : "Excess hazard ratio",
                                        Axis.Scale.RATIO),
                                plotted.stream(),
                                row -> Names.capital(row.model().name()),
                                row -> row.term()
                                        + reference(row, prognosis.periods())
                                                .map(level -> ", against " + level)
                                                .orElse(""),
                                row -> label(row, prognosis.periods()),
                                row -> row.ratio().perStep())));
            }
        }
        PrognosisChecks.write(draft, part, prognosis);
        PredictedDeathsPart.write(draft, part, study, prognosis, methods);
        if (prognosis.crossTable() != null) {
            CrossTablePart.write(draft, part, prognosis.crossTable());
        }
        methods(draft, prognosis, methods);
    }

    private static List<Row> rows(Draft draft, Prognosis prognosis) {
        return prognosis.models().stream()
                .flatMap(model -> model.ratios().stream()
                        .map(ratio -> new Row(
                                model,
                                ratio,
                                PrognosisNames.term(draft, ratio.term().name()))))
                .toList();
    }

    /** A term's levels add up to known totals, and its other ratios give away the deaths of a small reference. */
    private static Predicate<Row> secrets(Draft draft, List<Row> rows) {
        Set<Row> secret = new HashSet<>();
        rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.model().method() + " " + row.ratio().term().name(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((term, levels) -> {
                    Function<Row, List<?>> level = row -> List.of(row.ratio().level() + " level");
                    Predicate<Row> hidden = draft.disclosure()
                            .within(term + " cases", levels, row -> row.ratio().cases(), level)
                            .or(draft.disclosure()
                                    .within(
                                            term + " deaths",
                                            levels,
                                            row -> row.ratio().deaths(),
                                            level));
                    List<Row> own = levels.stream()
                            .filter(row -> isSecretInCensus(draft, row) || hidden.test(row))
                            .toList();
                    secret.addAll(own.stream().anyMatch(Row::isReference) ? levels : own);
                });
        return secret::contains;
    }

    /** Counts by stage and by age group are also margins of the other sections' tables. */
    private static boolean isSecretInCensus(Draft draft, Row row) {
        String term = row.ratio().term().name();
        String level = row.ratio().level();
        if (!term.equals("stage") && !term.equals("age_group")) {
            return false;
        }
        Predicate<CaseGroups.Kind> cases = kind -> kind.stage() != Case.UNKNOWN_STAGE
                && (term.equals("stage") || draft.caseGroups().ageGroupOf(kind).equals(level));
        String stage = term.equals("stage") ? level : Study.ALL;
        return Stream.of(cases, cases.and(kind -> kind.died(row.model().method() != Method.COX)))
                        .filter(counted -> draft.caseGroups().hides(stage, counted))
                        .count()
                > 0;
    }

    private static TableView<Row> view(Draft draft, Tidy<Row> levels, Method method, Periods periods) {

        return levels.view(
                        title(method),
                        "The " + rate(draft, method)
                                + " against each term’s reference, adjusted for the model’s other terms, with "
                                + draft.level() + " intervals.")
                .where(row -> row.model().method() == method)
                .groups(Row::term)
                .label("Feature", row -> label(row, periods))
                .number("Cases", row -> Numbers.whole(row.ratio().cases()))
                .number("Deaths", row -> Numbers.whole(row.ratio().deaths()))
                .across(row -> Names.capital(row.model().name()))
                .cell(
                        "Hazard ratio",
                        row -> row.isReference()
                                ? new Table.Cell("1.00", "(reference)")
                                : Numbers.cell(row.ratio().perStep(), 2))
                .dash("Not in this model, or without an estimate for the reason given in a notice.");
    }

    private static String label(Row row, Periods periods) {
        return Names.capital(PrognosisNames.level(row.ratio(), periods));
    }

    private static String title(Method method) {
        return method == Method.COX ? "Hazard ratios" : "Excess hazard ratios";
    }

    private static String rate(Draft draft, Method method) {
        return method == Method.COX ? "rate of death from " + draft.disease() : "excess death rate";
    }

    private static Optional<String> reference(Row row, Periods periods) {
        return row.model().ratios().stream()
                .filter(other ->
                        other.term().equals(row.ratio().term()) && other.state() == HazardRatio.State.REFERENCE)
                .findFirst()
                .map(other -> PrognosisNames.level(other, periods));
    }

    private static String finding(Draft draft, Prognosis prognosis, Method method, List<Row> rows) {
        List<Row> estimated = rows.stream()
                .filter(row -> row.model().method() == method
                        && row.ratio().logRatio().exists()
                        && row.model()
                                .model()
                                .terms()
                                .contains(row.ratio().term().name()))
                .toList();
        Optional<Row> clearest = estimated.stream()
                .max(Comparator.<Row>comparingInt(row -> row.model().fit().size())
                        .thenComparingDouble(Row::clarity));
        if (clearest.isEmpty()) {
            return "No feature at diagnosis has a hazard ratio that these data can estimate.";
        }
        Row row = clearest.get();
        List<String> associated = estimated.stream()
                .filter(other -> other.model().name().equals(row.model().name())
                        && other.ratio().perStep().excludes(1))
                .map(Row::feature)
                .distinct()
                .toList();
        String rate = "the " + rate(draft, method);
        String opening = associated.isEmpty()
                ? "No single comparison shows a clear association with " + rate + "; " + row.feature()
                        + " comes nearest."
                : Names.capital(rate) + " varied with " + Names.list(associated)
                        + (associated.size() > 1 ? ", most clearly with " + row.feature() : "") + ".";
        return opening + " " + comparison(draft, prognosis, row);
    }

    private static String comparison(Draft draft, Prognosis prognosis, Row row) {
        Term term = row.ratio().term();
        List<String> others = row.model().model().terms().stream()
                .filter(other -> !other.equals(term.name()))
                .toList();
        String allowing = others.isEmpty()
                ? "The rate was "
                : "Allowing for "
                        + (others.size() == 1
                                ? PrognosisNames.term(draft, others.get(0))
                                : "the other features in the model “"
                                        + row.model().name() + "”")
                        + ", the rate was ";
        String against = term.isLinear()
                ? "as high for each increase of " + Numbers.plain(term.step()) + " in " + row.feature()
                : "as high for " + row.feature() + " “" + PrognosisNames.level(row.ratio(), prognosis.periods())
                        + "” as for “" + reference(row, prognosis.periods()).orElseThrow() + "”";
        return allowing + Changes.ratio(row.ratio().perStep(), against) + ".";
    }

    private static void methods(Draft draft, Prognosis prognosis, List<Method> methods) {
        Periods periods = prognosis.periods();
        Part part = draft.methods("Prognosis")
                .bullets(prognosis.settings().models().stream()
                        .map(model -> "The model “" + model.name() + "” has the "
                                + (model.terms().size() == 1 ? "term " : "terms ")
                                + PrognosisNames.terms(draft, model.terms()) + ".")
                        .toList());
        if (methods.contains(Method.COX)) {
            part.paragraph("Cox regression is fitted to deaths from " + draft.disease()
                    + " at their exact times, with Efron’s method for ties. Other deaths are censored.");
            draft.limit(
                    "Cox regression relies on the recorded cause of death, and takes deaths from other causes as unrelated to the prognosis.");
        }
        if (methods.contains(Method.EXCESS)) {
            double factor = prognosis.settings().expectedFactor();
            part.paragraph(
                    "In the excess-hazard model, a patient’s death rate is "
                            + (factor == 1 ? "" : Numbers.plain(factor) + " times ")
                            + "the life table’s rate plus an excess. The excess is constant within each period of follow-up and multiplied by the terms’ ratios. It is fitted to all deaths by maximum likelihood.");
            draft.limit(
                    "The excess-hazard model assumes that, but for the cancer, patients would die at the rates taken from the life table.");
        }
        part.paragraph("The periods of follow-up are "
                + Names.list(IntStream.range(0, periods.size())
                        .mapToObj(period -> Names.period(periods, period))
                        .toList())
                + " years. Intervals are Wald’s, on the log scale. Nested models, and each term’s interaction with the period, are tested by likelihood ratio."
                + RefinementsText.of(prognosis.sample().refinements(), methods.contains(Method.EXCESS)));
        draft.limit(
                "Hazard ratios are associations, and do not show what would follow from changing a feature. Each is taken to hold throughout follow-up and, where the feature is a number, over its whole range.");
    }
}
