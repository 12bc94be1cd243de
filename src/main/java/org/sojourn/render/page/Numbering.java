package org.sojourn.render.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sojourn.document.Block;
import org.sojourn.document.Figure;
import org.sojourn.document.Section;
import org.sojourn.document.Table;
import org.sojourn.render.chart.Charts;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView.FigureView;
import org.sojourn.render.page.ReportView.Heading;
import org.sojourn.render.page.ReportView.Part;
import org.sojourn.render.page.ReportView.SectionView;

/** Walks through the sections in order, numbering what it meets. */
final class Numbering {

    private final Theme theme;
    private int chapters;
    private int appendices;
    private int tables;
    private int figures;

    Numbering(Theme theme) {
        this.theme = theme;
    }

    SectionView section(Section section) {
        String number = section.appendix() ? Character.toString('A' + appendices++) : Integer.toString(++chapters);
        List<Part> parts = new ArrayList<>();
        List<Heading> waiting = new ArrayList<>();
        int headings = 0;
        int ownHeadings = 0;
        for (Block block : section.blocks()) {
            if (block instanceof Block.Heading heading) {
                headings++;
                waiting.add(new Heading(section.id() + "-" + headings, number + "." + headings, heading.text()));
            } else if (block instanceof Block.Markdown markdown) {
                for (Markdown.Passage passage : Markdown.passages(markdown.text())) {
                    if (passage.heading()) {
                        ownHeadings++;
                        waiting.add(new Heading(section.id() + "-own-" + ownHeadings, "", passage.text()));
                    } else {
                        parts.add(new Part(List.copyOf(waiting), "markdown", passage.text()));
                        waiting.clear();
                    }
                }
            } else {
                parts.add(part(List.copyOf(waiting), block));
                waiting.clear();
            }
        }
        if (parts.isEmpty() || !waiting.isEmpty()) {
            parts.add(new Part(waiting, "nothing", null));
        }
        return new SectionView(section.id(), number, section.title(), section.appendix(), parts);
    }

    private Part part(List<Heading> headings, Block block) {
        if (block instanceof Table table) {
            return new Part(headings, "table", TableLayout.of(table, ++tables, theme.wording()));
        }
        if (block instanceof Figure figure) {
            Drawing drawing = Charts.draw(figure.chart(), ReportView.TEXT_WIDTH, theme);
            return new Part(headings, "figure", new FigureView("figure-" + figure.id(), ++figures, figure, drawing));
        }
        return new Part(headings, block.getClass().getSimpleName().toLowerCase(Locale.ROOT), block);
    }
}
