package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.document.Table;
import org.sojourn.document.TableView;

/** The blocks of a section, as they are written. */
final class Part {
    private final List<Block> blocks = new ArrayList<>();
    private final Consumer<String> notices;
    private @Nullable Table forBrief;

    Part(Consumer<String> notices) {
        this.notices = notices;
    }

    Part heading(String text) {
        return add(new Block.Heading(text));
    }

    Part finding(String text) {
        return add(new Block.Finding(text));
    }

    Part paragraph(String text) {
        return add(new Block.Paragraph(text));
    }

    Part bullets(List<String> items) {
        return items.isEmpty() ? this : add(new Block.Bullets(items));
    }

    /** A notice that readers must see beside the numbers, as well as among the limits. */
    Part caution(String text) {
        notices.accept(text);
        return add(new Block.Notice(text));
    }

    /** Adds the table unless it has no rows. */
    Part table(TableView<?> view) {
        Table table = view.table();
        return table.rows().isEmpty() ? this : add(table);
    }

    /** The small table that the brief shows if it is about this section. */
    void offerToBrief(TableView<?> view) {
        forBrief = view.table();
    }

    @Nullable
    Table forBrief() {
        return forBrief;
    }

    Part add(Block block) {
        blocks.add(block);
        return this;
    }

    List<Block> blocks() {
        return blocks;
    }

    <B extends Block> List<B> blocks(Class<B> kind) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
