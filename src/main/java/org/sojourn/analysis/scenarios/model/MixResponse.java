package org.sojourn.analysis.scenarios.model;

import java.util.Arrays;
import java.util.List;
import org.sojourn.analysis.incidence.model.Projection;
import org.sojourn.analysis.scenarios.model.Quantity.Measure;
import org.sojourn.registry.Study;

/**
 * Draws of all cases where their differences come from the stages. The first scenario's level has the error of the model of
 * all cases, and each other's ratio to it has that of the stage groups' sum in the same draw. That sum rests on
 * the staged cases alone, so its error is if anything larger than that of all cases.
 */
final class MixResponse {
    private final LinearResponse.Layout layout;
    private final double[] pooled;
    private final double[] summed;
    private final double[] mixed;

    /** Takes a response for each stage group and then for the model of all cases. */
    MixResponse(Study study, Projection projection, List<LinearResponse> responses) {
        int groups = projection.groups().size();
        layout = responses.get(0).layout();
        pooled = responses.get(groups).estimate();
        summed = sum(responses.stream().map(LinearResponse::estimate).toList());
        mixed = layout.counts(study.ages(), projection.all().cases(), null);
    }

    /** Rewrites the cases in the last of one draw's counts. */
    void replaceAllCases(List<double[]> counts) {
        double[] all = counts.get(counts.size() - 1);
        double[] sum = sum(counts);
        for (int year = layout.years().from(); year <= layout.years().to(); year++) {
            int first = layout.at(Measure.CASES, 0, year);
            double scale = ratio(all[first], pooled[first]) / ratio(sum[first], summed[first]);
            for (int scenario = 0; scenario < layout.scenarios(); scenario++) {
                int at = layout.at(Measure.CASES, scenario, year);
                all[at] = mixed[at] * scale * ratio(sum[at], summed[at]);
            }
        }
    }

    private double[] sum(List<double[]> counts) {
        double[] sum = new double[layout.size()];
        for (double[] group : counts.subList(0, counts.size() - 1)) {
            Arrays.setAll(sum, at -> sum[at] + group[at]);
        }
        return sum;
    }

    private static double ratio(double drawn, double estimated) {
        return estimated == 0 ? 1 : drawn / estimated;
    }
}
