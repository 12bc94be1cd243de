package org.sojourn.analysis.scenarios;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.sojourn.stats.Estimate;
import org.sojourn.text.Text;

class DirectionsTest {
    @Test
    void scenariosAreSortedByTheDirectionOfTheirChange() {
        Estimate up = new Estimate(5, 1, 9);
        Estimate down = new Estimate(-5, -9, -1);
        Estimate open = new Estimate(5, -1, 9);
        assertThat(directions(up, down, up)).isEqualTo("there would be more deaths under [0, 2], and fewer under [1].");
        assertThat(directions(open, down, new Estimate(0, 0, 0), Estimate.NONE, Estimate.withoutInterval(7)))
                .isEqualTo(
                        "there would be fewer deaths under [1], and as many under [2]; under [0, 3, 4] the data cannot tell.");
        assertThat(directions(open))
                .isEqualTo("the data cannot tell whether there would be more or fewer deaths under [0].");
        assertThat(directions(open, open)).endsWith("more or fewer deaths under any scenario.");
    }

    private static String directions(Estimate... changes) {
        Map<Integer, Estimate> byScenario = new TreeMap<>();
        for (Estimate change : changes) {
            byScenario.put(byScenario.size(), change);
        }
        return Directions.sentence(Text.verbatim("deaths"), byScenario, some -> Text.verbatim(some.toString()))
                .toString();
    }
}
