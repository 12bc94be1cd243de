package org.sojourn.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.document.Block;
import org.sojourn.document.Section;

class EchoesTest {
    private static final Block FINDING = new Block.Finding("One.");
    private static final Block OTHERS = new Block.Bullets(List.of("Two.", "Three."));
    private static final Block FRESH = new Block.Paragraph("Two. And why.");
    private static final List<Block> BODY = List.of(FINDING, new Block.Paragraph("Two. Three."), FRESH, FINDING);

    private static List<List<Block>> after(String firstId, Block... first) {
        return Echoes.removedFrom(List.of(
                        new Section(firstId, "First", false, List.of(first)),
                        new Section("next", "Next", false, BODY),
                        new Section("later", "Later", false, BODY)))
                .stream()
                .map(Section::blocks)
                .toList();
    }

    @Test
    void onlyTheOpeningOfTheNextSectionIsCut() {
        assertThat(after("key-findings", FINDING, OTHERS))
                .containsExactly(List.of(FINDING, OTHERS), List.of(FRESH, FINDING), BODY);
    }

    @Test
    void nothingIsCutBelowLongerKeyFindingsOrAnotherSection() {
        assertThat(after("key-findings", FINDING, new Block.Heading("More"), OTHERS)
                        .get(1))
                .isEqualTo(BODY);
        assertThat(after("incidence", FINDING, OTHERS).get(1)).isEqualTo(BODY);
    }
}
