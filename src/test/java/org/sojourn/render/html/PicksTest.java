package org.sojourn.render.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.text.Text.verbatim;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.document.Axis;
import org.sojourn.document.ForestChart;
import org.sojourn.document.Ink;
import org.sojourn.document.LineChart;
import org.sojourn.document.Series;
import org.sojourn.document.Table;
import org.sojourn.text.Text;

/** A scenario is found under each of its names, and not under a stage or an age group that reads alike. */
class PicksTest {
    private static final List<String> LINES = List.of("A: 50–59", "B: 50–69", "C: 40–49");
    private static final Axis AXIS = new Axis(Text.EMPTY, Axis.Scale.LINEAR);
    private static final Table POLICIES =
            table(Map.of("50–69 every 2 years", 1), "50–69 every 2 years", "50–69 every year");
    private static final Picks PICKS = new Picks(
            List.of(
                    new ForestChart(AXIS, true, List.of(), List.of(row("Up to 69", 1), row("Ages 40–49", 2))),
                    new LineChart(
                            AXIS,
                            AXIS,
                            true,
                            List.of(new LineChart.Panel(
                                    Text.EMPTY,
                                    IntStream.range(0, 3)
                                            .mapToObj(i -> new Series(
                                                    verbatim(LINES.get(i)),
                                                    Ink.scenario(i),
                                                    Series.Mark.LINE,
                                                    List.of()))
                                            .toList())),
                            List.of())),
            List.of(POLICIES));

    private static ForestChart.Row row(String label, int scenario) {
        return new ForestChart.Row(Text.EMPTY, verbatim(label), Ink.scenario(scenario), List.of());
    }

    private static String found(String... heads) {
        return PICKS.in(table(Map.of(), heads)).toString();
    }

    private static Table table(Map<String, Integer> scenarios, String... heads) {
        List<Table.Row> rows = Stream.of(heads)
                .map(head -> new Table.Row(Table.RowKind.BODY, List.of(Table.Cell.of(head))))
                .toList();
        return new Table("", "", List.of(new Table.Column("", "", false)), rows, List.of(), "", false, scenarios, null);
    }

    @Test
    void everyNameIsFound() {
        assertThat(PICKS.scenarios()).isEqualTo(LINES);
        assertThat(found("Observed", "B: 50–69")).isEqualTo("[[B: 50–69, 1]]");
        assertThat(PICKS.in(POLICIES)).hasToString("[[50–69 every 2 years, 1]]");
        assertThat(PICKS.point("50–69 every 2 years")).isEqualTo(1);
        assertThat(PICKS.point("50–69 every year")).isEqualTo(Picks.NONE);
        assertThat(found("A", "B", "C")).isEqualTo("[[A, 0], [B, 1], [C, 2]]");
    }

    @Test
    void lookalikesAreNot() {
        assertThat(found("A", "B", "C", "D")).isEqualTo("[]");
        assertThat(found("Ages 40–49", "Ages 50–59")).isEqualTo("[]");
    }
}
