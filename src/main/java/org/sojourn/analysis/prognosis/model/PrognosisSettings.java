package org.sojourn.analysis.prognosis.model;

import java.util.List;
import java.util.Map;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

/**
 * The prognostic models to fit.
 *
 * @param levels for some columns, their categories with the reference first
 * @param labels for some columns, what readers call them
 * @param cuts where the periods of follow-up meet, in years
 * @param horizons the years by which deaths are predicted
 * @param crossTable two columns, or none
 */
public record PrognosisSettings(
        List<Method> methods,
        List<Model> models,
        Map<String, List<String>> levels,
        Map<String, String> labels,
        List<Double> cuts,
        List<Double> horizons,
        double expectedFactor,
        List<String> crossTable) {
    public static final String STAGE = "stage";
    public static final String AGE_GROUP = "age_group";

    /** A named set of terms. */
    public record Model(String name, List<String> terms) {
        boolean isNestedIn(Model other) {
            return other.terms.size() > terms.size() && other.terms.containsAll(terms);
        }
    }

    /** Whether a term comes from the study's groups rather than from a column. */
    public static boolean isStudyGroup(String term) {
        return term.equals(STAGE) || term.equals(AGE_GROUP);
    }

    public static List<String> studyGroups(String term, Study study) {
        return term.equals(STAGE)
                ? study.stages()
                : study.ageGroups().stream().map(Range::toString).toList();
    }
}
