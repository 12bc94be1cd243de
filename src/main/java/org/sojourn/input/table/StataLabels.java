package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.sojourn.text.Numeral;

/** The sets of value labels at the end of a Stata file. Those that no variable uses are passed over. */
final class StataLabels {
    private static final long MOST_LABELS = 1_000_000;
    private static final int PADDING = 3;

    private final StataLayout layout;
    private final StataBytes bytes;
    private final Map<String, Map<String, String>> sets = new HashMap<>();
    private long labels;
    private long characters;

    StataLabels(StataLayout layout, StataBytes bytes) throws IOException {
        this.layout = layout;
        this.bytes = bytes;
        layout.variables().forEach(variable -> sets.put(variable.labels(), new HashMap<>()));
        sets.remove("");
        layout.tag("<value_labels>");
        while (layout.isTagged() ? bytes.passes("<lbl>") : bytes.remaining() > 0) {
            readSet();
            layout.tag("</lbl>");
        }
        layout.tag("</value_labels></stata_dta>");
    }

    private void readSet() throws IOException {
        long length = bytes.unsigned(4);
        Map<String, String> set = sets.get(layout.text().of(bytes.take(layout.nameLength())));
        bytes.skip(PADDING);
        bytes.require(length);
        long count = bytes.unsigned(4);
        long textLength = bytes.unsigned(4);
        // Without tags, this is also what shows that the header's count of rows is wrong.
        if (length != 8 + 8 * count + textLength) {
            throw bytes.damaged();
        }
        if (set == null) {
            bytes.skip(length - 8);
            return;
        }
        labels += count;
        if (labels > MOST_LABELS) {
            throw FileLimits.exceeded(say("table.limit.labels", Numeral.of(MOST_LABELS)));
        }
        checkCharacters(textLength);
        byte[] starts = bytes.take(4 * (int) count);
        byte[] values = bytes.take(4 * (int) count);
        byte[] texts = bytes.take((int) textLength);
        for (int at = 0; at < count; at++) {
            long start = bytes.unsigned(starts, 4 * at, 4);
            if (start >= textLength) {
                throw bytes.damaged();
            }
            String label = layout.text().of(texts, (int) start, (int) (textLength - start));
            checkCharacters(label.length());
            characters += label.length();
            set.put(Integer.toString((int) bytes.unsigned(values, 4 * at, 4)), label);
        }
    }

    private void checkCharacters(long more) throws IOException {
        if (characters + more > FileLimits.WORKBOOK_TEXTS) {
            throw FileLimits.exceeded(say("table.limit.labelCharacters", Numeral.of(FileLimits.WORKBOOK_TEXTS)));
        }
    }

    /** The labels of a variable, by the text of their values. */
    Map<String, String> of(StataVariable variable) {
        return sets.getOrDefault(variable.labels(), Map.of());
    }
}
