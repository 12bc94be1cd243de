package org.sojourn.render.page;

import static java.util.Objects.requireNonNull;
import static org.sojourn.text.Message.say;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.TemplateException;
import org.xml.sax.SAXParseException;

/** The text of each template: an organisation's replacement where there is one, and otherwise ours. */
final class TemplateFiles {
    private static final List<String> PRINTED = List.of("print.html", "brief.html", "blocks.html", "table.html");
    private static final List<String> OTHERS =
            List.of("web.html", "index.html", "common.css", "screen.css", "controls.css", "print.css", "brief.css");
    private static final List<String> NAMES =
            Stream.concat(PRINTED.stream(), OTHERS.stream()).toList();

    private final Map<String, String> texts = new HashMap<>();
    private final Map<String, Path> replaced = new TreeMap<>();

    TemplateFiles(@Nullable Path folder) {
        NAMES.forEach(name -> texts.put(name, own(name)));
        if (folder != null) {
            candidates(folder).forEach(this::replace);
        }
    }

    @Nullable
    String text(String name) {
        return texts.get(name);
    }

    /** By name. */
    Map<String, Path> replaced() {
        return replaced;
    }

    private static List<Path> candidates(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.(html?|css)"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new TemplateException(say("render.template.folder", folder), e);
        }
    }

    private void replace(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!NAMES.contains(name)) {
            throw new TemplateException(say("render.template.name", file, String.join(", ", NAMES)));
        }
        try {
            String text = Files.readString(file).replace("\uFEFF", "");
            if (PRINTED.contains(name)) {
                // A file of fragments has no single root, and a document type may only come before one.
                Xml.parse("<file>" + text.replaceFirst("(?i)<!DOCTYPE html>", "") + "</file>");
            }
            texts.put(name, text);
            replaced.put(name, file);
        } catch (SAXParseException e) {
            throw new TemplateException(
                    say("render.template.notXml", file, e.getLineNumber(), String.valueOf(e.getMessage())), e);
        } catch (IOException e) {
            throw new TemplateException(say("render.template.notText", file), e);
        }
    }

    private static String own(String name) {
        try (InputStream in = TemplateFiles.class.getResourceAsStream("/templates/" + name)) {
            return new String(requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
