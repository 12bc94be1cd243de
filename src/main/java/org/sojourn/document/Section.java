package org.sojourn.document;

import java.util.List;

/**
 * A chapter. Renderers number chapters 1, 2, ... and letter appendices A, B, ...
 *
 * @param id its stable name in links and in the configuration, such as {@code key-findings}
 * @param spareFigures those that are saved as files, but not shown
 */
public record Section(String id, String title, boolean appendix, List<Block> blocks, List<Figure> spareFigures) {
    public Section(String id, String title, boolean appendix, List<Block> blocks) {
        this(id, title, appendix, blocks, List.of());
    }

    public Section {
        blocks = List.copyOf(blocks);
    }
}
