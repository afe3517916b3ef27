package iga.engine.unbounded;

import iga.api.problem.Interval;

/** Where to read a mode w(t) of a stand-in for a position. There u = value w(t), and u' = slope w'(t) + tilt w(t). */
record MappedPoint(double t, double value, double slope, double tilt) {
    static void requireOn(Interval axis, double x) {
        if (!(x >= axis.start() && x <= axis.end())) {
            throw new IllegalArgumentException(
                    "a point must lie between " + axis.start() + " and " + axis.end() + ", got " + x);
        }
    }
}
