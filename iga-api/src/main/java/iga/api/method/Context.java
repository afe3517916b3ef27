package iga.api.method;

import static java.util.Objects.requireNonNull;

import iga.api.spi.ProgressListener;
import iga.api.spi.Workers;
import org.jspecify.annotations.Nullable;

/** What a computation may use: plugins, threads and a listener. */
public final class Context {
    private final @Nullable Plugins plugins;
    private final int threads;
    private final @Nullable ProgressListener listener;

    private Context(@Nullable Plugins plugins, int threads, @Nullable ProgressListener listener) {
        this.plugins = plugins;
        this.threads = threads;
        this.listener = listener;
    }

    /** {@return the installed plugins, every processor, and no listener} */
    public static Context defaults() {
        return new Context(null, Runtime.getRuntime().availableProcessors(), null);
    }

    /**
     * {@return this context with other plugins}
     *
     * @param plugins where names are looked up
     */
    public Context withPlugins(Plugins plugins) {
        return new Context(requireNonNull(plugins, "plugins"), threads, listener);
    }

    /**
     * {@return this context with another number of threads, which changes no result}
     *
     * @param threads at least 1
     */
    public Context withThreads(int threads) {
        return new Context(plugins, Workers.of(threads).threads(), listener);
    }

    /**
     * {@return this context with a listener}
     *
     * @param listener hears how long work is going
     */
    public Context withListener(ProgressListener listener) {
        return new Context(plugins, threads, requireNonNull(listener, "listener"));
    }

    /** {@return where names are looked up} */
    public Plugins plugins() {
        return plugins == null ? Plugins.installed() : plugins;
    }

    /** {@return the threads and the listener} */
    public Workers workers() {
        return listener == null ? Workers.of(threads) : Workers.of(threads).withListener(listener);
    }
}
