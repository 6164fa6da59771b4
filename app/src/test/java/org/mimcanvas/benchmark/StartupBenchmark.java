package org.mimcanvas.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.stage.Stage;
import org.mimcanvas.app.window.StartupProbe;

/**
 * Whole processes, started by the launcher: {@code translate} beside an empty Java program, and the editor, until it has
 * drawn its first frame and takes input, beside an empty JavaFX window. The second half needs a display.
 */
public final class StartupBenchmark {
    private static final int RUNS = 9;
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String CLASSES = "app/target/test-classes" + File.pathSeparator + "app/target/mimcanvas.jar";
    private static final String MAP = "resources/examples/paper-e2f1.mim";

    private StartupBenchmark() {}

    /** The baselines. */
    public static final class Empty {
        private Empty() {}

        public static void main(String[] args) {
            if (args.length > 0) {
                EmptyWindow.show();
            }
        }
    }

    private static final class EmptyWindow {
        static void show() {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Pane(), 1440, 920));
                stage.show();
                StartupProbe.reportFirstFrame();
            });
        }
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        double empty = median(false, JAVA, "-cp", "app/target/test-classes", Empty.class.getName());
        print("translate", median(false, "./mimcanvas", "translate", MAP), empty);
        print("translate, java -jar", median(false, JAVA, "-jar", "app/target/mimcanvas.jar", "translate", MAP), empty);
        if (System.getenv("DISPLAY") != null) {
            double window = median(true, JAVA, "-cp", CLASSES, Empty.class.getName(), "window");
            print("editor", median(true, "./mimcanvas"), window);
            print("editor, java -jar", median(true, JAVA, "-jar", "app/target/mimcanvas.jar"), window);
        }
    }

    private static void print(String job, double seconds, double baseline) {
        System.out.printf(
                Locale.ROOT,
                "%-22s %.2f s, %.1f times the baseline's %.3f s%n",
                job,
                seconds,
                seconds / baseline,
                baseline);
    }

    /** The first run is dropped: it makes the class-data archive. */
    private static double median(boolean window, String... command) throws IOException, InterruptedException {
        double[] seconds = new double[RUNS + 1];
        for (int run = 0; run <= RUNS; run++) {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
            if (window) {
                builder.environment().put(StartupProbe.VARIABLE, "1");
            }
            long start = System.nanoTime();
            Process process = builder.start();
            BufferedReader out = process.inputReader(UTF_8);
            long lines = window ? out.lines().limit(1).count() : out.lines().count();
            long ready = System.nanoTime();
            if (process.waitFor() != 0 || (window && lines == 0)) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            seconds[run] = ((window ? ready : System.nanoTime()) - start) / 1e9;
        }
        return Arrays.stream(seconds)
                .skip(1)
                .sorted()
                .skip(RUNS / 2)
                .findFirst()
                .orElseThrow();
    }
}
