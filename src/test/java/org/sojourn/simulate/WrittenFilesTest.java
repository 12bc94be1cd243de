package org.sojourn.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.config.Configuration;
import org.sojourn.config.ConfigurationReader;
import org.sojourn.evaluation.RegistryResults;
import org.sojourn.input.DataReader;
import org.sojourn.registry.Case;
import org.sojourn.registry.Registry;

class WrittenFilesTest {
    @TempDir
    Path folder;

    @Test
    void theFinnishFilesReadBackAsTheRegistryInMemory() {
        Registry read = DataReader.read(ConfigurationReader.read(Path.of("report-configs", "finland.yaml")))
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
        assertThat(ConfigurationReader.read(Path.of("report-configs", "data", "finland", "report.yaml"))
                        .analyses())
                .isEqualTo(ConfigurationReader.read(Path.of("report-configs", "finland.yaml"))
                        .analyses());
    }

    @Test
    void theStarterRunsAsItIsWithIdentifiedFits() throws IOException {
        RegistryFiles.starter().writeTo(folder);
        Configuration configuration = ConfigurationReader.read(folder.resolve("report.yaml"));
        RegistryResults results = Registries.results(
                configuration.analyses(), DataReader.read(configuration).registry());
        assertThat(results.failures()).isEmpty();
        assertThat(results.mortality().value()).isPresent();
        assertThat(results.cure().needed().stages())
                .hasSize(2)
                .allMatch(stage -> stage.model().identified());
    }

    private static List<Case> cases(Registry registry) {
        return StreamSupport.stream(registry.cases().spliterator(), false).toList();
    }
}
