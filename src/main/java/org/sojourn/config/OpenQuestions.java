package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.text.Text;

/** The questions that a drafted configuration leaves to its user. Each is asked in the comment above its key. */
public final class OpenQuestions {
    /** No YAML value may start with an at sign, so a valid configuration cannot be taken to hold a question. */
    public static final String MARK = "@ANSWER";

    private static final Pattern MARKED = Pattern.compile("([^#].*?): ++\\[?" + MARK + "]? *+(#.*)?");

    private OpenQuestions() {}

    /** Adds a problem for each question in a text that could not be parsed, and says whether there was any. */
    static boolean list(String text, ConfigurationProblems problems) {
        List<String> comment = new ArrayList<>();
        List<String> lines = text.lines().map(String::strip).toList();
        boolean found = false;
        for (int at = 0; at < lines.size(); at++) {
            String line = lines.get(at);
            if (line.startsWith("#")) {
                comment.add(line.substring(1).strip());
                continue;
            }
            Matcher marked = MARKED.matcher(line);
            if (line.contains(MARK) && marked.matches()) {

                problems.add(
                        at + 1,
                        marked.group(1),
                        Text.sentences(say("config.unanswered", MARK), Text.verbatim(String.join(" ", comment))));
                found = true;
            }
            comment.clear();
        }
        return found;
    }
}
