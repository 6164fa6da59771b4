package org.mimcanvas.app.cli;

import java.io.Writer;
import picocli.CommandLine.Command;

@Command(description = "List a diagram's problems, or a term's three consistencies.")
final class CheckCommand extends FileCommand {
    @Override
    int run(Writer out) {
        throw misuse("This command is not available yet.");
    }
}
