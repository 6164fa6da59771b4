package org.mimcanvas.app.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
            "explain MAP 0=0",
            "simulate MAP --until 1 --runs 2",
            "simulate MAP --until 1 --method ode",
            "predict MAP --with KNOCK_OUT --samples 2",
            "network RULES --count",
            "simulate RULES --until 1 --method free",
            "convert MAP TERM",
            "check TERM",
            "equiv MAP TERM");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        Path map = Files.createTempFile("mimcanvas", ".mim");
        Path term = Files.createTempFile("mimcanvas", ".mimc");
        Path rules = Files.createTempFile("mimcanvas", ".bngl");
        try (InputStream model =
                        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("/examples/receptor.bngl"));
                InputStream example =
                        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("/examples/every-symbol.mim"))) {
            Files.write(map, example.readAllBytes());
            Files.write(rules, model.readAllBytes());
            rehearse(Map.of(
                    "RULES",
                    rules.toString(),
                    "MAP",
                    map.toString(),
                    "TERM",
                    term.toString(),
                    "KNOCK_OUT",
                    "knock out K"));
        } finally {
            Files.delete(map);
            Files.delete(term);
            Files.delete(rules);
        }
    }

    private static void rehearse(Map<String, String> files) {
        Terminal silent = new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), () -> false);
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
