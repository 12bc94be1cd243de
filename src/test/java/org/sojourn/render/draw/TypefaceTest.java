package org.sojourn.render.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TypefaceTest {
    @Test
    void aMissingGlyphLeavesAVisibleMark() {
        assertThat(Typeface.printable("−1 Ω Ж 中")).isEqualTo("−1 Ω Ж \uFFFD");
        assertThat(Typeface.REGULAR.width("中")).isPositive();
    }

    @Test
    void aLikenessIsNeverMarkup() {
        assertThat(Typeface.printable("Ａ＜")).isEqualTo("A\uFFFD");
    }

    @Test
    void controlsGoButLinesStay() {
        assertThat(Typeface.withoutControls("a\0b\r\nc" + (char) 0xD800)).isEqualTo("ab\nc");
        assertThat(Typeface.withoutControls((char) 0xDC00 + "é😀\u0085\t")).isEqualTo("é😀\t");
    }
}
