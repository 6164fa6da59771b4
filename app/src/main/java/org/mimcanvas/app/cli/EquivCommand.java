package org.mimcanvas.app.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.calculus.Term;
import org.mimcanvas.model.calculus.congruence.Congruence;
import org.mimcanvas.model.calculus.congruence.Difference;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Printer;
import org.mimcanvas.translator.formats.Sources;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(description = "Say whether two files have congruent terms.")
final class EquivCommand extends FileCommand {
    @Parameters(index = "1", paramLabel = "OTHER", description = "The file to compare it with, of either kind.")
    private @Nullable Path other;

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Path second = requireNonNull(other);
        Term one = term(source(), species.max());
        Term two = term(read(second), species.max());
        Optional<Difference> difference = Congruence.difference(one, two);
        terminal().clearProgress();
        if (difference.isEmpty()) {
            out.write("congruent\n");
            return Status.DONE;
        }
        boolean namesakes = Objects.equals(file().getFileName(), second.getFileName());
        String where = namesakes
                ? describe(difference.get(), file(), second)
                : describe(difference.get(), file().getFileName(), second.getFileName());
        out.write("not congruent\n" + where + "\n");
        return Status.FAILED;
    }

    /** So that a changed map can be compared with a term. */
    @Override
    boolean readsAMapToo() {
        return Stream.of(file(), requireNonNull(other))
                .anyMatch(each -> !Sources.extension(each).equals("mimc"));
    }

    private static String describe(Difference difference, Path first, Path second) {
        if (difference instanceof Difference.Count count) {
            return "The count of " + count.species() + " is " + count.inFirst() + " in " + first + ", but "
                    + count.inSecond() + " in " + second + ".";
        }
        if (difference instanceof Difference.ExtraOffer extra) {
            return extra.species() + " offers " + new Printer(Notation.ASCII).offer(extra.species(), extra.offer())
                    + " in " + (extra.inFirst() ? first : second) + ", but not in " + (extra.inFirst() ? second : first)
                    + ".";
        }
        return difference.species() + " occurs with several capabilities, and the terms differ in how many have each.";
    }
}
