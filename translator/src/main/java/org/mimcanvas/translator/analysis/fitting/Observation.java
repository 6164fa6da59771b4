package org.mimcanvas.translator.analysis.fitting;

/**
 * One measurement of something in the model, in the model's units.
 *
 * @param experiment the name of a saved one; empty for a row that names none
 * @param column the id of the node or the observable
 * @param sd NaN if its column gives none
 */
public record Observation(String experiment, String column, double time, double value, double sd) {

    public boolean hasSd() {
        return !Double.isNaN(sd);
    }

    double weight() {
        return hasSd() ? 1 / sd : 1;
    }
}
