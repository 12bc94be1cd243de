package org.sojourn.text;

import static org.sojourn.text.Message.say;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A user's own sentences, in the catalogues' syntax, each checked against the English. */
public final class WordingFile {
    private final Map<String, MessagePattern> patterns = new HashMap<>();
    private final Map<String, Integer> lineOf = new LinkedHashMap<>();
    private final Set<String> shorthands = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private final List<String> known = Phrasebook.keys();
    private final BiFunction<String, Collection<String>, Text> suggestion;
    private final Language language;

    /** What is wrong on a line. */
    public record Problem(int line, String key, Text cause) {}

    /** {@code suggestion} says which of some keys a misspelt one may be. */
    public WordingFile(String text, String tag, BiFunction<String, Collection<String>, Text> suggestion) {
        this.suggestion = suggestion;
        List<String> lines = Normalizer.normalize(text, Normalizer.Form.NFC)
                .lines()
                .map(String::strip)
                .toList();
        Phrasebook.shorthands(Language.of(tag)).forEach(this::declare);
        lines.stream().map(Catalogue::keyOf).forEach(this::declare);
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (!line.isEmpty() && !line.startsWith("#")) {
                String key = Catalogue.keyOf(line);
                Text cause = read(key, line.substring(key.length()), i + 1);
                if (cause != null) {
                    problems.add(new Problem(i + 1, key, cause));
                }
            }
        }
        language = new Language(tag, patterns);
        if (problems.isEmpty() && language.decimalMark().equals(language.thousandsSeparator())) {
            String key = lineOf.containsKey("text.decimalMark") ? "text.decimalMark" : "text.thousandsSeparator";
            problems.add(new Problem(lineOf.getOrDefault(key, 1), key, say("config.wording.sameMarks")));
        }
    }

    private void declare(String key) {
        if (key.startsWith(Language.SHORTHAND)) {
            shorthands.add(key.substring(Language.SHORTHAND.length()));
        }
    }

    /** Keeps a sentence, or says why not. */
    private @Nullable Text read(String key, String rest, int line) {
        boolean shorthand = key.startsWith(Language.SHORTHAND);
        if (key.isEmpty() || !rest.contains("=")) {
            return say("config.wording.broken", MessagePattern.Fault.NO_EQUALS);
        }
        if (!shorthand && !known.contains(key)) {
            return Text.sentences(say("config.wording.unknownKey"), suggestion.apply(key, known));
        }
        Integer first = lineOf.putIfAbsent(key, line);
        if (first != null) {
            return say("config.givenTwice", first);
        }
        MessagePattern pattern;
        try {
            pattern = MessagePattern.parse(key, rest).unbreakable();
        } catch (MessagePattern.Broken broken) {
            return say("config.wording.broken", broken.fault());
        }
        if (Grammar.isRule(key) && !(pattern.places().isEmpty() && Grammar.isSound(key, pattern.words()))) {
            return say("config.wording.rule", key.split("\\.", -1)[1]);
        }
        MessagePattern english = shorthand ? MessagePattern.parse(key, "=") : Catalogue.pattern(key);
        Text fault = new Translation(english, shorthand ? Set.of() : shorthands).fault(pattern);
        if (fault == null) {
            patterns.put(key, new MessagePattern(english.parameters(), pattern.pieces()));
        }
        return fault;
    }

    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    /** With the sentences that are sound. */
    public Language language() {
        return language;
    }
}
