package org.sojourn.input.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells the header from the titles above it, and footnotes from rows of data. */
final class Preamble {
    /** The header is sought among this many rows. */
    static final int ROWS = 100;

    private static final Pattern NUMERIC = Pattern.compile("[-+.]?\\d[\\d\\s.,:/+-]*");
    private static final Pattern LABEL =
            Pattern.compile("(?iu)#|©|(sources?|notes?|footnotes?|lähde|källa|kilde|quelle)\\s*:");
    private static final Pattern MARK = Pattern.compile("[*†(\\[]|\\w\\) |\\p{L}[\\p{L} ]*:( |$)|-{3}|\\x1a");
    private static final int FEWEST_ROWS = 3;
    private static final int WORDS_AFTER_BLANK = 3;
    private static final int WORDS_OF_SENTENCE = 6;

    /** A row that is not blank. */
    record Line(long number, List<String> cells, boolean afterBlank) {
        List<String> filled() {
            return cells.contains("")
                    ? cells.stream().filter(cell -> !cell.isEmpty()).toList()
                    : cells;
        }

        String text() {
            return String.join(" ", filled());
        }

        /** Whether it is the line of dashes that some programs draw under a header. */
        boolean isRule() {
            return cells.get(0).startsWith("--") && text().matches("[-=+ ]{5,}");
        }

        long numbers() {
            return cells.stream()
                    .filter(cell -> NUMERIC.matcher(cell).matches())
                    .count();
        }
    }

    private Preamble() {}

    /** The first row with most of the names that we look for, or else the one that looks like a header. */
    static int header(List<Line> lines, Predicate<String> isKnown) {
        int usual = usualWidth(lines);
        int best = -1;
        long most = 0;
        for (int at = 0; at < lines.size(); at++) {
            Set<String> known = new HashSet<>();
            for (String cell : lines.get(at).cells) {
                if (isKnown.test(cell)) {
                    known.add(cell);
                }
            }
            long names = known.size();
            if (names > most && (lines.get(at).filled().size() > 1 || usual == 1)) {
                best = at;
                most = names;
            }
        }
        return best >= 0 ? best : headerByShape(lines);
    }

    /** The first row that is more than half full, unless it is a title that a full row of words follows. */
    private static int headerByShape(List<Line> lines) {
        List<Line> rows = lines.stream()
                .filter(line -> line.numbers() > 0 && line.filled().size() > 1)
                .toList();
        int usual = usualWidth(2 * rows.size() > lines.size() || rows.size() >= FEWEST_ROWS ? rows : lines);
        int first = IntStream.range(0, lines.size())
                .filter(at -> 2 * lines.get(at).filled().size() > usual)
                .findFirst()
                .orElse(0);
        for (int at = first; at + 1 < lines.size() && !looksLikeData(lines.get(at), usual); at++) {
            Line line = lines.get(at);
            if (line.filled().size() == usual) {
                return line.numbers() == 0 && lines.get(at + 1).numbers() > 0 ? at : first;
            }
            // Sparse rows make a true header look too full, and its corner may be empty.
            if (line.cells().get(0).isEmpty()
                    || (line.filled().size() > usual
                            && line.cells().size() == lines.get(at + 1).cells().size())) {
                break;
            }
        }
        return first;
    }

    private static int usualWidth(List<Line> lines) {
        return lines.stream().mapToInt(line -> line.filled().size()).sorted().toArray()[lines.size() / 2];
    }

    static boolean looksLikeData(Line line, int width) {
        return line.numbers() > 1
                && 2 * line.numbers() >= line.filled().size()
                && 2 * line.filled().size() > width;
    }

    /** A row cut short starts as the others do, so a footnote must show that it is prose. */
    static boolean startsFootnotes(Line line, int width) {
        String text = line.text();
        int words = text.split("\\s+", -1).length;
        if (looksLikeData(line, width) || NUMERIC.matcher(line.filled().get(0)).matches()) {
            return false;
        }
        if (LABEL.matcher(text).lookingAt() && (line.filled().size() != width || line.numbers() == 0)) {
            return true;
        }
        return line.numbers() == 0
                && line.filled().size() < width
                && !text.matches(".*\\d[,;\\t|].*[,;\\t|].*")
                && (MARK.matcher(text).lookingAt()
                        || words >= (line.afterBlank ? WORDS_AFTER_BLANK : WORDS_OF_SENTENCE));
    }
}
