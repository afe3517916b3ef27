package iga.api.spi;

import java.util.concurrent.CancellationException;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The threads that a computation may use, where it reports progress, and how it learns that it should stop. */
public final class Workers {
    private final int threads;
    private final @Nullable ProgressListener listener;

    private Workers(int threads, @Nullable ProgressListener listener) {
        this.threads = threads;
        this.listener = listener;
    }

    /**
     * {@return workers that report to no one} They are the calling thread and those of the common fork-join pool.
     *
     * @param threads the most to use at once
     */
    public static Workers of(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, got " + threads);
        }
        return new Workers(threads, null);
    }

    /**
     * {@return these workers, reporting to a listener}
     *
     * @param listener hears every {@link #report}
     */
    public Workers withListener(ProgressListener listener) {
        return new Workers(threads, listener);
    }

    /** {@return the most threads in use at once; a result must not depend on it} */
    public int threads() {
        return threads;
    }

    /**
     * Runs tasks in parallel and waits for them. If some throw, the exception of the lowest-numbered one is rethrown.
     *
     * @param tasks how many
     * @param task receives each number from 0 to {@code tasks - 1} once
     */
    public void forEach(int tasks, IntConsumer task) {
        new ParallelLoop(tasks, task).runOn(threads);
    }

    /**
     * Tells the listener how far the work is, after {@link #checkInterrupted}.
     *
     * @param stage a few words on what is being done
     * @param fraction how much of that stage is done, from 0 to 1
     */
    public void report(String stage, double fraction) {
        checkInterrupted();
        if (listener != null) {
            listener.progress(stage, fraction);
        }
    }

    /**
     * Stops the work if the thread that asked for it was interrupted. That thread's interrupt status stays set.
     *
     * @throws CancellationException if so
     */
    public void checkInterrupted() {
        ParallelLoop.checkInterrupted();
    }
}
