package org.sojourn.config;

import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Provenance;
import org.sojourn.text.Language;
import org.sojourn.text.Noun;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;
import org.sojourn.text.WordingFile;

/** Reads the keys of {@code report} that choose its words. */
final class WordingKeys {
    private static final int MOST_PROBLEMS = 50;

    private static final Key<String> DISEASE = Key.of("disease", ValueType.TEXT, "As it reads within a sentence")
            .orElse(say("text.defaultDisease").toString());
    private static final Key<String> PEOPLE = Key.of(
                    "people", ValueType.TEXT, "The plural for those invited, such as women")
            .orElse(say("text.defaultPeople").toString());
    private static final Key<String> LANGUAGE = Key.of(
                    "language",
                    ValueType.<String>parsed(
                            Shape.Plain.TEXT, say("config.language"), tag -> Language.isTag(tag) ? tag : null),
                    "Or `fr`, or any [language's tag](languages.md) together with `wording`")
            .orElse("en");
    private static final Key<String> WORDING =
            Key.of("wording", ValueType.TEXT, "A file that [replaces any sentences](languages.md#changing-sentences)");
    private static final Key<Noun.Gender> DISEASE_GENDER = gender("diseaseGender");
    private static final Key<Noun.Gender> PEOPLE_GENDER = gender("peopleGender");

    static final List<Key<?>> ALL = List.of(DISEASE, PEOPLE, LANGUAGE, WORDING, DISEASE_GENDER, PEOPLE_GENDER);

    private WordingKeys() {}

    private static Key<Noun.Gender> gender(String name) {
        return Key.of(name, ValueType.choice(Noun.Gender.class), "`masculine`, `feminine` or `neuter`, for agreement")
                .byDefault("known for common words");
    }

    /** The office's own sentences, beside the configuration's file. */
    static @Nullable Path path(Setting section, Path file) {
        return WrittenPath.beside(file, section.get(WORDING));
    }

    static Wording read(Setting section, @Nullable Path path) {
        Language language = language(section, path);
        Wording bare = new Wording(language, Map.of(), 0);
        Text disease =
                term(section, section.read(DISEASE, bare.of(say("text.defaultDisease"))), DISEASE_GENDER, language);
        Text people = term(section, section.read(PEOPLE, bare.of(say("text.defaultPeople"))), PEOPLE_GENDER, language);
        return new Wording(language, Map.of("disease", disease, "people", people), 0);
    }

    /** Null where there is no such file to read, which {@link #read} reports. */
    static Provenance.@Nullable Input source(@Nullable Path path) {
        try {
            if (path == null || !Files.isRegularFile(path) || Files.size(path) > Limits.CONFIGURATION_BYTES) {
                return null;
            }
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(path));
            return new Provenance.Input(
                    "wording",
                    String.valueOf(path.getFileName()),
                    HexFormat.of().formatHex(digest));
        } catch (IOException unreadable) {
            return null;
        } catch (NoSuchAlgorithmException absent) {
            throw new IllegalStateException("every Java platform has SHA-256", absent);
        }
    }

    private static Text term(Setting section, String text, Key<Noun.Gender> key, Language language) {
        Noun.Gender gender = section.get(key).isPresent() ? section.find(key) : language.genderOf(text);
        if (gender == null && language.hasGenders()) {
            section.get(key).required(say("config.giveGender", text));
        }
        return new Noun(text, gender);
    }

    private static Language language(Setting section, @Nullable Path path) {
        String tag = section.read(LANGUAGE);
        Setting wording = section.get(WORDING);
        Language ours = Language.of(tag);
        if (path == null) {
            if (!ours.isBuiltIn() && !wording.isPresent()) {
                section.get(LANGUAGE).reject(say("config.languageNeedsWording", tag));
            }
            return ours;
        }
        if (!Files.isRegularFile(path)) {
            wording.reject(say("config.noFile", path));
            return ours;
        }
        try {
            WordingFile own = new WordingFile(ConfigurationText.read(path), tag, Spelling::didYouMean);
            List<WordingFile.Problem> problems = own.problems();
            problems.stream()
                    .limit(MOST_PROBLEMS)
                    .map(problem -> say(
                            "config.wording.problem",
                            path,
                            problem.line(),
                            Text.verbatim(problem.key()),
                            problem.cause()))
                    .forEach(problem -> wording.rejectWithin(problem.toString()));
            if (problems.size() > MOST_PROBLEMS) {
                wording.rejectWithin(say("config.wording.more", path, problems.size() - MOST_PROBLEMS)
                        .toString());
            }
            return own.language();
        } catch (InvalidInputException unreadable) {
            unreadable.problems().forEach(wording::rejectWithin);
            return ours;
        }
    }
}
