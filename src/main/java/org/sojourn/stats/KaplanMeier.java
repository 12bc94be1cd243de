package org.sojourn.stats;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The product-limit estimate of survival. Those censored at the time of an event are at risk for it. */
public final class KaplanMeier {
    private final double[] times;
    private final double[] survival;
    private final double[] atRisk;
    private final double[] events;
    private final double[] greenwood;

    private KaplanMeier(Map<Double, Exits> byTime) {
        times = byTime.keySet().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        survival = new double[times.length];
        atRisk = new double[times.length];
        events = new double[times.length];
        greenwood = new double[times.length];
        double left = byTime.values().stream().mapToDouble(exits -> exits.all).sum();
        double product = 1;
        double variance = 0;
        for (int i = 0; i < times.length; i++) {
            Exits exits = requireNonNull(byTime.get(times[i]));
            product *= 1 - exits.events / left;
            variance += exits.events / (left * (left - exits.events));
            survival[i] = product;
            greenwood[i] = variance;
            atRisk[i] = left;
            events[i] = exits.events + (i == 0 ? 0 : events[i - 1]);
            left -= exits.all;
        }
    }

    /** Survival just after a time; NaN beyond the last exit, unless everybody has died. */
    public double at(double time) {
        int index = lastUpTo(time);
        if (time > lastTime() && (index < 0 || survival[index] > 0)) {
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
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 2;
    }

    private static final class Exits {
        private double events;
        private double all;
    }

    /** Gathers exits in any order. */
    public static final class Builder {
        private final Map<Double, Exits> byTime = new HashMap<>();

        public void add(double time, boolean event, double count) {
            if (count > 0) {
                Exits exits = byTime.computeIfAbsent(time, absent -> new Exits());
                exits.all += count;
                exits.events += event ? count : 0;
            }
        }

        public void addAll(Builder other) {
            other.byTime.forEach((time, exits) -> {
                add(time, true, exits.events);
                add(time, false, exits.all - exits.events);
            });
        }

        public KaplanMeier build() {
            return new KaplanMeier(byTime);
        }
    }
}
