package org.sojourn.render.pdf;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.render.pdf.Measured.Cut;
import org.sojourn.render.pdf.Measured.Kind;
import org.sojourn.render.pdf.Measured.Opens;
import org.sojourn.render.pdf.Measured.Tie;

/**
 * Chooses what goes on each page. Every blemish has a price, and the cheapest pages of the whole document are sought,
 * as in Plass (1981), keeping only the most promising beginnings. Words keep their order. A table or figure may float
 * to the top of a later page, and a page's figures may shrink a little.
 */
final class PagePlan {
    /** For a slot that starts at its part's top, or runs to its end. */
    static final int UNCUT = -1;

    // White at the foot of a page costs about the square of its share: 0.015 for a fifth, 0.06 for a third.
    private static final double UNNOTICED_WHITE = 0.08;
    private static final double GLARING_WHITE = 0.38;
    private static final double SHORTEST_LAST_PAGE = 0.5;
    private static final double PAGE = 0.06;
    private static final double SMALLEST_FIGURES = 0.06;
    private static final double CUT = 0.008;
    private static final double AWKWARD_CUT = 0.1;
    private static final double LOOSE_TIE = 0.06;
    private static final double TIGHT_TIE = 1;
    private static final double HELD_BACK = 0.025;
    private static final double PAST_A_BLOCK = 0.006;
    private static final double PAST_A_SUBHEADING = 0.07;
    private static final double PAST_A_CHAPTER_HEADING = 0.3;
    private static final double ANOTHER_PAGE_LATE = 0.15;

    private static final int MOST_WAITING = 3;
    private static final int BEGINNINGS_KEPT = 12;

    /** What a block that runs over pages by itself may lose at each break. */
    private static final double LOST_LINE = 20;

    /** Which of a part a slot holds. */
    enum Share {
        ALL,
        HEADINGS,
        FLOATED_BLOCK
    }

    /** A part on a page, between two of its cuts. */
    record Slot(int part, Share share, int from, int to) {}

    /**
     * A page.
     *
     * @param squeeze how much of their give its figures yield, from 0 to 1
     * @param filled the share of its height that is used
     */
    record Page(List<Slot> slots, double squeeze, double filled) {}

    /** Where a page starts: at a part or one of its cuts, with some earlier blocks still to place. */
    private record Start(int next, int cut, List<Integer> waiting) {}

    /** Some whole pages, of which {@code last} is the last. */
    private record Beginning(@Nullable Fill last, Start then, double cost, double outlook) {}

    /** A page so far: its latest slot, and the totals. Its cost includes that of the pages before. */
    private record Fill(
            Beginning after, @Nullable Fill above, @Nullable Slot slot, double used, double give, double cost) {
        Fill with(Slot next, double height, double moreGive, double price) {
            return new Fill(after, this, next, used + height, give + moreGive, cost + price);
        }

        Fill paying(double price) {
            return new Fill(after, above, slot, used, give, cost + price);
        }
    }

    private final List<Measured> parts;
    private final double page;
    private final double[] heightFrom;
    private final Map<Start, Double> cheapest = new HashMap<>();
    private final Map<Start, Beginning> longer = new LinkedHashMap<>();
    private @Nullable Beginning best;

    private PagePlan(List<Measured> parts, double page) {
        this.parts = parts;
        this.page = page;
        heightFrom = new double[parts.size() + 1];
        for (int i = parts.size() - 1; i >= 0; i--) {
            heightFrom[i] = heightFrom[i + 1] + parts.get(i).height();
        }
    }

    static List<Page> of(List<Measured> parts, double page) {
        return parts.isEmpty() ? List.of() : new PagePlan(parts, page).search();
    }

    private List<Page> search() {
        List<Beginning> kept = List.of(new Beginning(null, new Start(0, UNCUT, List.of()), 0, 0));
        while (!kept.isEmpty()) {
            longer.clear();
            kept.forEach(this::addPage);
            kept = longer.values().stream()
                    .sorted(Comparator.comparingDouble(Beginning::outlook))
                    .limit(BEGINNINGS_KEPT)
                    .toList();
            kept.forEach(beginning -> cheapest.put(beginning.then(), beginning.cost()));
        }
        List<Page> pages = new ArrayList<>();
        for (Fill last = requireNonNull(best).last();
                last != null;
                last = last.after().last()) {
            List<Slot> slots = new ArrayList<>();
            for (Fill fill = last; fill != null && fill.slot() != null; fill = fill.above()) {
                slots.add(0, fill.slot());
            }
            pages.add(new Page(slots, squeeze(last), Math.min(1, last.used() / page)));
        }
        Collections.reverse(pages);
        return pages;
    }

    /** A divided block goes on first, then come the blocks that wait, and then the rest in order. */
    private void addPage(Beginning beginning) {
        Start start = beginning.then();
        Fill empty = new Fill(beginning, null, null, 0, 0, beginning.cost() + PAGE);
        if (start.cut() == UNCUT) {
            release(empty, start.next(), start.waiting(), List.of());
            return;
        }
        Fill rest = set(empty, start.next(), start.cut(), start.waiting());
        if (rest != null) {
            release(rest, start.next() + 1, start.waiting(), List.of());
        }
    }

    private void release(Fill fill, int next, List<Integer> queue, List<Integer> held) {
        if (queue.isEmpty()) {
            flow(fill, next, held);
            return;
        }
        int first = queue.get(0);
        Measured part = parts.get(first);
        List<Integer> others = queue.subList(1, queue.size());
        Fill placed = fill.with(new Slot(first, Share.FLOATED_BLOCK, UNCUT, UNCUT), part.block(), part.give(), 0);
        if (inTurn(part, held) && fits(placed)) {
            release(placed, next, others, held);
        }
        release(fill.paying(ANOTHER_PAGE_LATE), next, others, plus(held, first));
    }

    /** Tries ending the page here, setting the next part, and letting its block wait. */
    private void flow(Fill fill, int next, List<Integer> waiting) {
        Slot last = fill.slot();
        boolean bareHeading = last != null && last.share() == Share.HEADINGS;
        Tie tie = last == null || last.share() != Share.ALL
                ? Tie.NONE
                : parts.get(last.part()).tie();
        double parting = next == parts.size() ? 0 : tie == Tie.TIGHT ? TIGHT_TIE : tie == Tie.LOOSE ? LOOSE_TIE : 0;
        // White looks like a mistake where the next block would plainly have fitted.
        double needless = next < parts.size() && fill.used() + parts.get(next).height() <= page ? HELD_BACK : 0;
        if (last != null && !bareHeading) {
            boolean opens = next < parts.size() && parts.get(next).opens() != Opens.NOTHING;
            end(fill.paying(parting + (opens ? 0 : needless)), new Start(next, UNCUT, waiting), tie == Tie.ENDS_PAGE);
        }
        if (next == parts.size() || tie == Tie.ENDS_PAGE) {
            return;
        }
        Measured part = parts.get(next);
        if (bareHeading && part.opens() != Opens.NOTHING) {
            return;
        }
        Fill passing = fill.paying(waiting.size() * passing(part));
        Fill whole = inTurn(part, waiting) ? set(passing, next, UNCUT, waiting) : null;
        if (whole != null) {
            flow(whole, next + 1, waiting);
        }
        if (part.floats() && part.block() <= page && waiting.size() < MOST_WAITING) {
            Fill without = part.opens() == Opens.NOTHING
                    ? passing.paying(tie == Tie.TIGHT ? TIGHT_TIE : 0)
                    : passing.with(new Slot(next, Share.HEADINGS, UNCUT, UNCUT), part.headings(), 0, CUT);
            flow(without.paying(needless), next + 1, plus(waiting, next));
        }
    }

    private static double passing(Measured part) {
        return switch (part.opens()) {
            case NOTHING -> PAST_A_BLOCK;
            case SUBSECTION -> PAST_A_SUBHEADING;
            case CHAPTER -> PAST_A_CHAPTER_HEADING;
        };
    }

    /** Tries ending the page at each cut of a part. Returns the page with all of it, if that fits. */
    private @Nullable Fill set(Fill fill, int index, int from, List<Integer> waiting) {
        Measured part = parts.get(index);
        double height = from == UNCUT ? part.height() : part.cuts().get(from).rest();
        boolean divided = false;
        for (int to = part.cuts().size() - 1; to > from; to--) {
            Cut cut = part.cuts().get(to);
            if (divided && fill.used() + height - cut.below() < (1 - GLARING_WHITE) * page) {
                break;
            }
            Fill some = fill.with(
                    new Slot(index, Share.ALL, from, to), height - cut.below(), 0, cut.awkward() ? AWKWARD_CUT : CUT);
            if (fits(some)) {
                divided = true;
                end(some, new Start(index, to, waiting), false);
            }
        }
        Slot slot = new Slot(index, Share.ALL, from, UNCUT);
        Fill whole = fill.with(slot, height, part.give(), 0);
        if (fits(whole)) {
            return whole;
        }
        // Taller than a page and indivisible: it runs on by itself.
        double pagesOver = Math.ceil((height - page) / (page - LOST_LINE));
        return divided || fill.slot() != null ? null : fill.with(slot, height - pagesOver * (page - LOST_LINE), 0, 0);
    }

    private void end(Fill fill, Start then, boolean meantToEnd) {
        boolean finished = then.next() == parts.size() && then.waiting().isEmpty();
        double filled = Math.min(1, fill.used() / page);
        double cost = fill.cost() + SMALLEST_FIGURES * squeeze(fill) * squeeze(fill);
        if (finished) {
            double lacking = fill.after().last() == null ? 0 : Math.max(0, SHORTEST_LAST_PAGE - filled);
            cost += 5 * lacking * lacking;
            if (best == null || cost < best.cost()) {
                best = new Beginning(fill, then, cost, cost);
            }
            return;
        }
        double white = meantToEnd ? 0 : Math.max(0, 1 - filled - UNNOTICED_WHITE);
        cost += white * white + 3 * Math.max(0, white + UNNOTICED_WHITE - GLARING_WHITE);
        Beginning rival = longer.get(then);
        if (cost < (rival == null ? cheapest.getOrDefault(then, Double.POSITIVE_INFINITY) : rival.cost())) {
            longer.put(then, new Beginning(fill, then, cost, cost + PAGE * heightLeft(then) / page));
        }
    }

    private double heightLeft(Start start) {
        double left = start.cut() == UNCUT
                ? heightFrom[start.next()]
                : heightFrom[start.next() + 1]
                        + parts.get(start.next()).cuts().get(start.cut()).rest();
        for (int index : start.waiting()) {
            left += parts.get(index).block();
        }
        return left;
    }

    private boolean fits(Fill fill) {
        return fill.used() - fill.give() <= page;
    }

    private double squeeze(Fill fill) {
        return fill.used() <= page || fill.give() == 0 ? 0 : (fill.used() - page) / fill.give();
    }

    /** Whether placing it now keeps the numbers in order. */
    private boolean inTurn(Measured part, List<Integer> waiting) {
        for (int index : waiting) {
            if (part.kind() != Kind.WORDS && parts.get(index).kind() == part.kind()) {
                return false;
            }
        }
        return true;
    }

    private static List<Integer> plus(List<Integer> list, int more) {
        List<Integer> all = new ArrayList<>(list);
        all.add(more);
        return all;
    }
}
