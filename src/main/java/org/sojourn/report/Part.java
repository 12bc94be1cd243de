package org.sojourn.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.document.Chart;
import org.sojourn.document.Figure;
import org.sojourn.document.Table;
import org.sojourn.document.TableView;
import org.sojourn.text.Text;
import org.sojourn.text.Wording;

/** The blocks of a section, as they are written. */
public final class Part {
    private final List<Block> blocks = new ArrayList<>();
    private final List<String> qualifications = new ArrayList<>();
    private final List<Figure> spares = new ArrayList<>();
    private final Consumer<Text> notices;
    private final Wording wording;
    private @Nullable Table forBrief;
    private @Nullable Figure figureForBrief;
    private @Nullable String answer;
    private String context = "";
    private Text assumption = Text.EMPTY;

    private final String title;

    Part(String title, Wording wording, Consumer<Text> notices) {
        this.title = title;
        this.wording = wording;
        this.notices = notices;
    }

    public Part heading(Text text) {
        return add(new Block.Heading(wording.of(text)));
    }

    public Part finding(Text text) {
        return add(new Block.Finding(wording.of(text)));
    }

    public Part paragraph(Text text) {
        return add(new Block.Paragraph(wording.of(text)));
    }

    public Part bullets(List<Text> items) {
        return items.isEmpty()
                ? this
                : add(new Block.Bullets(items.stream().map(wording::of).toList()));
    }

    /** A notice that readers must see beside the numbers, as well as among the limits. */
    public Part caution(Text text) {
        notices.accept(text);
        return add(new Block.Notice(wording.of(text)));
    }

    /** A paragraph that the brief repeats where it says how sure we are. */
    public Part qualify(Text text) {
        qualifications.add(wording.of(text));
        return paragraph(text);
    }

    /** The brief's answer, if it is about this section: the first of these wordings that is short enough. */
    public Text answering(List<Text> wordings) {
        Text chosen = wordings.stream()
                .filter(text -> Excerpt.fits(wording.of(text)))
                .findFirst()
                .orElse(wordings.get(wordings.size() - 1));
        answer = wording.of(chosen);
        return chosen;
    }

    /** What follows the answer, such as what happens with no change. */
    public void inContext(Text text) {
        context = wording.of(text);
    }

    String context() {
        return context;
    }

    /** Such a finding goes where the brief says how sure we are. */
    boolean isCaution(String finding) {
        return blocks.contains(new Block.Notice(finding)) || qualifications.contains(finding);
    }

    /** Takes the figure just added out of the documents, where it would repeat another. It is still saved as a file. */
    public void setFigureAside() {
        spare((Figure) blocks.remove(blocks.size() - 1));
    }

    void spare(Figure figure) {
        spares.add(figure);
    }

    List<Figure> spares() {
        return spares;
    }

    @Nullable
    String answer() {
        return answer;
    }

    List<String> qualifications() {
        return qualifications;
    }

    /** A caution that follows the section's opening finding. */
    void cautionAtTop(Text text) {
        notices.accept(text);
        blocks.add(Math.min(1, blocks.size()), new Block.Notice(wording.of(text)));
    }

    /** Adds the table unless it has no rows. */
    public Part table(TableView<?> view) {
        Table table = view.table();
        return table.rows().isEmpty() ? this : add(table);
    }

    /** The small table that the brief shows if it is about this section. */
    public void offerToBrief(TableView<?> view) {
        forBrief = view.table();
    }

    /** The figure that the brief shows in place of the section's first. */
    public void offerToBrief(Figure figure) {
        figureForBrief = figure;
    }

    @Nullable
    Figure figureForBrief() {
        return figureForBrief;
    }

    @Nullable
    Table forBrief() {
        return forBrief;
    }

    /** What the opening's projection takes for granted, for the brief's list of what is not covered. */
    public Part assuming(Text text) {
        assumption = text;
        return this;
    }

    Text assumption() {
        return assumption;
    }

    public Part add(Block block) {
        blocks.add(block);
        return this;
    }

    List<Block> blocks() {
        return blocks;
    }

    <B extends Block> List<B> blocks(Class<B> kind) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** {@code description} is the text alternative, for readers who cannot see it. */
    public Part figure(String id, Text title, Text caption, Text description, Chart chart) {
        return add(new Figure(id, wording.of(title), wording.of(caption), wording.of(description), chart.in(wording)));
    }

    String title() {
        return title;
    }
}
