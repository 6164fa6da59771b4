package org.mimcanvas.api;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.mimcanvas.translator.analysis.fitting.FitResult;
import org.mimcanvas.translator.analysis.fitting.FitResult.Estimate;

/** The outcome of {@link MimModel#fit}. A value is asked for by the name that was given there. */
public final class FittedModel {

    private final MimModel model;
    private final List<String> names;
    private final FitResult result;
    private final List<String> notes;

    FittedModel(MimModel model, List<String> names, FitResult result, List<String> dataNotes) {
        this.model = model;
        this.names = List.copyOf(names);
        this.result = result;
        notes = Stream.concat(result.notes().stream(), dataNotes.stream()).toList();
    }

    /** With the fitted values. */
    public MimModel model() {
        return model;
    }

    public double value(String name) {
        return estimate(name).value();
    }

    /** The standard error; empty if the data do not fix the value. */
    public OptionalDouble error(String name) {
        Double error = estimate(name).error();
        return error == null ? OptionalDouble.empty() : OptionalDouble.of(error);
    }

    /** The sum of the squared differences, each divided by its sd where the table gives one. */
    public double cost() {
        return result.cost();
    }

    /** What the user should be told, such as that a column was left out. */
    public List<String> notes() {
        return notes;
    }

    private Estimate estimate(String name) {
        if (!names.contains(name)) {
            throw new IllegalArgumentException(name + " was not fitted.");
        }
        return result.estimates().get(names.indexOf(name));
    }
}
