package org.sojourn.text;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Every sentence that a document can hold, as the lines of a wording file. */
public final class Phrasebook {
    private static final String ENDING = ".messages";
    private static final List<String> FIRST = List.of("report", "html", "render", "document", "text");

    private Phrasebook() {}

    /**
     * In a language where we have it, with the English above as a comment, and otherwise in English.
     *
     * @param done the text of a wording file, whose keys are left out
     */
    public static List<String> lines(Language language, String done) {
        Set<String> skipped =
                done.lines().map(String::strip).map(Catalogue::keyOf).collect(Collectors.toSet());
        List<String> lines = new ArrayList<>();
        String group = "";
        for (String key :
                Stream.concat(keys().stream(), shorthands(language).stream()).toList()) {
            if (skipped.contains(key)) {
                continue;
            }
            if (!Catalogue.nameIn(key).equals(group) && !lines.isEmpty()) {
                lines.add("");
            }
            group = Catalogue.nameIn(key);
            String english = Catalogue.of(group).line(key);
            String translated = language.builtInLine(key);
            if (translated != null && english != null) {
                lines.add("# " + key + english);
            }
            lines.add(key + (translated == null ? english : translated));
        }
        return lines;
    }

    static List<String> shorthands(Language language) {
        Catalogue catalogue = language.builtIn(Language.SHORTHAND);
        return catalogue == null
                ? List.of()
                : catalogue.keys().stream()
                        .filter(key -> key.startsWith(Language.SHORTHAND))
                        .toList();
    }

    /** Those that every report needs come first. */
    static List<String> keys() {
        return fileNames().stream()
                .filter(file -> file.endsWith(ENDING))
                .map(file -> file.substring(file.lastIndexOf('/') + 1, file.length() - ENDING.length()))
                .filter(name -> !name.contains("."))
                .sorted(Comparator.<String>comparingInt(name -> -FIRST.indexOf(name))
                        .thenComparing(name -> name))
                .map(Catalogue::of)
                .flatMap(catalogue -> catalogue.keys().stream().filter(catalogue::isForDocuments))
                .toList();
    }

    private static List<String> fileNames() {
        URL ours = requireNonNull(Phrasebook.class.getResource("text" + ENDING));
        try {
            if (ours.openConnection() instanceof JarURLConnection packed) {
                packed.setUseCaches(false);
                try (JarFile jar = packed.getJarFile()) {
                    return jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.startsWith("org/sojourn/"))
                            .toList();
                }
            }
            try (Stream<Path> files = Files.walk(Path.of(ours.toURI().resolve("..")))) {
                return files.map(file -> String.valueOf(file.getFileName())).toList();
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
