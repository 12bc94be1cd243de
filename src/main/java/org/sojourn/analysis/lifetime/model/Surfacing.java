package org.sojourn.analysis.lifetime.model;

/** One cohort's cancers as they would surface without screening, for one person who stays alive. */
final class Surfacing {
    private final Sojourns sojourns;

    /** By age. */
    final double[] early;

    final double[] late;

    /** By pace and age: the cancers yet to surface that are detectable and early at mid-year. */
    private final double[][] earlyAhead;

    private final double[][] lateAhead;

    /** By age: the indolent tumours that have arisen by mid-year. */
    private final double[] arisen = new double[Sojourns.END];

    /** What screens find, by age and stage when found. Indolent tumours are among the early. */
    record Found(double[] early, double[] late) {}

    /**
     * Deaths, or anything that they are weighted by. With a further share w prevented, screening averts {@code shifted} +
     * w × {@code ofFound}.
     *
     * @param shifted averted because late cancers are found early
     * @param ofFound those left among the cancers that screens found
     */
    record Toll(double without, double shifted, double ofFound) {}

    Surfacing(Sojourns sojourns, double[] early, double[] late) {
        this.sojourns = sojourns;
        this.early = early;
        this.late = late;
        earlyAhead = new double[sojourns.paces().size()][Sojourns.END];
        lateAhead = new double[sojourns.paces().size()][Sojourns.END];
        for (int pace = 0; pace < earlyAhead.length; pace++) {
            lookBack(sojourns.paces().get(pace), earlyAhead[pace], lateAhead[pace]);
        }
        double sum = 0;
        for (int age = sojourns.fromAge(); age < Sojourns.END; age++) {
            arisen[age] = sojourns.indolent() * (sum + (early[age] + late[age]) / 2);
            sum += early[age] + late[age];
        }
    }

    private void lookBack(Sojourns.Pace pace, double[] earlyThen, double[] lateThen) {
        double nowEarly = 0;
        double nowLate = 0;
        for (int age = pace.ages().length() - 1; age >= sojourns.fromAge(); age--) {
            double half = pace.ages().get(age) ? 0.5 : 0;
            for (int quarter = 3; quarter >= 0; quarter--) {
                nowEarly = nowEarly * pace.early() + nowLate * pace.lateFromEarly();
                nowLate *= pace.late();
                if (quarter == 2) {
                    earlyThen[age] = nowEarly;
                    lateThen[age] = nowLate;
                } else if (quarter > 0) {
                    nowEarly += half * early[age];
                    nowLate += half * late[age];
                }
            }
        }
    }

    Found found(Detection by) {
        Found found = new Found(new double[Sojourns.END], new double[Sojourns.END]);
        double indolentFound = 0;
        for (int age = by.screens.nextSetBit(sojourns.fromAge());
                age >= 0 && age < Sojourns.END;
                age = by.screens.nextSetBit(age + 1)) {
            double indolent = by.chance * (arisen[age] - indolentFound);
            indolentFound += indolent;
            found.early()[age] = by.reach * indolent;
            for (int pace = 0; pace < earlyAhead.length; pace++) {
                found.early()[age] += by.earlyAtScreen[pace][age] * earlyAhead[pace][age];
                found.late()[age] += by.lateAtScreen[pace][age] * lateAhead[pace][age];
            }
        }
        return found;
    }

    /** Early diagnoses in a year of age with screening, less those without. */
    double extraEarly(Detection by, Found found, int age) {
        return found.early()[age] - early[age] * (by.early[2 * age] + by.early[2 * age + 1]) / 2;
    }

    double extraLate(Detection by, Found found, int age) {
        return found.late()[age] - late[age] * (by.late[2 * age] + by.late[2 * age + 1]) / 2;
    }

    /** Of the cancers due from the start of one age to the end of another. */
    Toll toll(Detection by, DeathTiming.Weights deaths, int fromAge, int toAge) {
        double without = 0;
        double shifted = 0;
        double ofFound = 0;
        double[] ifEarly = deaths.early();
        double[] ifLate = deaths.late();
        for (int step = 2 * fromAge; step <= 2 * toAge + 1; step++) {
            double dueEarly = early[step >> 1];
            double dueLate = late[step >> 1];
            double keptLate = dueLate * by.alreadyLate[step];
            double moved = dueLate * by.late[step] - keptLate;
            without += dueEarly * ifEarly[step] + dueLate * ifLate[step];
            shifted += moved * (ifLate[step] - ifEarly[step]);
            ofFound += (dueEarly * by.early[step] + moved) * ifEarly[step] + keptLate * ifLate[step];
        }
        return new Toll(without / 2, shifted / 2, ofFound / 2);
    }
}
