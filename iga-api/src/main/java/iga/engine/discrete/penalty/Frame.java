package iga.engine.discrete.penalty;

import iga.engine.geometry.Pullback;

/** How one side of a line is parametrised, seen from the patch in whose parameters the line is integrated. */
interface Frame {
    /** A side that lies in that patch itself. */
    Frame OWN = new Frame() {
        @Override
        public Pullback at(Pullback line, int normal, double position) {
            return line.moved(normal, position);
        }

        @Override
        public int axis(int lineAxis) {
            return lineAxis;
        }

        @Override
        public double[] toLine(double[] values, Pullback line, int derivative) {
            return values;
        }
    };

    /** In place of an axis, for values that multiply no derivative along the line. */
    int NO_DERIVATIVE = -1;

    /** The side's patch beside the points of the line, at a value of its parameter across the line. */
    Pullback at(Pullback line, int normal, double position);

    /** The side's axis that corresponds to one of the line's patch. */
    int axis(int lineAxis);

    /**
     * Densities at the side's points as densities at the line's: in their order, and for a unit of their parameters.
     *
     * @param derivative the axis of the line's patch along which the values multiply a derivative
     */
    double[] toLine(double[] values, Pullback line, int derivative);
}
