package org.sojourn.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import com.networknt.schema.ValidationMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.cli.Run;
import org.sojourn.evaluation.Plan;

/** Keeps the published schema in step with the reader, which lists what it accepts when given something else. */
class SchemaTest {
    private static final String PROBE = "zzzzzzzz";

    /** Stands for a key that the user chooses. It must also pass as a band of ages. */
    private static final String ANY_NAME = "50-54";

    @TempDir
    private Path folder;

    private JsonNode schema;

    @BeforeEach
    void readSchema() throws IOException {
        schema = new ObjectMapper()
                .readTree(Path.of("docs/configuration.schema.json").toFile());
    }

    private Set<ValidationMessage> faults(String yaml) throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7)
                .getSchema(schema)
                .validate(new YAMLMapper().readTree(yaml));
    }

    @Test
    void theExamplesAndTheSampleAreValid() throws IOException {
        Path sample = folder.resolve("sample");
        assertThat(Run.command(sample, "init", sample.toString()).exit()).isZero();
        for (Path place : List.of(Path.of("report-configs"), sample)) {
            try (Stream<Path> files = Files.list(place)) {
                List<Path> configurations =
                        files.filter(file -> file.toString().endsWith(".yaml")).toList();
                assertThat(configurations).isNotEmpty();
                for (Path file : configurations) {
                    assertThat(faults(Files.readString(file)))
                            .as(file.toString())
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cur:",
                "cure: {timing: weekly}",
                "study: {ages: 50-59}",
                "programme: {ages: fifty}",
                "data: {cases: {file: a, colums: {}}}"
            })
    void aMistakeIsInvalid(String yaml) throws IOException {
        assertThat(faults(yaml)).isNotEmpty();
    }

    @Test
    void keysAndChoicesAreThoseOfTheReader() throws IOException {
        Map<List<String>, Set<String>> keys = new LinkedHashMap<>();
        Map<List<String>, Set<String>> choices = new LinkedHashMap<>();
        collect(schema, List.of(), keys, choices);
        assertThat(keys).containsKey(List.of("naturalHistory", "districts", ANY_NAME, "opportunistic"));
        for (List<String> path : keys.keySet()) {
            assertThat(listed(
                            path,
                            "{" + PROBE + ": 1}",
                            "." + PROBE + ": is not a known key. The keys here are (.*)\\."))
                    .as("keys of %s", path)
                    .isEqualTo(keys.get(path));
            Set<String> words = listed(path, PROBE, ": must be one of (.*), but is");
            if (!words.isEmpty()) {
                assertThat(choices.get(path)).as("choices of %s", path).isEqualTo(words);
            }
        }
    }

    /** Gives every place in the schema its fixed keys, which are none for a value, and its choices. */
    private void collect(
            JsonNode node,
            List<String> path,
            Map<List<String>, Set<String>> keys,
            Map<List<String>, Set<String>> choices) {
        Set<String> own = keys.computeIfAbsent(path, key -> new TreeSet<>());
        Set<String> words = choices.computeIfAbsent(path, key -> new TreeSet<>());
        node.path("enum").forEach(word -> words.add(word.asText()));
        if (node.path("type").asText().equals("boolean")) {
            words.addAll(List.of("true", "false"));
        }
        if (node.has("$ref")) {
            collect(schema.at(node.get("$ref").asText().substring(1)), path, keys, choices);
        }
        node.path("anyOf").forEach(form -> collect(form, path, keys, choices));
        if (node.has("items")) {
            collect(node.get("items"), path, keys, choices);
        }
        if (node.path("additionalProperties").isObject()) {
            collect(node.get("additionalProperties"), below(path, ANY_NAME), keys, choices);
        }
        node.path("properties").properties().forEach(entry -> {
            assertThat(node.path("additionalProperties").asText())
                    .as("%s is closed", path)
                    .isEqualTo("false");
            own.add(entry.getKey());
            collect(entry.getValue(), below(path, entry.getKey()), keys, choices);
        });
    }

    private static List<String> below(List<String> path, String key) {
        return Stream.concat(path.stream(), Stream.of(key)).toList();
    }

    /** The list in the reader's complaint about a value put at a place; empty where it makes no such complaint. */
    private Set<String> listed(List<String> path, String value, String complaint) throws IOException {
        String yaml = path.stream().map(key -> "{" + key + ": ").collect(Collectors.joining())
                + value
                + "}".repeat(path.size());
        Path file = Files.writeString(folder.resolve("probe.yaml"), yaml);
        InvalidInputException refusal = catchThrowableOfType(InvalidInputException.class, () -> Plan.read(file));
        Matcher found = Pattern.compile(String.join("\\.", path) + complaint)
                .matcher(refusal == null ? "" : refusal.getMessage());
        return found.find() ? new TreeSet<>(List.of(found.group(1).split(", "))) : Set.of();
    }
}
