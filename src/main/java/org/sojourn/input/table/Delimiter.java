package org.sojourn.input.table;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What separates the columns of a text file, in order of preference. */
enum Delimiter {
    TAB('\t', "tabs"),
    SEMICOLON(';', "semicolons"),
    COMMA(',', "commas"),
    BAR('|', "vertical bars"),
    GAP(' ', "two or more spaces"),
    SPACE(' ', "spaces");

    private static final Pattern WORD = Pattern.compile("\"[^\"]*+\"|\\S++");
    private static final Pattern PHRASE = Pattern.compile("\\S++(?: \\S++)*+");

    private final char character;
    private final String words;

    Delimiter(char character, String words) {
        this.character = character;
        this.words = words;
    }

    char character() {
        return character;
    }

    String description() {
        return ", with " + words + " between the columns";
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
        Delimiter best = COMMA;
        long bestScore = 0;
        for (Delimiter delimiter : values()) {
            long names = delimiter.names(delimiter.header(lines, isKnown), isKnown);
            Map<Integer, Long> widths = lines.stream()
                    .map(line -> delimiter.split(line).size())
                    .filter(width -> width > 1)
                    .collect(Collectors.groupingBy(width -> width, Collectors.counting()));
            long alike = widths.values().stream().max(Long::compare).orElse(0L);
            // A title's words can be our names, so spaces count only where they split most lines alike.
            boolean possible = delimiter.isAligned() ? 2 * alike > lines.size() || names > 2 : alike > 0;
            boolean clear = !delimiter.isAligned() && names > 0 && 2 * alike > lines.size();
            long score = ((clear ? FileLimits.COLUMNS : 0) + names) * (Preamble.ROWS + 1) + (names > 1 ? 0 : alike);
            if (possible && score > bestScore) {
                best = delimiter;
                bestScore = score;
            }
        }
        return best;
    }

    /** The usual file, which needs no more search. */
    private boolean startsWithHeader(List<String> lines, Predicate<String> isKnown) {
        return !isAligned()
                && lines.size() > 1
                && lines.get(0).indexOf(character) >= 0
                && names(lines.get(0), isKnown) > 2
                && split(lines.get(0)).size() == split(lines.get(1)).size();
    }

    String header(List<String> lines, Predicate<String> isKnown) {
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

    /** Good enough to choose by; quoted delimiters and line breaks are left to the CSV reader. */
    List<String> split(String line) {
        Stream<String> cells = isAligned()
                ? spans(line).stream().map(MatchResult::group)
                : Stream.of(line.split("\\" + character, FileLimits.COLUMNS + 1));
        return cells.map(cell -> ListedRows.trimmed(cell.replace("\"", ""))).toList();
    }
}
