package org.mimcanvas.app.animation;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Prose;
import org.mimcanvas.model.calculus.reduction.ReductionRule;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.model.diagram.Keywords;
import org.mimcanvas.model.rules.StepKind;
import org.mimcanvas.translator.analysis.stepping.Choice;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.analysis.stepping.Outlook;
import org.mimcanvas.translator.analysis.stepping.Step;
import org.mimcanvas.translator.analysis.stepping.Stepper;

/** One entry in the list of a state's steps. */
sealed interface StepRow {
    String title();

    /** Shown after the title, in a fainter ink. */
    default String detail() {
        return "";
    }

    /** Shown under the title. */
    default String note() {
        return "";
    }

    /** For a tooltip, and for a screen reader. */
    String explanation();

    @Nullable
    String line();

    record Enabled(Step step, String action, String description, double propensity) implements StepRow {
        private static final int LONGEST_ACTION = 34;

        /**
         * A step goes by its line where its action says little: where that is long, or is shared with the other ways on
         * from an encounter, or is a conversion that stands in for a change inside a complex.
         */
        static String title(Step step, String action, Supplier<String> description) {
            return isBrief(step, action) ? action : description.get();
        }

        private static boolean isBrief(Step step, String action) {
            boolean standsIn = step.action().rule() == ReductionRule.CONVERSION
                    && step.kind() != StepKind.CONVERSION
                    && step.kind() != StepKind.DEGRADATION;
            return step.line() == null || (!step.passesEncounter() && !standsIn && action.length() <= LONGEST_ACTION);
        }

        @Override
        public String title() {
            return title(step, action, () -> description);
        }

        @Override
        public String note() {
            return isBrief(step, action) ? "" : step.move().equation("→");
        }

        static Enabled of(Choice choice, double time, Stepper stepper, Printer printer) {
            Step step = choice.step();
            return new Enabled(
                    step,
                    printer.action(step.action()).string(),
                    stepper.describe(step.move()),
                    choice.propensityAt(time));
        }

        @Override
        public String detail() {
            return isBrief(step, action) ? Keywords.inProse(step.kind()) : "";
        }

        @Override
        public String explanation() {
            return "Click to fire the " + description + ".\n" + step.move().equation("→") + "\nPropensity "
                    + RunLabels.number(propensity);
        }

        @Override
        public @Nullable String line() {
            return step.line();
        }
    }

    /** Stands for the enabled steps that are too many to list. */
    record Unlisted(int count) implements StepRow {
        @Override
        public String title() {
            return "… and " + Prose.count(count, "more step");
        }

        @Override
        public String explanation() {
            return "A random step picks among all of them. Click a line on the map to choose among its own steps.";
        }

        @Override
        public @Nullable String line() {
            return null;
        }
    }

    record Possible(NamedStep move, String description) implements StepRow {
        @Override
        public String title() {
            return move.equation("→");
        }

        @Override
        public String detail() {
            return "possible";
        }

        @Override
        public String explanation() {
            return "The map does not say whether the " + description + " happens here: " + title()
                    + ". The combinatorial interpretation allows it.";
        }

        @Override
        public @Nullable String line() {
            return move.line();
        }
    }

    record Blocked(Outlook.Blocked blocked) implements StepRow {
        @Override
        public String title() {
            return blocked.subject();
        }

        @Override
        public String note() {
            return blocked.reason();
        }

        @Override
        public String explanation() {
            return line() == null
                    ? title() + ", but " + note() + "."
                    : "The " + title() + " cannot fire: " + note() + ".";
        }

        @Override
        public @Nullable String line() {
            return blocked.line();
        }
    }
}
