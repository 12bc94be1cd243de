package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The expected values are those that were written, with the JDK's own formatters. */
class RandomFormsTest {
    private static final String[] NAMES = {"area", "diagnosis_date", "birth_year", "follow_up_months", "status"};

    @TempDir
    Path folder;

    private record Written(byte[] bytes, List<String> rows) {}

    private static String any(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static Written write(Random random) {
        String delimiter = any(random, ",", ";", "\t", "|", "  ");
        DateTimeFormatter dates = DateTimeFormatter.ofPattern(
                any(
                        random,
                        "uuuu-MM-dd",
                        "d.M.uuuu",
                        "dd/MM/uuuu",
                        "M/d/uuuu' 0:00'",
                        "ddMMMuuuu",
                        "uuuuMMdd",
                        "uuuu-MM-dd'T12:30:00'",
                        "MMM d, uuuu"),
                Locale.US);
        Locale locale = Locale.forLanguageTag(any(random, "en", "de"));
        String amounts = any(random, "%.3f", "%,.3f");
        String years = any(random, "%.0f", "%.1f");
        boolean numbered = random.nextBoolean();
        List<String> lines = new ArrayList<>(
                List.of(any(random, "", "Cases by year and age", "Registry, extract of 2020; women"), ""));
        boolean capitals = random.nextBoolean();
        lines.add(line(
                delimiter,
                numbered ? "" : null,
                Stream.of(NAMES)
                        .map(name -> capitals ? name.toUpperCase(Locale.ROOT).replace('_', ' ') : name)));
        List<String> rows = new ArrayList<>();
        for (int left = 3 + random.nextInt(150); left >= 0; left--) {
            // Only the last row is sure to show the order of day and month, and the decimal mark.
            LocalDate date = LocalDate.of(
                    1990 + random.nextInt(10), 1 + random.nextInt(12), left == 0 ? 28 : 1 + random.nextInt(12));
            double months = left == 0 ? 0.5 : random.nextInt(12_000) / 8.0;
            int born = 1920 + random.nextInt(30);
            String area = any(random, "Ähtäri", "North Shore", "Espoo");
            rows.add(area + " " + date + " " + born + " " + months + " ALIVE");
            lines.add(line(
                    delimiter,
                    numbered ? String.valueOf(rows.size()) : null,
                    Stream.of(
                            area,
                            dates.format(date),
                            String.format(locale, years, (double) born),
                            String.format(locale, amounts, months),
                            any(random, "alive", "Alive"))));
            if (random.nextInt(20) == 0) {
                lines.add("");
            }
        }
        lines.add(any(random, "", "Source: the registry, 2020", "* provisional"));
        String encoding = any(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\ufeff" : "";
        return new Written(
                (mark + String.join(any(random, "\n", "\r\n", "\r"), lines)).getBytes(Charset.forName(encoding)), rows);
    }

    private static String line(String delimiter, String number, Stream<String> cells) {
        return Stream.concat(Stream.ofNullable(number), cells)
                .map(cell -> {
                    if (delimiter.equals("  ")) {
                        return String.format(Locale.ROOT, "%-20s", cell);
                    }
                    return cell.contains(delimiter) ? '"' + cell + '"' : cell;
                })
                .collect(Collectors.joining(delimiter));
    }

    @Test
    void aTableInAnyFormReadsBackTheSame() {
        for (int seed = 0; seed < 300; seed++) {
            Written table = write(new Random(seed * 7919L));
            ReadFile reading = ReadFile.of(folder, "cases", "", table.bytes, NAMES);
            assertThat(reading.problems())
                    .as("seed %d: %s", seed, reading.understanding())
                    .isEmpty();
            assertThat(reading.rows()).as("seed %d", seed).isEqualTo(table.rows);
        }
    }

    @Test
    void aMutatedFileGivesRowsOrNamesItsProblem() throws IOException {
        Random random = new Random(1);
        byte[] workbook = FormsTest.workbook("A");
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = trial % 4 == 0 ? workbook.clone() : write(random).bytes;
            for (int left = random.nextInt(4); left >= 0; left--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "\",;\n .-".charAt(random.nextInt(7)));
            }
            ReadFile reading = ReadFile.of(
                    folder,
                    "cases",
                    "",
                    trial % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes,
                    "diagnosis_date",
                    "follow_up_months");
            if (reading.problems().isEmpty()) {
                assertThat(reading.rows()).isNotEmpty().noneMatch(row -> row.contains("null"));
            } else {
                assertThat(reading.problems()).startsWith("data").doesNotContain("Exception", ": null");
            }
        }
    }
}
