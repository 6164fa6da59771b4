package org.mimcanvas.app.cli;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.calculus.text.Notation;
import org.mimcanvas.model.calculus.text.Style;
import org.mimcanvas.model.diagram.edit.Submap;
import org.mimcanvas.translator.CompiledModel;
import org.mimcanvas.translator.Source;
import org.mimcanvas.translator.formats.TermFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

@Command(description = "Print the MIMc term.")
final class TranslateCommand extends FileCommand {
    @Option(
            names = "--style",
            paramLabel = "STYLE",
            description = "definitions (the default), compact, or inline with rec.")
    private Style style = Style.DEFINITIONS;

    @Option(names = "--notation", paramLabel = "NOTATION", description = "ascii (the default), unicode or latex.")
    private Notation notation = Notation.ASCII;

    @Option(
            names = "--only",
            paramLabel = "NODE",
            arity = "1..*",
            parameterConsumer = NodesBeforeFile.class,
            description = "Only these species and the lines among them.")
    private List<String> only = new ArrayList<>();

    /** Takes the words up to the next flag, but leaves the first that names a file for FILE, if that is still to come. */
    static final class NodesBeforeFile implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> words, ArgSpec only, CommandSpec command) {
            boolean fileToCome = command.positionalParameters().get(0).getValue() == null;
            List<String> nodes = new ArrayList<>(only.<List<String>>getValue());
            int before = nodes.size();
            while (!words.isEmpty()
                    && !words.peek().startsWith("-")
                    && !(fileToCome && new File(words.peek()).isFile())) {
                nodes.add(words.pop());
            }
            if (nodes.size() == before) {
                throw new ParameterException(command.commandLine(), "--only needs at least one species.");
            }
            only.setValue(nodes);
        }
    }

    @Mixin
    private SpeciesLimit species = new SpeciesLimit();

    @Override
    int run(Writer out) throws IOException {
        Source source = source();
        TermFile file = only.isEmpty() ? whole(source) : part(source);
        file.write(style, notation, out, terminal().progress()).ifPresent(terminal()::warn);
        return Status.DONE;
    }

    private TermFile part(Source source) {
        if (!(source instanceof Source.OfDiagram drawn)) {
            throw misuse("--only picks species of a map. For a term, convert it to a .mim file first.");
        }
        CompiledModel model = CompiledModel.of(source);
        List<String> ids = only.stream()
                .map(typed -> drawn.diagram().isNode(typed)
                        ? typed
                        : source.blamedFor(
                                () -> model.node(typed, Progress.NONE).node()))
                .toList();
        return whole(new Source.OfDiagram(drawn.name(), Submap.of(drawn.diagram(), ids)))
                .only(drawn.diagram(), ids);
    }

    private TermFile whole(Source source) {
        CompiledModel model = CompiledModel.of(source, species.max());
        model.notes().forEach(terminal()::note);
        TermFile file = source.blamedFor(() -> TermFile.of(model, terminal().progress()));
        warnIfTruncated(model);
        return file;
    }
}
