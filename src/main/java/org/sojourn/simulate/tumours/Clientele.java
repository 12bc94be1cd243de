package org.sojourn.simulate.tumours;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The women of one region who belong to one screening centre and one fifth of deprivation. These groups differ only in
 * how many never attend, and in each region that averages out at the share with which tumours are grown. So a woman can
 * be placed afterwards, by Bayes' rule, and her life stays as it was.
 *
 * @param kind an index into the region's centres
 * @param fifth from 1, the most deprived, to 5
 */
record Clientele(int region, int kind, int fifth) {
    private static final int FIFTHS = 5;
    private static final List<String> KINDS = List.of("City", "Towns", "Mobile");

    /** Each of these has a row for each region and a column for each kind of centre. */
    private static final double[][] SHARES = {{.55, .33, .12}, {.35, .40, .25}, {.62, .30, .08}, {.45, .38, .17}};

    private static final double[][] RELUCTANCE = {{1.2, .8, .7}, {1.1, 1, .6}, {1.5, .7, .8}, {1, .9, 1.2}};
    private static final double[][] FALSE_ALARMS = {{1, .9, 1.1}, {.8, 1, 1.05}, {1.1, .95, .85}, {1, 1.7, .9}};
    private static final double[][] UNASSESSED = {{.02, .01, .03}, {.01, .02, .04}, {.03, .01, .02}, {.02, .02, .03}};
    private static final double[][] DELAYED = {{.09, .06, .12}, {.05, .08, .26}, {.13, .07, .1}, {.08, .15, .09}};

    private static final double RELUCTANCE_PER_FIFTH = 0.25;

    static List<Clientele> of(int region) {
        return IntStream.range(0, KINDS.size() * FIFTHS)
                .mapToObj(at -> new Clientele(region, at / FIFTHS, 1 + at % FIFTHS))
                .toList();
    }

    /** The group of a woman with a tumour. */
    static Clientele of(TumourCase found) {
        Tumour tumour = found.course().tumour();
        List<Clientele> groups = of(TumourCountry.regionOf(found.area()));
        double left = tumour.standing();
        for (Clientele group : groups) {
            left -= group.share()
                    * (tumour.neverAttends()
                            ? group.neverAttend() / TumourWorld.NEVER_ATTEND
                            : (1 - group.neverAttend()) / (1 - TumourWorld.NEVER_ATTEND));
            if (left < 0) {
                return group;
            }
        }
        return groups.get(groups.size() - 1);
    }

    String centre() {
        return TumourCountry.REGIONS.get(region) + " " + KINDS.get(kind);
    }

    /** Of the region's women. */
    double share() {
        return SHARES[region][kind] / FIFTHS;
    }

    double neverAttend() {
        return TumourWorld.NEVER_ATTEND * relative(RELUCTANCE) * (1 + RELUCTANCE_PER_FIFTH * (3 - fifth));
    }

    /** For each screen that finds no tumour. */
    double falseAlarms(boolean firstScreen) {
        return (firstScreen ? TumourWorld.FIRST_RECALL : TumourWorld.LATER_RECALL) * relative(FALSE_ALARMS);
    }

    /** The share of false alarms that are never assessed. */
    double unassessed() {
        return UNASSESSED[region][kind];
    }

    /** The share of assessments that come late. */
    double delayed() {
        return DELAYED[region][kind];
    }

    /** Against the region's mean. */
    private double relative(double[][] trait) {
        return trait[region][kind]
                / IntStream.range(0, KINDS.size())
                        .mapToDouble(other -> SHARES[region][other] * trait[region][other])
                        .sum();
    }
}
