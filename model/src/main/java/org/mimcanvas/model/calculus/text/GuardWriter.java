package org.mimcanvas.model.calculus.text;

import java.util.List;
import org.mimcanvas.model.calculus.Guard;

/** Writes guards, plain or compact. */
final class GuardWriter {
    private final TermWriter writer;

    GuardWriter(TermWriter writer) {
        this.writer = writer;
    }

    void guard(Guard guard) {
        TextBuffer out = writer.out;
        out.add("(");
        boolean promoted = !guard.promoters().isEmpty();
        writer.names(guard.promoters(), Span.Kind.PROMOTER);
        for (Guard.Clause clause : guard.clauses()) {
            if (!(clause instanceof Guard.NoneOf)) {
                out.add(promoted ? ", " : "").add(Symbol.ANY);
                choice(clause);
                promoted = true;
            }
        }
        if (!promoted) {
            out.add(Symbol.NO_NAMES);
        }
        if (isInhibited(guard)) {
            out.add("; ");
            inhibitors(guard);
        } else {
            out.add(";").add(Symbol.NO_NAMES);
        }
        out.add(")");
    }

    /** The paper's ι, in braces. */
    void inhibitorSet(Guard guard) {
        if (isInhibited(guard)) {
            writer.out.add(Symbol.OPEN);
            inhibitors(guard);
            writer.out.add(Symbol.CLOSE);
        } else {
            writer.out.add(Symbol.NO_CAPABILITY);
        }
    }

    private static boolean isInhibited(Guard guard) {
        return !guard.inhibitors().isEmpty() || guard.clauses().stream().anyMatch(Guard.NoneOf.class::isInstance);
    }

    private void inhibitors(Guard guard) {
        writer.names(guard.inhibitors(), Span.Kind.INHIBITOR);
        boolean first = guard.inhibitors().isEmpty();
        for (Guard.Clause clause : guard.clauses()) {
            if (clause instanceof Guard.NoneOf none) {
                writer.out.add(first ? "" : ", ");
                writer.reference(none.set(), Span.Kind.INHIBITOR);
                first = false;
            }
        }
    }

    private void choice(Guard.Clause clause) {
        if (clause instanceof Guard.AnyOf any) {
            writer.reference(any.set(), Span.Kind.PROMOTER);
            return;
        }
        List<Guard> options = List.copyOf(((Guard.Either) clause).options());
        writer.out.add(Symbol.OPEN);
        writer.each(options.size(), i -> {
            writer.out.add(i == 0 ? "" : ", ");
            option(options.get(i));
        });
        writer.out.add(Symbol.CLOSE);
    }

    private void option(Guard option) {
        if (option.soleClause() instanceof Guard.AnyOf any) {
            choice(any);
        } else if (option.isPlain()
                && option.promoters().size() == 1
                && option.inhibitors().isEmpty()) {
            writer.names(option.promoters(), Span.Kind.PROMOTER);
        } else {
            guard(option);
        }
    }
}
