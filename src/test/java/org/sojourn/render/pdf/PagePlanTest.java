package org.sojourn.render.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.render.pdf.Measured.Cut;
import org.sojourn.render.pdf.Measured.Kind;
import org.sojourn.render.pdf.Measured.Opens;
import org.sojourn.render.pdf.Measured.Tie;
import org.sojourn.render.pdf.PagePlan.Page;
import org.sojourn.render.pdf.PagePlan.Share;
import org.sojourn.render.pdf.PagePlan.Slot;

class PagePlanTest {
    private static final double PAGE = 1000;
    private static final double ROW = 20;

    @Test
    void wordsMoveUpWhileATableWaitsForTheNextPage() {
        List<Page> pages = PagePlan.of(List.of(words(500), table(700), words(450), words(200)), PAGE);
        assertThat(pages).map(PagePlanTest::parts).containsExactly(List.of(0, 2), List.of(1, 3));
    }

    @Test
    void aTableStaysInItsChapterUnlessThatLeavesAPageHalfEmpty() {
        Measured chapter = new Measured(Kind.WORDS, Opens.CHAPTER, 50, 200, 0, Tie.NONE, List.of());
        assertThat(PagePlan.of(List.of(words(700), table(600), chapter), PAGE))
                .map(PagePlanTest::parts)
                .containsExactly(List.of(0), List.of(1, 2));
        assertThat(PagePlan.of(List.of(words(420), table(600), chapter), PAGE))
                .map(PagePlanTest::parts)
                .containsExactly(List.of(0, 2), List.of(1));
    }

    @Test
    void aFigureShrinksToSaveALastPageOfAFewLines() {
        Measured figure = new Measured(Kind.FIGURE, Opens.NOTHING, 0, 500, 80, Tie.NONE, List.of());
        assertThat(PagePlan.of(List.of(words(480), figure, words(60)), PAGE))
                .singleElement()
                .extracting(Page::squeeze)
                .isEqualTo(0.5);
    }

    @Test
    void wordsTallerThanAPageStillGetAPlace() {
        assertThat(PagePlan.of(List.of(words(800), words(2500), words(100)), PAGE))
                .map(PagePlanTest::parts)
                .containsExactly(List.of(0), List.of(1, 2));
    }

    @Test
    void seededReportsKeepTheirOrderAndStrandNoHeading() {
        for (int seed = 0; seed < 100; seed++) {
            List<Measured> parts = report(new Random(seed));
            List<Page> pages = PagePlan.of(parts, PAGE);
            List<Integer> ended = pages.stream()
                    .flatMap(page -> page.slots().stream())
                    .filter(slot -> slot.share() != Share.HEADINGS && slot.to() == PagePlan.UNCUT)
                    .map(Slot::part)
                    .toList();
            assertThat(ended).hasSameSizeAs(parts).doesNotHaveDuplicates();
            for (Kind kind : Kind.values()) {
                assertThat(ended.stream()
                                .filter(i -> parts.get(i).kind() == kind)
                                .toList())
                        .isSorted();
            }
            for (Page page : pages) {
                assertThat(page.slots().get(page.slots().size() - 1).share()).isNotEqualTo(Share.HEADINGS);
                assertThat(page.slots().stream()
                                .mapToDouble(slot -> height(parts.get(slot.part()), slot, page.squeeze()))
                                .sum())
                        .isLessThan(PAGE + 1e-6);
                assertThat(page.squeeze()).isBetween(0.0, 1.0);
            }
        }
    }

    @Test
    void seededReportsHaveNoHalfEmptyPageThatCouldHoldWhatFollows() {
        int all = 0;
        int halfEmpty = 0;
        for (int seed = 0; seed < 100; seed++) {
            List<Measured> parts = report(new Random(seed));
            List<Page> pages = PagePlan.of(parts, PAGE);
            assertThat(pages.get(pages.size() - 1).filled()).as("seed " + seed).isGreaterThan(0.25);
            for (int i = 0; i + 1 < pages.size(); i++) {
                all++;
                double filled = pages.get(i).filled();
                if (filled < 0.55) {
                    halfEmpty++;
                    assertThat(parts.get(pages.get(i + 1).slots().get(0).part()).height())
                            .as("seed " + seed)
                            .isGreaterThan((1 - filled) * PAGE);
                }
            }
        }
        assertThat(halfEmpty).isLessThan(all / 100);
    }

    /** Chapters of words, lists, figures and tables of 3 to 70 rows, and then a listing. */
    private static List<Measured> report(Random random) {
        List<Measured> parts = new ArrayList<>();
        for (int chapter = 3 + random.nextInt(8); chapter > 0; chapter--) {
            parts.add(new Measured(Kind.WORDS, Opens.CHAPTER, 60, 50 + random.nextInt(40), 0, Tie.LOOSE, List.of()));
            for (int block = 1 + random.nextInt(9); block > 0; block--) {
                Opens opens = random.nextInt(4) == 0 ? Opens.SUBSECTION : Opens.NOTHING;
                double headings = opens == Opens.NOTHING ? 0 : 35;
                int rows = 3 + random.nextInt(random.nextInt(4) == 0 ? 68 : 18);
                double height = 200 + random.nextInt(400);
                parts.add(
                        switch (random.nextInt(4)) {
                            case 0 ->
                                new Measured(
                                        Kind.FIGURE, opens, headings, height + 50, 0.16 * height, Tie.NONE, List.of());
                            case 1 -> lines(Kind.TABLE, opens, headings, 100, rows);
                            case 2 -> lines(Kind.WORDS, opens, headings, 10, 2 + rows / 3);
                            default -> new Measured(Kind.WORDS, opens, headings, height / 4, 0, Tie.NONE, List.of());
                        });
            }
        }
        parts.add(lines(Kind.WORDS, Opens.CHAPTER, 60, 30, 10 + random.nextInt(60)));
        return parts;
    }

    private static Measured lines(Kind kind, Opens opens, double headings, double frame, int rows) {
        double block = frame + rows * ROW;
        List<Cut> cuts = IntStream.range(1, kind == Kind.TABLE && headings + block <= PAGE ? 1 : rows)
                .mapToObj(
                        line -> new Cut(line, (rows - line) * ROW, block - line * ROW, Math.min(line, rows - line) < 2))
                .toList();
        return new Measured(kind, opens, headings, block, 0, Tie.NONE, cuts);
    }

    private static double height(Measured part, Slot slot, double squeeze) {
        return switch (slot.share()) {
            case HEADINGS -> part.headings();
            case FLOATED_BLOCK -> part.block() - squeeze * part.give();
            case ALL ->
                (slot.from() < 0 ? part.height() : part.cuts().get(slot.from()).rest())
                        - (slot.to() < 0
                                ? squeeze * part.give()
                                : part.cuts().get(slot.to()).below());
        };
    }

    private static Measured words(double height) {
        return new Measured(Kind.WORDS, Opens.NOTHING, 0, height, 0, Tie.NONE, List.of());
    }

    private static Measured table(double height) {
        return new Measured(Kind.TABLE, Opens.NOTHING, 0, height, 0, Tie.NONE, List.of());
    }

    private static List<Integer> parts(Page page) {
        return page.slots().stream().map(Slot::part).toList();
    }
}
