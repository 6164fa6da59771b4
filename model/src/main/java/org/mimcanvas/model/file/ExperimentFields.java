package org.mimcanvas.model.file;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.diagram.Settings;
import org.mimcanvas.model.diagram.change.Change;
import org.mimcanvas.model.diagram.change.RunSettings;
import org.mimcanvas.model.diagram.change.SavedExperiment;

/** Reads and writes the changes that are in force, and the saved experiments. */
final class ExperimentFields {
    private ExperimentFields() {}

    static List<Change> changes(Fields holder) {
        List<Change> changes = new ArrayList<>();
        for (Fields fields : holder.objects("changes")) {
            Change.Action action = fields.required("action", value -> Values.keyword(value, Change.Action.class));
            String target = fields.required("target", Values::name);
            String field = fields.get("field", Values::text, "");
            String value = action != null && action.takesValue() ? fields.required("value", Values::text) : "";
            Double at = fields.essential("at", ExperimentFields::time);
            if (action != null && target != null && value != null && !fields.incomplete()) {
                changes.add(new Change(action, target, field, value, at));
            }
        }
        return changes;
    }

    static List<SavedExperiment> experiments(Fields top) {
        List<SavedExperiment> experiments = new ArrayList<>();
        for (Fields fields : top.objects("experiments")) {
            String name = fields.required("name", Values::name);
            RunSettings run = new RunSettings(
                    fields.optional("method", Values::text),
                    fields.get("start", Values::number, 0.0),
                    fields.optional("until", ExperimentFields::time),
                    fields.optional("points", ExperimentFields::count),
                    fields.optional("runs", ExperimentFields::count),
                    fields.optional("seed", ExperimentFields::seed),
                    fields.optional("rtol", ExperimentFields::time),
                    fields.optional("atol", ExperimentFields::time));
            double settle = fields.get("settle", ExperimentFields::settle, 0.0);
            String after = fields.optional("after", Values::name);
            List<Change> changes = changes(fields);
            if (name != null) {
                experiments.add(new SavedExperiment(name, changes, run, settle, after));
            }
        }
        return experiments;
    }

    private static double time(Json value) {
        double number = Values.number(value);
        if (number < 0) {
            throw new Values.Unusable("is negative");
        }
        return number;
    }

    private static int count(Json value) {
        long number = Values.whole(value);
        if (number < 1 || number > Integer.MAX_VALUE) {
            throw new Values.Unusable("is not a count from 1 on");
        }
        return (int) number;
    }

    /** A seed may have more digits than a double holds. */
    private static long seed(Json value) {
        try {
            return Long.parseLong(Values.text(value).strip());
        } catch (NumberFormatException e) {
            return Values.whole(value);
        }
    }

    private static double settle(Json value) {
        if (Values.text(value).strip().matches("(?i)true|false|yes|no")) {
            return Values.flag(value) ? SavedExperiment.UNTIL_STEADY : 0;
        }
        return time(value);
    }

    static void write(JsonObject top, Settings settings) {
        top.lines("changes", objects(settings.changes()))
                .lines(
                        "experiments",
                        settings.experiments().stream()
                                .map(ExperimentFields::object)
                                .toList());
    }

    private static JsonObject object(SavedExperiment experiment) {
        RunSettings run = experiment.run();
        JsonObject out = new JsonObject()
                .text("name", experiment.name())
                .text("after", experiment.after())
                .objects("changes", objects(experiment.changes()));
        if (experiment.settle() == SavedExperiment.UNTIL_STEADY) {
            out.flag("settle", true);
        } else {
            out.number("settle", experiment.settle(), 0);
        }
        out.text("method", run.method()).number("start", run.start(), 0).number("until", run.until());
        whole(out, "points", run.points());
        whole(out, "runs", run.runs());
        whole(out, "seed", run.seed());
        return out.number("rtol", run.rtol()).number("atol", run.atol());
    }

    private static void whole(JsonObject out, String name, @Nullable Number value) {
        if (value != null) {
            out.raw(name, value.toString());
        }
    }

    private static List<JsonObject> objects(List<Change> changes) {
        return changes.stream()
                .map(change -> new JsonObject()
                        .keyword("action", change.action(), null)
                        .text("target", change.target())
                        .text("field", change.field(), "")
                        .text("value", change.action().takesValue() ? change.value() : null)
                        .number("at", change.at()))
                .toList();
    }
}
