package iga.cli.wave;

import iga.api.result.Motion;
import iga.api.spi.Workers;
import iga.cli.export.Sampling;
import iga.cli.export.Vtu;
import iga.cli.output.Drafts;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * A time series for ParaView: a VTK file for each frame, and beside them a collection that lists their times. All are
 * drafts until the last step, so a run that ends early leaves an earlier series whole.
 */
public final class Frames implements WaveReport.Watcher {
    private final OutputFile collection;
    private final List<String> names;
    private final List<OutputFile> files;
    private final Sampling sampling;
    private final Workers workers;
    private final Drafts drafts;
    private final List<Double> times = new ArrayList<>();

    /**
     * Prepares a series, in which no step has two frames.
     *
     * @param stem what the names of the frames begin with
     * @param claim gives the files with some names in the collection's folder
     */
    public Frames(
            OutputFile collection,
            String stem,
            Function<List<String>, List<OutputFile>> claim,
            int frames,
            Motion motion,
            Workers workers,
            Drafts drafts) {
        this.drafts = drafts;
        this.collection = collection;
        this.workers = workers;
        names = IntStream.range(0, (int) Math.min(frames, motion.steps() + 1))
                .mapToObj(frame -> String.format(Locale.ROOT, "%s_%04d.vtu", stem, frame))
                .toList();
        files = claim.apply(names);
        sampling = Sampling.fitting(motion.problem(), motion.method());
    }

    @Override
    public void see(long step, Motion motion) throws IOException {
        if (!WaveReport.isAmong(step, motion.steps(), files.size())) {
            return;
        }
        files.get(times.size()).write(out -> Vtu.write(out, motion, sampling, workers), drafts);
        times.add(motion.time());
        if (step == motion.steps()) {
            collection.write(this::writeCollection, drafts);
            drafts.publish();
        }
    }

    private void writeCollection(OutputStream out) throws IOException {
        Table.line(out, "<?xml version=\"1.0\"?>");
        Table.line(out, "<!--Written by iga-->");
        Table.line(out, "<VTKFile type=\"Collection\" version=\"1.0\">");
        Table.line(out, "<Collection>");
        for (int frame = 0; frame < times.size(); frame++) {
            String name =
                    names.get(frame).replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
            Table.line(
                    out,
                    "<DataSet timestep=\"" + Numbers.shortest(times.get(frame)) + "\" part=\"0\" file=\"" + name
                            + "\"/>");
        }
        Table.line(out, "</Collection>");
        Table.line(out, "</VTKFile>");
    }
}
