package org.sojourn.render.word;

import org.sojourn.render.page.ReportView;

/** Chooses the size at which the brief fits two pages, by an estimate, since the word processor will make them up. */
final class BriefFit {
    private static final double[] SCALES = {1, 0.95, 0.9, 0.85, 0.8, 0.75};
    private static final double SMALLEST_FOR_ONE_PAGE = 0.85;

    // The rest of the page is left for error, and a third page is worse than a second.
    private static final double USED_OF_ONE_PAGE = 0.985;
    private static final double USED_OF_TWO_PAGES = 0.94;

    private BriefFit() {}

    /** The largest scale that fits, or else the smallest that can be read. A little less may save a nearly empty page. */
    static double scale(ReportView brief, WordPages pages) {
        int most = pages(brief, pages, SMALLEST_FOR_ONE_PAGE, USED_OF_ONE_PAGE) == 1 ? 1 : 2;
        for (double scale : SCALES) {
            if (pages(brief, pages, scale, most == 1 ? USED_OF_ONE_PAGE : USED_OF_TWO_PAGES) <= most) {
                return scale;
            }
        }
        return SCALES[SCALES.length - 1];
    }

    private static int pages(ReportView brief, WordPages pages, double scale, double used) {
        WordHeights heights = new WordHeights(true, scale, pages);
        WordFlow.Cursor end = WordFlow.Cursor.below(heights.masthead(brief), used * heights.page());
        for (ReportView.SectionView section : brief.sections()) {
            for (int i = 0; i < section.parts().size(); i++) {
                end = end.past(heights.of(section.parts().get(i), i == 0, scale));
            }
        }
        return end.pages();
    }
}
