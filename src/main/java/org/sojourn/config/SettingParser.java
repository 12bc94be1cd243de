package org.sojourn.config;

import static org.sojourn.text.Message.say;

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
import org.sojourn.text.Text;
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
            problems.add(pasted, "", say("config.hardSpace"));
            throw problems.refusal();
        }
        JsonFactory factory = json ? new JsonFactory() : new YAMLFactory();
        try (JsonParser parser = factory.createParser(text)) {
            return new SettingParser(parser, problems).document();
        } catch (JsonProcessingException e) {
            if (OpenQuestions.list(text, problems)) {
                throw problems.refusal();
            }
            String format = json ? "JSON" : "YAML";
            if (e.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
                problems.add(
                        yaml.getProblemMark().getLine() + 1,
                        "",
                        say(
                                "config.invalidYaml",
                                format,
                                String.valueOf(yaml.getProblem()),
                                yaml.getProblemMark().getColumn() + 1));
            } else {
                JsonLocation location = e.getLocation();
                problems.add(
                        location == null ? 1 : Math.max(1, location.getLineNr()),
                        "",
                        say(
                                "config.invalidSyntax",
                                format,
                                e.getOriginalMessage()
                                        .replaceFirst(
                                                "(?s)(: enable `| \\(not recognized as one| \\(start marker).*", "")));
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
            problems.add(1, "", say("config.noSections"));
            throw problems.refusal();
        }
        Setting root = setting("", line());
        if (parser.nextToken() != null && !parser.getText().isEmpty()) {
            problems.add(line(), "", say("config.secondDocument"));
        }
        return root;
    }

    private void refuseIf(boolean beyondLimit, Text cause) {
        if (beyondLimit) {
            problems.add(line(), "", cause);
            throw problems.refusal();
        }
    }

    private Setting setting(String path, int line) throws IOException {
        settings++;
        refuseIf(settings > Limits.SETTINGS, say("config.tooManyValues", Limits.SETTINGS));
        refuseIf(parser.getParsingContext().getNestingDepth() > Limits.NESTING, say("config.tooDeep", Limits.NESTING));
        if (parser.currentToken() == JsonToken.START_OBJECT) {
            Setting section = new Setting(problems, path, line, Setting.Form.SECTION, "");
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String key = parser.currentName().strip();
                refuseIf(key.length() > Limits.KEY_LENGTH, say("config.keyTooLong", Limits.KEY_LENGTH));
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
            value.reject(say("config.alias"));
        }
        return value;
    }

    private int line() {
        return parser.currentTokenLocation().getLineNr();
    }
}
