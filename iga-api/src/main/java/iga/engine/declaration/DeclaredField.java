package iga.engine.declaration;

import iga.api.form.Field;
import iga.engine.declaration.Rows.Summand;
import java.util.ArrayList;
import java.util.List;

/** A field, whose components are those of the equation from some number on. */
final class DeclaredField implements Field {
    /** By the number of coordinates less 1, the pairs of axes in Voigt's order. */
    private static final int[][][] VOIGT = {
        {{0, 0}}, {{0, 0}, {1, 1}, {0, 1}}, {{0, 0}, {1, 1}, {2, 2}, {1, 2}, {0, 2}, {0, 1}}
    };

    private final String name;
    private final int first;
    private final int components;
    private final int coordinates;

    DeclaredField(String name, int first, int components, int coordinates) {
        this.name = name;
        this.first = first;
        this.components = components;
        this.coordinates = coordinates;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int components() {
        return components;
    }

    private Summand derivative(int component, Integer... axes) {
        return new Summand(first + component, List.of(axes), 1, null);
    }

    @Override
    public Rows value() {
        List<List<Summand>> rows = new ArrayList<>();
        for (int component = 0; component < components; component++) {
            rows.add(List.of(derivative(component)));
        }
        return new Rows(rows);
    }

    @Override
    public Rows gradient() {
        List<List<Summand>> rows = new ArrayList<>();
        for (int component = 0; component < components; component++) {
            for (int axis = 0; axis < coordinates; axis++) {
                rows.add(List.of(derivative(component, axis)));
            }
        }
        return new Rows(rows);
    }

    @Override
    public Rows divergence() {
        requireVector("divergence");
        List<Summand> sum = new ArrayList<>();
        for (int axis = 0; axis < coordinates; axis++) {
            sum.add(derivative(axis, axis));
        }
        return new Rows(List.of(sum));
    }

    @Override
    public Rows symmetricGradient() {
        requireVector("symmetric gradient");
        List<List<Summand>> rows = new ArrayList<>();
        for (int[] pair : VOIGT[coordinates - 1]) {
            Summand one = derivative(pair[0], pair[1]);
            rows.add(pair[0] == pair[1] ? List.of(one) : List.of(one, derivative(pair[1], pair[0])));
        }
        return new Rows(rows);
    }

    private void requireVector(String what) {
        if (components != coordinates) {
            throw new IllegalArgumentException("the " + what + " needs a component for each of the " + coordinates
                    + " coordinates, but field " + name + " has " + components);
        }
    }

    @Override
    public Rows hessian() {
        List<List<Summand>> rows = new ArrayList<>();
        for (int component = 0; component < components; component++) {
            for (int[] pair : VOIGT[coordinates - 1]) {
                double factor = pair[0] == pair[1] ? 1 : 2;
                rows.add(List.of(new Summand(first + component, List.of(pair[0], pair[1]), factor, null)));
            }
        }
        return new Rows(rows);
    }

    @Override
    public String toString() {
        return name;
    }
}
