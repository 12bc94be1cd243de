package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** The .dic file of a SEER*Stat export: sections in square brackets, each with lines of the form key=value. */
final class SeerDictionary {
    static final Pattern SIGNATURE = Pattern.compile("(?i)\\s*\\[(System|Session Options|Export Options)] *\\R");

    private static final long MOST_CHARACTERS = 10_000_000;
    private static final String OPTIONS = "export options";
    private static final Pattern LEADING_ZEROS = Pattern.compile("^0+(?=\\d+$)");

    /** Names of sections, and keys, are in lower case. */
    private final Map<String, Map<String, String>> sections = new LinkedHashMap<>();

    private final TextFile file;

    /** Reads the file to its end and closes it. */
    SeerDictionary(TextFile file) throws IOException {
        try (BufferedReader reader = new BufferedReader(file)) {
            Map<String, String> section = new HashMap<>();
            long characters = 0;
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                characters += line.length() + 1;
                if (characters > MOST_CHARACTERS) {
                    throw FileLimits.exceeded(say("table.limit.dictionary", Numeral.of(MOST_CHARACTERS)));
                }
                String text = line.strip();
                int equals = text.indexOf('=');
                if (text.startsWith("[") && text.endsWith("]")) {
                    section = sections.computeIfAbsent(
                            keyOf(text.substring(1, text.length() - 1).replace("\"", "")), name -> new HashMap<>());
                } else if (equals > 0) {
                    section.put(keyOf(unquoted(text.substring(0, equals))), unquoted(text.substring(equals + 1)));
                }
            }
        }
        this.file = file;
    }

    /** The form in which a key or code is looked up: 007 and 7 are one code. */
    static String keyOf(String text) {
        String key = text.strip().toLowerCase(Locale.ROOT);
        return key.length() > 1 && key.charAt(0) == '0'
                ? LEADING_ZEROS.matcher(key).replaceFirst("")
                : key;
    }

    private static String unquoted(String value) {
        String text = value.strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    private String value(String section, String key) {
        return sections.getOrDefault(section, Map.of()).getOrDefault(keyOf(key), "");
    }

    boolean states(String option, String value) {
        return value(OPTIONS, option).equalsIgnoreCase(value);
    }

    private IOException unknown(String option) {
        return new BadFile(say("table.seer.option", option, Text.verbatim(value(OPTIONS, option))));
    }

    List<String> names() throws IOException {
        List<Map<String, String>> lists = sections.values().stream()
                .filter(section -> section.containsKey("var1name"))
                .toList();
        if (lists.size() != 1) {
            throw new BadFile(say("table.seer.lists", lists.size()));
        }
        List<String> names = new ArrayList<>();
        for (String name = lists.get(0).get("var1name"); name != null; ) {
            names.add(name);
            name = lists.get(0).get("var" + (names.size() + 1) + "name");
        }
        return names;
    }

    /** By {@link #keyOf} their codes. */
    Map<String, String> labels(String variable) {
        return sections.getOrDefault(keyOf("format=" + variable.replace("\"", "")), Map.of());
    }

    boolean rowsHoldCodes() throws IOException {
        String format = keyOf(value(OPTIONS, "Variable format"));
        if (!format.startsWith("numeric") && !format.contains("label")) {
            throw unknown("Variable format");
        }
        return format.startsWith("numeric");
    }

    Delimiter delimiter() throws IOException {
        return switch (keyOf(value(OPTIONS, "Field delimiter")).replaceAll("[- ]", "")) {
            case "tab" -> Delimiter.TAB;
            case "comma", "," -> Delimiter.COMMA;
            case "semicolon", ";" -> Delimiter.SEMICOLON;
            case "space" -> Delimiter.SPACE;
            case "pipe", "bar", "|" -> Delimiter.BAR;
            default -> throw unknown("Field delimiter");
        };
    }

    String missing() {
        String mark = value(OPTIONS, "Missing character");
        return switch (keyOf(mark)) {
            case "period" -> ".";
            case "space", "blank", "none" -> "";
            default -> mark;
        };
    }

    /** The file of rows beside the dictionary. The name that it states comes last, since the pair may have been renamed. */
    Path rowsFile(Path dictionary) throws IOException {
        String stem = String.valueOf(dictionary.getFileName()).replaceFirst("(?i)\\.dic(\\.gz)?$", "");
        List<String> endings = states("GZipped", "true")
                ? List.of(".gz", ".txt.gz", ".GZ", ".txt", ".TXT")
                : List.of(".txt", ".TXT", ".txt.gz", ".gz");
        String stated = value("system", "Output filename").replaceFirst(".*[/\\\\:]", "");
        Stream<String> others = stated.matches("[\\w .,()+-]+") ? Stream.of(stated, stated + ".gz") : Stream.empty();
        return Stream.concat(endings.stream().map(ending -> stem + ending), others)
                .map(dictionary::resolveSibling)
                .filter(rows -> Files.isRegularFile(rows) && !rows.equals(dictionary))
                .findFirst()
                .orElseThrow(() -> new BadFile(say("table.seer.noRows", stem + endings.get(0))));
    }

    List<Text> assumptions(Text name) {
        return file.assumptions(name);
    }
}
