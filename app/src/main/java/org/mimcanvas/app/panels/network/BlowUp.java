package org.mimcanvas.app.panels.network;

import java.util.List;
import java.util.Optional;
import org.mimcanvas.model.base.Failures;
import org.mimcanvas.model.base.LimitException;
import org.mimcanvas.model.diagram.Problem;
import org.mimcanvas.translator.interpretation.TooLargeException;

/** Picks what to tell the user about a network that is truncated or too large. */
final class BlowUp {
    private BlowUp() {}

    /** Of several causes, one at a time: the next comes up when this one has been mended. */
    static Optional<Problem> foremost(List<Problem> causes) {
        return causes.stream()
                .filter(cause -> cause.fix() != null)
                .findFirst()
                .or(() -> causes.stream().findFirst());
    }

    /** The lead, then the refusal's cause; its own message, which is for the command line, only where it has none. */
    static Problem of(LimitException refusal, String lead) {
        Problem cause = foremost(refusal instanceof TooLargeException large ? large.causes() : List.of())
                .orElseGet(() -> Problem.warning(Failures.message(refusal)));
        Optional<Problem> remedy =
                cause.fix() == null && refusal instanceof TooLargeException large ? large.remedy() : Optional.empty();
        return new Problem(
                cause.severity(),
                cause.ids(),
                lead + " " + cause.message()
                        + remedy.map(each -> " " + each.message()).orElse(""),
                remedy.orElse(cause).fix());
    }
}
