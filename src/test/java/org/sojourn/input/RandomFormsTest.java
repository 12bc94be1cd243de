package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.analysis.mortalitychange.AreaMortalityReader;
import org.sojourn.analysis.naturalhistory.RoundsReader;
import org.sojourn.analysis.prevention.DeathReader;
import org.sojourn.config.DataKind;

/** Every kind of data in random forms. The expected values are those that were written. */
class RandomFormsTest {
    private static final int FORMS = Integer.getInteger("forms", 64);
    private static final List<RandomForm.Format> FORMATS = List.of(
            RandomForm.Format.TEXT,
            RandomForm.Format.TEXT,
            RandomForm.Format.TEXT,
            RandomForm.Format.TEXT,
            RandomForm.Format.TEXT,
            RandomForm.Format.GZIP,
            RandomForm.Format.WORKBOOK,
            RandomForm.Format.SAS);

    private Folder folder;

    @BeforeEach
    void addOtherFiles(@TempDir Path path) {
        folder = new Folder(path);
        RandomTable.addOthers(folder);
    }

    static List<DataKind> kinds() {
        return List.of(
                DataKind.CASES,
                DataKind.POPULATION,
                DataKind.INVITATIONS,
                DataKind.LIFE_TABLE,
                RoundsReader.FILE,
                DeathReader.FILE,
                AreaMortalityReader.FILE);
    }

    /** Neighbouring seeds would start alike. */
    private static Random random(DataKind kind, int trial) {
        return new Random(new SplittableRandom(1_000_000L * kinds().indexOf(kind) + trial).nextLong());
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aTableInAnyFormReadsBackTheSameOrAsksForASetting(DataKind kind) throws IOException {

        for (int trial = 0; trial < FORMS; trial++) {
            Random random = random(kind, trial);
            RandomTable table = RandomTable.of(kind, random);
            RandomForm form = new RandomForm(random, FORMATS.get(trial % FORMATS.size()));
            Reading reading = folder.with("table", form.write(table)).inspect(table.configuration(""));
            if (!reading.problems().isEmpty()) {
                assertThat(form.isAmbiguous(table))
                        .as("trial %d: %s", trial, reading.problems())
                        .isTrue();
                assertThat(reading.problems())
                        .as("trial %d: %s", trial, reading.understanding())
                        .allMatch(problem -> problem.contains("in the column shows which. Set data."));
                reading = folder.inspect(table.configuration(form.settings()));
            }
            assertThat(reading.problems()).as("trial %d", trial).isEmpty();
            assertThat(table.readBack().apply(reading.dataset()))
                    .as("trial %d", trial)
                    .isEqualTo(table.rows());
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aMutatedFileGivesAResultOrNamesItsProblem(DataKind kind) throws IOException {
        int refused = 0;
        for (int trial = 0; trial < FORMS; trial++) {
            Random random = random(kind, trial);
            RandomTable table = RandomTable.of(kind, random);
            RandomForm.Format format = RandomForm.Format.values()[trial % RandomForm.Format.values().length];
            RandomForm form = new RandomForm(random, format);
            byte[] bytes = form.write(table);
            folder.with(
                    "table",
                    format == RandomForm.Format.WORKBOOK && random.nextBoolean()
                            ? mutatedInside(bytes, random)
                            : mutated(bytes, random));
            Reading reading = folder.inspect(table.configuration(""));
            refused += reading.problems().isEmpty() ? 0 : 1;
            assertThat(reading.problems())
                    .as("trial %d", trial)
                    .allSatisfy(problem -> assertThat(problem)
                            .matches("(?s)(table|cases.csv)[:,] .*\\.(\\n    \\w+:\\n.*)?")
                            .doesNotContain("Exception", ": null"));
            assertThat(Overview.of(folder.configuration(table.configuration("")), reading, List.of()))
                    .as("trial %d", trial)
                    .noneMatch(line -> line.contains("Infinity") || line.contains("NaN"));
        }
        assertThat(refused).as("mutations that were noticed").isGreaterThan(FORMS / 4);
    }

    /** Changes a few bytes, mostly ones that are in use, and may cut the file short. */
    private static byte[] mutated(byte[] original, Random random) {
        byte[] bytes = original.clone();
        int[] used = IntStream.range(0, bytes.length)
                .filter(at -> bytes[at] != 0 || (at > 0 && bytes[at - 1] != 0))
                .toArray();
        for (int left = random.nextInt(4); left >= 0; left--) {
            bytes[used[random.nextInt(used.length)]] =
                    (byte) (random.nextBoolean() ? random.nextInt(256) : "\",;\n .-09eZ".charAt(random.nextInt(11)));
        }
        return random.nextInt(6) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
    }

    /** Damages one part of a workbook and packs it again, so that no checksum gives the damage away. */
    private byte[] mutatedInside(byte[] workbook, Random random) throws IOException {
        String target = List.of("sheet2.xml", "sheet2.xml", "sharedStrings.xml", "styles.xml", "workbook.xml", ".rels")
                .get(random.nextInt(6));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Path file = Files.write(folder.path().resolve("whole.xlsx"), workbook);
        try (ZipFile parts = new ZipFile(file.toFile());
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            for (ZipEntry part : Collections.list(parts.entries())) {
                byte[] content = parts.getInputStream(part).readAllBytes();
                copy.putNextEntry(new ZipEntry(part.getName()));
                copy.write(part.getName().endsWith(target) ? mutated(content, random) : content);
            }
        }
        return bytes.toByteArray();
    }
}
