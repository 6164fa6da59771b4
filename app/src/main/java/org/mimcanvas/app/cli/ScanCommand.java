package org.mimcanvas.app.cli;

import java.io.Writer;
import picocli.CommandLine.Command;

@Command(description = "Simulate over a range of one rate or amount.")
final class ScanCommand extends FileCommand {
    @Override
    int run(Writer out) {
        throw misuse("This command is not available yet.");
    }
}
