package org.sojourn.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** YAML or JSON to a tree of settings. Values stay the text that was typed, so YAML's guesses at types do no harm. */
final class SettingParser {
    private final JsonParser parser;
    private final ConfigurationProblems problems;
    private int settings;

    private SettingParser(JsonParser parser, ConfigurationProblems problems) {
        this.parser = parser;
        this.problems = problems;
    }

    static Setting parse(String text, boolean json, ConfigurationProblems problems) {
        int pasted = text.indexOf('\u00a0') < 0 ? 0 : lineWithHardSpace(text);
        if (pasted > 0) {
            problems.add(
                    pasted,
                    "",
                    "has a no-break space in its indentation or after a key, as text copied from a web page may. Type an ordinary space.");
            throw problems.refusal();
        }
        JsonFactory factory = json ? new JsonFactory() : new YAMLFactory();
        try (JsonParser parser = factory.createParser(text)) {
            return new SettingParser(parser, problems).document();
        } catch (JsonProcessingException e) {
            if (OpenQuestions.list(text, problems)) {
                throw problems.refusal();
            }
            String invalid = "is not valid " + (json ? "JSON" : "YAML") + ": ";
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                problems.add(
                        yaml.getProblemMark().getLine() + 1,
                        "",
                        invalid + yaml.getProblem() + " (column "
                                + (yaml.getProblemMark().getColumn() + 1)
                                + "). Indent with spaces, close every bracket, and put text that holds a colon in quotes.");
            } else {
                JsonLocation location = e.getLocation();
                problems.add(
                        location == null ? 1 : Math.max(1, location.getLineNr()),
                        "",
                        invalid
                                + e.getOriginalMessage()
                                        .replaceFirst(
                                                "(?s)(: enable `| \\(not recognized as one| \\(start marker).*", ""));
            }
            throw problems.refusal();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first line on which a no-break space would change the structure unseen, or 0. */
    private static int lineWithHardSpace(String text) {
        Matcher space = Pattern.compile("(?m)^[ -]*+(\\w++:)?\\xa0").matcher(text);
        return space.find() ? (int) text.substring(0, space.end()).lines().count() : 0;
    }

    private Setting document() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            problems.add(
                    1, "", "must hold sections such as \"data:\" and \"study:\". \"sojourn init\" writes an example.");
            throw problems.refusal();
        }
        Setting root = setting("", line());
        if (parser.nextToken() != null && !parser.getText().isEmpty()) {
            problems.add(line(), "", "goes on with a second document. Keep one in each file.");
        }
        return root;
    }

    private void refuseIf(boolean beyondLimit, String cause) {
        if (beyondLimit) {
            problems.add(line(), "", cause);
            throw problems.refusal();
        }
    }

    private Setting setting(String path, int line) throws IOException {
        settings++;
        refuseIf(
                settings > Limits.SETTINGS,
                "has more than " + Limits.SETTINGS
                        + " values, which is the limit. Write runs of codes as ranges, such as 1-99.");
        refuseIf(
                parser.getParsingContext().getNestingDepth() > Limits.NESTING,
                "is nested more than " + Limits.NESTING
                        + " levels deep, which is the limit. Check its brackets and indentation.");
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Setting section = new Setting(problems, path, line, Setting.Form.SECTION, "");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName().strip();
                refuseIf(
                        key.length() > Limits.KEY_LENGTH,
                        "has a key of more than " + Limits.KEY_LENGTH + " characters, which is the limit.");
                int keyLine = line();
                parser.nextToken();
                section.put(key, setting(section.pathTo(key), keyLine));
            }
            return section;
        }
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            Setting list = new Setting(problems, path, line, Setting.Form.LIST, "");
            for (int item = 1; parser.nextToken() != JsonToken.END_ARRAY; item++) {
                list.put(Integer.toString(item), setting(path + "[" + item + "]", line()));
            }
            return list;
        }
        Setting.Form shape = parser.currentToken() == JsonToken.VALUE_NULL ? Setting.Form.EMPTY : Setting.Form.VALUE;
        Setting value =
                new Setting(problems, path, line, shape, parser.getText().strip());
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            value.reject("is a YAML alias, which Sojourn does not follow. Write the value out.");
        }
        return value;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
