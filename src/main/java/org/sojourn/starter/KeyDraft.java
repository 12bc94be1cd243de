package org.sojourn.starter;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sojourn.config.OpenQuestions;
import org.sojourn.config.Yaml;
import org.sojourn.text.Text;

/** A key of the configuration being written, with its comment and either a value or further keys. */
final class KeyDraft {
    private static final int LINE_WIDTH = 110;
    private static final int MOST_LISTED = 40;

    private final Map<String, KeyDraft> keys = new LinkedHashMap<>();
    private final List<String> comment = new ArrayList<>();
    private String value = "";

    /** The key below this one, added if need be. */
    KeyDraft at(String key) {
        return keys.computeIfAbsent(key, absent -> new KeyDraft());
    }

    boolean has(String key) {
        return keys.containsKey(key);
    }

    /** Sets a value that is already YAML, with the sentences that say what it rests on, if any. */
    void set(Object yaml, Text... grounds) {
        value = yaml.toString();
        explain(grounds);
    }

    void ask(Text... question) {
        set(OpenQuestions.MARK, question);
    }

    void explain(Text... sentences) {
        String remark = Text.sentences(sentences).toString();
        if (!remark.isEmpty() && !comment.contains(remark)) {
            comment.add(remark);
        }
    }

    boolean isQuestion() {
        return value.equals(OpenQuestions.MARK);
    }

    int questions() {
        return (isQuestion() ? 1 : 0)
                + keys.values().stream().mapToInt(KeyDraft::questions).sum();
    }

    /** A sentence that lists what a question chooses from. */
    static Text found(List<String> choices) {
        return choices.isEmpty()
                ? Text.EMPTY
                : say(
                        "starter.found",
                        String.join(", ", choices.subList(0, Math.min(choices.size(), MOST_LISTED))),
                        choices.size() > MOST_LISTED);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        comment.forEach(paragraph -> writeComment(paragraph, "", text));
        writeKeys("", text);
        return text.toString();
    }

    private void writeKeys(String indent, StringBuilder text) {
        keys.forEach((key, draft) -> {
            text.append(indent.isEmpty() ? "\n" : "");
            writeComment(String.join(" ", draft.comment), indent, text);
            text.append(indent)
                    .append(Yaml.text(key))
                    .append(draft.value.isEmpty() ? ":" : ": " + draft.value)
                    .append('\n');
            draft.writeKeys(indent + "  ", text);
        });
    }

    private static void writeComment(String comment, String indent, StringBuilder text) {
        if (comment.isEmpty()) {
            return;
        }
        // Whatever could end the line would let a file's text become a setting.
        String printable = comment.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{fffe}\\x{ffff}]", " ");
        StringBuilder line = new StringBuilder(indent + "#");
        boolean quoted = false;
        for (String word : printable.split(" ", -1)) {
            if (!quoted && line.length() + word.length() >= LINE_WIDTH && line.length() > indent.length() + 1) {
                text.append(line).append('\n');
                line = new StringBuilder(indent + "#");
            }
            line.append(' ').append(word);
            quoted ^= word.chars().filter(character -> character == '"').count() % 2 == 1;
        }
        text.append(line).append('\n');
    }
}
