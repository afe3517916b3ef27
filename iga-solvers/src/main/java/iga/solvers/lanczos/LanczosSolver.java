package iga.solvers.lanczos;

import iga.api.spi.BandedPencil;
import iga.api.spi.ComputationException;
import iga.api.spi.EigenRequest;
import iga.api.spi.Eigenpairs;
import iga.api.spi.Eigensolver;
import iga.api.spi.Pencil;
import iga.api.spi.SparsePencil;
import iga.solvers.sparse.Factor;
import iga.solvers.sparse.FrontTree;
import iga.solvers.sparse.PencilRows;
import java.util.Locale;

/** Shift-invert block Lanczos on a sparse factorisation, for any range of indices, each proved by an inertia count. */
public final class LanczosSolver implements Eigensolver {
    /** The vectors of up to so many modes are returned unasked, since they are found anyway. */
    private static final int MAX_UNASKED_VECTORS = 500;

    /** A factor, the next one, and the fronts that wait to be added to their parents. */
    private static final double FACTORS_HELD = 2.5;

    /** K and M, with the zeros that make their rows dense. */
    private static final double PANELS_HELD = 3.5;

    @Override
    public String name() {
        return "lanczos";
    }

    @Override
    public String description() {
        return "shift-invert Lanczos on a sparse factorisation; any modes, with a count that proves none is missed";
    }

    @Override
    public void admit(Class<? extends Pencil> kind, long size, EigenRequest request) {
        if (!SparsePencil.class.isAssignableFrom(kind) && !BandedPencil.class.isAssignableFrom(kind)) {
            throw new IllegalArgumentException("solver lanczos needs the entries of K and M, got a matrix-free pencil");
        }
        requireMemory(vectorNumbers(size, request), size, request);
    }

    static boolean keepsVectors(EigenRequest request) {
        return request.vectors() || request.count() <= MAX_UNASKED_VECTORS;
    }

    /** A run usually ends at half of its limit, and holds each vector with its product. */
    private static double vectorNumbers(long size, EigenRequest request) {
        double count = Math.min(request.count(), size);
        double run = Math.min(SpectrumSlicing.mostSteps((int) Math.min(count, SpectrumSlicing.MAX_SLICE)), 2 * size);
        return (run + 3 * Math.min(count, SpectrumSlicing.MAX_SLICE) + (keepsVectors(request) ? count : 0)) * size;
    }

    private static void requireMemory(double numbers, long size, EigenRequest request) {
        long megabytes = (long) (Double.BYTES * numbers / (1 << 20));
        long heap = Runtime.getRuntime().maxMemory() >> 20;
        if (megabytes > heap) {
            throw new IllegalArgumentException("solver lanczos needs about " + megabytes + " MB for "
                    + Math.min(request.count(), size) + " modes of " + size + " unknowns, but the heap has " + heap
                    + " MB; use fewer elements or modes, solver lobpcg, or a larger -Xmx");
        }
    }

    @Override
    public Eigenpairs solve(Pencil pencil, EigenRequest request) {
        admit(pencil.getClass(), pencil.size(), request);
        long last = (long) request.first() + request.count();
        if (last > pencil.size()) {
            throw new IllegalArgumentException(
                    "mode " + last + " was asked for, but there are only " + pencil.size() + " unknowns");
        }
        request.workers().report("factoring", 0);
        PencilRows rows =
                pencil instanceof SparsePencil sparse ? PencilRows.of(sparse) : PencilRows.of((BandedPencil) pencil);
        requireMass(rows);
        FrontTree tree = new FrontTree(rows, request.workers());
        double matrices = FACTORS_HELD * tree.entries() + PANELS_HELD * rows.entries();
        requireMemory(vectorNumbers(rows.size(), request) + matrices, rows.size(), request);
        // A count needs a definite M. Whoever allows an error has asked for speed, and gets the run's own checks.
        if (request.tolerance() == 0 && !Factor.hasSemidefiniteMass(tree, request.workers())) {
            throw indefiniteMass();
        }
        return new SpectrumSlicing(pencil, rows, tree, request).run();
    }

    /** Where the density is 0 an unknown has no mass. Its eigenvalue is infinite, and shift-invert never meets it. */
    private static void requireMass(PencilRows rows) {
        double largest = 0;
        for (int i = 0; i < rows.size(); i++) {
            largest = Math.max(largest, rows.massDiagonal(i) < 0 ? Double.NaN : rows.massDiagonal(i));
        }
        if (!(largest > 0)) {
            throw indefiniteMass();
        }
    }

    static ComputationException indefiniteMass() {
        return new ComputationException("solver lanczos found that the mass matrix is not positive definite");
    }

    static ComputationException lostInRounding(double eigenvalue) {
        return new ComputationException(String.format(
                Locale.ROOT,
                "solver lanczos cannot prove the eigenvalues near %.6g, which the rounding of K and M moves too far;"
                        + " use larger or less elongated elements, or a lower degree",
                eigenvalue));
    }
}
