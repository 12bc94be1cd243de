package org.sojourn.input.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What separates the columns of a text file, in order of preference. */
enum Delimiter {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    GAP(' '),
    SPACE(' ');

    /** So many of our names in one line are no accident. */
    private static final int SURE_NAMES = 3;

    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

    private final char character;

    Delimiter(char character) {
        this.character = character;
    }

    char character() {
        return character;
    }

    boolean isAligned() {
        return character == ' ';
    }

    /** The one that shows most of the names that we look for in one line; failing that, splits most lines alike. */
    static Delimiter of(List<String> lines, Predicate<String> isKnown) {
        for (Delimiter delimiter : values()) {
            if (delimiter.startsWithHeader(lines, isKnown)) {
                return delimiter;
            }
        }
        if (Stream.of(values()).allMatch(one -> lines.stream().allMatch(line -> one.names(line, isKnown) == 0))) {
            return byShape(lines);
        }
        Delimiter best = COMMA;
        long bestScore = 0;
        for (Delimiter delimiter : values()) {
            String header = delimiter.header(lines, isKnown);
            long names = delimiter.names(header, isKnown);
            if (delimiter == SPACE
                    && best.names(best.header(lines, isKnown), isKnown) > 0
                    && (names < SURE_NAMES
                            || Set.copyOf(SPACE.split(header)).size()
                                    < SPACE.split(header).size())) {
                // These are the words of a title, or of names such as "rate 1990" and "rate 1991".
                break;
            }
            Map<Integer, Long> widths = lines.stream()
                    .map(line -> delimiter.split(line).size())
                    .filter(width -> width > 1)
                    .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
            long alike = widths.values().stream().max(Long::compare).orElse(0L);
            // A title's words can be our names, so single spaces count only where they split most lines alike.
            boolean possible = delimiter == SPACE ? 2 * alike > lines.size() || names >= SURE_NAMES : alike > 0;
            boolean clear = !delimiter.isAligned() && names > 0 && 2 * alike > lines.size();
            long score = ((clear ? FileLimits.COLUMNS : 0) + names) * (Preamble.ROWS + 1) + (names > 1 ? 0 : alike);
            if (possible && score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /**
     * The one that splits most lines with numbers alike, since notes may outnumber the rows. Decimal commas do so too,
     * but leave the header above them whole.
     */
    private static Delimiter byShape(List<String> lines) {
        Delimiter best = COMMA;
        long bestScore = 0;
        for (Delimiter delimiter : values()) {
            List<Preamble.Line> rows = delimiter.rows(lines);
            Map<Integer, List<Preamble.Line>> byWidth = rows.stream()
                    .filter(row -> row.cells().size() > 1)
                    .collect(Collectors.groupingBy(row -> row.cells().size()));
            for (List<Preamble.Line> alike : byWidth.values()) {
                List<Preamble.Line> data =
                        alike.stream().filter(row -> row.numbers() > 0).toList();
                int first = data.isEmpty() ? 0 : rows.indexOf(data.get(0));
                boolean headed = first > 0 && alike.contains(rows.get(first - 1));
                long score = (data.size() + (headed ? 1L : 0L)) * (Preamble.ROWS + 1) + alike.size();
                if (score > bestScore && (delimiter != SPACE || 2 * alike.size() > lines.size())) {
                    best = delimiter;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private List<Preamble.Line> rows(List<String> lines) {
        return lines.stream()
                .map(line -> new Preamble.Line(0, split(line), false))
                .toList();
    }

    /** The line that the table will take for its header. */
    String headerText(List<String> lines, Predicate<String> isKnown) {
        String named = header(lines, isKnown);
        return lines.isEmpty() || names(named, isKnown) > 0 ? named : lines.get(Preamble.header(rows(lines), isKnown));
    }

    /** The usual file, which needs no more search. */
    private boolean startsWithHeader(List<String> lines, Predicate<String> isKnown) {
        return !isAligned()
                && lines.size() > 1
                && lines.get(0).indexOf(character) >= 0
                && names(lines.get(0), isKnown) >= SURE_NAMES
                && split(lines.get(0)).size() == split(lines.get(1)).size();
    }

    private String header(List<String> lines, Predicate<String> isKnown) {
        return lines.stream()
                .max(Comparator.comparingLong(line -> names(line, isKnown)))
                .orElse("");
    }

    private long names(String line, Predicate<String> isKnown) {
        return split(line).stream().filter(isKnown).distinct().count();
    }

    List<MatchResult> spans(String line) {
        return (this == GAP ? PHRASE : WORD)
                .matcher(line)
                .results()
                .limit(FileLimits.COLUMNS + 1)
                .toList();
    }

    /** Exact for aligned columns. For the others it is good enough to choose by, and line breaks in cells are left to the CSV reader. */
    List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        if (isAligned()) {
            spans(line).forEach(word -> cells.add(unquoted(word.group())));
            return cells;
        }
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (line.charAt(at) == character && !quoted)) {
                cells.add(unquoted(line.substring(from, at)));
                from = at + 1;
            } else {
                quoted ^= line.charAt(at) == '"';
            }
        }
        return cells;
    }

    static String unquoted(String cell) {
        return ListedRows.trimmed(cell.replace("\"", ""));
    }
}
