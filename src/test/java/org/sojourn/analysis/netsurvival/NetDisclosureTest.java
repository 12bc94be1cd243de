package org.sojourn.analysis.netsurvival;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.analysis.netsurvival.model.NetValue;
import org.sojourn.disclosure.Disclosure;
import org.sojourn.stats.Estimate;

class NetDisclosureTest {
    private static final int[] DEATHS = {0, 2, 5, 6, 11, 14, 20, 26, 32};
    private static final List<NetValue> CURVE = IntStream.range(0, DEATHS.length)
            .mapToObj(month -> new NetValue(month, 100, DEATHS[month], Estimate.withoutInterval(1), 0, 1, 0))
            .toList();

    @Test
    void aCurveKeepsItsDistanceFromTheTableAndItsSecrets() {
        // Month 4 is three deaths short of the tabulated month 5, and month 6 is hidden in the table.
        assertThat(NetDisclosure.thinned(
                        new Disclosure(5), CURVE, List.of(CURVE.get(5), CURVE.get(8)), List.of(CURVE.get(6))))
                .extracting(NetValue::months)
                .containsExactly(0, 2, 5, 7, 8);
    }

    @Test
    void withoutAMinimumEveryPointStays() {
        assertThat(NetDisclosure.thinned(new Disclosure(0), CURVE, List.of(CURVE.get(8)), List.of()))
                .isEqualTo(CURVE);
    }
}
