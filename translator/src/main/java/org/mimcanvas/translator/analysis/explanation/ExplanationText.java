package org.mimcanvas.translator.analysis.explanation;

import java.util.List;
import org.mimcanvas.model.diagram.PlainWords;

/** An explanation as plain text, for the command line and the clipboard. */
public final class ExplanationText {
    private ExplanationText() {}

    public static String of(Explanation explanation) {
        StringBuilder text = new StringBuilder(explanation.summary()).append('\n');
        Story story = explanation.story();
        for (int i = 0; story != null && i < story.events().size(); i++) {
            Story.Event event = story.events().get(i);
            text.append(i + 1)
                    .append(". ")
                    .append(PlainWords.sentence(event.text()))
                    .append('\n');
            event.needs().forEach(need -> text.append("     ").append(of(need)).append('\n'));
        }
        // The summary has said all that the one obstacle at the top says.
        List<Obstacle> top = explanation.obstacles();
        (top.size() == 1 && explanation.summary().startsWith(top.get(0).text().substring(1), 1)
                        ? top.get(0).causes()
                        : top)
                .forEach(obstacle -> append(obstacle, 1, text));
        return text.toString();
    }

    /** Such as "step 2 made its reactant A:B". */
    public static String of(Story.Dependency need) {
        return "step " + (need.event() + 1)
                + switch (need.role()) {
                    case REACTANT -> " made its reactant, ";
                    case PROMOTER -> " supplied ";
                    case INHIBITOR -> " removed the inhibitor ";
                }
                + need.subject();
    }

    private static void append(Obstacle obstacle, int depth, StringBuilder text) {
        text.append("  ".repeat(depth))
                .append(PlainWords.sentence(obstacle.text()))
                .append('\n');
        obstacle.causes().forEach(cause -> append(cause, depth + 1, text));
    }
}
