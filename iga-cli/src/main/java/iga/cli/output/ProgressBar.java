package iga.cli.output;

import iga.api.spi.ProgressListener;
import iga.cli.text.Messages;
import java.time.Duration;

/** Shows on a terminal how work is going, once it has lasted two seconds. Closing it, or Ctrl-C, erases it. */
public final class ProgressBar implements ProgressListener, AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final long FRAME_MILLIS = 200;
    private static final int BAR_WIDTH = 24;
    private static final int STAGE_WIDTH = 40;

    private final Console console;
    private final long startNanos = System.nanoTime();
    private final Thread painter;
    private volatile String stage = "solving";
    private volatile double fraction;
    private int painted;
    private boolean closed;

    private ProgressBar(Console console, Duration patience) {
        this.console = console;
        this.painter = new Thread(() -> paintAfter(patience), "iga progress");
        painter.setDaemon(true);
    }

    /** Starts the clock. */
    public static ProgressBar start(Console console) {
        return start(console, PATIENCE);
    }

    static ProgressBar start(Console console, Duration patience) {
        ProgressBar bar = new ProgressBar(console, patience);
        bar.painter.start();
        return bar;
    }

    @Override
    public void progress(String stage, double fraction) {
        this.stage = stage;
        this.fraction = fraction;
    }

    /** Erases the bar for good, so that the terminal is free for other text. */
    public synchronized void erase() {
        closed = true;
        painter.interrupt();
        if (painted > 0) {
            console.err().print("\r" + " ".repeat(painted) + "\r");
            console.err().flush();
            painted = 0;
        }
    }

    @Override
    public void close() {
        erase();
    }

    private void paintAfter(Duration patience) {
        try {
            Thread.sleep(patience.toMillis());
            if (console.watched().getAsBoolean()) {
                Runtime.getRuntime().addShutdownHook(new Thread(this::erase));
                while (paint()) {
                    Thread.sleep(FRAME_MILLIS);
                }
            }
        } catch (InterruptedException | IllegalStateException | OutOfMemoryError over) {
            // The work has ended, or the process is ending, and the main thread reports why.
        }
    }

    private synchronized boolean paint() {
        if (!closed) {
            double done = fraction > 0 ? Math.min(fraction, 1) : 0;
            int filled = (int) (done * BAR_WIDTH);
            String name = Messages.oneLine(stage);
            String line = "[" + "#".repeat(filled) + "-".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * done) + "% "
                    + Duration.ofNanos(System.nanoTime() - startNanos).toSeconds() + "s "
                    + name.substring(0, Math.min(name.length(), STAGE_WIDTH));
            painted = Math.max(painted, line.length());
            console.err().print("\r" + line + " ".repeat(painted - line.length()));
            console.err().flush();
        }
        return !closed;
    }
}
