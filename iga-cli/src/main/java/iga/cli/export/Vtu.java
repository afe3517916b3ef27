package iga.cli.export;

import iga.api.form.Field;
import iga.api.problem.Problem;
import iga.api.result.Eigenfunction;
import iga.api.result.Motion;
import iga.api.spi.Workers;
import iga.cli.report.Component;
import iga.cli.report.Listing;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.Function;

/**
 * Writes mode shapes or a wave as a VTK unstructured grid of lines, quadrilaterals or hexahedra in the physical domain. Arrays
 * are base64 inside the XML, each after its length in bytes, so that they stream and keep every bit.
 */
public final class Vtu {
    /** By dimension: VTK_LINE, VTK_QUAD and VTK_HEXAHEDRON. */
    private static final byte[] CELL_TYPES = {3, 9, 12};

    /** The corners of a cell in VTK's order; bit a tells that the corner is at the upper end of axis a. */
    private static final int[] CORNERS = {0, 1, 3, 2, 4, 5, 7, 6};

    /** A multiple of 3, so that base64 needs no padding between blocks, and of 8. */
    private static final int BLOCK_BYTES = 3 << 13;

    private final OutputStream out;
    private final Sampling sampling;
    private final ByteBuffer block = ByteBuffer.allocate(BLOCK_BYTES).order(ByteOrder.LITTLE_ENDIAN);

    private Vtu(OutputStream out, Sampling sampling) {
        this.out = out;
        this.sampling = sampling;
    }

    /** Writes all the modes held. */
    public static void write(OutputStream out, Listing modes, Sampling sampling, Workers workers) throws IOException {
        long[] numbers = modes.modes();
        Problem problem = modes.spectrum().problem();
        Vtu file = new Vtu(out, sampling);
        file.beginPiece(
                "eigenvalues",
                Arrays.stream(numbers).mapToDouble(modes::eigenvalue).toArray(),
                shown("mode_" + numbers[0], "_", problem));
        for (int i = 0; i < numbers.length; i++) {
            workers.report("writing modes", (double) i / numbers.length);
            Eigenfunction mode = modes.eigenfunction(numbers[i]);
            file.writeFields("mode_" + numbers[i], "_", mode, problem, workers);
            for (String output : problem.declaration().outputs()) {
                file.writeScalar("mode_" + numbers[i] + "_" + output, slab -> slab.output(mode, output), workers);
            }
        }
        file.endPiece(workers);
    }

    /** Writes the present displacement of a wave, with its time under the name that VTK looks for. */
    public static void write(OutputStream out, Motion motion, Sampling sampling, Workers workers) throws IOException {
        Vtu file = new Vtu(out, sampling);
        // Several components have the names of their fields.
        String stem = Component.allOf(motion.problem()).size() == 1 ? "displacement" : "";
        file.beginPiece("TimeValue", new double[] {motion.time()}, shown(stem, "", motion.problem()));
        file.writeFields(stem, "", motion.displacement(), motion.problem(), workers);
        file.endPiece(workers);
    }

    /** The attribute that names the first array of {@link #writeFields}. */
    private static String shown(String stem, String separator, Problem problem) {
        Component first = Component.allOf(problem).get(0);
        return Component.isVector(first.field(), problem)
                ? "Vectors=\"" + stem + separator + first.field().name() + "\""
                : "Scalars=\"" + first.after(stem, separator) + "\"";
    }

    /** Writes an array for each vector field, and for each other component. Its name follows a stem. */
    private void writeFields(String stem, String separator, Eigenfunction function, Problem problem, Workers workers)
            throws IOException {
        List<Component> components = Component.allOf(problem);
        for (int index = 0; index < components.size(); ) {
            Field field = components.get(index).field();
            if (Component.isVector(field, problem)) {
                writeVector(stem + separator + field.name(), function, index, field.components(), workers);
                index += field.components();
            } else {
                writeFunction(components.get(index).after(stem, separator), function.component(index), workers);
                index++;
            }
        }
    }

    /** Writes all that comes before the functions: some numbers of the whole file, and the attribute that names the one to show first. */
    private void beginPiece(String field, double[] numbers, String shown) throws IOException {
        line("<?xml version=\"1.0\"?>");
        line("<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">");
        line("<UnstructuredGrid>");
        line("<FieldData>");
        begin("Float64", field, " NumberOfTuples=\"" + numbers.length + "\"", (long) Double.BYTES * numbers.length);
        put(numbers);
        end();
        line("</FieldData>");
        line("<Piece NumberOfPoints=\"" + sampling.size() + "\" NumberOfCells=\"" + cells() + "\">");
        line("<PointData " + shown + ">");
    }

    private void writeFunction(String name, Eigenfunction function, Workers workers) throws IOException {
        writeScalar(name, slab -> slab.values(function), workers);
    }

    private void writeScalar(String name, Function<Grid, double[]> values, Workers workers) throws IOException {
        begin("Float64", name, "", Double.BYTES * sampling.size());
        for (Grid slab : sampling.slabs(1)) {
            workers.checkInterrupted();
            put(values.apply(slab));
        }
        end();
    }

    /** Writes some consecutive components as a vector, which in VTK always has three. */
    private void writeVector(String name, Eigenfunction mode, int first, int count, Workers workers)
            throws IOException {
        begin("Float64", name, " NumberOfComponents=\"3\"", 3L * Double.BYTES * sampling.size());
        for (Grid slab : sampling.slabs(count)) {
            workers.checkInterrupted();
            double[] vectors = new double[3 * (int) slab.size()];
            for (int axis = 0; axis < count; axis++) {
                double[] values = slab.values(mode.component(first + axis));
                for (int point = 0; point < values.length; point++) {
                    vectors[3 * point + axis] = values[point];
                }
            }
            put(vectors);
        }
        end();
    }

    private void endPiece(Workers workers) throws IOException {
        line("</PointData>");
        writePoints(workers);
        writeCells();
        line("</Piece>\n</UnstructuredGrid>\n</VTKFile>");
    }

    private void writePoints(Workers workers) throws IOException {
        line("<Points>");
        begin("Float64", "Points", " NumberOfComponents=\"3\"", 3L * Double.BYTES * sampling.size());
        for (Grid slab : sampling.slabs(1)) {
            workers.checkInterrupted();
            for (double[] position : slab.positions()) {
                put(Arrays.copyOf(position, 3));
            }
        }
        end();
        line("</Points>");
    }

    private long cells() {
        return sampling.grids().stream().mapToLong(Grid::cells).sum();
    }

    private void writeCells() throws IOException {
        long cells = cells();
        int dimension = sampling.grids().get(0).dimension();
        int corners = 1 << dimension;
        line("<Cells>");
        begin("Int64", "connectivity", "", (long) Long.BYTES * corners * cells);
        long first = 0;
        for (Grid grid : sampling.grids()) {
            int mirror = grid.isMirrored() ? 1 : 0;
            for (long cell = 0, end = grid.cells(); cell < end; cell++) {
                for (int corner = 0; corner < corners; corner++) {
                    room().putLong(first + pointOf(grid, cell, CORNERS[corner] ^ mirror));
                }
            }
            first += grid.size();
        }
        end();
        begin("Int64", "offsets", "", Long.BYTES * cells);
        for (long cell = 1; cell <= cells; cell++) {
            room().putLong(cell * corners);
        }
        end();
        begin("UInt8", "types", "", cells);
        for (long cell = 0; cell < cells; cell++) {
            room().put(CELL_TYPES[dimension - 1]);
        }
        end();
        line("</Cells>");
    }

    private static long pointOf(Grid grid, long cell, int corner) {
        long point = 0;
        long stride = 1;
        long rest = cell;
        for (int axis = 0; axis < grid.dimension(); axis++) {
            int points = grid.along(axis).length;
            point += stride * (rest % (points - 1) + ((corner >> axis) & 1));
            rest /= points - 1;
            stride *= points;
        }
        return point;
    }

    private void begin(String type, String name, String attributes, long bytes) throws IOException {
        line("<DataArray type=\"" + type + "\" Name=\"" + name + "\"" + attributes + " format=\"binary\">");
        block.putLong(bytes);
    }

    private void put(double[] values) throws IOException {
        for (double value : values) {
            room().putDouble(value);
        }
    }

    private ByteBuffer room() throws IOException {
        if (!block.hasRemaining()) {
            drain();
        }
        return block;
    }

    private void drain() throws IOException {
        out.write(Base64.getEncoder().encode(Arrays.copyOf(block.array(), block.position())));
        block.clear();
    }

    private void end() throws IOException {
        drain();
        line("\n</DataArray>");
    }

    private void line(String text) throws IOException {
        out.write((text + "\n").getBytes(StandardCharsets.US_ASCII));
    }
}
