package org.sojourn.render.page;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.BulletList;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;

/** Turns an organisation's own text into markup that runs nothing and fetches nothing. */
final class Markdown {
    private static final Pattern ALLOWED_LINK = Pattern.compile("(?i)(https?://|mailto:).+");
    private static final Parser PARSER = Parser.builder()
            .enabledBlockTypes(new LinkedHashSet<>(List.of(
                    BlockQuote.class,
                    Heading.class,
                    FencedCodeBlock.class,
                    ThematicBreak.class,
                    ListBlock.class,
                    IndentedCodeBlock.class)))
            .build();
    private static final HtmlRenderer HTML = HtmlRenderer.builder()
            .escapeHtml(true)
            .percentEncodeUrls(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof ListItem && node.getParent() instanceof BulletList) {
                    attributes.put("class", "line");
                } else if (node instanceof BulletList) {
                    attributes.put("class", "bullets");
                }
            })
            .build();

    /** A heading as plain text, or a paragraph, list or quotation as markup. */
    record Passage(boolean heading, String text) {}

    private Markdown() {}

    static List<Passage> passages(String markdown) {
        Node root = PARSER.parse(markdown);
        root.accept(new Restrictions());
        List<Passage> passages = new ArrayList<>();
        for (Node node = root.getFirstChild(); node != null; node = node.getNext()) {
            passages.add(
                    node instanceof Heading
                            ? new Passage(
                                    true,
                                    TextContentRenderer.builder()
                                            .build()
                                            .render(node)
                                            .strip())
                            : new Passage(false, HTML.render(node)));
        }
        passages.removeIf(passage -> passage.text().isBlank());
        return passages;
    }

    /** Pictures and other links give way to their words, and no heading rivals the report's own. */
    private static final class Restrictions extends AbstractVisitor {
        @Override
        public void visit(Image image) {
            unwrap(image);
        }

        @Override
        public void visit(Link link) {
            if (ALLOWED_LINK.matcher(link.getDestination()).matches()) {
                visitChildren(link);
            } else {
                unwrap(link);
            }
        }

        @Override
        public void visit(Heading heading) {
            heading.setLevel(4);
            visitChildren(heading);
        }

        private void unwrap(Node node) {
            visitChildren(node);
            while (node.getFirstChild() != null) {
                node.insertBefore(node.getFirstChild());
            }
            node.unlink();
        }
    }
}
