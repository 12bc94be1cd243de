package org.sojourn.analysis.prognosis.model;

import java.util.List;
import org.sojourn.stats.Design;

/**
 * A term of the models.
 *
 * @param index its place among a patient's values
 * @param levels empty for a number
 * @param spread a number's standard deviation, by which it is scaled for the fit; 0 where the term is constant
 * @param step a round amount of a number, near its spread, for which to show a ratio
 */
public record Term(String name, int index, List<String> levels, double centre, double spread, double step) {
    static Term of(Variable variable, int index, List<Patient> patients) {
        double first = patients.get(0).values()[index];
        double cases = 0;
        double sum = 0;
        double squares = 0;
        boolean whole = true;
        for (Patient patient : patients) {
            double offset = patient.values()[index] - first;
            cases += patient.count();
            sum += patient.count() * offset;
            squares += patient.count() * offset * offset;
            whole &= offset == Math.rint(offset);
        }
        double mean = sum / cases;
        double spread = Math.sqrt(Math.max(0, squares / cases - mean * mean));
        double step = spread > 0 ? Math.pow(10, Math.floor(Math.log10(spread))) : 1;
        return new Term(
                variable.name(), index, variable.levels(), first + mean, spread, whole ? Math.max(1, step) : step);
    }

    public boolean isLinear() {
        return levels.isEmpty();
    }

    boolean isConstant() {
        return spread == 0;
    }

    int levelOf(Patient patient) {
        return (int) patient.values()[index];
    }

    void addTo(Design.Builder<Patient> design) {
        if (isLinear()) {
            design.linear(name, patient -> isConstant() ? 0 : (patient.values()[index] - centre) / spread);
        } else {
            design.categorical(name, levels, this::levelOf);
        }
    }
}
