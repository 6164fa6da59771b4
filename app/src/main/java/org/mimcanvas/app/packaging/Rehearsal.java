package org.mimcanvas.app.packaging;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mimcanvas.app.cli.Cli;
import org.mimcanvas.app.cli.Terminal;

/** Runs each command once on an example, so that the launcher's class-data archive holds what they load. */
public final class Rehearsal {
    private static final String MAP = "every-symbol.mim";
    private static final String RULES = "receptor.bngl";
    private static final List<String> RUNS = List.of(
            "translate " + MAP,
            "translate " + MAP + " --interpretation combinatorial --style compact",
            "check " + MAP + " --json",
            "network " + MAP + " --json",
            "step " + MAP + " --list",
            "explore " + MAP + " --max-states 50",
            "explain " + MAP + " 0=0",
            "simulate " + MAP + " --until 1 --runs 2",
            "simulate " + MAP + " --until 1 --method ode",
            "predict " + MAP + " --with knock_out_K --samples 2",
            "network " + RULES + " --count",
            "simulate " + RULES + " --until 1 --method free",
            "convert " + RULES + " rules.svg",
            "convert " + MAP + " map.gpml",
            "convert map.gpml map.mimml",
            "convert map.mimml map.mim",
            "convert " + MAP + " term.mimc",
            "check term.mimc",
            "equiv " + MAP + " term.mimc");

    private Rehearsal() {}

    public static void main(String[] args) throws IOException {
        System.setProperty("java.awt.headless", "true");
        Path folder = Files.createTempDirectory("mimcanvas");
        try {
            for (String example : List.of(MAP, RULES)) {
                try (InputStream in =
                        Objects.requireNonNull(Rehearsal.class.getResourceAsStream("/examples/" + example))) {
                    Files.copy(in, folder.resolve(example));
                }
            }
            RUNS.forEach(run -> rehearse(run, folder));
        } finally {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    /** A word with a dot is a file in the folder, and an underscore stands for a space. */
    private static void rehearse(String run, Path folder) {
        Cli.run(
                Pattern.compile(" ")
                        .splitAsStream(run)
                        .map(word -> word.contains(".") ? folder.resolve(word).toString() : word.replace('_', ' '))
                        .toArray(String[]::new),
                new Terminal(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), () -> false));
    }
}
