package org.mimcanvas.app.cli;

import java.io.Writer;
import picocli.CommandLine.Command;

@Command(description = "Simulate amounts over time.")
final class SimulateCommand extends FileCommand {
    @Override
    int run(Writer out) {
        throw misuse("This command is not available yet.");
    }
}
