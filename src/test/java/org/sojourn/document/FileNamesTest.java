package org.sojourn.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FileNamesTest {
    private static final String SAFE = "(?!(con|prn|aux|nul|com[0-9]|lpt[0-9])$)[a-z0-9][a-z0-9-]{0,99}";

    @Test
    void ordinaryNamesStayReadable() {
        assertThat(FileNames.of(List.of("Ashby", "Ayrshire and Arran", "Côte-d’Or", "St. Mary's.", "12"))
                        .values())
                .containsExactly("ashby", "ayrshire-and-arran", "cote-d-or", "st-mary-s", "12");
    }

    @Test
    void awkwardNamesGetSafeAndDistinctFiles() {
        List<String> names = List.of(
                "..",
                ".",
                "../report",
                "/tmp/x",
                "a\\b",
                "a/b",
                "C:",
                "CON",
                "nul.",
                "COM¹",
                "North",
                "NORTH",
                "north.",
                "\u00e9",
                "e\u0301",
                "東京",
                "大阪",
                "x".repeat(400),
                "x".repeat(401),
                " ");
        assertThat(FileNames.of(names).values())
                .hasSameSizeAs(names)
                .doesNotHaveDuplicates()
                .allMatch(file -> file.matches(SAFE));
    }

    @Test
    void aFileNeverPassesToAnotherNameWhenTheOrderChanges() {
        assertThat(FileNames.of(List.of("North", "NORTH"))).isEqualTo(FileNames.of(List.of("NORTH", "North")));
        String coded = FileNames.of(List.of("North", "NORTH")).get("North");
        assertThat(FileNames.of(List.of("North", "NORTH", coded)).values()).doesNotHaveDuplicates();
    }

    @Test
    void randomNamesGetSafeAndDistinctFiles() {
        Random random = new Random(1);
        String letters = "conCON1./\\ -:é\u0301東";
        List<String> names = Stream.generate(() -> random.ints(1 + random.nextInt(4), 0, letters.length())
                        .mapToObj(at -> letters.substring(at, at + 1))
                        .collect(Collectors.joining()))
                .limit(3000)
                .distinct()
                .toList();
        Map<String, String> files = FileNames.of(names);
        assertThat(files.values()).hasSameSizeAs(names).doesNotHaveDuplicates().allMatch(file -> file.matches(SAFE));
    }
}
