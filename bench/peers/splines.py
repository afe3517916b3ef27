"""The method on a uniform mesh with Dirichlet ends, as a SciPy user would assemble it: vectorised, into bands."""

from math import factorial, pi

import numpy as np
from scipy.interpolate import BSpline
from scipy.special import bernoulli


def pencil(degree, elements, length, potential=None):
    """K and M in LAPACK's lower band storage, with the optimal blend and the scale-free penalty."""
    p, h = degree, length / elements
    nodes, weights = np.polynomial.legendre.leggauss(p + 1)
    nodes, weights = (nodes + 1) / 2, weights / 2
    blend = abs(bernoulli(2 * p)[-1]) / factorial(2 * p)
    # Only the p elements at each end differ from the rest, so a mesh of 2p + 1 has every kind.
    kinds = 2 * p + 1
    basis = BSpline(np.r_[[0] * p, 0 : kinds + 1, [kinds] * p], np.eye(kinds + p), p)
    stiffness, mass = np.zeros((2, p + 1, elements + p))
    for kind in range(kinds):
        first = kind if kind <= p else elements - kinds + kind
        end = elements - p if kind == p else first + 1
        local = slice(kind, kind + p + 1)
        values, slopes = basis(kind + nodes)[:, local], basis(kind + nodes, 1)[:, local]
        top = basis(kind + 0.5, p)[local]
        if potential:
            samples = potential(h * (np.arange(first, end)[:, None] + np.r_[nodes, 0.5]))
        for j in range(p + 1):
            for i in range(j, p + 1):
                products = h * np.r_[weights * values[:, i] * values[:, j], blend * top[i] * top[j]]
                mass[i - j, first + j : end + j] += products.sum()
                stiffness[i - j, first + j : end + j] += weights @ (slopes[:, i] * slopes[:, j]) / h
                if potential:
                    stiffness[i - j, first + j : end + j] += samples @ products
    for at, element, x in ((0, 0, 0), (kinds, elements - 1, length)):
        weight = pi**2 / h + (h * potential(x) if potential else 0)
        for order in range(2, p, 2):
            g = basis(at, order)[: p + 1] if at == 0 else basis(at, order)[-p - 1 :]
            for d in range(p + 1):
                stiffness[d, element : element + p + 1 - d] += weight * g[d:] * g[: p + 1 - d]
                mass[d, element : element + p + 1 - d] += h * g[d:] * g[: p + 1 - d]
    bands = stiffness[:, 1:-1], mass[:, 1:-1]
    for band in bands:
        for d in range(1, p + 1):
            band[d, -d:] = 0
    return bands


def mathieu(elements):
    return pencil(5, elements, pi, lambda x: 2 * np.cos(2 * x))
