package org.mimcanvas.app.cli;

import java.io.Writer;
import picocli.CommandLine.Command;

@Command(description = "Convert a file, by extension.")
final class ConvertCommand extends FileCommand {
    @Override
    int run(Writer out) {
        throw misuse("This command is not available yet.");
    }
}
