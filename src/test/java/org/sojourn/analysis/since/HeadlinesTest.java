package org.sojourn.analysis.since;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sojourn.document.DataTable;

class HeadlinesTest {
    private static final String SETTINGS = """
            study: {ages: 40-79, years: 1990-2020}
            programme: {ages: 50-69, interval: 2}
            netSurvival: {}
            lifetime: {policies: [{name: wide, ages: 45-74, interval: 2}]}
            """;

    /** A line is a row: its table, and then its cells. */
    private static final String TABLES = """
            observed-effect by=all estimate=0.8
            net-survival approach=cohort period=2010-2014 stage=all by=all age_group=all years=5 estimate=0.85
            net-survival approach=cohort period=2010-2014 stage=all by=all age_group=standardised years=5 estimate=0.83
            scenarios scenario=now ages=50-69 interval=2 change_year=2025
            scenarios scenario=less ages=50-59 interval=2 change_year=2025
            incidence-projection scenario=now stage=all age_group=all year=2030
            scenario-predictions scenario=now measure=cases stage=all years=2030 expected=900
            scenario-differences scenario=less measure=cases stage=all years=2030 difference=30 modelled_difference=40
            scenario-methods scenario=less used=modelled
            lifetime-outcomes policy=wide basis=stage-shift invitations=9 deaths_averted=5 overdiagnosed=2
            lifetime-outcomes policy=wide basis=observed invitations=9 deaths_averted=7 overdiagnosed=2
            """;

    private static Edition edition(String settings, String rows) {
        Map<String, List<PublishedRow>> tables = new HashMap<>();
        rows.lines().map(line -> List.of(line.split(" "))).forEach(words -> {
            Map<String, DataTable.Value> cells = new HashMap<>();
            words.stream()
                    .skip(1)
                    .map(cell -> cell.split("="))
                    .forEach(cell -> cells.put(
                            cell[0],
                            cell[1].matches("[\\d.]+")
                                    ? new DataTable.Numeric(Double.parseDouble(cell[1]))
                                    : new DataTable.Text(cell[1])));
            tables.computeIfAbsent(words.get(0), absent -> new ArrayList<>()).add(new PublishedRow(cells));
        });
        return new Edition("", 0.95, SettingPaths.parse(settings), List.of(), tables);
    }

    /** Today's values of the estimates that are compared after one edit. */
    private static List<Double> comparedAfter(String from, String to) {
        Edition now = edition(SETTINGS.replace(from, to), TABLES.replace(from, to));
        return new Headlines(new Likeness(edition(SETTINGS, TABLES), now), null, "observed")
                .movements().stream()
                        .map(movement -> movement.current().value())
                        .toList();
    }

    @Test
    void takesTheEstimatesThatTheFindingsState() {
        assertThat(comparedAfter("1990-2020", "1990-2021")).containsExactly(0.8, 83.0, 900.0, 40.0, 7.0, 2.0);
    }

    @Test
    void leavesOutWhatIsDefinedOtherwise() {
        assertThat(comparedAfter("40-79", "40-84")).isEmpty();
        assertThat(comparedAfter("1990-2020", "1995-2020")).doesNotContain(0.8).contains(83.0);
        assertThat(comparedAfter("netSurvival: {}", "netSurvival: {standard: icss2}"))
                .contains(85.0)
                .doesNotContain(83.0);
        assertThat(comparedAfter("netSurvival: {}", "netSurvival: {standard: icss1}"))
                .contains(83.0);
        assertThat(comparedAfter("2010-2014", "2011-2015")).containsExactly(0.8, 900.0, 40.0, 7.0, 2.0);
        assertThat(comparedAfter("2025", "2026")).containsExactly(0.8, 83.0, 900.0, 7.0, 2.0);
        assertThat(comparedAfter("used=modelled", "used=projected")).containsExactly(0.8, 83.0, 900.0, 7.0, 2.0);
        assertThat(comparedAfter("45-74", "45-79")).containsExactly(0.8, 83.0, 900.0, 40.0);
    }

    @Test
    void layoutIsNoChangeOfSettings() {
        assertThat(SettingPaths.parse("{\t\"b\": {\"c\": [0.5], \"ages\": \"40-79\"}, \"a\": {}}"))
                .isEqualTo(SettingPaths.parse("a:\nb:\n  ages: 40 – 79 # all\n  c: 0.50\n"));
    }
}
