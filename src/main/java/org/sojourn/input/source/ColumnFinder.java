package org.sojourn.input.source;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.config.DataSource;
import org.sojourn.config.Spelling;
import org.sojourn.input.cell.Quotes;
import org.sojourn.input.cell.Remedy;
import org.sojourn.text.Text;

/** Finds the columns that readers and settings ask for, and refuses a file that lacks or repeats one. */
final class ColumnFinder {
    private static final int MOST_LISTED = 40;

    private final DataSource source;
    private final Header header;
    private final long headerLine;
    private final FileProblems problems;

    ColumnFinder(DataSource source, Header header, long headerLine, FileProblems problems) {
        this.source = source;
        this.header = header;
        this.headerLine = headerLine;
        this.problems = problems;
    }

    /** Checks the columns that the entry names under {@code columns}, {@code missing} and {@code codes}. */
    void checkSettings() {
        source.columns().values().stream()
                .flatMap(name -> source.firstOf().getOrDefault(name, List.of(name)).stream())
                .forEach(column -> inSetting(column, "columns"));
        source.missing().keySet().forEach(column -> inSetting(column, "missing"));
        source.codes().keySet().stream()
                .filter(column -> !source.columns().containsKey(column) && !has(column))
                .forEach(column -> inSetting(column, "codes"));
    }

    /** A column, by the file's name for it, that one of the entry's own settings names. */
    int inSetting(String column, String setting) {
        return require(column, "data." + source.kind().key() + "." + setting);
    }

    int require(String column, String askedBy) {
        return require(column, askedBy, Text.EMPTY);
    }

    int require(String column, String askedBy, Text remedy) {
        int index = indexOf(column);
        if (index == Header.NONE) {
            lacks(
                    say(
                            "source.noNamedColumn",
                            Quotes.quoted(column),
                            askedBy,
                            Spelling.didYouMean(column, header.names())),
                    remedy);
        }
        return index;
    }

    private int indexOf(String column) {
        List<Integer> found = header.named(column);
        if (found.size() > 1) {
            problems.refuse(say("source.repeatedColumn", Quotes.quoted(column), headerLine));
        }
        return found.isEmpty() ? Header.NONE : found.get(0);
    }

    int find(String ours) {
        int index = header.find(ours);
        return index == Header.NONE ? index : indexOf(header.names().get(index));
    }

    boolean has(String ours) {
        return find(ours) != Header.NONE;
    }

    String choose(List<String> alternatives) {
        Optional<String> chosen = alternatives.stream()
                .filter(source.columns()::containsKey)
                .findFirst()
                .or(() -> alternatives.stream().filter(this::has).findFirst());
        if (chosen.isEmpty()) {
            Text either = alternatives.stream()
                    .map(Quotes::quoted)
                    .reduce((some, next) -> say("source.or", some, next))
                    .orElseThrow();
            lacks(say("source.noColumn", either, source.kind().key()), remedyFor(alternatives));
        }
        return chosen.orElse("");
    }

    /** The setting that would supply a column that is lacking. */
    private Text remedyFor(List<String> alternatives) {
        for (String ours : List.of("year", "age")) {
            String pattern = alternatives.contains(ours) && source.across() == null
                    ? Spread.likelyPattern(header.names(), ours)
                    : null;
            if (pattern != null) {
                return Remedy.entry(source, Remedy.commented(Spread.setting(ours, pattern), say("source.ifAmounts")));
            }
        }
        List<String> free = new ArrayList<>(header.names());
        source.kind().columns().stream()
                .map(header::find)
                .filter(index -> index != Header.NONE)
                .forEach(index -> free.remove(header.names().get(index)));
        String key = "  " + alternatives.get(0);
        return Remedy.entry(source, "columns:", free.isEmpty() ? key + ": " : Remedy.choice(key, free));
    }

    private void lacks(Text cause, Text remedy) {
        if (!header.names().isEmpty()) {
            Text names = Text.joined(
                    ", ",
                    header.names().stream()
                            .limit(MOST_LISTED)
                            .map(Quotes::quoted)
                            .toList());
            problems.refuse(Text.sentences(cause, say("source.headerHas", headerLine, names))
                    .followedBy(remedy));
        }
    }
}
