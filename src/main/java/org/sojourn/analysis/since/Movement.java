package org.sojourn.analysis.since;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.sojourn.report.Numbers;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/**
 * A headline estimate in both reports, on the scale on which readers see it.
 *
 * @param name for the tidy table
 * @param label with its unit
 * @param percent whether the values are percentages, so that they move by points
 */
record Movement(
        String name,
        Text topic,
        Text label,
        Estimate previous,
        Estimate current,
        double scale,
        int decimals,
        boolean percent) {
    double change() {
        return current.value() - previous.value();
    }

    /** Of the values as rounded, so that a line of the table adds up. */
    Text shownChange() {
        return Numbers.signed(rounded(current) - rounded(previous), decimals);
    }

    private double rounded(Estimate estimate) {
        return BigDecimal.valueOf(estimate.value())
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    /** Whether it reads differently. */
    boolean moved() {
        return rounded(previous) != rounded(current);
    }

    /** The change in half-widths of today's interval, by which estimates in different units are ranked. */
    double size() {
        double width = current.upper() - current.lower();
        return width > 0 ? 2 * Math.abs(change()) / width : 0;
    }

    Text inSentence(double value) {
        // As coarse as the interval asks, unless the move would then vanish.
        int coarse = Numbers.supportedDecimals(current, decimals);
        boolean visible = Math.abs(change()) >= Math.pow(10, -coarse);
        Numeral number = Numbers.fixed(value, visible && current.hasInterval() ? coarse : decimals);
        return percent ? Numbers.withPercentSign(number) : number;
    }
}
