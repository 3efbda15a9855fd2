package org.marcferry.cli;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.marcferry.Progress;
import org.marcferry.finding.Totals;

/** A progress bar with rate and time left. It appears only once a job has taken a moment, and is wiped at the end. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long DELAY_NANOS = 400_000_000;
    private static final int MEGABYTE = 1_000_000;
    private static final int REDRAW_MILLIS = 200;

    private final Terminal terminal;
    private final long started = System.nanoTime();
    private @Nullable ProgressBar bar;
    private boolean closed;

    ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void update(long bytesRead, long totalBytes, long records) {
        long elapsed = System.nanoTime() - started;
        if (bar == null && elapsed > DELAY_NANOS) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(totalBytes > 0 ? totalBytes : -1)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUnit(" MB", MEGABYTE)
                    .showSpeed()
                    .startsFrom(bytesRead, Duration.ofNanos(elapsed))
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, Math.min(120, terminal.columns() - 1)))
                    .build();
        }
        if (bar != null) {
            bar.maxHint(totalBytes > 0 ? totalBytes : -1)
                    .stepTo(bytesRead)
                    .setExtraMessage(", " + Totals.grouped(records) + " records");
        }
    }

    private synchronized void draw(String line) {
        if (!closed) {
            terminal.err().print("\r" + line);
            terminal.err().flush();
        }
    }

    private synchronized void wipe() {
        draw(" ".repeat(terminal.columns() - 1) + "\r");
        closed = true;
    }

    @Override
    public void close() {
        if (bar != null) {
            wipe();
            bar.close();
        }
    }
}
