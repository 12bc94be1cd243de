package org.sojourn.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.analysis.Inputs;
import org.sojourn.analysis.cure.CureAnalysis;
import org.sojourn.analysis.mortality.MortalityAnalysis;
import org.sojourn.evaluation.Plan;
import org.sojourn.evaluation.Runner;
import org.sojourn.registry.Case;
import org.sojourn.registry.Registry;

class WrittenFilesTest {
    @TempDir
    Path folder;

    @Test
    void theFinnishFilesReadBackAsTheRegistryInMemory() {
        Registry read = Registries.read(Plan.read(Path.of("report-configs", "finland.yaml")))
                .registry();
        Registry drawn = SyntheticRegistry.finland().draw(SyntheticRegistry.DEFAULT_SEED);
        assertThat(read.study()).isEqualTo(drawn.study());
        assertThat(read.areas()).isEqualTo(drawn.areas());
        assertThat(cases(read)).isEqualTo(cases(drawn));
        assertThat(read.population().total(2012, read.study().ages()))
                .isEqualTo(drawn.population().total(2012, drawn.study().ages()));
        assertThat(read.lifeTable().rate(null, 99, 2012))
                .isEqualTo(drawn.lifeTable().rate(null, 99, 2012));
    }

    @Test
    void theConfigurationBesideTheDataAsksForTheExampleAnalyses() {
        assertThat(Registries.settings(Plan.read(Path.of("report-configs", "data", "finland", "report.yaml"))))
                .isEqualTo(Registries.settings(Plan.read(Path.of("report-configs", "finland.yaml"))));
    }

    @Test
    void theStarterRunsAsItIsWithIdentifiedFits() throws IOException {
        RegistryFiles.starter().writeTo(folder);
        Plan configuration = Plan.read(folder.resolve("report.yaml"));
        Inputs results =
                Registries.results(configuration, Registries.read(configuration).registry());
        assertThat(Runner.failures(configuration, results)).isEmpty();
        assertThat(results.outcome(MortalityAnalysis.class).value()).isPresent();
        assertThat(results.outcome(CureAnalysis.class).needed().stages())
                .hasSize(2)
                .allMatch(stage -> stage.model().identified());
    }

    private static List<Case> cases(Registry registry) {
        return StreamSupport.stream(registry.cases().spliterator(), false).toList();
    }
}
