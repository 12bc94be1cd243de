package org.sojourn.render.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LetteringTest {
    @Test
    void aLetterThatRobotoLacksIsDrawnFromTheFallback() {
        assertThat(Lettering.of("a ἄ", Typeface.REGULAR))
                .allMatch(letter -> !letter.glyph().outline().getBounds2D().isEmpty())
                .extracting(letter -> letter.glyph().font())
                .containsExactly(FontFile.REGULAR, FontFile.FALLBACK);
    }
}
