package iga.engine.study.wave;

import iga.api.spi.Workers;
import iga.linalg.SymmetricEigen;
import iga.linalg.Tensors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * The error of central differences in a motion. A mode of angular frequency w runs ahead by w^3 dt^2 T / 24 in a time T.
 * The frequencies in a displacement and a velocity, and their weights, come from a few steps of Lanczos's method, as the
 * nodes and weights of a Gauss rule.
 */
final class PhaseError {
    private static final int LANCZOS_STEPS = 16;

    /** A residual this far below the eigenvalues shows that the modes found are all that the vector has. */
    private static final double INVARIANT = 1e-9;

    /** An angular frequency, and the square of the amplitude near it in the norm of M. */
    private record Component(double frequency, double square) {}

    private final Dynamics dynamics;
    private final double time;
    private final List<Component> components = new ArrayList<>();
    private final double velocityTime;

    /** How much more the error is concentrated than the displacement, as it is in a narrow peak on a wide wave. */
    private double concentration = 1;

    /** For a state of a motion. */
    PhaseError(Dynamics dynamics, double[] displacement, double[] velocity, TimeSteps steps) {
        this.dynamics = dynamics;
        time = steps.end();
        Ritz ritz = lanczos(displacement, (vector, number) -> {});
        components.addAll(ritz.components());
        double error = at(steps.length());
        if (error > 0) {
            // A peak parts into two that are half as high.
            concentration = Math.max(1, largestError(displacement, ritz, steps.length()) / 2 / error);
        }
        double speeds = 0;
        double amplitudes = 0;
        for (Component speed : lanczos(velocity, (vector, number) -> {}).components()) {
            double square = speed.square * Math.pow(Math.min(1 / speed.frequency, time), 2);
            components.add(new Component(speed.frequency, square));
            speeds += speed.square;
            amplitudes += square;
        }
        velocityTime = speeds > 0 ? Math.sqrt(amplitudes / speeds) : 0;
    }

    /** The components of a vector, and for each the coefficients of that part in Lanczos's vectors. */
    private record Ritz(List<Component> components, List<double[]> parts) {}

    /** Shows each of Lanczos's vectors to a visitor, and keeps none. */
    private Ritz lanczos(double[] start, ObjIntConsumer<double[]> visitor) {
        Workers workers = dynamics.plainSpace().workers();
        double[] vector = start.clone();
        double[] withMass = new double[vector.length];
        double[] previousWithMass = new double[vector.length];
        dynamics.timesMass(vector, withMass);
        double length = Math.sqrt(Tensors.dot(vector, withMass));
        double[][] tridiagonal = Tensors.zeros(LANCZOS_STEPS + 1, LANCZOS_STEPS + 1);
        int size = 0;
        double norm = length;
        double least = 0;
        while (size < Math.min(LANCZOS_STEPS, vector.length) && norm > least && Double.isFinite(norm)) {
            workers.checkInterrupted();
            Tensors.scale(1 / norm, vector);
            Tensors.scale(1 / norm, withMass);
            visitor.accept(vector, size);
            double[] residual = new double[vector.length];
            dynamics.timesStiffness(vector, residual);
            double diagonal = Tensors.dot(vector, residual);
            Tensors.addScaled(-diagonal, withMass, residual);
            Tensors.addScaled(-norm, previousWithMass, residual);
            dynamics.divideByMass(residual, vector);
            previousWithMass = withMass;
            withMass = residual;
            norm = Math.sqrt(Tensors.dot(vector, withMass));
            least = Math.max(least, INVARIANT * Math.abs(diagonal));
            tridiagonal[size][size] = diagonal;
            tridiagonal[size][size + 1] = norm;
            tridiagonal[size + 1][size] = norm;
            size++;
        }
        Ritz ritz = new Ritz(new ArrayList<>(), new ArrayList<>());
        if (size > 0) {
            double[][] matrix = new double[size][];
            Arrays.setAll(matrix, row -> Arrays.copyOf(tridiagonal[row], matrix.length));
            SymmetricEigen eigen = new SymmetricEigen(matrix, workers);
            for (int i = 0; i < size; i++) {
                double[] part = Arrays.copyOf(eigen.vectors()[i], LANCZOS_STEPS);
                double amplitude = length * part[0];
                Tensors.scale(amplitude, part);
                // A mode that grows has the same error, in its exponent.
                ritz.components.add(new Component(Math.sqrt(Math.abs(eigen.values()[i])), amplitude * amplitude));
                ritz.parts.add(part);
            }
        }
        return ritz;
    }

    /** The largest unknown in the sum of each part times its error, relative to the displacement's largest. */
    private double largestError(double[] displacement, Ritz ritz, double step) {
        double[] weights = new double[LANCZOS_STEPS];
        for (int i = 0; i < ritz.parts.size(); i++) {
            Tensors.addScaled(errorOf(ritz.components.get(i), step), ritz.parts.get(i), weights);
        }
        double[] error = new double[displacement.length];
        lanczos(displacement, (vector, number) -> Tensors.addScaled(weights[number], vector, error));
        return Tensors.largestSize(error) / Tensors.largestSize(displacement);
    }

    /** A mode is off by its error in phase, but by no more than twice its amplitude. */
    private double errorOf(Component component, double step) {
        return Math.min(2, Math.pow(component.frequency * step, 2) * component.frequency * time / 24);
    }

    /** The largest error at the end, relative to the amplitude of the motion. */
    double at(double step) {
        double errors = 0;
        double amplitudes = 0;
        for (Component component : components) {
            errors += component.square * Math.pow(errorOf(component, step), 2);
            amplitudes += component.square;
        }
        return amplitudes > 0 ? concentration * Math.sqrt(errors / amplitudes) : 0;
    }

    /** The time by which the velocity must be multiplied to give the amplitude that it causes. */
    double velocityTime() {
        return velocityTime;
    }
}
