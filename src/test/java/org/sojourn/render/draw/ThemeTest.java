package org.sojourn.render.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThemeTest {
    @Test
    void contrastIsThatOfWcag() {
        // #767676 is the well-known lightest grey that passes on white, at 4.54 to 1.
        assertThat(Theme.contrast(Color.WHITE, new Color(0x767676))).isCloseTo(4.54, within(0.005));
    }

    @ParameterizedTest
    @ValueSource(ints = {0xFFFFFF, 0xFFFF00, 0xFF0000, 0x00FF00, 0x777777, 0})
    void anyAccentCanBeRead(int accent) {
        Theme theme = Theme.of(accent);
        assertThat(List.of(Color.WHITE, theme.pale(), theme.light()))
                .allMatch(ground -> Theme.contrast(ground, theme.accent()) >= 4.5);
    }

    @Test
    void aDarkAccentIsKept() {
        assertThat(Theme.of(0x003580).accent()).isEqualTo(new Color(0x003580));
    }
}
