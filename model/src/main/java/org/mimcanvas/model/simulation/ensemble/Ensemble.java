package org.mimcanvas.model.simulation.ensemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mimcanvas.model.base.Progress;
import org.mimcanvas.model.simulation.stochastic.Simulator;

/**
 * Shares out runs among threads. The result is the same bit for bit for any number of them, and the memory is one table
 * for each thread, however many events and runs there are.
 */
public final class Ensemble {
    private static final long REPORT_MILLIS = 60;
    /** Cells that a watcher's copy of the table may take for each report that goes by. */
    private static final int CELLS_PER_REPORT = 100_000;

    private final List<StochasticStage> stages;
    private final Readings readings;
    private final Plan plan;
    private final double[] times;
    private final Totals totals;
    private final List<Recording> recordings = new ArrayList<>();
    private final AtomicLong nextRun = new AtomicLong();
    private volatile boolean stopped;

    private Ensemble(List<StochasticStage> stages, Plan plan) {
        this.stages = stages;
        this.plan = plan;
        readings = stages.get(stages.size() - 1).readings();
        readings.requireRoomFor(plan.points() + 1L);
        times = plan.times();
        totals = new Totals(readings, times, plan.firstRun());
    }

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static Result run(Simulator simulator, Plan plan, int threads, Progress progress) {
        return run(simulator, plan, threads, progress, null);
    }

    /** Of whole molecules, without observables or changes. */
    public static Result run(
            Simulator simulator, Plan plan, int threads, Progress progress, @Nullable Consumer<Result> watcher) {
        StochasticStage whole = StochasticStage.of(simulator, Readings.of(simulator.nodes()), plan.until());
        return run(List.of(whole), plan, threads, progress, watcher);
    }

    /**
     * If {@code progress} stops it, the result holds the runs that had ended, or else the first as far as it came.
     *
     * @param watcher is shown the result so far several times a second, on the calling thread
     */
    public static Result run(
            List<StochasticStage> stages,
            Plan plan,
            int threads,
            Progress progress,
            @Nullable Consumer<Result> watcher) {
        Ensemble ensemble = new Ensemble(stages, plan);
        ensemble.supervise(Math.min(threads, plan.runs()), progress, watcher);
        return ensemble.result();
    }

    private void supervise(int threads, Progress progress, @Nullable Consumer<Result> watcher) {
        CountDownLatch working = new CountDownLatch(threads);
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        for (int i = 0; i < threads; i++) {
            recordings.add(new Recording(stages, plan, times));
        }
        nextRun.set(threads);
        for (int i = 0; i < threads; i++) {
            int first = i;
            Thread thread = new Thread(() -> work(first, working, failure), "mimcanvas-run");
            thread.setDaemon(true);
            thread.start();
        }
        try {
            watch(working, progress, watcher);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            stopped = true;
        }
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    private void watch(CountDownLatch working, Progress progress, @Nullable Consumer<Result> watcher)
            throws InterruptedException {
        int reportsPerCopy = 1 + times.length * readings.nodes().size() / CELLS_PER_REPORT;
        try {
            for (long tick = 0; !working.await(REPORT_MILLIS, TimeUnit.MILLISECONDS); tick++) {
                report(progress);
                if (watcher != null && tick % reportsPerCopy == 0) {
                    watcher.accept(result());
                }
            }
        } catch (CancellationException e) {
            stopped = true;
            working.await();
        }
    }

    /** Thread i starts with run i, so that the first recording is of the first run until that has ended. */
    private void work(int thread, CountDownLatch working, AtomicReference<@Nullable Throwable> failure) {
        Recording recording = recordings.get(thread);
        try {
            for (long run = thread; run < plan.runs() && !stopped; run = nextRun.getAndIncrement()) {
                long number = plan.firstRun() + run;
                if (recording.record(number, () -> stopped)) {
                    synchronized (totals) {
                        totals.add(number, recording);
                        recording.clear();
                    }
                }
            }
        } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
            stopped = true;
        } finally {
            working.countDown();
        }
    }

    private void report(Progress progress) {
        double runs;
        long events;
        synchronized (totals) {
            runs = totals.runs();
            events = totals.events();
            for (Recording recording : recordings) {
                runs += Math.max(0, recording.rows - 1.0) / plan.points();
                events += recording.events;
            }
        }
        String ofRuns =
                plan.runs() == 1 ? "" : String.format(Locale.ROOT, "%,d of %,d runs, ", (long) runs, plan.runs());
        progress.report(runs / plan.runs(), ofRuns + String.format(Locale.ROOT, "%,d events", events));
    }

    private Result result() {
        synchronized (totals) {
            return totals.runs() == 0 ? totals.partial(recordings.get(0)) : totals.result(plan.runs());
        }
    }
}
