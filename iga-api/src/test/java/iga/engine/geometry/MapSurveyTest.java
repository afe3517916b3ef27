package iga.engine.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import iga.api.problem.Boundary;
import iga.api.problem.Face;
import iga.api.problem.Geometry;
import iga.api.problem.Problem;
import iga.api.spi.Mesh;
import org.junit.jupiter.api.Test;

class MapSurveyTest {
    /** Polar coordinates: the radius runs from some value to 1, and the angle from 0 to some other. */
    private record Polar(double inner, double angle) implements Geometry {
        @Override
        public int dimension() {
            return 2;
        }

        @Override
        public Mesh spans(int axis) {
            return Mesh.uniform(0, 1, 1);
        }

        @Override
        public double[] position(double... parameters) {
            double radius = inner + (1 - inner) * parameters[0];
            return new double[] {radius * Math.cos(angle * parameters[1]), radius * Math.sin(angle * parameters[1])};
        }

        @Override
        public double[][] jacobian(double... parameters) {
            double radius = inner + (1 - inner) * parameters[0];
            double cos = Math.cos(angle * parameters[1]);
            double sin = Math.sin(angle * parameters[1]);
            return new double[][] {{(1 - inner) * cos, -angle * radius * sin}, {(1 - inner) * sin, angle * radius * cos}
            };
        }
    }

    private static MapSurvey survey(double inner, double angle) {
        return new MapSurvey(Problem.on(new Polar(inner, angle)));
    }

    @Test
    void findsWhichWayRoundAMapRuns() {
        assertEquals(1, survey(0.5, 1).orientation());
        assertEquals(-1, survey(0.5, -1).orientation());
    }

    @Test
    void aTipIsCollapsedAndAPinholeIsNot() {
        assertTrue(survey(0, 1).isCollapsed(Face.X0));
        assertTrue(survey(0, 1).hasSingularPoints());
        assertFalse(survey(0, 1).isCollapsed(Face.X1));
        assertFalse(survey(5e-7, 1).isCollapsed(Face.X0));
        assertFalse(survey(5e-7, 1).hasSingularPoints());
    }

    @Test
    void aTipIsHeldOnlyWhereItLiesOnAHeldWall() {
        Problem held = Problem.on(new Polar(0, 1));
        Problem loose = held.withBoundary(Face.Y0, Boundary.neumann()).withBoundary(Face.Y1, Boundary.neumann());
        assertEquals(
                Boundary.dirichlet(), survey(0, 1).withCollapsedFacesFreed(held).boundary(Face.X0));
        assertEquals(
                Boundary.neumann(), survey(0, 1).withCollapsedFacesFreed(loose).boundary(Face.X0));
    }

    @Test
    void aMapThatFoldsOverIsRefused() {
        String message = assertThrows(IllegalArgumentException.class, () -> survey(-0.3, 1))
                .getMessage();
        assertTrue(message.contains("fold"), message);
    }
}
