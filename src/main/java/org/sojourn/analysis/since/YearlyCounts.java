package org.sojourn.analysis.since;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.sojourn.report.Names;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

/** The diagnoses and deaths of each year: against the last report's counts, and against its projection. */
final class YearlyCounts {
    enum Measure {
        CASES("incidence"),
        DEATHS("mortality");

        private final String tables;

        Measure(String tables) {
            this.tables = tables;
        }
    }

    record Revision(Measure measure, int year, double previous, double current, boolean hidden) {
        double change() {
            return current - previous;
        }

        boolean changed() {
            return Math.round(current) != Math.round(previous);
        }
    }

    /** @param projected with its prediction limits, if it had them */
    record Forecast(Measure measure, int year, Estimate projected, double observed, boolean hidden) {}

    private final List<Revision> revisions = new ArrayList<>();
    private final List<Forecast> forecasts = new ArrayList<>();

    YearlyCounts(Likeness likeness, Headlines headlines) {
        for (Measure measure : Measure.values()) {
            Text what = say("since.counts", measure);
            if (headlines.inBoth(measure.tables + "-observed", what)
                    && headlines.alike(what, measure == Measure.CASES ? likeness.cases() : likeness.deaths())) {
                add(likeness.then(), likeness.now(), measure);
            }
        }
    }

    private void add(Edition then, Edition now, Measure measure) {
        String column = Names.key(measure);
        Map<Integer, PublishedRow> before = then.byYear(measure.tables + "-observed");
        Map<Integer, PublishedRow> projected = then.byYear(measure.tables + "-projection");
        now.byYear(measure.tables + "-observed").forEach((year, row) -> {
            PublishedRow old = before.get(year);
            PublishedRow expected = projected.get(year);
            if (old != null) {
                revisions.add(new Revision(
                        measure, year, old.number(column), row.number(column), old.isHidden() || row.isHidden()));
            } else if (expected != null && Double.isFinite(expected.number(column))) {
                forecasts.add(new Forecast(
                        measure, year, withLimits(then, expected, column), row.number(column), row.isHidden()));
            }
        });
    }

    private static Estimate withLimits(Edition then, PublishedRow projected, String measure) {
        double value = projected.number(measure);
        return then.totals("scenario-predictions", "stage").stream()
                .filter(row -> row.is("scenario", projected.text("scenario"))
                        && row.is("measure", measure)
                        && row.is("years", projected.text("year")))
                .findFirst()
                .map(row -> new Estimate(value, row.number("prediction_lower"), row.number("prediction_upper")))
                .orElse(Estimate.withoutInterval(value));
    }

    List<Revision> revisions() {
        return revisions;
    }

    List<Forecast> forecasts() {
        return forecasts;
    }
}
