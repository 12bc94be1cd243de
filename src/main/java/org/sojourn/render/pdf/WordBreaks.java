package org.sojourn.render.pdf;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xhtmlrenderer.css.style.CalculatedStyle;
import org.xhtmlrenderer.layout.breaker.BreakPoint;
import org.xhtmlrenderer.layout.breaker.BreakPointsProvider;
import org.xhtmlrenderer.layout.breaker.LineBreakingStrategy;

/** Ends lines only at spaces and at hyphens within words. The library's own rule would break "−2.8%" after the point. */
final class WordBreaks implements LineBreakingStrategy {
    /** Keeps "(250 to 340)", or "(250 à 340)", on one line. */
    private static final String OUTSIDE_INTERVALS = "(?<!\\([−+\\d,.%\u00A0]{1,12}(?: \\p{L}{1,3})?)";

    /** Looking ahead first spares looking behind at every letter. */
    private static final Pattern BREAK =
            Pattern.compile("(?=\\s)" + OUTSIDE_INTERVALS + "\\s+|(?=-)(?<=\\p{L}{2})-(?=\\p{L}{3})|.\\z");

    @Override
    public BreakPointsProvider getBreakPointsProvider(String text, String language, CalculatedStyle style) {
        Matcher breaks = BREAK.matcher(text);
        return () -> breaks.find() ? new BreakPoint(breaks.end()) : BreakPoint.getDonePoint();
    }
}
