package iga.api.spi;

/** Hears how long work is going. It may be called often, and from any thread. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Reports progress.
     *
     * @param stage a few words on what is being done
     * @param fraction how much of that stage is done, from 0 to 1; a stage may recur, and ends without notice
     */
    void progress(String stage, double fraction);
}
