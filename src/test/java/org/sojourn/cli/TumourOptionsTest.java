package org.sojourn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.Registries;
import org.sojourn.evaluation.Plan;
import org.sojourn.registry.Registry;
import org.sojourn.simulate.tumours.TumourCountry;
import org.sojourn.simulate.tumours.TumourRegistry;
import org.sojourn.simulate.tumours.TumourWorld;

class TumourOptionsTest {
    @TempDir
    Path folder;

    private Run simulate(String options) {
        String[] args = ("simulate DIR " + options).split(" ");
        args[1] = folder.toString();
        return Run.command(folder, args);
    }

    @Test
    void theFilesReadBackAsTheRegistryInMemory() throws IOException {
        String options =
                "--model tumours --seed 3 --areas 5 --scale 0.1 --benefit none --with indolent --policies 45-74/3";
        assertThat(simulate(options).exit()).isZero();
        Registry read =
                Registries.read(Plan.read(folder.resolve("report.yaml"))).registry();
        TumourWorld world = TumourWorld.of(TumourWorld.Benefit.NONE, TumourWorld.Complication.INDOLENT);
        Registry drawn = new TumourRegistry(world, new TumourCountry(5, 0.1)).draw(3);
        assertThat(read.study()).isEqualTo(drawn.study());
        assertThat(read.areas()).isEqualTo(drawn.areas());
        assertThat(StreamSupport.stream(read.cases().spliterator(), false).toList())
                .isEqualTo(
                        StreamSupport.stream(drawn.cases().spliterator(), false).toList());
        assertThat(read.population().total(2040, TumourCountry.AGES))
                .isEqualTo(drawn.population().total(2040, TumourCountry.AGES));
        assertThat(read.invitations().agesInvited(4, 1960))
                .isEqualTo(drawn.invitations().agesInvited(4, 1960));
        assertThat(Files.readString(folder.resolve("SYNTHETIC.txt"))).contains("synthetic", options);
        assertThat(Files.readAllLines(folder.resolve("truth.csv"))).contains("mortality_ratio,,1990-2024,40-79,,1");
        assertThat(Files.readAllLines(folder.resolve("truth-lifetime.csv")).get(1))
                .startsWith("45-74,3,")
                .endsWith(",0,0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --benefit none                      | only with --model tumours
            --model tumours --benefit some      | none, stage-shift, more, not some
            --model tumours --with paces,luck   | treatment, indolent, paces, selection, not luck
            --model tumours --policies 30-69/2  | within 40-100
            --model tumours --policies 69-50/2  | not 69-50/2
            --model tumours --policies 50-69/0  | not 50-69/0
            """)
    void badOptionsAreRefusedByName(String options, String words) {
        Run run = simulate(options);
        assertThat(run.exit()).isNotZero();
        assertThat(run.err()).contains(words);
        assertThat(folder).isEmptyDirectory();
    }
}
