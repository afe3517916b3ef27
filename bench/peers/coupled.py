"""Ten lowest modes of -lap u + (1+x^2)(1+y^2)(1+z^2) u on [-5, 5]^3, by ARPACK with shift-invert.

The space is that of `iga solve --dim 3 --domain -5:5 --degree 3 --elements 24 --quadrature gauss --penalty none`.
The potential is a product, so assembly by Kronecker products takes no time; inverting takes nearly all of it.
By default eigsh inverts by itself, with SuperLU. With --banded it is handed LAPACK's band Cholesky factor instead,
which is much faster, though its memory grows as the fifth power of the number of elements.
"""

import argparse

import numpy as np
from scipy import sparse
from scipy.interpolate import BSpline
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse.linalg import LinearOperator, eigsh

DEGREE = 3
MODES = 10


def axis_matrices(elements):
    """Stiffness, mass and the mass weighted by 1 + x^2, for Dirichlet ends."""
    points = np.linspace(-5, 5, elements + 1)
    knots = np.r_[[-5.0] * DEGREE, points, [5.0] * DEGREE]
    nodes, weights = np.polynomial.legendre.leggauss(DEGREE + 1)
    half = 5 / elements
    x = (points[:-1, None] + half * (nodes + 1)).ravel()
    w = np.tile(half * weights, elements)
    splines = BSpline(knots, np.eye(elements + DEGREE)[:, 1:-1], DEGREE)
    values, slopes = splines(x), splines(x, nu=1)

    def form(functions, factor):
        return sparse.csr_matrix(functions.T @ (factor[:, None] * functions))

    return form(slopes, w), form(values, w), form(values, w * (1 + x * x))


def kron(a, b, c):
    return sparse.kron(sparse.kron(a, b, format="csr"), c, format="csc")


def banded_inverse(matrix):
    lower = sparse.tril(matrix, format="coo")
    offsets = lower.row - lower.col
    band = np.zeros((offsets.max() + 1, matrix.shape[0]), order="F")
    band[offsets, lower.col] = lower.data
    factor = cholesky_banded(band, lower=True, overwrite_ab=True, check_finite=False)
    return LinearOperator(
        matrix.shape, lambda x: cho_solve_banded((factor, True), x, check_finite=False), dtype=float
    )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", help="an npy file")
    parser.add_argument("--elements", type=int, default=24)
    parser.add_argument("--banded", action="store_true")
    options = parser.parse_args()
    k, m, v = axis_matrices(options.elements)
    stiffness = kron(k, m, m) + kron(m, k, m) + kron(m, m, k) + kron(v, v, v)
    inverse = banded_inverse(stiffness) if options.banded else None
    values = eigsh(stiffness, MODES, kron(m, m, m), sigma=0, OPinv=inverse, return_eigenvectors=False)
    np.save(options.output, np.sort(values))


if __name__ == "__main__":
    main()
