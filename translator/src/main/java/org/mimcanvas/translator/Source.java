package org.mimcanvas.translator;

import java.util.function.Supplier;
import org.mimcanvas.model.base.InputException;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Diagram;

/** The content of a file or of a tab. The commands and the window's panels work on either kind. */
public sealed interface Source {
    /** What messages call it: usually its file's name. */
    String name();

    Source named(String name);

    /** Does the work, and puts this source's name before the message of any refusal, once. */
    default <T> T blamedFor(Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            throw new InputException(blamed(e), e);
        } catch (LimitException e) {
            throw new LimitException(blamed(e));
        }
    }

    private String blamed(RuntimeException refusal) {
        String message = String.valueOf(refusal.getMessage());
        return message.startsWith(name() + ": ") ? message : name() + ": " + message;
    }

    /** A diagram, under its own interpretation. It may have errors. */
    record OfDiagram(String name, Diagram diagram) implements Source {
        @Override
        public OfDiagram named(String name) {
            return new OfDiagram(name, diagram);
        }
    }

    /** The text of a term. It may not parse. */
    record OfTerm(String name, String text) implements Source {
        @Override
        public OfTerm named(String name) {
            return new OfTerm(name, text);
        }
    }
}
