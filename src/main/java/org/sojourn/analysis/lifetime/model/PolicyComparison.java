package org.sojourn.analysis.lifetime.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sojourn.analysis.lifetime.model.LifetimeCohort.Effect;
import org.sojourn.analysis.lifetime.model.LifetimeSettings.Costs;
import org.sojourn.analysis.lifetime.model.PolicyOutcome.Place;
import org.sojourn.programme.Programme;
import org.sojourn.stats.Estimate;

/** Every policy's outcomes on every basis, against no screening and against the policy in force. */
final class PolicyComparison {
    private final LifetimeCohort cohort;
    private final PairedDraws draws;
    private final List<CalibratedBasis> bases;

    /** Those of the settings, then the one in force unless it is among them. */
    private final List<Policy> policies;

    private final int inForce;
    private final PairedDraws.Results effects;
    private final List<List<PolicyOutcome>> byPolicy;

    /** One policy's series on one basis. The cost is empty where none are given. */
    private record Gains(double[] deaths, double[] lifeYears, double[] cost) {}

    PolicyComparison(LifetimeCohort cohort, PairedDraws draws, List<CalibratedBasis> bases, Programme programme) {
        this.cohort = cohort;
        this.draws = draws;
        this.bases = bases;
        List<Policy> asked = cohort.settings().policies();
        Policy current = Policy.of(programme, false);
        inForce = IntStream.range(0, asked.size())
                .filter(i -> asked.get(i).agesInvited().equals(current.agesInvited())
                        && cohort.settings().uptake().under(asked.get(i)).attendance()
                                == cohort.settings().attendance())
                .findFirst()
                .orElse(asked.size());
        policies = new ArrayList<>(asked);
        if (inForce == asked.size()) {
            policies.add(current);
        }
        effects = draws.of(premises -> cohort.effects(premises, policies));
        List<List<Place>> places = bases.stream().map(this::places).toList();
        List<Gains> gainsInForce = gains(inForce);
        double[] overdiagnosedInForce = effects.series(Effect.OVERDIAGNOSED.of(inForce));
        byPolicy = IntStream.range(0, policies.size())
                .parallel()
                .mapToObj(policy -> outcomes(policy, places, gainsInForce, overdiagnosedInForce))
                .toList();
    }

    /** By policy, then by basis. */
    List<PolicyOutcome> outcomes() {
        return byPolicy.stream()
                .limit(cohort.settings().policies().size())
                .flatMap(List::stream)
                .toList();
    }

    List<PolicyOutcome> inForce() {
        return byPolicy.get(inForce);
    }

    private List<PolicyOutcome> outcomes(
            int policy, List<List<Place>> places, List<Gains> gainsInForce, double[] overdiagnosedInForce) {
        LifetimeCohort.Visits visits = cohort.visits(policies.get(policy), cohort.course());
        double[] extra = effects.series(Effect.OVERDIAGNOSED.of(policy));
        Estimate overdiagnosed = draws.estimate(extra);
        Estimate moreOverdiagnosed = draws.difference(extra, overdiagnosedInForce);
        Estimate detected = draws.estimate(effects.series(Effect.SCREEN_DETECTED.of(policy)));
        Estimate lateAverted = draws.estimate(effects.series(Effect.LATE_AVERTED.of(policy)));
        boolean priced = cohort.settings().costs() != null;
        List<PolicyOutcome> outcomes = new ArrayList<>();
        for (Gains own : gains(policy)) {
            int basis = outcomes.size();
            Gains current = gainsInForce.get(basis);
            outcomes.add(new PolicyOutcome(
                    policies.get(policy),
                    bases.get(basis).basis(),
                    visits.invitations(),
                    visits.screens(),
                    visits.falseAlarms(),
                    detected,
                    overdiagnosed,
                    lateAverted,
                    draws.estimate(own.deaths()),
                    draws.estimate(own.lifeYears()),
                    priced ? draws.estimate(own.cost()) : Estimate.NONE,
                    places.get(basis).get(policy),
                    new PolicyOutcome.Change(
                            moreOverdiagnosed,
                            draws.difference(own.deaths(), current.deaths()),
                            draws.difference(own.lifeYears(), current.lifeYears()),
                            priced ? draws.difference(own.cost(), current.cost()) : Estimate.NONE)));
        }
        return outcomes;
    }

    private List<Gains> gains(int policy) {
        Map<Effect, double[]> known = new EnumMap<>(Effect.class);
        Function<Effect, double[]> series =
                effect -> known.computeIfAbsent(effect, absent -> effects.series(effect.of(policy)));
        return bases.stream()
                .map(basis -> new Gains(
                        basis.averted(series.apply(Effect.DEATHS_SHIFTED), series.apply(Effect.DEATHS_OF_FOUND)),
                        basis.averted(series.apply(Effect.YEARS_SHIFTED), series.apply(Effect.YEARS_OF_FOUND)),
                        cost(policy, basis, series)))
                .toList();
    }

    private double[] cost(int policy, CalibratedBasis basis, Function<Effect, double[]> series) {
        Costs costs = cohort.settings().costs();
        if (costs == null) {
            return new double[0];
        }
        double visits = cohort.visits(policies.get(policy), cohort.discounted()).cost(costs);
        double[] cases = series.apply(Effect.COST_OF_CASES);
        double[] cost = basis.averted(
                series.apply(Effect.DISCOUNTED_DEATHS_SHIFTED), series.apply(Effect.DISCOUNTED_DEATHS_OF_FOUND));
        Arrays.setAll(cost, draw -> visits + cases[draw] - costs.death() * cost[draw]);
        return cost;
    }

    /** The policy in force takes no part in the frontier unless it was asked for. */
    private List<Place> places(CalibratedBasis basis) {
        double[] efforts = new double[policies.size()];
        double[] lifeYears = new double[policies.size()];
        for (int i = 0; i < efforts.length; i++) {
            int policy = i;
            Function<Effect, double[]> value = effect -> new double[] {effects.value(effect.of(policy))};
            efforts[i] = cohort.settings().costs() == null
                    ? cohort.visits(policies.get(i), cohort.discounted()).screens()
                    : cost(i, basis, value)[0];
            lifeYears[i] = basis.averted(
                            value.apply(Effect.DISCOUNTED_YEARS_SHIFTED),
                            value.apply(Effect.DISCOUNTED_YEARS_OF_FOUND))[0];
        }
        int asked = cohort.settings().policies().size();
        List<Place> places =
                new ArrayList<>(Frontier.of(Arrays.copyOf(efforts, asked), Arrays.copyOf(lifeYears, asked)));
        if (inForce == asked) {
            places.add(new Place(efforts[asked], lifeYears[asked], false, Double.NaN));
        }
        return places;
    }
}
