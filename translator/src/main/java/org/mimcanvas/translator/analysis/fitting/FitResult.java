package org.mimcanvas.translator.analysis.fitting;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.analysis.experiment.ModelValue;

/**
 * The values that meet the data best.
 *
 * @param cost the sum of the squared differences, each divided by its sd where the table gives one
 * @param finished false if the search was stopped; the values are then the best so far, and have no errors
 * @param notes what the user should know, the weightiest first
 */
public record FitResult(List<Estimate> estimates, double cost, int measurements, boolean finished, List<String> notes) {

    /**
     * One fitted value.
     *
     * @param error the standard error; null if the data do not fix the value
     */
    public record Estimate(
            ModelValue varied, double value, @Nullable Double error) {}

    /** The source with the fitted values in place of its own. */
    public Source applyTo(Source source) {
        Source fitted = source;
        for (Estimate estimate : estimates) {
            fitted = estimate.varied().set(fitted, estimate.value());
        }
        return fitted;
    }
}
