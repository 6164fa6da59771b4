package org.mimcanvas.app.packaging;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.mimcanvas.app.cli.Cli;
import org.mimcanvas.app.cli.Terminal;

/** Runs each command once on an example, so that the launcher's class-data archive holds what they load. */
public final class Rehearsal {
    private static final List<String> RUNS = List.of(
            "translate MAP",
            "translate MAP --interpretation combinatorial",
            "check MAP --json",
            "network MAP --json",
            "network MAP --count --interpretation combinatorial",
            "step MAP --list",
            "explore MAP --max-states 50",
            "simulate MAP --until 1 --runs 2",
            "convert MAP TERM",
            "check TERM",
            "equiv MAP TERM");

    private Rehearsal() {}

    /** Takes the example's path, and that of a term which it may overwrite. */
    public static void main(String[] args) {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), () -> false);
        Map<String, String> files = Map.of("MAP", args[0], "TERM", args[1]);
        for (String run : RUNS) {
            Cli.run(
                    Pattern.compile(" ")
                            .splitAsStream(run)
                            .map(word -> files.getOrDefault(word, word))
                            .toArray(String[]::new),
                    silent);
        }
    }
}
