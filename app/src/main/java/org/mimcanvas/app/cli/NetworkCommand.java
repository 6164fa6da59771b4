package org.mimcanvas.app.cli;

import java.io.Writer;
import picocli.CommandLine.Command;

@Command(description = "List the species and reactions.")
final class NetworkCommand extends FileCommand {
    @Override
    int run(Writer out) {
        throw misuse("This command is not available yet.");
    }
}
