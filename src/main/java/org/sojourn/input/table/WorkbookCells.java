package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.text.Text;

/** Turns a workbook's cells into text. Formulas give their saved results, and dates give ISO dates. */
final class WorkbookCells {
    /** What is quoted, bracketed, escaped or padding in a number format, and so no code for a day or year. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]\\[]*\\]|[\\\\_*].");

    private static final Pattern DAY_OR_YEAR = Pattern.compile("[dDyY]");
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(?=$|[TZ ])");

    /** The formats of dates that need no definition; those from 27 are East Asian. */
    private static final Set<String> BUILT_IN_DATES =
            Set.of("14", "15", "16", "17", "22", "27", "28", "29", "30", "31", "36", "50", "51", "54", "57", "58");

    private static final int EXACT_DIGITS = 15;
    private static final int LONGEST_NUMBER = 400;
    private static final int KINDS_OF_ERROR = 100;

    private final List<String> texts = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private final boolean from1904;

    /** An error that was pasted as text is an error still. */
    private final Set<String> errors =
            new HashSet<>(List.of("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"));

    private boolean lacksResults;

    WorkbookCells(WorkbookArchive archive, WorkbookIndex index) throws IOException {
        from1904 = index.from1904();
        if (archive.has(index.texts())) {
            try (XmlPart xml = archive.load(index.texts())) {
                while (xml.next()) {
                    if (xml.is("si")) {
                        texts.add(xml.richText());
                    }
                }
            }
        }
        if (archive.has(index.styles())) {
            try (XmlPart xml = archive.load(index.styles())) {
                readStyles(xml);
            }
        }
    }

    private void readStyles(XmlPart xml) throws IOException {
        Map<String, Boolean> isDate = new HashMap<>();
        List<String> formats = new ArrayList<>();
        while (xml.next()) {
            if (xml.is("numFmts")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    String codes = LITERALS.matcher(xml.attribute("formatCode")).replaceAll("");
                    isDate.put(
                            xml.attribute("numFmtId"),
                            DAY_OR_YEAR.matcher(codes).find());
                }
            } else if (xml.is("cellXfs")) {
                for (int list = xml.depth(); xml.nextWithin(list); ) {
                    if (xml.is("xf")) {
                        formats.add(xml.attribute("numFmtId"));
                    }
                }
            }
        }
        for (int style = 0; style < formats.size(); style++) {
            String format = formats.get(style);
            dateStyles.set(style, isDate.getOrDefault(format, BUILT_IN_DATES.contains(format)));
        }
    }

    /** Reads the cell that the part is at, to its end. */
    String read(XmlPart xml) throws IOException {
        String type = xml.attribute("t");
        String style = xml.attribute("s");
        String value = null;
        String formula = null;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.is("v")) {
                value = XmlPart.decoded(xml.text());
            } else if (xml.is("is")) {
                value = xml.richText();
                type = "str";
            } else if (xml.is("f")) {
                formula = xml.text();
            }
        }
        // Only a formula that gives text can have an empty result.
        if (formula != null && (value == null || (value.isEmpty() && !type.equals("str")))) {
            lacksResults = true;
            return "=" + formula.strip();
        }
        if (value == null || value.isEmpty()) {
            return "";
        }
        return switch (type) {
            case "s" -> texts.get(Integer.parseInt(value));
            case "str", "inlineStr" -> value;
            case "b" -> String.valueOf(value.equals("1") || value.equalsIgnoreCase("true"));
            case "d" -> ISO_DATE.matcher(value).lookingAt() ? value.substring(0, "yyyy-mm-dd".length()) : value;
            case "e" -> error(value);
            case "", "n" -> number(value, !style.isEmpty() && dateStyles.get(Integer.parseInt(style)));
            default -> throw WorkbookArchive.damaged();
        };
    }

    private String error(String value) throws IOException {
        if (!value.equals("#N/A") && errors.add(value) && errors.size() > KINDS_OF_ERROR) {
            throw WorkbookArchive.damaged();
        }
        return value;
    }

    private String number(String value, boolean isDate) {
        if ((!isDate && isPlainWhole(value)) || value.length() > LONGEST_NUMBER) {
            return value;
        }
        BigDecimal number;
        try {
            number = new BigDecimal(value);
        } catch (NumberFormatException e) {
            // Some programs write NaN or INF; the column that uses the cell judges it.
            return value;
        }
        double days = isDate ? Math.floor(number.doubleValue()) : 0;
        if (days < 1 || days > 1e6) {
            return ListedRows.text(number);
        }
        // Excel counts a 29 February 1900 that never was.
        LocalDate origin = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, days < 60 ? 31 : 30);
        return origin.plusDays((long) days).toString();
    }

    private static boolean isPlainWhole(String value) {
        for (int at = 0; at < value.length(); at++) {
            if (value.charAt(at) < '0' || value.charAt(at) > '9') {
                return false;
            }
        }
        return value.length() == 1 || (value.length() <= EXACT_DIGITS && value.charAt(0) != '0');
    }

    /** See {@link RowSource#fault}. */
    @Nullable
    Text fault(String cell) {
        if (lacksResults && cell.startsWith("=")) {
            return say("table.workbook.formula");
        }
        return errors.contains(cell) ? say("table.workbook.error") : null;
    }
}
