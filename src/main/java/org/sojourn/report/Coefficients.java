package org.sojourn.report;

import static org.sojourn.text.Message.say;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.document.TableView;
import org.sojourn.document.Tidy;
import org.sojourn.stats.ChiSquareTest;
import org.sojourn.stats.Design;
import org.sojourn.stats.Estimate;
import org.sojourn.stats.Fit;
import org.sojourn.text.Text;

/** Tables of a model's coefficients and tests. */
public final class Coefficients {
    /**
     * One coefficient.
     *
     * @param predictor which linear predictor it belongs to
     */
    public record Row(String stage, String predictor, Design.Name name, Text label, Estimate estimate) {}

    private Coefficients() {}

    /** The coefficients of one design, which start at {@code offset} in the fit. */
    public static List<Row> of(
            Draft draft,
            String stage,
            String predictor,
            Design<?> design,
            Fit fit,
            int offset,
            Function<Design.Name, Text> label) {
        List<Design.Name> names = design.names();
        return IntStream.range(0, names.size())
                .mapToObj(i -> new Row(
                        stage,
                        predictor,
                        names.get(i),
                        label.apply(names.get(i)),
                        fit.estimate(offset + i, draft.confidence())))
                .toList();
    }

    public static TableView<Row> write(Draft draft, String name, Text title, Text caption, List<Row> rows) {
        return draft.table(name, title, rows)
                .key("stage", Row::stage)
                .key("predictor", Row::predictor)
                .key("term", row -> row.name().term())
                .key("level", row -> row.name().level())
                .estimate("estimate", Row::estimate)
                .view(title, caption)
                .label(say("report.coefficients.term"), Row::label)
                .across(row -> Names.stage(row.stage()), Names.ALL_CASES)
                .number(
                        say("report.coefficients.value"),
                        row -> Numbers.cell(row.estimate().hasInterval() ? row.estimate() : Estimate.NONE, 3))
                .dash(say("report.coefficients.dash"));
    }

    /** Adds the statistic, degrees of freedom and p of a test. */
    public static <R> TableView<R> testColumns(TableView<R> view, Function<R, ChiSquareTest> test) {
        return view.number(
                        say("report.coefficients.chiSquare"),
                        row -> Numbers.fixed(
                                test.apply(row).degreesOfFreedom() > 0
                                        ? test.apply(row).statistic()
                                        : Double.NaN,
                                1))
                .number(
                        say("report.coefficients.freedom"),
                        row -> Numbers.whole(test.apply(row).degreesOfFreedom()))
                .number(
                        say("report.coefficients.p"),
                        row -> Numbers.p(test.apply(row).p()));
    }

    /** The same three in a tidy table. */
    public static <R> Tidy<R> testColumns(Tidy<R> table, Function<R, ChiSquareTest> test) {
        return table.number("statistic", row -> test.apply(row).statistic())
                .number("df", row -> test.apply(row).degreesOfFreedom())
                .number("p", row -> test.apply(row).p());
    }
}
