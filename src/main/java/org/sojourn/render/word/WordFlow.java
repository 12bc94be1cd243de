package org.sojourn.render.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.document.Block;
import org.sojourn.render.page.ReportView;
import org.sojourn.render.page.ReportView.FigureView;
import org.sojourn.render.page.ReportView.Part;
import org.sojourn.render.page.TableLayout;
import org.sojourn.render.word.WordHeights.Slab;

/**
 * Lessens the gaps that tables and figures leave when they move whole to the next page. A figure may shrink a little, and
 * a table or figure may come later under the same heading. No page break is written, since an editor would have to
 * remove it. The heights are estimates, so each choice is priced on a slightly shorter and a slightly taller page too.
 */
final class WordFlow {
    private static final double[] SIZES = {1, 0.92, 0.85};
    private static final double[] ERRORS = {-12, 0, 8};

    // A gap costs the square of the share of the page by which it passes what goes unnoticed.
    private static final double UNNOTICED_GAP = 0.12;
    private static final double SHORTEST_LAST_PAGE = 0.3;
    private static final double SHRINKING = 0.08;
    private static final double PASSING = 0.006;
    private static final double ALIKE_POINTS = 16;
    private static final int NONE = -1;

    /** A part in its place. {@code size} is the scale of a figure. */
    record Placed(Part part, double size) {}

    /** How far down a page of some height the text has come, and what its gaps have cost. */
    record Cursor(double page, double used, double after, int pages, double cost) {
        static Cursor below(Slab top, double page) {
            return new Cursor(page, top.height(), top.after(), 1, 0);
        }

        Cursor past(List<Slab> slabs) {
            Cursor at = this;
            for (Slab slab : slabs) {
                double end = at.used + Math.max(at.after, slab.before()) + slab.height();
                double gap = Math.max(0, 1 - at.used / page - UNNOTICED_GAP);
                at = end <= page
                        ? new Cursor(page, end, slab.after(), at.pages, at.cost)
                        : new Cursor(page, slab.height(), slab.after(), at.pages + 1, at.cost + gap * gap);
            }
            return at;
        }
    }

    private record Form(Placed placed, List<Slab> slabs, double price) {}

    /** The parts so far, from the latest back. One more may be waiting. */
    private record Route(@Nullable Route before, @Nullable Placed last, List<Cursor> ends, int waiting, double price) {
        Route then(Form form, int stillWaiting) {
            List<Cursor> next = new ArrayList<>();
            for (Cursor end : ends) {
                next.add(end.past(form.slabs()));
            }
            double passing = stillWaiting == NONE ? 0 : PASSING;
            return new Route(this, form.placed(), next, stillWaiting, price + form.price() + passing);
        }

        double cost() {
            double cost = price;
            for (Cursor end : ends) {
                cost += end.cost() / ends.size();
            }
            return cost;
        }

        double finalCost() {
            double cost = cost();
            for (Cursor end : ends) {
                cost += Math.pow(Math.max(0, SHORTEST_LAST_PAGE - end.used() / end.page()), 2) / ends.size();
            }
            return cost;
        }
    }

    private final List<List<Form>> forms = new ArrayList<>();
    private final List<Boolean> headed = new ArrayList<>();

    private WordFlow(ReportView view, WordHeights heights, WordSections.Fit fit) {
        for (ReportView.SectionView section : view.sections()) {
            boolean first = true;
            for (Part part : section.parts()) {
                boolean shrinks = view.numbered() && part.content() instanceof FigureView;
                List<Form> choices = new ArrayList<>();
                for (int i = 0; i < (shrinks ? SIZES.length : 1); i++) {
                    double size = Math.min(SIZES[i], fit.largest(part));
                    var placed = new Placed(part, size);
                    choices.add(new Form(placed, heights.of(part, first, size), SHRINKING * (1 - SIZES[i])));
                }
                forms.add(choices);
                // A brief keeps its order, by which its type was sized.
                headed.add(first || !part.headings().isEmpty() || !view.numbered());
                first = false;
            }
        }
    }

    /** All the parts, in the order to write them. {@code top} is what comes before them on their first page. */
    static List<Placed> of(ReportView view, WordHeights heights, WordSections.Fit fit, Slab top) {
        List<Cursor> starts = new ArrayList<>();
        for (double error : ERRORS) {
            starts.add(Cursor.below(top, heights.page() + error));
        }
        return new WordFlow(view, heights, fit).search(new Route(null, null, starts, NONE, 0));
    }

    private List<Placed> search(Route start) {
        List<Route> routes = List.of(start);
        for (int next = 0; next < forms.size(); next++) {
            Map<Long, Route> cheapest = new LinkedHashMap<>();
            for (Route route : routes) {
                extend(route, next, cheapest);
            }
            routes = List.copyOf(cheapest.values());
        }
        Route best = routes.stream()
                .filter(route -> route.waiting() == NONE)
                .min(Comparator.comparingDouble(Route::finalCost))
                .orElseThrow();
        List<Placed> order = new ArrayList<>();
        for (Route route = best; route != null && route.last() != null; route = route.before()) {
            order.add(route.last());
        }
        Collections.reverse(order);
        return order;
    }

    private void extend(Route route, int next, Map<Long, Route> cheapest) {
        int waiting = route.waiting();
        Object content = content(next);
        boolean floats = content instanceof FigureView || content instanceof TableLayout;
        if (waiting != NONE && (headed.get(next) || (floats && isFigure(next) == isFigure(waiting)))) {
            return;
        }
        if (waiting == NONE && floats && !headed.get(next) && !leadsOn(content(next - 1))) {
            keep(new Route(route.before(), route.last(), route.ends(), next, route.price()), cheapest);
        }
        for (Form form : forms.get(next)) {
            Route longer = route.then(form, waiting);
            keep(longer, cheapest);
            if (waiting != NONE && !leadsOn(content)) {
                forms.get(waiting).forEach(late -> keep(longer.then(late, NONE), cheapest));
            }
        }
    }

    /** Of the routes that end at about the same height, only the cheapest can matter. */
    private static void keep(Route route, Map<Long, Route> cheapest) {
        long end = route.waiting() * 1000L + Math.round(route.ends().get(1).used() / ALIKE_POINTS);
        cheapest.merge(end, route, (old, other) -> other.cost() < old.cost() ? other : old);
    }

    static boolean leadsOn(@Nullable Object content) {
        return content instanceof Block.Paragraph paragraph && paragraph.text().endsWith(":");
    }

    private boolean isFigure(int index) {
        return content(index) instanceof FigureView;
    }

    private @Nullable Object content(int index) {
        return forms.get(index).get(0).placed().part().content();
    }
}
