package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.document.Block;
import org.sojourn.document.Section;

/** Where the key findings are only a few sentences, the section just below them does not open with the same ones. */
final class Echoes {
    private Echoes() {}

    static List<Section> removedFrom(List<Section> sections) {
        if (sections.size() < 2 || !sections.get(0).id().equals(Chapter.KEY_FINDINGS.id())) {
            return sections;
        }
        List<String> said = new ArrayList<>();
        for (Block block : sections.get(0).blocks()) {
            if (block instanceof Block.Finding finding) {
                said.add(finding.text());
            } else if (block instanceof Block.Bullets bullets) {
                said.addAll(bullets.items());
            } else {
                // Headings, exhibits or an office's own text put the findings out of sight.
                return sections;
            }
        }
        Section next = sections.get(1);
        List<Block> fresh =
                next.blocks().stream().dropWhile(block -> repeats(block, said)).toList();
        if (fresh.isEmpty()) {
            return sections;
        }
        List<Section> shorter = new ArrayList<>(sections);
        shorter.set(1, new Section(next.id(), next.title(), next.appendix(), fresh, next.spareFigures()));
        return shorter;
    }

    private static boolean repeats(Block block, List<String> said) {
        String left = block instanceof Block.Finding finding
                ? finding.text()
                : block instanceof Block.Paragraph paragraph ? paragraph.text() : null;
        if (left == null) {
            return false;
        }
        for (String sentence : said) {
            left = left.replace(sentence, "");
        }
        return left.isBlank();
    }
}
