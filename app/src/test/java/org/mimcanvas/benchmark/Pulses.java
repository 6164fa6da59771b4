package org.mimcanvas.benchmark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;

/** Times a window from pulse to pulse, which takes in the rendering that a paint method's own time leaves out. */
final class Pulses {
    private static final int WARM_UP = 60;
    private static final int MEASURED = 120;

    /** In milliseconds. */
    record Frames(double median, double ninetyFifth) {}

    private Pulses() {}

    /** With software rendering, on the display if there is one. */
    static void startToolkit() {
        System.setProperty("prism.order", "sw");
        if (System.getProperty("os.name").startsWith("Linux") && System.getenv("DISPLAY") == null) {
            System.setProperty("glass.platform", "Monocle");
            System.setProperty("monocle.platform", "Headless");
            System.setProperty("headless.geometry", "1600x1000-32");
        }
        Platform.setImplicitExit(false);
        Platform.startup(() -> {});
    }

    /** Calls {@code step} with the number of each frame. */
    static Frames frames(IntConsumer step) {
        long[] starts = new long[WARM_UP + MEASURED + 1];
        until(frame -> {
            starts[frame] = System.nanoTime();
            step.accept(frame);
            return frame == starts.length - 1;
        });
        double[] times = IntStream.range(WARM_UP, WARM_UP + MEASURED)
                .mapToDouble(i -> (starts[i + 1] - starts[i]) / 1e6)
                .sorted()
                .toArray();
        return new Frames(times[MEASURED / 2], times[MEASURED * 95 / 100]);
    }

    /** Milliseconds from the start of an action until the condition holds and two more pulses have put that on the screen. */
    static double untilShown(Runnable action, BooleanSupplier done) {
        long start = System.nanoTime();
        onFx(action);
        until(frame -> done.getAsBoolean());
        until(frame -> frame == 1);
        return (System.nanoTime() - start) / 1e6;
    }

    static void onFx(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
    }

    static <T> T fromFx(Supplier<T> query) {
        return CompletableFuture.supplyAsync(query, Platform::runLater).join();
    }

    private static void until(IntPredicate last) {
        CompletableFuture<Boolean> ended = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private int frame;

            @Override
            public void handle(long now) {
                if (last.test(frame++)) {
                    stop();
                    ended.complete(true);
                }
            }
        }.start());
        ended.orTimeout(3, TimeUnit.MINUTES).join();
    }
}
