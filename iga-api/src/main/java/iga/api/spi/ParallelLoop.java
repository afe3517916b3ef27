package iga.api.spi;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One parallel loop. The caller takes tasks too and waits only for tasks that have begun, so a busy pool or a nested
 * loop cannot block it.
 */
final class ParallelLoop implements Runnable {
    /** For a pool thread, the thread on whose behalf it works. */
    private static final ThreadLocal<Thread> CLIENT = new ThreadLocal<>();

    /** Most waits are over before a parked thread could wake. */
    private static final int SPINS = 2000;

    /** The last task wakes the caller; this only bounds the wait should that signal be lost. */
    private static final long MAX_PAUSE_NANOS = 10_000_000;

    private final Thread caller = Thread.currentThread();
    private final Thread client = client();
    private final int tasks;
    private final IntConsumer task;
    private int next;
    private int running;
    private int failedTask = Integer.MAX_VALUE;
    private @Nullable Throwable failure;
    private volatile boolean finished;

    ParallelLoop(int tasks, IntConsumer task) {
        this.tasks = tasks;
        this.task = task;
    }

    private static Thread client() {
        Thread client = CLIENT.get();
        return client == null ? Thread.currentThread() : client;
    }

    static void checkInterrupted() {
        if (client().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }

    void runOn(int threads) {
        if (tasks <= 0) {
            return;
        }
        for (int t = Math.min(Math.min(threads, tasks) - 1, ForkJoinPool.getCommonPoolParallelism()); t > 0; t--) {
            ForkJoinPool.commonPool().execute(this);
        }
        takeTasks();
        // Waiting on a monitor would clear the interrupt status, which the running tasks must go on seeing.
        for (long spins = 0; !finished; spins++) {
            if (spins < SPINS) {
                Thread.onSpinWait();
            } else {
                LockSupport.parkNanos(this, MAX_PAUSE_NANOS);
            }
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
        if (failure != null) {
            throw new ComputationException("a task threw " + failure, failure);
        }
    }

    @Override
    public void run() {
        CLIENT.set(client);
        try {
            takeTasks();
        } finally {
            CLIENT.remove();
        }
    }

    private void takeTasks() {
        for (int number = claim(); number >= 0; number = claim()) {
            Throwable thrown = null;
            try {
                checkInterrupted();
                task.accept(number);
            } catch (Throwable any) {
                thrown = any;
            }
            release(number, thrown);
        }
    }

    private synchronized int claim() {
        if (next == tasks) {
            return -1;
        }
        running++;
        return next++;
    }

    private synchronized void release(int number, @Nullable Throwable thrown) {
        if (thrown != null && number < failedTask) {
            failedTask = number;
            failure = thrown;
            next = tasks;
        }
        running--;
        finished = running == 0 && next == tasks;
        if (finished && !caller.equals(Thread.currentThread())) {
            LockSupport.unpark(caller);
        }
    }
}
