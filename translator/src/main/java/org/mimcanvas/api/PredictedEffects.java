package org.mimcanvas.api;

import java.util.List;
import java.util.Objects;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.translator.analysis.prediction.NodeEffect;
import org.mimcanvas.translator.analysis.prediction.Prediction;

/** What changes are predicted to do to each species and bullet. A node is named by its id or its name. */
public final class PredictedEffects {
    private final Prediction prediction;

    PredictedEffects(Prediction prediction) {
        this.prediction = prediction;
    }

    /** Their ids. */
    public List<String> nodes() {
        return prediction.predictor().nodes();
    }

    /** "up", "down", "same" or "unsure". */
    public String direction(String node) {
        return effect(node).direction().word();
    }

    /** The median of its level with the changes over its level without them. */
    public double fold(String node) {
        return effect(node).fold();
    }

    private NodeEffect effect(String node) {
        try {
            return Objects.requireNonNull(
                    prediction.nodes().get(prediction.predictor().node(node)));
        } catch (InputException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }
}
