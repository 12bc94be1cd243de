package org.sojourn.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.sojourn.config.DataKind;
import org.sojourn.registry.Range;

/** One of the ways in which a table may be saved. Numbers and dates are written by the JDK's own formatters. */
final class RandomForm {
    enum Format {
        TEXT,
        GZIP,
        WORKBOOK,
        SAS
    }

    private static final String ALIGNED = "  ";

    private final Random random;
    private final Format format;
    private final Locale locale;
    private final String dates;
    private final String whole;
    private final String grouping;
    private final String band;
    private final String open;
    private final boolean capitals;

    RandomForm(Random random, Format format) {
        this.random = random;
        this.format = format;
        locale = Locale.forLanguageTag(any("en", "de", "fr"));
        dates = any(
                "uuuu-MM-dd",
                "d.M.uuuu",
                "dd/MM/uuuu",
                "M/d/uuuu' 0:00'",
                "ddMMMuuuu",
                "uuuuMMdd",
                "uuuu-MM-dd'T12:30:00'",
                "MMM d, uuuu",
                "EEEE, MMMM d, uuuu");
        whole = any("%.0f", "%.1f");
        grouping = any("%", "%,");
        band = any("%d-%d", "%d – %d", "%d to %d years");
        open = any("%d+", "%d and over", "%d -", ">=%d");
        capitals = random.nextBoolean();
    }

    private String any(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** What a user would set when asked. */
    String settings() {
        return "decimal: " + (locale.equals(Locale.ENGLISH) ? "point" : "comma") + ", dates: "
                + (dates.startsWith("M") ? "mdy" : "dmy");
    }

    /** Whether some column, written as text, has only dates or numbers that can be read in two ways. */
    boolean isAmbiguous(RandomTable table) {
        return format != Format.SAS
                && IntStream.range(0, table.header().size()).anyMatch(column -> {
                    List<Object> cells =
                            table.rows().stream().map(row -> row.get(column)).toList();
                    List<String> marked = cells.stream()
                            .filter(Number.class::isInstance)
                            .map(this::written)
                            .filter(text -> text.matches(".*[.,].*"))
                            .toList();
                    return marked.isEmpty()
                            ? dates.matches("[dM]{1,2}[./].*")
                                    && cells.stream()
                                            .allMatch(cell ->
                                                    cell instanceof LocalDate date && date.getDayOfMonth() <= 12)
                            : marked.stream().allMatch(text -> text.matches("[1-9]\\d{0,2}[.,]\\d{3}"));
                });
    }

    byte[] write(RandomTable table) throws IOException {
        List<List<Object>> lines = new ArrayList<>(List.of(List.copyOf(table.header())));
        lines.addAll(table.rows());
        if (table.header().contains("year") && random.nextInt(3) == 0) {
            lines = withYearsAcross(lines, table.kind());
        }
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lines.get(0).size()).boxed().toList());
        Collections.shuffle(order, random);
        lines.replaceAll(line -> order.stream().map(line::get).toList());
        List<String> header = lines.remove(0).stream()
                .map(name -> capitals ? name.toString().toUpperCase(Locale.ROOT).replace('_', ' ') : name.toString())
                .toList();
        return switch (format) {
            case TEXT -> text(header, lines);
            case GZIP -> packed(text(header, lines));
            case WORKBOOK -> workbook(header, lines);
            case SAS -> SasFile.of(header, lines);
        };
    }

    /** The columns before the year label a row, and those after it are spread over the years. */
    private static List<List<Object>> withYearsAcross(List<List<Object>> lines, DataKind kind) {
        List<Object> names = lines.get(0);
        int year = names.indexOf("year");
        List<Object> header = new ArrayList<>(names.subList(0, year));
        Map<List<Object>, Map<Object, Object>> cells = new LinkedHashMap<>();
        for (List<Object> row : lines.subList(1, lines.size())) {
            Map<Object, Object> own = cells.computeIfAbsent(row.subList(0, year), labels -> new HashMap<>());
            if (kind == DataKind.INVITATIONS) {
                own.put(row.get(year).toString(), 1);
            }
            for (int column = year + 1; column < row.size(); column++) {
                own.put(names.get(column) + " " + row.get(year), row.get(column));
            }
        }
        List<Object> across = cells.values().stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .sorted()
                .toList();
        header.addAll(across);
        List<List<Object>> wide = new ArrayList<>(List.of(header));
        cells.forEach((labels, own) ->
                wide.add(Stream.concat(labels.stream(), across.stream().map(name -> own.getOrDefault(name, 0)))
                        .toList()));
        return wide;
    }

    private String written(Object cell) {
        if (cell instanceof LocalDate date) {
            return DateTimeFormatter.ofPattern(dates, Locale.US).format(date);
        }
        if (cell instanceof Range ages) {
            return String.format(Locale.ROOT, ages.isOpen() ? open : band, ages.from(), ages.to());
        }
        if (cell instanceof Integer number) {
            return String.format(locale, whole, (double) number);
        }
        if (cell instanceof Number) {
            return String.format(locale, grouping + (cell instanceof Long ? "d" : ".3f"), cell);
        }
        // The names of areas are reported as they are written, so only codes change.
        boolean isCode = cell.toString().equals(cell.toString().toLowerCase(Locale.ROOT));
        return capitals && isCode ? cell.toString().toUpperCase(Locale.ROOT).replace(' ', '_') : cell.toString();
    }

    private byte[] text(List<String> header, List<List<Object>> rows) {
        String delimiter = any(",", ";", "\t", "|", ALIGNED);
        boolean numbered = random.nextBoolean();
        boolean quoted = random.nextBoolean();
        List<String> lines =
                new ArrayList<>(List.of(any("", "Women by year and age", "Registry, extract of 2020; women"), ""));
        lines.add(line(delimiter, quoted, Stream.concat(Stream.of("").filter(cell -> numbered), header.stream())));
        for (int row = 0; row < rows.size(); row++) {
            lines.add(line(
                    delimiter,
                    quoted,
                    Stream.concat(
                            Stream.of(String.valueOf(row + 1)).filter(cell -> numbered),
                            rows.get(row).stream().map(this::written))));
            if (random.nextInt(20) == 0) {
                lines.add("");
            }
        }
        lines.add(any("", "Source: the registry, 2020", "* provisional"));
        String text = String.join(any("\n", "\r\n", "\r"), lines);
        String encoding = any("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        // Windows-1252 lacks the narrow space with which French groups its thousands.
        return (encoding.startsWith("UTF") ? any("", "\ufeff") + text : text.replace('\u202f', '\u00a0'))
                .getBytes(Charset.forName(encoding));
    }

    private static String line(String delimiter, boolean quoted, Stream<String> cells) {
        return cells.map(cell -> {
                    if (delimiter.equals(ALIGNED)) {
                        return String.format(Locale.ROOT, "%-32s", cell);
                    }
                    return quoted || cell.contains(delimiter) ? '"' + cell + '"' : cell;
                })
                .collect(Collectors.joining(delimiter));
    }

    static byte[] packed(byte[] text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream packed = new GZIPOutputStream(bytes)) {
            packed.write(text);
        }
        return bytes.toByteArray();
    }

    private byte[] workbook(List<String> header, List<List<Object>> rows) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        boolean typed = random.nextBoolean();
        int left = random.nextInt(2);
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(0, 0, "Women by year and age");
            for (int column = 0; column < header.size(); column++) {
                sheet.value(2, left + column, header.get(column));
                for (int row = 0; row < rows.size(); row++) {
                    Object cell = rows.get(row).get(column);
                    if (typed && cell instanceof Number number) {
                        sheet.value(3 + row, left + column, number);
                    } else if (typed && cell instanceof LocalDate date) {
                        sheet.value(3 + row, left + column, date);
                        sheet.style(3 + row, left + column).format("d/m/yy").set();
                    } else {
                        sheet.value(3 + row, left + column, written(cell));
                    }
                }
            }
            sheet.value(4 + rows.size(), 0, "Source: the registry");
        }
        return bytes.toByteArray();
    }
}
