package example.embedding;

import iga.api.method.Plugins;
import iga.api.spi.BasisFamily;
import iga.api.spi.Mesh;
import iga.api.spi.Parameters;
import iga.api.spi.Space;
import java.util.Arrays;

/** Evaluates cubic B-splines. It needs iga-api and iga-basis alone. */
public final class Splines {
    private Splines() {}

    public static void main(String[] arguments) {
        BasisFamily bspline = Plugins.installed().find(BasisFamily.class, "bspline");
        Space cubics = bspline.space(Mesh.uniform(0, 1, 8), 3, Parameters.none());
        double[][] valuesAndSlopes = cubics.evaluate(4, 0.5, 1); // in the middle of element 4
        System.out.println(Arrays.toString(valuesAndSlopes[1]));
    }
}
