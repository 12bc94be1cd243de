package org.sojourn.stats;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The product-limit estimate of survival. Those censored at the time of an event are at risk for it; those who enter then are not. */
public final class KaplanMeier {
    /** Times this close are tied. */
    static final double TIE = 1e-8;

    private final double[] times;
    private final double[] survival;
    private final double[] atRisk;
    private final double[] events;
    private final double[] greenwood;

    private KaplanMeier(Map<Double, Exits> byTime, Map<Double, Double> byEntry) {
        double[] all = sorted(byTime.keySet());
        double[] entries = sorted(byEntry.keySet());
        times = IntStream.range(0, all.length)
                .filter(i -> i == 0 || all[i] - all[i - 1] > TIE)
                .mapToDouble(i -> all[i])
                .toArray();
        survival = new double[times.length];
        atRisk = new double[times.length];
        events = new double[times.length];
        greenwood = new double[times.length];
        double left = byTime.values().stream().mapToDouble(exits -> exits.all).sum();
        double waiting =
                byEntry.values().stream().mapToDouble(Double::doubleValue).sum();
        double product = 1;
        double variance = 0;
        int exit = 0;
        int entry = 0;
        for (int i = 0; i < times.length; i++) {
            for (; entry < entries.length && entries[entry] < times[i] - TIE; entry++) {
                waiting -= requireNonNull(byEntry.get(entries[entry]));
            }
            atRisk[i] = left - waiting;
            double dying = 0;
            for (; exit < all.length && (i + 1 == times.length || all[exit] < times[i + 1]); exit++) {
                Exits exits = requireNonNull(byTime.get(all[exit]));
                dying += exits.events;
                left -= exits.all;
            }
            product *= 1 - dying / atRisk[i];
            variance += dying / (atRisk[i] * (atRisk[i] - dying));
            survival[i] = product;
            greenwood[i] = variance;
            events[i] = dying + (i == 0 ? 0 : events[i - 1]);
        }
    }

    private static double[] sorted(Set<Double> times) {
        return times.stream().mapToDouble(Double::doubleValue).sorted().toArray();
    }

    /** Survival just after a time; NaN beyond the last exit, unless everybody has died. */
    public double at(double time) {
        int index = lastUpTo(time);
        if (time > lastTime() + TIE && (index < 0 || survival[index] > 0)) {
            return Double.NaN;
        }
        return index < 0 ? 1 : survival[index];
    }

    /** Survival with Greenwood's interval, formed on the scale log(-log S). */
    public Estimate estimate(double time, Confidence confidence) {
        double value = at(time);
        if (!(value > 0 && value < 1)) {
            return Estimate.withoutInterval(value);
        }
        double hazard = -Math.log(value);
        return confidence
                .wald(Math.log(hazard), Math.sqrt(greenwood[lastUpTo(time)]) / hazard)
                .map(x -> Math.exp(-Math.exp(x)));
    }

    public double eventsBy(double time) {
        int index = lastUpTo(time);
        return index < 0 ? 0 : events[index];
    }

    public double lastTime() {
        return times.length == 0 ? 0 : times[times.length - 1];
    }

    /** The last time at which at least so many are still at risk; 0 where there never are. */
    public double lastTimeWith(double leastAtRisk) {
        int index = times.length - 1;
        while (index >= 0 && atRisk[index] < leastAtRisk) {
            index--;
        }
        return index < 0 ? 0 : times[index];
    }

    private int lastUpTo(double time) {
        int found = Arrays.binarySearch(times, time + TIE);
        return found >= 0 ? found : -found - 2;
    }

    private static final class Exits {
        private double events;
        private double all;
    }

    /** Gathers exits in any order. */
    public static final class Builder {
        private final Map<Double, Exits> byTime = new HashMap<>();
        private final Map<Double, Double> byEntry = new HashMap<>();

        /** Adds people who are at risk only after an entry, which comes before their exit. */
        public void add(double entry, double time, boolean event, double count) {
            add(time, event, count);
            if (entry > 0) {
                byEntry.merge(entry, count, Double::sum);
            }
        }

        public void add(double time, boolean event, double count) {
            if (count > 0) {
                Exits exits = byTime.computeIfAbsent(time, absent -> new Exits());
                exits.all += count;
                exits.events += event ? count : 0;
            }
        }

        public void addAll(Builder other) {
            other.byEntry.forEach((entry, count) -> byEntry.merge(entry, count, Double::sum));
            other.byTime.forEach((time, exits) -> {
                add(time, true, exits.events);
                add(time, false, exits.all - exits.events);
            });
        }

        public KaplanMeier build() {
            return new KaplanMeier(byTime, byEntry);
        }
    }
}
