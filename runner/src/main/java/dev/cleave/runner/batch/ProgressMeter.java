package dev.cleave.runner.batch;

import dev.cleave.api.Progress;
import dev.cleave.runner.delivery.Terminal;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** Adds up the progress of parallel tasks and, on a terminal, draws a bar once the work has proved long. */
public final class ProgressMeter implements AutoCloseable {

    private static final long WHOLE = 1L << 50;
    private static final int STEPS = 100;
    private static final int WIDTH = 64;
    private static final int QUIET_MILLIS = 1000;
    private static final int REFRESH_MILLIS = 200;

    private final Terminal terminal;
    private final AtomicLong done = new AtomicLong();
    private final CountDownLatch closed = new CountDownLatch(1);

    /** How far the latest search may still be from its optimum, as a share of it. */
    private volatile double gap;

    private ProgressMeter(Terminal terminal) {
        this.terminal = terminal;
    }

    public static ProgressMeter start(Terminal terminal) {
        ProgressMeter meter = new ProgressMeter(terminal);
        if (terminal.isInteractive()) {
            Thread painter = new Thread(meter::paint, "cleave-progress");
            painter.setDaemon(true);
            painter.start();
        }
        return meter;
    }

    /** The progress of a task that is this share of all the work. */
    public Progress task(double share) {
        AtomicLong counted = new AtomicLong();
        return new Progress() {
            @Override
            public void report(double fraction) {
                long now = (long) (fraction * share * WHOLE);
                done.addAndGet(Math.max(0, now - counted.getAndAccumulate(now, Math::max)));
            }

            @Override
            public void bounds(double cost, double lowerBound) {
                gap = cost / lowerBound - 1;
            }
        };
    }

    @Override
    public synchronized void close() {
        closed.countDown();
        terminal.status("");
    }

    private void paint() {
        try {
            if (closed.await(QUIET_MILLIS, TimeUnit.MILLISECONDS)) {
                return;
            }
            try (ProgressBar bar = new ProgressBarBuilder()
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .hideEta()
                    .continuousUpdate()
                    .setUpdateIntervalMillis(REFRESH_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::show, WIDTH))
                    .build()) {
                do {
                    bar.stepTo(Math.min(STEPS, done.get() * STEPS / WHOLE));
                } while (!closed.await(REFRESH_MILLIS, TimeUnit.MILLISECONDS));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static String wording(double gap) {
        return gap > 0 && Double.isFinite(gap) ? String.format(Locale.ROOT, " gap %.2g%%", 100 * gap) : "";
    }

    private synchronized void show(String bar) {
        if (closed.getCount() > 0) {
            terminal.status(bar + wording(gap));
        }
    }
}
