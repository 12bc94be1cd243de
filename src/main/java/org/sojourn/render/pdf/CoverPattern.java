package org.sojourn.render.pdf;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.render.draw.Drawing;
import org.sojourn.render.draw.Theme;
import org.sojourn.render.page.ReportView;

/** The title page's ornament: a Lexis diagram, in which every other birth cohort stands out as it ages. */
final class CoverPattern {
    private static final int YEARS = 36;
    private static final int AGES = 10;

    private CoverPattern() {}

    static Drawing draw(Theme theme) {
        double pitch = (ReportView.TEXT_WIDTH - 8.0) / (YEARS - 1);
        List<Drawing.Element> dots = new ArrayList<>();
        for (int year = 0; year < YEARS; year++) {
            for (int age = 0; age < AGES; age++) {
                int cohort = year - age;
                boolean marked = cohort >= 8 && cohort % 2 == 0;
                double strength = marked ? 0.75 - 0.7 * year / YEARS : 0.72;
                dots.add(new Drawing.Dot(
                        4 + year * pitch, 4 + (AGES - 1 - age) * pitch, marked ? 7.5 : 2.6, theme.tint(strength)));
            }
        }
        return new Drawing(ReportView.TEXT_WIDTH, 8 + (AGES - 1) * pitch, dots);
    }
}
