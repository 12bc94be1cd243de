package org.sojourn.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.DataKind;
import org.sojourn.config.DataSource;
import org.sojourn.input.table.Rows;

/** A table with years across its columns, given as one row for each cell. */
final class WideRows implements Rows {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(?:1[89]|2[0-2])\\d\\d(?:\\.0+)?(?!\\d)");
    private static final Set<String> INVITED = Set.of("1", "1.0", "1,0", "x", "yes", "y", "true");
    private static final Set<String> NOT_INVITED = Set.of("", "0", "0.0", "0,0", "no", "n", "false", "-", ".", "na");

    private final Rows table;
    private final boolean marks;
    private final List<Integer> labels = new ArrayList<>();
    private final List<Across> across = new ArrayList<>();
    private final List<String> header = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();
    private int at;

    private record Across(int index, String year, String words) {}

    private WideRows(Rows table, boolean marks) {
        this.table = table;
        this.marks = marks;
    }

    /** The table's own rows, unless it has years across its columns in place of a column that it needs. */
    static Rows ifWide(Rows table, DataSource source) throws IOException {
        Predicate<String> lacks =
                ours -> !source.columns().containsKey(ours) && Names.find(ours, source, table.header()) == Names.NONE;
        boolean marks = source.kind() == DataKind.INVITATIONS;
        boolean cohortsAcross = marks && !lacks.test("year") && lacks.test("birth_year") && lacks.test("age");
        boolean yearsAcross = lacks.test("year")
                && (marks || source.kind() == DataKind.POPULATION || source.kind() == DataKind.LIFE_TABLE);
        if (!(yearsAcross || cohortsAcross)
                || table.header().stream().noneMatch(name -> YEAR.matcher(name).find())) {
            if (source.form().heading() != null) {
                throw new IOException("\"heading\" is set, but no years run across the columns. Remove it");
            }
            return table;
        }
        WideRows wide = new WideRows(table, marks);
        wide.readHeader(source.form().heading());
        wide.header.add(cohortsAcross ? "birth_year" : "year");
        wide.header.add(source.kind() == DataKind.POPULATION ? "person_years" : "value");
        return wide;
    }

    private void readHeader(@Nullable String heading) throws IOException {
        Set<String> offered = new LinkedHashSet<>();
        List<String> unread = new ArrayList<>();
        for (int index = 0; index < table.header().size(); index++) {
            String name = table.header().get(index);
            List<String> years =
                    YEAR.matcher(name).results().map(MatchResult::group).toList();
            String words =
                    YEAR.matcher(name).replaceAll(" ").replaceAll("\\s+", " ").strip();
            if (years.isEmpty() && !Totals.isTotal(name)) {
                labels.add(index);
                header.add(name);
                continue;
            }
            if (years.size() == 1) {
                offered.add(Findings.quoted(words.isEmpty() ? name : words));
            }
            if (years.size() == 1 && (heading == null || hasWords(words, heading))) {
                across.add(new Across(index, years.get(0), words));
            } else {
                unread.add(Findings.quoted(name));
            }
        }
        if (across.stream().map(Across::words).distinct().count() != 1) {
            throw new IOException(
                    offered.isEmpty()
                            ? "its columns are periods. Give a column for each single year"
                            : "years run across its columns, under the headings " + Findings.some(offered)
                                    + ". Set \"heading\" to words that mark just one of them, so that nothing counts twice");
        }
        notices.add("has years across its columns, of which " + across.size() + " were read, from "
                + Findings.quoted(table.header().get(across.get(0).index)) + "."
                + (unread.isEmpty()
                        ? ""
                        : " Totals and other columns were left out, so that nothing counts twice: "
                                + Findings.some(unread) + "."));
        at = across.size();
    }

    private static boolean hasWords(String text, String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(words) + "(?!\\p{L})")
                .matcher(text)
                .find();
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (++at >= across.size()) {
                if (!table.next()) {
                    return false;
                }
                at = 0;
            }
            if (table.width() != table.header().size()) {
                throw new IOException("line " + line() + " has " + Findings.count(table.width(), "cell")
                        + ", but the header has " + table.header().size());
            }
        } while (marks && !isInvited());
        return true;
    }

    private boolean isInvited() throws IOException {
        if (labels.stream().anyMatch(index -> Totals.isSum(table.cell(index)))) {
            if (at == 0) {
                notices.add("has a row of totals on line " + line() + ", which was left out.");
            }
            return false;
        }
        int index = across.get(at).index;
        String mark = table.cell(index).toLowerCase(Locale.ROOT);
        if (!INVITED.contains(mark) && !NOT_INVITED.contains(mark)) {
            throw new IOException("line " + line() + ", column "
                    + Findings.quoted(table.header().get(index)) + " holds " + Findings.quoted(table.cell(index))
                    + ". Mark an invited cohort with 1 or x, and others with 0 or an empty cell");
        }
        return INVITED.contains(mark);
    }

    @Override
    public String cell(int index) {
        if (index < labels.size()) {
            return table.cell(labels.get(index));
        }
        return index == labels.size() ? across.get(at).year : table.cell(across.get(at).index);
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long headerLine() {
        return table.headerLine();
    }

    @Override
    public long line() {
        return table.line();
    }

    @Override
    public int width() {
        return header.size();
    }

    @Override
    public List<String> understanding() {
        return Stream.concat(
                        table.understanding().stream(),
                        Stream.of("Years across " + Findings.count(across.size(), "column")
                                + "; each cell counts as a row"))
                .toList();
    }

    @Override
    public List<String> notices() {
        return Stream.concat(table.notices().stream(), notices.stream()).toList();
    }

    @Override
    public void close() throws IOException {
        table.close();
    }
}
