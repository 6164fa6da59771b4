package org.mimcanvas.translator.analysis.explanation;

import java.util.List;
import java.util.Set;
import org.mimcanvas.translator.analysis.stepping.NamedStep;
import org.mimcanvas.translator.analysis.stepping.Script;

/**
 * The steps that something needs, in an order in which they can be taken. Dropping any one breaks it.
 *
 * @param script the same steps, for the animation
 */
public record Story(List<Event> events, Script script) {
    /**
     * One step.
     *
     * @param text such as "Chk2 is phosphorylated at T68, by active ATM"
     * @param ids the elements of the map that take part
     */
    public record Event(NamedStep step, String text, List<Dependency> needs, Set<String> ids) {}

    /**
     * What an earlier step did for a later one.
     *
     * @param event the earlier one's index
     * @param subject what it made or removed
     */
    public record Dependency(int event, Role role, String subject) {}

    public enum Role {
        /** It made a molecule that the later step uses up. */
        REACTANT,
        /** It made an enzyme, a stimulator or something else that is required. */
        PROMOTER,
        /** It removed an inhibitor. */
        INHIBITOR
    }
}
