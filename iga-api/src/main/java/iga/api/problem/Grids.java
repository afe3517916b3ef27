package iga.api.problem;

/** Tensor grids, whose points are numbered with the first axis running fastest. */
final class Grids {
    private Grids() {}

    static int size(double[][] grid, int dimension) {
        if (grid.length != dimension) {
            throw new IllegalArgumentException(
                    "a " + dimension + "D geometry takes " + dimension + " parameters, got " + grid.length);
        }
        double size = 1;
        for (double[] axis : grid) {
            size *= axis.length;
        }
        if (size > Integer.MAX_VALUE - 8) {
            throw new IllegalArgumentException("a grid must fit in an array, got " + (long) size + " points");
        }
        return (int) size;
    }

    static double[] point(double[][] grid, int number) {
        double[] point = new double[grid.length];
        int rest = number;
        for (int axis = 0; axis < grid.length; axis++) {
            point[axis] = grid[axis][rest % grid[axis].length];
            rest /= grid[axis].length;
        }
        return point;
    }

    static double[][] of(double[] point) {
        double[][] grid = new double[point.length][];
        for (int axis = 0; axis < point.length; axis++) {
            grid[axis] = new double[] {point[axis]};
        }
        return grid;
    }
}
