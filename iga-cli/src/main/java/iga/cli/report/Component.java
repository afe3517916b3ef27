package iga.cli.report;

import iga.api.form.Field;
import iga.api.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * One scalar component of a problem's modes.
 *
 * @param index its number in an eigenfunction
 * @param field the field that it belongs to
 * @param name such as {@code pressure} or {@code displacement_x}; empty if the modes have no other component
 */
public record Component(int index, Field field, String name) {
    /** Returns those of all fields in turn. */
    public static List<Component> allOf(Problem problem) {
        List<Component> all = new ArrayList<>();
        List<Field> fields = problem.declaration().fields();
        for (Field field : fields) {
            for (int n = 0; n < field.components(); n++) {
                String suffix =
                        field.components() == 1 ? "" : isVector(field, problem) ? "_" + "xyz".charAt(n) : "_" + (n + 1);
                all.add(new Component(
                        all.size(), field, fields.size() == 1 && suffix.isEmpty() ? "" : field.name() + suffix));
            }
        }
        return all;
    }

    /** Tells whether a field has one component for each of several coordinates. */
    public static boolean isVector(Field field, Problem problem) {
        return field.components() > 1 && field.components() == problem.physicalDimension();
    }

    /** Returns a text with this component's name after a separator, if it has a name. */
    public String after(String text, String separator) {
        return name.isEmpty() ? text : text + separator + name;
    }
}
