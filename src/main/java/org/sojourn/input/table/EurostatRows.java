package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.text.Text;

/** Eurostat's TSV, whose first column holds several, set apart by commas, and whose numbers may carry flags. */
final class EurostatRows extends ListedRows {
    /** As in {@code unit,sex,geo\time} or {@code freq,unit,geo\TIME_PERIOD}, before a tab. */
    static final Pattern SIGNATURE = Pattern.compile("\"?\\w++(?:,\\w++){0,50}\\\\\\w++\"? *\\t");

    private static final Pattern VALUE = Pattern.compile(
            "(?::|(-?\\d{1,30}(?:\\.\\d{1,30})?(?:[eE][-+]?\\d{1,3})?)) *([A-Za-z@|][A-Za-z@| ]{0,9})?");
    private static final int MOST_FLAGS = 10;

    private final CsvRows rows;
    private final Set<String> flags = new TreeSet<>();
    private int dimensions;

    EurostatRows(TextFile file) throws IOException {
        rows = new CsvRows(file, Delimiter.TAB);
    }

    @Override
    public boolean next() throws IOException {
        if (!rows.next()) {
            return false;
        }
        List<String> cells = new ArrayList<>();
        if (!rows.isBlank()) {
            boolean isHeader = dimensions == 0;
            for (String code : (isHeader ? rows.cell(0).replaceFirst("\\\\.*", "") : rows.cell(0)).split(",", -1)) {
                cells.add(trimmed(code));
            }
            if (isHeader) {
                dimensions = cells.size();
            } else if (cells.size() != dimensions) {
                throw new BadFile(say("table.eurostat.codes", rows.line(), cells.size(), dimensions));
            }
            for (int index = 1; index < rows.width(); index++) {
                cells.add(isHeader ? rows.cell(index) : valueOf(rows.cell(index)));
            }
        }
        set(rows.line(), cells);
        return true;
    }

    private String valueOf(String cell) {
        Matcher value = VALUE.matcher(cell);
        if (!value.matches()) {
            return cell;
        }
        String number = value.group(1);
        if (number == null) {
            return "";
        }
        if (value.group(2) != null && flags.size() < MOST_FLAGS) {
            flags.add(value.group(2));
        }
        return number.contains(".") ? text(new BigDecimal(number)) : number;
    }

    @Override
    public boolean isBareTable() {
        return true;
    }

    @Override
    public Text format() {
        return say("table.format.eurostat", rows.format());
    }

    @Override
    public List<Text> assumptions(Text name) {
        List<Text> notices = new ArrayList<>(rows.assumptions(name));
        if (!flags.isEmpty()) {
            notices.add(say("table.eurostat.flags", name, String.join(", ", flags)));
        }
        return notices;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
