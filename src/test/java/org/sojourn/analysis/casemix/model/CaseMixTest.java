package org.sojourn.analysis.casemix.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.Registries;
import org.sojourn.programme.Schedule;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;
import org.sojourn.registry.Status;
import org.sojourn.registry.Study;

class CaseMixTest {
    private static CaseMix mix(Case... cases) {
        Study study = Registries.study(Range.of(50), Range.of(2000), "early", "late");
        Registry registry = Registries.of(study, 1, List.of(cases), null, null, null);
        return CaseMix.of(registry, Schedule.observed(registry, null));
    }

    @Test
    void onlyDeathsFromTheDiseaseCountAndTheUnknownStageComesLast() {
        CaseMix mix = mix(
                Registries.patient(2000, 50, 1, 3, 1, Status.CANCER),
                Registries.patient(2000, 50, 1, 4, 2, Status.OTHER),
                Registries.patient(2000, 50, Case.UNKNOWN_STAGE, 2, 2, Status.ALIVE));
        assertThat(Arrays.stream(mix.cases()).map(stage -> stage[0][0])).containsExactly(0.0, 7.0, 2.0);
        assertThat(Arrays.stream(mix.deaths()).map(stage -> stage[0][0])).containsExactly(0.0, 3.0, 0.0);
        assertThat(mix.causesKnown()).isTrue();
    }

    @Test
    void oneDeathWithoutACauseLeavesTheCausesUnknown() {
        assertThat(mix(
                                Registries.patient(2000, 50, 0, 1, 1, Status.DEAD),
                                Registries.patient(2000, 50, 0, 1, 2, Status.CANCER))
                        .causesKnown())
                .isFalse();
    }
}
