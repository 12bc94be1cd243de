package org.sojourn.analysis.performance.screening;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.analysis.performance.model.Indicator;
import org.sojourn.analysis.performance.model.NumberRange;
import org.sojourn.analysis.performance.model.Omission;
import org.sojourn.analysis.performance.model.ScreeningCounts;
import org.sojourn.analysis.performance.screening.RowValues.RowCount;
import org.sojourn.analysis.performance.screening.RowValues.Test;
import org.sojourn.analysis.performance.screening.ScreeningRules.Background;
import org.sojourn.analysis.performance.screening.ScreeningRules.IndicatorRule;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.input.source.DataFile;

/** What each row of one file adds to one indicator. A count that the other file supplies is null. */
final class IndicatorCounter {
    /** A row's numerator, its denominator, and 1 if it is kept. */
    static final int WIDTH = 3;

    private final DataFile file;
    private final RowValues row;
    private final Indicator indicator;
    private final @Nullable RowCount numerator;
    private final @Nullable RowCount denominator;
    private final Test[] where;
    private final Test[] tested;
    private final @Nullable ValueColumn<Double> incidence;
    private final List<Omitted> omitted = new ArrayList<>();
    private boolean excessNoted;

    private static final class Omitted {
        private final Omission.Kind kind;
        private final String column;
        private final long firstLine;
        private double rows;

        Omitted(Omission.Kind kind, String column, long firstLine) {
            this.kind = kind;
            this.column = column;
            this.firstLine = firstLine;
        }
    }

    IndicatorCounter(
            DataFile file,
            RowValues row,
            IndicatorRule rule,
            @Nullable RowCount numerator,
            @Nullable RowCount denominator) {
        this.file = file;
        this.row = row;
        this.numerator = numerator;
        this.denominator = denominator;
        indicator = rule.indicator();
        List<Test> tests = new ArrayList<>();
        rule.where().forEach(condition -> {
            if (file.source().kind() == ScreeningReader.ELIGIBLE && !file.has(condition.column())) {
                file.notice(say(
                        "screening.whereSkipped",
                        file.source().file(),
                        Quotes.quoted(condition.column()),
                        indicator.name()));
            } else {
                tests.add(row.test(condition));
            }
        });
        where = tests.toArray(Test[]::new);
        Stream.of(numerator, denominator)
                .flatMap(Stream::ofNullable)
                .forEach(count -> tests.addAll(count.conditions()));
        tested = tests.stream().distinct().toArray(Test[]::new);
        incidence = rule.background().isEmpty()
                ? null
                : new ValueColumn<>(
                        file,
                        ScreeningCounts.AGE,
                        true,
                        "performance.indicators." + indicator.name() + ".background",
                        Remedy.entry(
                                file.source(),
                                "columns:",
                                Remedy.choice("  age", file.header().names())),
                        value -> perPersonYear(rule.background(), value.band()));
    }

    private static double perPersonYear(List<Background> background, @Nullable NumberRange ages) {
        return background.stream()
                .filter(each -> ages != null && each.ages().contains(ages))
                .mapToDouble(each -> each.rate() / 100_000)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether a condition names the row's value in a column, which keeps a row of totals for this indicator. */
    boolean asksFor(int column) {
        return Arrays.stream(tested).anyMatch(test -> test.asksFor(column));
    }

    /** Puts the row's share at {@code at}, unless the row is not kept. */
    void count(double[] shares, int at) {
        for (Test test : where) {
            if (!test.meets()) {
                return;
            }
        }
        double x = numerator == null ? 0 : numerator.value();
        double n = denominator == null ? 0 : denominator.value();
        boolean outside = denominator != null && n == 0;
        if (denominator != null && Double.isNaN(n)) {
            omit(Omission.Kind.NO_NUMBER, denominator.lacking());
            return;
        }
        if (numerator != null && Double.isNaN(x)) {
            // No part of nobody is lost.
            if (!outside || !indicator.isProportion()) {
                omit(Omission.Kind.NO_NUMBER, numerator.lacking());
            }
            return;
        }
        x = outside && numerator != null && numerator.isOfConditions() ? 0 : x;
        double rate = incidence == null ? 1 : Objects.requireNonNullElse(incidence.read(), Double.NaN);
        if (Double.isNaN(rate)) {
            if (x > 0 || n > 0) {
                omit(Omission.Kind.NO_BACKGROUND, ScreeningCounts.AGE);
            }
        } else if (keepsUntested(outside)) {
            if (x > n && n > 0 && indicator.isProportion() && !excessNoted) {
                noteExcess();
            }
            shares[at] = x;
            shares[at + 1] = n * rate;
            shares[at + 2] = 1;
        }
    }

    /** Other rows may hide it, so that no result is above 1. */
    private void noteExcess() {
        excessNoted = true;
        file.notice(say(
                "screening.rowAboveOne",
                file.source().file(),
                indicator.numerator(),
                indicator.denominator(),
                file.place(file.line()),
                indicator.name()));
    }

    private boolean keepsUntested(boolean outside) {
        for (Test test : tested) {
            if (test.lacks()) {
                boolean excludes = indicator.excludesMissing();
                if (!outside) {
                    omit(excludes ? Omission.Kind.UNTESTED_EXCLUDED : Omission.Kind.UNTESTED_KEPT, test.column());
                }
                return !excludes;
            }
        }
        return true;
    }

    private void omit(Omission.Kind kind, String column) {
        int at = 0;
        while (at < omitted.size()
                && (omitted.get(at).kind != kind || !omitted.get(at).column.equals(column))) {
            at++;
        }
        if (at == omitted.size()) {
            omitted.add(new Omitted(kind, column, file.line()));
        }
        omitted.get(at).rows += row.rows();
    }

    List<Omission> omissions() {
        return omitted.stream()
                .map(each -> new Omission(each.kind, each.column, each.rows))
                .sorted(Comparator.comparing(Omission::kind).thenComparing(Omission::column))
                .toList();
    }

    /** A row that is left out for a missing number or age, where it is first met. */
    record Gap(Omission.Kind kind, String column, long line) {}

    Stream<Gap> gaps() {
        return omitted.stream()
                .filter(each -> each.kind == Omission.Kind.NO_NUMBER || each.kind == Omission.Kind.NO_BACKGROUND)
                .map(each -> new Gap(each.kind, each.column, each.firstLine));
    }
}
