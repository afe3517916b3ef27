package iga.cli.wave;

import com.fasterxml.jackson.core.JsonGenerator;
import iga.api.result.Motion;
import iga.cli.output.Csv;
import iga.cli.output.Format;
import iga.cli.output.Json;
import iga.cli.output.Numbers;
import iga.cli.output.OutputFile;
import iga.cli.output.Table;
import iga.cli.report.Component;
import iga.cli.report.Description;
import iga.cli.report.Given;
import iga.cli.settings.Option;
import iga.cli.settings.Settings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** The results of {@code iga wave}. Writing them is what runs the wave, so that no more than one step is held. */
public final class WaveReport {
    /** Sees the wave at time 0, which is step 0, and after each step. */
    public interface Watcher {
        /** Reads what it needs of the present state. */
        void see(long step, Motion motion) throws IOException;
    }

    /** A table is for people, and lists so many of the steps. */
    private static final int TABLE_ROWS = 21;

    private static final int DIGITS = 12;
    private static final List<Option> FORMULAS = List.of(WaveOptions.INITIAL, WaveOptions.VELOCITY, WaveOptions.SOURCE);

    private final Motion motion;
    private final Settings settings;
    private final List<double[]> probes;
    private final List<Watcher> watchers;

    /** The motion must stand at time 0. The watchers see each step before its row is written. */
    public WaveReport(Motion motion, Settings settings, List<Watcher> watchers) {
        this.motion = motion;
        this.settings = settings;
        this.watchers = watchers;
        probes = WaveOptions.probes(settings);
    }

    /** Tells whether a step is among so many, at least 2, that are spread evenly from the first to the last. */
    static boolean isAmong(long step, long steps, int count) {
        return step == 0 || step * (count - 1) / steps > (step - 1) * (count - 1) / steps;
    }

    /** Returns the content in a format other than npy. It can be written only once. */
    public OutputFile.Content in(Format format) {
        return switch (format) {
            case CSV -> this::writeCsv;
            case JSON -> out -> Json.write(out, this::writeJson);
            default -> this::writeTable;
        };
    }

    /** Describes the problem. */
    public String problem() {
        return Description.of(motion.problem(), Given.of(settings));
    }

    /** Describes the method, in which the eigensolver has no part to speak of. */
    public String method() {
        String whole = Description.of(motion.method());
        return whole.substring(0, whole.lastIndexOf(", solver"));
    }

    /** Returns a label for each of the values of {@link Motion#probes}. */
    public List<String> labels() {
        List<String> labels = new ArrayList<>();
        for (int probe = 0; probe < probes.size(); probe++) {
            for (Component component : Component.allOf(motion.problem())) {
                labels.add(component.after("probe " + (probe + 1) + " at " + places().get(probe), ": "));
            }
        }
        return labels;
    }

    private List<String> places() {
        return probes.stream()
                .map(probe ->
                        Arrays.stream(probe).mapToObj(Numbers::shortest).collect(Collectors.joining(", ", "(", ")")))
                .toList();
    }

    private void run(Watcher writer) throws IOException {
        long step = 0;
        do {
            for (Watcher watcher : watchers) {
                watcher.see(step, motion);
            }
            writer.see(step++, motion);
        } while (motion.advance());
    }

    private List<String> header() {
        List<String> header = new ArrayList<>(List.of("time", "energy"));
        for (int probe = 1; probe <= probes.size(); probe++) {
            for (Component component : Component.allOf(motion.problem())) {
                header.add(component.after("probe_" + probe, "_"));
            }
        }
        return header;
    }

    private double[] row() {
        double[] values = motion.probes();
        double[] row = new double[2 + values.length];
        row[0] = motion.time();
        row[1] = motion.energy();
        System.arraycopy(values, 0, row, 2, values.length);
        return row;
    }

    private void writeTable(OutputStream out) throws IOException {
        List<List<String>> lines = new ArrayList<>(List.of(header()));
        run((step, now) -> {
            if (isAmong(step, now.steps(), TABLE_ROWS)) {
                lines.add(Arrays.stream(row())
                        .mapToObj(value -> Numbers.significant(value, DIGITS))
                        .toList());
            }
        });
        StringJoiner data = new StringJoiner(", ");
        FORMULAS.forEach(option ->
                settings.read(option, text -> option.name() + " " + text).ifPresent(data::add));
        Table.line(out, "problem   " + problem());
        Table.line(out, "wave      " + data);
        Table.line(out, "method    " + method());
        Table.line(out, "unknowns  " + motion.unknowns());
        Table.line(
                out,
                "steps     " + motion.steps() + " of " + Numbers.significant(motion.step(), 7)
                        + "; the critical step is " + Numbers.significant(motion.criticalStep(), 7));
        if (!probes.isEmpty()) {
            Table.line(out, "probes    " + String.join(", ", places()));
        }
        Table.line(out, "");
        Table.write(out, 0, lines);
        if (motion.steps() >= TABLE_ROWS) {
            Table.line(out, "");
            Table.line(out, "csv and json list every step");
        }
    }

    private void writeCsv(OutputStream out) throws IOException {
        Csv csv = new Csv(out);
        csv.row(header());
        run((step, now) -> {
            for (double value : row()) {
                csv.number(value);
            }
            csv.endRow();
        });
    }

    private void writeJson(JsonGenerator json) throws IOException {
        json.writeNumberField("schema", 1);
        Description.write(json, motion.problem(), Given.of(settings));
        Description.write(json, motion.method(), motion.problem().dimension(), OptionalDouble.empty());
        json.writeNumberField("unknowns", motion.unknowns());
        for (Option option : FORMULAS) {
            json.writeStringField(
                    option.name(), settings.read(option, text -> text).orElse("0"));
        }
        json.writeArrayFieldStart("probes");
        for (double[] probe : probes) {
            json.writeArray(probe, 0, probe.length);
        }
        json.writeEndArray();
        json.writeNumberField("steps", motion.steps());
        json.writeNumberField("step", motion.step());
        Json.number(json, "criticalStep", motion.criticalStep());
        json.writeArrayFieldStart("rows");
        run((step, now) -> {
            json.writeStartObject();
            json.writeNumberField("time", now.time());
            json.writeNumberField("energy", now.energy());
            json.writeFieldName("probes");
            double[] values = now.probes();
            json.writeArray(values, 0, values.length);
            json.writeEndObject();
        });
        json.writeEndArray();
    }
}
