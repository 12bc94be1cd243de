package org.sojourn.input.table;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.input.table.StataVariable.Storage;
import org.sojourn.text.Numeral;
import org.sojourn.text.Text;

/** A data set of Stata 8 or later. Its names count as line 1, and values with a date format give ISO dates. */
final class StataRows implements RowSource {
    static final Pattern SIGNATURE = Pattern.compile(StataLayout.OPENING + "|[\\x71-\\x73][\\x01\\x02]\\x01");

    private static final int KNOWN_BITS = 14;

    private final FileChannel channel;
    private final StataLayout layout;
    private final StataBytes data;
    private final StataLongTexts longTexts;
    private final List<StataVariable> variables;
    private final List<Map<String, String>> labels;
    private final byte[] row;

    /** The row's texts. Numbers are null here, and become text only when asked for. */
    private final @Nullable String[] texts;

    /** Numbers seen before, by their hash, since printing one costs more than all else. */
    private final @Nullable Known[] known = new Known[1 << KNOWN_BITS];

    private long line;
    private long characters;

    private record Known(int index, long bits, String text) {}

    private StataRows(FileChannel channel, @Nullable Charset encoding) throws IOException {
        this.channel = channel;
        StataBytes bytes = new StataBytes(channel);
        layout = new StataLayout(bytes, encoding);
        data = bytes.at(bytes.position());
        bytes.skip(layout.rows() * layout.rowLength());
        layout.tag("</data>");
        longTexts = new StataLongTexts(layout, bytes);
        variables = layout.variables().stream()
                .filter(variable -> variable.storage() != Storage.ALIAS)
                .toList();
        labels = variables.stream().map(new StataLabels(layout, bytes)::of).toList();
        row = new byte[layout.rowLength()];
        texts = new String[variables.size()];
    }

    static RowSource open(Path path, @Nullable Charset encoding) throws IOException {
        FileChannel channel = FileChannel.open(path);
        try {
            return new StataRows(channel, encoding);
        } catch (IOException e) {
            channel.close();
            throw e;
        }
    }

    @Override
    public boolean next() throws IOException {
        if (line > layout.rows()) {
            return false;
        }
        if (++line == 1) {
            return true;
        }
        data.fill(row);
        long before = characters;
        for (int index = 0; index < texts.length; index++) {
            StataVariable variable = variables.get(index);
            if (variable.storage() == Storage.TEXT) {
                texts[index] = layout.text().of(row, variable.offset(), variable.length());
            } else if (variable.storage() == Storage.LONG_TEXT) {
                String text = longTexts.of(row, variable.offset(), line - 1);
                texts[index] = text;
                characters += text.length();
                if (characters - before > FileLimits.LINE) {
                    throw FileLimits.exceeded(say("table.limit.lineCharacters", line, Numeral.of(FileLimits.LINE)));
                }
            }
        }
        if (characters > FileLimits.TEXT) {
            throw FileLimits.exceeded(say("table.limit.characters", Numeral.of(FileLimits.TEXT)));
        }
        return true;
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public int width() {
        return texts.length;
    }

    @Override
    public String cell(int index) {
        StataVariable variable = variables.get(index);
        String text = line == 1 ? variable.name() : texts[index];
        if (text != null) {
            return text;
        }
        long bits = data.unsigned(row, variable.offset(), variable.length());
        int place = (int) (((bits * 31 + index) * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - KNOWN_BITS));
        Known number = known[place];
        if (number == null || number.index != index || number.bits != bits) {
            number = new Known(index, bits, variable.textOf(bits));
            known[place] = number;
        }
        return number.text;
    }

    @Override
    public String label(int index, String cell) {
        return labels.get(index).getOrDefault(cell, "");
    }

    @Override
    public boolean isBareTable() {
        return true;
    }

    @Override
    public Text format() {
        return say("table.format.stata", layout.release());
    }

    @Override
    public List<Text> assumptions(Text name) {
        Stream<Text> aliases = layout.variables().stream()
                .filter(variable -> variable.storage() == Storage.ALIAS)
                .map(alias -> say("table.stata.alias", name, alias.name()));
        return Stream.concat(layout.text().assumptions(name).stream(), aliases).toList();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
